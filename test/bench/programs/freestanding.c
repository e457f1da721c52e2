/* Integer work with no C library, so that the bundled package and a browser can run it too:
   a merge sort through a function pointer, a sieve, and pointer chasing. */
#include "../../spec/programs/bare.h"

enum { KEYS = 20000, SIEVE = 100000 };

static uint64_t keys[KEYS], spare[KEYS];
static uint32_t links[KEYS];
static uint8_t composite[SIEVE];

static int is_less(uint64_t a, uint64_t b) { return a < b; }
static int (*volatile before)(uint64_t, uint64_t) = is_less;

static void sort(uint64_t *items, size_t count) {
  if (count < 2) return;
  size_t half = count / 2, left = 0, right = half;
  sort(items, half);
  sort(items + half, count - half);
  for (size_t to = 0; to < count; to++)
    spare[to] = left == half || (right < count && before(items[right], items[left])) ? items[right++] : items[left++];
  for (size_t at = 0; at < count; at++) items[at] = spare[at];
}

static void work(void) {
  uint64_t total = 0;
  for (int round = 0; round < ROUNDS; round++) {
    for (int i = 0; i < KEYS; i++) links[i] = (keys[i] = next()) % KEYS;
    sort(keys, KEYS);
    for (unsigned n = 2; n < SIEVE; n++) {
      if (composite[n]) continue;
      total++;
      for (unsigned multiple = 2 * n; multiple < SIEVE; multiple += n) composite[multiple] = 1;
    }
    for (unsigned step = 0, at = 0; step < 10 * KEYS; step++) total += keys[at = (links[at] + step) % KEYS];
  }
  print("total", 1, total);
}
