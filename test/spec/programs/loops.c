// Array loops over each integer type, which compilers turn into a wide range of Advanced SIMD.
#include "bare.h"

enum { count = 32 };

static union { uint64_t words[4 * count]; } first, second, result;

static uint64_t digest(void) {
  uint64_t hash = 0;
  for (int i = 0; i < 4 * count; i++) hash = hash * 31 + (result.words[i] ^ hash >> 29);
  return hash;
}

#define MAX(x, y) ((x) > (y) ? (x) : (y))
#define MIN(x, y) ((x) < (y) ? (x) : (y))
#define ABS(x) ((x) < 0 ? -(x) : (x))

// T is the type, W one twice as wide where there is one, and BITS the size of T.
#define LOOPS(LOOP, T, W, BITS) \
  LOOP(T, W, sum, r[i] = a[i] + b[i] - (r[i] ^ ~a[i])) \
  LOOP(T, W, product, r[i] += a[i] * b[i]) \
  LOOP(T, W, scaled, r[i] -= a[i] * b[0]) \
  LOOP(T, W, quotient, r[i] = a[i] / 7 + b[i] % 4 + b[i] / 255) \
  LOOP(T, W, clamped, r[i] = MIN(MAX(a[i], 3), b[i])) \
  LOOP(T, W, chosen, r[i] = a[i] >= b[i] ? -a[i] : a[i] & 8 ? b[i] : a[i] == 0) \
  LOOP(T, W, distance, r[i] += MAX(a[i], b[i]) - MIN(a[i], b[i])) \
  LOOP(T, W, average, r[i] = (((W)a[i] + b[i]) >> 1) ^ (((W)a[i] + b[i] + 1) >> 1)) \
  LOOP(T, W, halved, r[i] = ((W)a[i] - b[i]) >> 1) \
  LOOP(T, W, shifted, r[i] = (a[i] << (b[i] & 7)) + (a[i] >> (b[i] & 5)) + (b[i] >> 3)) \
  LOOP(T, W, rounded, r[i] += ((W)a[i] + 4) >> 3) \
  LOOP(T, W, inserted, r[i] = (r[i] & 7) | (b[i] << 3)) \
  LOOP(T, W, rotated, r[i] = a[i] << 3 | a[i] >> (BITS - 3)) \
  LOOP(T, W, high_product, r[i] = ((W)a[i] * b[i]) >> BITS / 2 >> BITS / 2) \
  LOOP(T, W, fixed_point, r[i] = ((((W)a[i] * b[i]) >> (BITS - 2)) + 1) >> 1) \
  LOOP(T, W, widened, wr[i] += (W)a[i] * b[i] + ((W)a[i] << BITS / 2) - b[i]) \
  LOOP(T, W, high_sum, r[i] = (W)(wa[i] + wb[i]) >> BITS / 2 >> BITS / 2) \
  LOOP(T, W, high_difference, r[i] = (W)(wa[i] - wb[i]) >> BITS / 2 >> BITS / 2) \
  LOOP(T, W, high_rounded, r[i] = (W)(wa[i] + wb[i] + ((W)1 << (BITS - 1))) >> BITS / 2 >> BITS / 2) \
  LOOP(T, W, narrowed, r[i] = (W)(wa[i] + 8) >> 4) \
  LOOP(T, W, saturated, r[i] = MIN(MAX(wa[i], 0), (T)~0ul >> 1)) \
  LOOP(T, W, counted, r[i] = __builtin_popcount(a[i]) + __builtin_clz(b[i] | 1) + __builtin_ctz(a[i] | 64)) \
  LOOP(T, W, signs, r[i] = __builtin_clrsb(a[i]) + __builtin_ffs(b[i])) \
  LOOP(T, W, swapped, r[i] = BITS == 16 ? __builtin_bswap16(a[i]) : BITS == 32 ? __builtin_bswap32(a[i]) : __builtin_bswap64(a[i])) \
  LOOP(T, W, reversed, r[i] = a[count - 1 - i] + i) \
  LOOP(T, W, pairs, r[2 * i] = a[2 * i + 1]; r[2 * i + 1] = a[2 * i] - b[3 * i] + b[3 * i + 2]) \
  LOOP(T, W, quads, for (int k = 0; k < 4; k++) r[4 * i + k] = k & 1 ? a[i] + k : b[4 * i + 3 - k]) \
  LOOP(T, W, total, wr[0] += a[i]; wr[1] += (W)a[i] * b[i]; wr[2] += ABS((W)a[i] - b[i])) \
  LOOP(T, W, extremes, r[0] = MAX(r[0], a[i]); r[1] = MIN(r[1], b[i]); r[2] += a[i]; r[3] |= b[i]) \
  LOOP(T, W, last, r[0] = a[i] < b[0] ? i : r[0])

#define TYPES(LOOP) \
  LOOPS(LOOP, int8_t, int16_t, 8) LOOPS(LOOP, uint8_t, uint16_t, 8) \
  LOOPS(LOOP, int16_t, int32_t, 16) LOOPS(LOOP, uint16_t, uint32_t, 16) \
  LOOPS(LOOP, int32_t, int64_t, 32) LOOPS(LOOP, uint32_t, uint64_t, 32) \
  LOOPS(LOOP, int64_t, int64_t, 64) LOOPS(LOOP, uint64_t, uint64_t, 64)

#define DEFINE(T, W, name, ...) \
  static void name##_##T(void *restrict out, const void *restrict x, const void *restrict y) { \
    T *r = out; W *wr = out; \
    const T *a = x, *b = y; const W *wa = x, *wb = y; \
    for (int i = 0; i < count; i++) { __VA_ARGS__; } \
  }
TYPES(DEFINE)

#define LIST(T, W, name, ...) {#name " " #T, name##_##T},
static const struct {
  const char *name;
  void (*run)(void *restrict, const void *restrict, const void *restrict);
} loops[] = {TYPES(LIST)};

static void work(void) {
  for (int i = 0; i < 4 * count; i++) first.words[i] = next(), second.words[i] = next();
  for (size_t n = 0; n < sizeof loops / sizeof *loops; n++) {
    loops[n].run(&result, &first, &second);
    print(loops[n].name, 1, digest());
  }
}
