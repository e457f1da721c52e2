// Everyday integer work. It prints one line for each part.
#include "bare.h"

static uint64_t fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

static void primes(void) {
  static unsigned char composite[2000];
  uint64_t count = 0;
  for (int n = 2; n < 2000; n++) {
    if (composite[n]) continue;
    count++;
    for (int multiple = n * n; multiple < 2000; multiple += n) composite[multiple] = 1;
  }
  print("primes", 2, count, fibonacci(15));
}

static void wide(void) {
  unsigned __int128 sum = 0;
  __int128 difference = 0;
  uint64_t quotients = 0;
  for (int i = 0; i < 50; i++) {
    uint64_t a = next(), b = next() >> i | 2;
    sum += (unsigned __int128)a * b;
    difference -= (__int128)(int64_t)a * (int64_t)b >> i;
    quotients += a / b + (int64_t)a % (int64_t)b + (int32_t)a / (int32_t)(b & 0xff7f);
  }
  print("wide", 4, (uint64_t)sum, (uint64_t)(sum >> 64), (uint64_t)(difference >> 60), quotients);
}

static void bits(void) {
  struct { unsigned low : 3; int middle : 11; unsigned high : 18; } fields = {0};
  uint64_t hash = 0;
  for (int i = 1; i < 64; i++) {
    uint64_t x = next() | 1ul << i;
    fields.low = x, fields.middle += x >> 9, fields.high ^= x >> 31;
    hash = (hash << i | hash >> (64 - i)) + __builtin_bswap64(x) + __builtin_bswap16(x);
    hash += __builtin_clzl(x) + __builtin_ctzl(x) + __builtin_popcountl(x) + __builtin_parity(x);
    switch (x % 7) {
      case 0: hash += (int8_t)x; break;
      case 1: hash -= (int16_t)x; break;
      case 2: hash *= (uint32_t)x | 1; break;
      case 3: hash ^= ~x; break;
      case 4: hash += fields.middle; break;
      case 5: hash = -hash; break;
    }
  }
  print("bits", 2, hash, (uint64_t)fields.high + fields.low);
}

struct record { int64_t key; int32_t parts[5]; char tag; };

static int by_key(const struct record *a, const struct record *b) { return a->key > b->key; }
static int (*volatile comes_after)(const struct record *, const struct record *) = by_key;

static void sorting(void) {
  struct record records[40];
  for (int i = 0; i < 40; i++) records[i] = (struct record){next(), {i, -i, 2 * i}, 'a' + i};
  for (int i = 1; i < 40; i++) {
    for (int j = i; j > 0 && comes_after(&records[j - 1], &records[j]); j--) {
      struct record held = records[j];
      records[j] = records[j - 1], records[j - 1] = held;
    }
  }
  print("sorting", 3, records[0].key, (uint64_t)records[39].tag, (uint64_t)records[20].parts[2]);
}

// Compilers turn loops like these into Advanced SIMD.
static void arrays(void) {
  static int32_t a[8][8], b[8][8], product[8][8];
  static uint8_t bytes[64];
  static int16_t halves[64];
  static uint64_t longs[64];
  for (int i = 0; i < 64; i++) a[i / 8][i % 8] = (int16_t)next() / 8, bytes[i] = i * 7 + 1;
  for (int i = 0; i < 8; i++)
    for (int j = 0; j < 8; j++) b[i][j] = i * j - (j << 2);
  for (int i = 0; i < 8; i++)
    for (int j = 0; j < 8; j++)
      for (int k = 0; k < 8; k++) product[i][j] += a[i][k] * b[k][j];
  const int32_t *flat = &product[0][0];
  int32_t largest = INT32_MIN, negatives = 0;
  uint32_t byte_sum = 0;
  int64_t sum = 0;
  uint64_t mixed = 0;
  for (int i = 0; i < 64; i++) halves[i] = flat[i] >> 3;
  for (int i = 0; i < 64; i++) largest = flat[i] > largest ? flat[i] : largest;
  for (int i = 0; i < 64; i++) negatives += flat[i] < 0;
  for (int i = 0; i < 64; i++) byte_sum += bytes[i];
  for (int i = 0; i < 64; i++) sum += halves[i] * (int64_t)flat[i];
  for (int i = 0; i < 64; i++) longs[i] = (uint32_t)flat[i] % 10 + ((uint64_t)i << 40);
  for (int i = 0; i < 64; i++) mixed ^= longs[i] - (longs[i] >> 5);
  print("arrays", 5, (uint64_t)largest, (uint64_t)negatives, (uint64_t)byte_sum, sum, mixed);
}

static void atomics(void) {
  static uint64_t counter;
  uint64_t expected = 55;
  for (int i = 1; i <= 10; i++) __atomic_fetch_add(&counter, i, __ATOMIC_SEQ_CST);
  __atomic_compare_exchange_n(&counter, &expected, 99, 0, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST);
  __atomic_thread_fence(__ATOMIC_SEQ_CST);
  print("atomics", 1, __atomic_load_n(&counter, __ATOMIC_ACQUIRE));
}

static void work(void) { primes(), wide(), bits(), sorting(), arrays(), atomics(); }
