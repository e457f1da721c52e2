/* Integer work with calls and memory traffic: a sort, a hash table, a sieve and a checksum. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { KEYS = 20000, SLOTS = 1 << 16, SIEVE = 100000 };

static uint64_t keys[KEYS], slots[SLOTS];
static uint8_t composite[SIEVE];

static __attribute__((noinline)) uint64_t next_random(uint64_t *state) {
  *state ^= *state << 13;
  *state ^= *state >> 7;
  return *state ^= *state << 17;
}

static void sort(uint64_t *low, uint64_t *high) {
  while (low < high) {
    uint64_t pivot = low[(high - low) / 2], *left = low, *right = high;
    while (left <= right) {
      while (*left < pivot) left++;
      while (*right > pivot) right--;
      if (left > right) break;
      uint64_t kept = *left;
      *left++ = *right;
      *right-- = kept;
    }
    sort(low, right);
    low = left;
  }
}

static __attribute__((noinline)) unsigned insert(uint64_t key) {
  unsigned probes = 1, slot = key * 0x9e3779b97f4a7c15u >> 48;
  for (; slots[slot] && slots[slot] != key; probes++) slot = (slot + 1) % SLOTS;
  slots[slot] = key;
  return probes;
}

static unsigned count_primes(void) {
  unsigned count = 0;
  for (unsigned n = 2; n < SIEVE; n++) {
    if (composite[n]) continue;
    count++;
    for (unsigned multiple = 2 * n; multiple < SIEVE; multiple += n) composite[multiple] = 1;
  }
  return count;
}

static uint32_t checksum(const uint8_t *bytes, size_t length) {
  uint32_t a = 1, b = 0;
  for (size_t i = 0; i < length; i++) {
    a = (a + bytes[i]) % 65521;
    b = (b + a) % 65521;
  }
  return b << 16 | a;
}

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : 1;
  uint64_t state = 88172645463325252u, total = 0;
  for (int round = 0; round < rounds; round++) {
    for (int i = 0; i < KEYS; i++) keys[i] = next_random(&state);
    sort(keys, keys + KEYS - 1);
    for (int i = 0; i < KEYS; i++) total += insert(keys[i]);
    for (int i = 0; i < SLOTS; i++) {
      total ^= slots[i];
      slots[i] = 0;
    }
    total += count_primes() + checksum((const uint8_t *)keys, sizeof keys);
  }
  printf("%016lx\n", total);
}
