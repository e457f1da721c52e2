// POSIX threads. With an argument it shows a race, a deadlock, or a reader beside a busy thread.
#include "show.h"
#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static pthread_t threads[600];
static pthread_spinlock_t spin;
static pthread_mutex_t mutex;
static pthread_barrier_t barrier;
static volatile long total, flag;
static int ends[2];
static char bytes[200000];

static void start(int count, void *(*work)(void *)) {
  pthread_barrier_init(&barrier, 0, count);
  for (long n = 0; n < count; n++)
    if (pthread_create(&threads[n], 0, work, (void *)n)) abort();
}
static long join(int count) {
  void *result;
  while (count--) pthread_join(threads[count], &result);
  return (long)result;
}
static void makeMutex(int robust, int protocol) {
  pthread_mutexattr_t attributes = {0};
  pthread_mutexattr_setrobust(&attributes, robust);
  pthread_mutexattr_setprotocol(&attributes, protocol);
  pthread_mutex_init(&mutex, &attributes);
}

static void *spinToAdd(void *id) {
  for (int n = 0; n < 50000; n++) pthread_spin_lock(&spin), total++, pthread_spin_unlock(&spin);
  return 0;
}
static void *addExclusively(void *id) {
  long value, failed;
  for (int n = 0; n < 200000; n++)
    asm volatile("1: ldxr %0, %2; add %0, %0, #1; stxr %w1, %0, %2; cbnz %w1, 1b"
                 : "=&r"(value), "=&r"(failed), "+Q"(total));
  return 0;
}
static void *lockToAdd(void *id) {
  for (int n = 0; n < 20; n++) {
    pthread_mutex_lock(&mutex);
    long seen = total;
    sched_yield();
    total = seen + 1;
    pthread_mutex_unlock(&mutex);
  }
  return 0;
}
static void *race(void *id) {
  for (int n = 0; n < 300000; n++) {
    total = total * 31 + (long)id;
    if (n % 100000 == 0) usleep(300 * (long)id);
  }
  return 0;
}
static void *meet(void *id) { return pthread_barrier_wait(&barrier), id + 5; }
static void *lockAndLeave(void *id) { return pthread_mutex_lock(&mutex), id; }
static void *fillPipe(void *id) {
  long written = write(ends[1], bytes, sizeof bytes);
  return close(ends[1]), (void *)written;
}
static void *readInput(void *id) { return (void *)(flag = read(0, bytes, 10)); }
static void *awaitFlag(void *id) {
  while (!flag) continue;
  return (void *)(flag == pthread_self());
}
static void noteThread(int number) { flag = pthread_self(); }
static void tidy(void *text) { puts(text); }
static void *awaitCancel(void *id) {
  pthread_cleanup_push(tidy, "tidied");
  for (;;) sleep(100);
  pthread_cleanup_pop(0);
}

int main(int count, char **arguments) {
  const char *mode = count > 1 ? arguments[1] : "";
  if (!strcmp(mode, "race")) return start(3, race), join(3), printf("%lx\n", total), 0;
  if (!strcmp(mode, "deadlock")) return pthread_mutex_lock(&mutex), start(1, lockAndLeave), join(1);
  if (!strcmp(mode, "input")) {
    start(1, readInput), usleep(1000), write(1, "ready\n", 6);
    while (!flag) continue;
    return flag;
  }

  pthread_spin_init(&spin, 0);
  SHOW(start(3, spinToAdd), join(3), total);
  SHOW(start(3, addExclusively), join(3), total);
  SHOW(start(3, lockToAdd), join(3), total);
  SHOW(makeMutex(0, PTHREAD_PRIO_INHERIT), start(3, lockToAdd), join(3), total);
  SHOW(start(600, meet), join(600));
  signal(SIGUSR1, noteThread);
  SHOW(start(1, awaitFlag), pthread_kill(threads[0], SIGUSR1), join(1));
  SHOW(start(1, awaitCancel), usleep(1000), pthread_cancel(threads[0]), join(1) == -1);

  long received = 0;
  pipe(ends), start(1, fillPipe);
  for (long some; (some = read(ends[0], (char[3000]){0}, 3000));) received += some;
  SHOW(received);
  SHOW(join(1));

  sem_t never;
  struct timespec now;
  sem_init(&never, 0, 0), clock_gettime(CLOCK_REALTIME, &now);
  SHOW(sem_timedwait(&never, &now));
  makeMutex(PTHREAD_MUTEX_ROBUST, PTHREAD_PRIO_NONE), start(1, lockAndLeave), join(1);
  printf("abandoned: %s\n", strerrorname_np(pthread_mutex_trylock(&mutex)));
  fflush(stdout);
  start(1, meet);
  pthread_exit(0);
}
