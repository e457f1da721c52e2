/* Many small mappings, each with a guard page, as for the stacks of threads. */
#include <stdlib.h>
#include <sys/mman.h>

int main(int argc, char **argv) {
  for (int count = atoi(argv[1]); count > 0; count--) {
    char *stack = mmap(0, 16384, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mprotect(stack, 4096, PROT_NONE);
    stack[5000] = 1;
  }
}
