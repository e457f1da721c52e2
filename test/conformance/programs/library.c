/* The parts of the C library that ordinary programs lean on. */
#include <fenv.h>
#include <math.h>
#include <setjmp.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Thread_local int thread_counter = 40;
static jmp_buf escape;

static int compare(const void *a, const void *b) {
  return (*(const int *)a > *(const int *)b) - (*(const int *)a < *(const int *)b);
}

static void sorting(int seed) {
  int values[300];
  long sum = 0;
  for (int i = 0; i < 300; i++) values[i] = (i + seed) * 7919 % 1009 - 500;
  qsort(values, 300, sizeof *values, compare);
  for (int i = 0; i < 300; i++) sum += (long)values[i] * i;
  printf("sorted %d %d %ld\n", values[0], values[299], sum);
}

static void mathematics(double x) {
  printf("%.17g %.17g %.17g %.17g\n", sin(x), exp(x), log(x), pow(x, 2.5));
  printf("%a %a %a %ld\n", sqrtf(x), atan2f(x, 3), fma(x, x, -1), lround(x * 1e9));
  printf("%g %g %g\n", x / 0.0, fmin(NAN, x), strtod("4.9e-324", NULL) * x);
  long double third = x / 3.0L;
  printf("%.33Lg %La %.30Lf\n", third, third * third - 1, sqrtl(third));
  volatile double one = 1;
  fesetround(FE_UPWARD);
  feclearexcept(FE_ALL_EXCEPT);
  volatile double rounded_up = one / 3;
  int flags = fetestexcept(FE_ALL_EXCEPT);
  fesetround(FE_TONEAREST);
  printf("%a %#x\n", rounded_up, flags);
}

static void vectorisable(int length) {
  float floats[203];
  uint8_t bytes[203];
  unsigned sum = 0;
  for (int i = 0; i < length; i++) floats[i] = i * 0.3f + 1;
  for (int i = 0; i < length; i++) bytes[i] = floats[i] > 20 ? (int)floats[i] : i * 3;
  for (int i = 0; i < length; i++) sum += abs(bytes[i] - bytes[length - 1 - i]);
  printf("vectors %u %a\n", sum, floats[length - 1]);
}

static void descend(int depth) {
  if (depth == 0) longjmp(escape, 7);
  if (depth > 0) descend(depth - 1);
}

static void atomics(void) {
  static atomic_long counter;
  static atomic_uchar flags;
  long expected = 5;
  atomic_fetch_add(&counter, 5);
  int swapped = atomic_compare_exchange_strong(&counter, &expected, 1L << 40);
  atomic_fetch_or(&flags, 0x81);
  printf("atomics %d %ld %d\n", swapped, atomic_exchange(&counter, 0), atomic_load(&flags));
}

static void allocation(void) {
  char *small = strdup("from the heap"), *large = calloc(1, 1 << 20);
  strcpy(large + 500000, small);
  large = realloc(large, 64 << 20);
  large[(64 << 20) - 1] = 1;
  printf("%s %zu %d\n", large + 500000, strlen(small), large[40 << 20]);
  free(large);
  free(small);
}

int main(int argc, char **argv) {
  char line[64];
  for (int i = 1; i < argc; i++) printf("argument %d: %-8s|\n", i, argv[i]);
  while (fgets(line, sizeof line, stdin)) printf("read %ld\n", strtol(line, NULL, 0));
  sorting(argc);
  mathematics(argc * 0.7);
  vectorisable(200 + argc % 4);
  int code = setjmp(escape);
  if (code == 0) descend(20);
  atomics();
  allocation();
  fprintf(stderr, "jumped with %d\n", code);
  return thread_counter += 2;
}
