// All that a program with no C library needs here: an entry, output and seeded numbers.
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

static long kernel(long number, long a, long b, long c) {
  register long x8 __asm__("x8") = number, x0 __asm__("x0") = a;
  register long x1 __asm__("x1") = b, x2 __asm__("x2") = c;
  __asm__ volatile("svc #0" : "+r"(x0) : "r"(x8), "r"(x1), "r"(x2) : "memory");
  return x0;
}

// The compiler may call these two itself.
void *memset(void *to, int byte, size_t count) {
  for (volatile char *at = to; count--;) *at++ = byte;
  return to;
}

void *memcpy(void *to, const void *from, size_t count) {
  for (size_t i = 0; i < count; i++) ((volatile char *)to)[i] = ((const char *)from)[i];
  return to;
}

static void print(const char *name, int count, ...) {
  char line[400], *end = line;
  while (*name) *end++ = *name++;
  va_list values;
  va_start(values, count);
  while (count--) {
    char digits[20];
    int length = 0;
    uint64_t value = va_arg(values, uint64_t);
    do digits[length++] = '0' + value % 10;
    while (value /= 10);
    for (*end++ = ' '; length;) *end++ = digits[--length];
  }
  va_end(values);
  *end++ = '\n';
  kernel(64, 1, (long)line, end - line);
}

static volatile uint64_t seed = 0x9e3779b97f4a7c15;

static uint64_t next(void) {
  uint64_t x = seed;
  x ^= x << 13, x ^= x >> 7, x ^= x << 17;
  return seed = x;
}

static void work(void);

// Prints the last argument, then whatever `work` prints, and exits with argc + 40.
__attribute__((used)) static void start(long argc, char **argv) {
  print(argv[argc - 1], 0);
  work();
  kernel(93, argc + 40, 0, 0);
}

__asm__(".global _start\n_start: ldr x0, [sp]\nadd x1, sp, #8\nb start");
