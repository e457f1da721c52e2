/* A large program with no small hot loop: a thousand different functions, all called equally often. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static uint64_t table[4096];

#define STEP(n, k)                                                \
  x = (x ^ x >> (n % 29 + k)) * (2 * n + 1) + table[(x >> k) % 4096]; \
  if (x >> (n % 13 + k) & 3) table[(n * k + x) % 4096] += x >> k;     \
  else x += table[(n + k) % 4096] << n % 7;

#define DEFINE(n) \
  static __attribute__((noipa)) uint64_t work##n(uint64_t x) { STEP(n, 3) STEP(n, 11) STEP(n, 19) return x; }
#define CALL(n) x = work##n(x);

#define TEN(each, n) each(n##0) each(n##1) each(n##2) each(n##3) each(n##4) each(n##5) each(n##6) each(n##7) each(n##8) each(n##9)
#define HUNDRED(each, n) \
  TEN(each, n##0) TEN(each, n##1) TEN(each, n##2) TEN(each, n##3) TEN(each, n##4) TEN(each, n##5) TEN(each, n##6) TEN(each, n##7) TEN(each, n##8) TEN(each, n##9)
#define THOUSAND(each) \
  HUNDRED(each, 10) HUNDRED(each, 11) HUNDRED(each, 12) HUNDRED(each, 13) HUNDRED(each, 14) HUNDRED(each, 15) HUNDRED(each, 16) HUNDRED(each, 17) HUNDRED(each, 18) HUNDRED(each, 19)

THOUSAND(DEFINE)

int main(int argc, char **argv) {
  uint64_t x = 1;
  for (int round = 100 * (argc > 1 ? atoi(argv[1]) : 1); round > 0; round--) { THOUSAND(CALL) }
  printf("%016lx\n", x);
}
