// Files that are no plain file, and what is recorded about those that are. It needs input.txt.
#include "show.h"
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <stdint.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <sys/timerfd.h>
#include <unistd.h>

static char text[64];
static struct stat status;

static void appending(void) {
  int file = open("log", O_CREAT | O_RDWR | O_APPEND, 0600);
  write(file, "abcd", 4);
  char *shared = mmap(0, 4096, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  shared[1] = 'M';
  munmap(shared, 4096);
  lseek(file, 0, SEEK_SET), write(file, "e", 1);
  fcntl(file, F_SETFL, 0), pwrite(file, "P", 1, 2);
  SHOW(pwrite(file, "far", 3, 1L << 62) < 0 || !ftruncate(file, 5));
  printf("%.*s\n", (int)pread(file, text, 64, 0), text);
  SHOW(write(open("sealed", O_CREAT | O_WRONLY | O_APPEND, 0400), "abc", 3));
  unlink("sealed");
}

static void attributes(void) {
  int file = open("log", O_RDWR), wrong = 0;
  for (long milliseconds = 0; milliseconds < 50; milliseconds++) {
    futimens(file, (struct timespec[]){{0, UTIME_OMIT}, {1700000000, milliseconds * 1000000}});
    futimens(file, (struct timespec[]){{5, 0}, {0, UTIME_OMIT}});
    fstat(file, &status);
    wrong += status.st_mtim.tv_nsec / 1000 != milliseconds * 1000;
  }
  SHOW(wrong);
  struct statx more;
  SHOW(syscall(SYS_statx, AT_FDCWD, "log", 0, STATX_BASIC_STATS, &more));
  printf("%o %u %llu %lld %lld\n", more.stx_mode, more.stx_nlink, more.stx_size,
         more.stx_atime.tv_sec, more.stx_mtime.tv_sec);
  SHOW(more.stx_ino == status.st_ino && more.stx_uid == getuid());
  SHOW(makedev(more.stx_dev_major, more.stx_dev_minor) == status.st_dev);
  SHOW(fchown(file, getuid(), -1) || chown("log", -1, status.st_gid));
  SHOW(chown("none", -1, -1));
  unlink("log");
}

static int isSame(int a, int b) {
  struct stat other;
  fstat(a, &status), fstat(b, &other);
  return status.st_ino == other.st_ino && status.st_dev == other.st_dev;
}

static void identities(void) {
  int ends[2], null = open("/dev/null", O_RDONLY);
  pipe(ends);
  printf("%d %d %d %d %d\n", isSame(0, 1), isSame(0, ends[0]), isSame(ends[0], ends[1]),
         isSame(null, open("/dev/zero", O_RDONLY)), isSame(null, open("/dev/null", O_WRONLY)));
  SHOW(rename("input.txt", "folder/"));
  SHOW(symlink("input.txt", "folder/"));
  SHOW(setuid(getuid()) || setegid(getgid()));
}

static void locks(void) {
  int first = open("input.txt", O_RDONLY), second = open("input.txt", O_RDONLY);
  SHOW(flock(first, LOCK_SH), flock(second, LOCK_SH | LOCK_NB));
  SHOW(flock(second, LOCK_EX | LOCK_NB));
  SHOW(close(first), flock(second, LOCK_EX | LOCK_NB));
  SHOW(flock(dup(second), LOCK_EX | LOCK_NB));
  SHOW(flock(second, LOCK_UN), flock(open("input.txt", O_RDONLY), LOCK_EX | LOCK_NB));
}

static void memory(void) {
  int file = memfd_create("scratch", MFD_CLOEXEC);
  SHOW(write(file, "abcdef", 6), ftruncate(file, 2), ftruncate(file, 5000));
  char *shared = mmap(0, 8192, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  shared[4999] = 9;
  SHOW(shared[1] + shared[2]);
  SHOW(pread(file, text, 64, 4999), text[0]);
  SHOW(pread(file, text, 64, 6000));
  SHOW(fstat(file, &status), status.st_size);
  char *zeros = mmap(0, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE, open("/dev/zero", O_RDWR), 0);
  SHOW(zeros != MAP_FAILED && ++zeros[7]);

  pthread_attr_t attributes;
  char *stack, line[512], rights[5], name[400];
  size_t size, from, to, offset;
  SHOW(pthread_getattr_np(pthread_self(), &attributes));
  pthread_attr_getstack(&attributes, (void **)&stack, &size);
  SHOW(stack < line && line < stack + size);
  char *places[] = {(char *)memory, (char *)fopen};
  for (int n = 0; n < 2; n++)
    for (FILE *maps = fopen("/proc/self/maps", "r"); fgets(line, sizeof line, maps);) {
      sscanf(line, "%zx-%zx %4s %zx %*s %*s %399s", &from, &to, rights, &offset, name);
      if ((size_t)places[n] - from < to - from)
        printf("%s %s+%zx\n", rights, strrchr(name, '/'), (size_t)places[n] - from + offset);
    }
}

static void timers(void) {
  int timer = timerfd_create(CLOCK_MONOTONIC, 0), quick = timerfd_create(CLOCK_REALTIME, TFD_NONBLOCK);
  uint64_t count;
  struct itimerspec left;
  SHOW(read(quick, &count, 8));
  timerfd_settime(quick, TFD_TIMER_ABSTIME, &(struct itimerspec){.it_value = {1, 0}}, 0);
  SHOW(read(quick, &count, 8), count);
  timerfd_settime(timer, 0, &(struct itimerspec){{0, 1000000}, {0, 1000000}}, 0);
  SHOW(poll(&(struct pollfd){timer, POLLIN}, 1, -1));
  SHOW(usleep(5000), read(timer, &count, 8), count >= 5);
  SHOW(read(timer, &count, 8));
  SHOW(timerfd_gettime(timer, &left), left.it_interval.tv_nsec);
}

int main(void) {
  appending();
  attributes();
  identities();
  locks();
  memory();
  timers();
  SHOW(setpriority(PRIO_PROCESS, 0, 30), getpriority(PRIO_PROCESS, 0));
}
