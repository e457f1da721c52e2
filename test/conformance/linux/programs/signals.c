// Handlers, masks, signal stacks, timers and interrupted calls.
#include "show.h"
#include <execinfo.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>

static sigjmp_buf back;
static volatile int count;
static int ends[2];
static char *page;

static void handle(int number, void (*handler)(int, siginfo_t *, void *), int flags) {
  sigaction(number, &(struct sigaction){.sa_sigaction = handler, .sa_flags = SA_SIGINFO | flags}, 0);
}
static void soon(void) { setitimer(ITIMER_REAL, &(struct itimerval){{0}, {0, 50000}}, 0); }

static void tell(int number, siginfo_t *info, void *context) {
  printf("signal %d, code %d, value %d\n", number, info->si_code, info->si_value.sival_int);
}
static void tick(int number, siginfo_t *info, void *context) { count++; }
static void feed(int number, siginfo_t *info, void *context) { write(ends[1], "x", 1); }
static void unwind(int number, siginfo_t *info, void *context) { count = backtrace((void *[32]){0}, 32); }

static void mend(int number, siginfo_t *info, void *context) {
  printf("code %d at %ld\n", info->si_code, (char *)info->si_addr - page);
  mmap(page + 4096, 4096, PROT_READ | PROT_WRITE, MAP_FIXED | MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

static void skip(int number, siginfo_t *info, void *context) {
  mcontext_t *machine = &((ucontext_t *)context)->uc_mcontext;
  machine->regs[9] = number + (info->si_addr == (void *)machine->pc);
  machine->pc += 4;
  asm volatile("movi d1, #0; cmp xzr, xzr" ::: "d1", "cc");
}

static void escape(int number, siginfo_t *info, void *context) {
  stack_t stack;
  sigaltstack(0, &stack);
  SHOW(stack.ss_flags);
  SHOW(sigaltstack(&stack, 0));
  siglongjmp(back, 1);
}

static int descend(volatile char *above) {
  volatile char room[1000] = {above[0]};
  return descend(room) + room[1];
}

static void faults(void) {
  page = mmap(0, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  handle(SIGSEGV, mend, 0);
  mprotect(page + 4096, 4096, PROT_READ);
  *(volatile long *)(page + 4092) = 1;
  munmap(page + 4096, 4096);
  SHOW(*(volatile char *)(page + 5000));

  long result;
  handle(SIGTRAP, skip, 0);
  asm volatile("fmov d1, #2.0; cmp sp, #0; brk #1; fcvtzs %0, d1; cinc %0, %0, ne; add %0, %0, x9"
               : "=r"(result)::"x9", "d1", "cc");
  SHOW(result);

  SHOW(sigaltstack(&(stack_t){page, 0, 100}, 0));
  sigaltstack(&(stack_t){malloc(1 << 17), 0, 1 << 17}, 0);
  handle(SIGSEGV, escape, SA_ONSTACK);
  if (!sigsetjmp(back, 1)) descend(page);
}

static void masks(void) {
  sigset_t set, none, pending;
  sigemptyset(&none), sigemptyset(&set), sigaddset(&set, SIGUSR1), sigaddset(&set, SIGRTMIN + 3);
  handle(SIGUSR1, tick, 0), handle(SIGRTMIN + 3, tell, 0);
  sigprocmask(SIG_BLOCK, &set, 0);
  count = 0, raise(SIGUSR1), raise(SIGUSR1);
  SHOW(sigpending(&pending), sigismember(&pending, SIGUSR1) + 10 * count);
  SHOW(sigsuspend(&none));
  SHOW(raise(SIGUSR1), count);
  SHOW(sigtimedwait(&set, 0, &(struct timespec){0}));
  SHOW(sigtimedwait(&set, 0, &(struct timespec){0, 1000}));
  for (int n = 1; n < 3; n++) sigqueue(getpid(), SIGRTMIN + 3, (union sigval){n});
  sigprocmask(SIG_SETMASK, &none, 0);
  SHOW(sigaction(SIGKILL, &(struct sigaction){0}, 0));
  handle(SIGUSR1, unwind, SA_RESETHAND);
  SHOW(raise(SIGUSR1), (count > 4));
  SHOW(signal(SIGUSR1, SIG_IGN) == SIG_DFL);
}

static void timers(void) {
  char byte;
  struct timespec left;
  pipe(ends);
  handle(SIGALRM, feed, SA_RESTART), soon();
  SHOW(read(ends[0], &byte, 1));
  handle(SIGALRM, tick, 0);
  setitimer(ITIMER_REAL, &(struct itimerval){{0, 5000}, {0, 5000}}, 0);
  SHOW(read(ends[0], &byte, 1));
  SHOW(nanosleep(&(struct timespec){100}, &left));
  SHOW(left.tv_sec > 50 && left.tv_sec <= 100);
  SHOW(pause());
  for (count = 0; count < 2;) continue;
  alarm(0);
  timer_t timer;
  timer_create(CLOCK_MONOTONIC, &(struct sigevent){{5}, SIGUSR2, SIGEV_SIGNAL}, &timer);
  sigset_t set;
  siginfo_t info;
  sigemptyset(&set), sigaddset(&set, SIGUSR2), sigprocmask(SIG_BLOCK, &set, 0);
  timer_settime(timer, 0, &(struct itimerspec){{0}, {0, 1000000}}, 0);
  SHOW(sigwaitinfo(&set, &info), info.si_code + info.si_value.sival_int);
}

int main(void) {
  faults();
  masks();
  timers();
}
