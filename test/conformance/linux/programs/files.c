// Linked dynamically. It reads input.txt in the working folder, and tries the calls on files there.
#include "show.h"
#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <poll.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/mman.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <unistd.h>

static char text[64];
static struct stat status;
static sigjmp_buf back;
static void leave(int number) { siglongjmp(back, number); }

static void names(void) {
  SHOW(mkdir("sub", 0755));
  SHOW(mkdir("sub", 0755));
  SHOW(open("sub", O_WRONLY));
  SHOW(open("input.txt/", O_RDONLY));
  SHOW(open("input.txt", O_CREAT | O_EXCL | O_WRONLY, 0600));
  SHOW(open("none/../input.txt", O_RDONLY));
  SHOW(symlink("loop", "loop"), open("loop", O_RDONLY));
  SHOW(symlink("../input.txt", "sub/link"), open("sub/link", O_NOFOLLOW));
  SHOW(readlink("sub/link", text, 5));
  SHOW(link("input.txt", "sub/\xff"));
  SHOW(stat("sub/link", &status), status.st_nlink);
  SHOW(rmdir("sub"));
  SHOW(unlink("sub"));
  int folder = open("sub", O_DIRECTORY);
  SHOW(rename("sub", "moved"), faccessat(folder, "link", R_OK, 0));
  struct dirent **entries;
  for (int n = scandir("moved", &entries, 0, alphasort); n--;)
    printf("%02x type %d\n", entries[n]->d_name[0], entries[n]->d_type);
  SHOW(fchdir(folder), unlink("link"), unlink("\xff"), chdir(".."), rmdir("moved"), unlink("loop"));
}

static void contents(void) {
  umask(0);
  int file = open("made", O_CREAT | O_RDWR, 0666), copy = dup(file);
  SHOW(write(file, "abcdef", 6), lseek(copy, 0, SEEK_CUR));
  SHOW(pwrite(copy, "XY", 2, 8), pread(file, text, 64, 4));
  SHOW(lseek(file, -1, SEEK_SET));
  SHOW(futimens(file, (struct timespec[]){{1, 0}, {86400, 0}}), fstat(file, &status));
  printf("%o %ld %ld\n", status.st_mode, status.st_size, status.st_mtime);

  char *shared = mmap(0, 8192, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  char *private = mmap(0, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE, file, 0);
  shared[0] = 'S', private[1] = 'P';
  pwrite(file, "W", 1, 2), pread(file, text, 4, 0);
  printf("%.4s %.4s\n", text, shared);
  signal(SIGBUS, leave);
  int caught = sigsetjmp(back, 1);
  if (!caught) *(volatile char *)(shared + 4096);
  signal(SIGBUS, SIG_DFL);
  SHOW(caught);
  SHOW(ftruncate(file, 5000), shared[4999] = 7, munmap(shared, 8192));
  SHOW(pread(file, text, 1, 4999), text[0]);
  SHOW(mmap(0, 4096, PROT_WRITE, MAP_SHARED, open("made", O_RDONLY), 0));
  SHOW(unlink("made"));
  SHOW(write(open("/dev/null", O_WRONLY), "gone", 4));
  SHOW(read(open("/dev/urandom", O_RDONLY), text, 5));
}

static void pipes(void) {
  int ends[2], counter = eventfd(2, 0), epoll = epoll_create1(0);
  struct epoll_event event = {EPOLLIN | EPOLLET, {.u64 = 77}};
  SHOW(pipe2(ends, O_NONBLOCK), read(ends[0], text, 1));
  SHOW(epoll_ctl(epoll, EPOLL_CTL_ADD, ends[0], &event), epoll_wait(epoll, &event, 1, 1));
  SHOW(write(ends[1], "abc", 3), epoll_wait(epoll, &event, 1, -1));
  SHOW(event.data.u64);
  SHOW(epoll_wait(epoll, &event, 1, 0));
  struct pollfd watched[] = {{ends[0], POLLIN}, {ends[1], POLLIN}, {counter, POLLIN}, {99, POLLIN}};
  SHOW(poll(watched, 4, -1));
  for (int n = 0; n < 4; n++) printf("%#x\n", watched[n].revents);
  fd_set set = {0};
  FD_SET(ends[0], &set), FD_SET(ends[1], &set);
  SHOW(select(64, &set, 0, 0, 0), FD_ISSET(ends[0], &set));
  SHOW(read(counter, text, 8), text[0]);
  SHOW(lseek(ends[0], 0, SEEK_SET));
  SHOW(dup2(ends[0], 40), fcntl(40, F_DUPFD_CLOEXEC, 40), fcntl(41, F_GETFD));
  signal(SIGPIPE, SIG_IGN);
  SHOW(close(40), close(41), close(ends[0]), write(ends[1], "x", 1));
}

int main(void) {
  FILE *input = fopen("input.txt", "r");
  while (fgets(text, sizeof text, input)) fputs(text, stdout);
  double (*cubeRoot)(double) = dlsym(dlopen("libm.so.6", RTLD_NOW), "cbrt");
  printf("%g %s\n", cubeRoot(27), getenv("GREETING"));
  names();
  contents();
  pipes();
}
