// SVE as programs use it: loops that the compiler vectorises, and idioms written with intrinsics.
#include <arm_sve.h>

#include "bare.h"

#define KERNEL static __attribute__((noipa))

// No multiple of any vector, so that each loop ends on a partial one.
enum { count = 211 };

static int32_t a[count], b[count], r[count];
static uint32_t order[count];
static int8_t bytes[3 * count];
static int64_t wide[count];

static uint64_t digest(void) {
  uint64_t hash = 0;
  for (int i = 0; i < count; i++) hash = hash * 31 + (r[i] ^ wide[i] ^ bytes[3 * i] ^ hash >> 29);
  return hash;
}

KERNEL void arithmetic(void) {
  for (int i = 0; i < count; i++) r[i] = a[i] / (b[i] >> 20 | 2) + b[i] / 8 + (a[i] >> (i & 31));
}

KERNEL void conditional(void) {
  for (int i = 0; i < count; i++)
    if (a[i] > b[i]) wide[i] = (int64_t)a[i] * bytes[i] + __builtin_popcount(b[i]);
}

KERNEL void indirect(void) {
  for (int i = 0; i < count; i++) r[i] = a[order[i]] ^ bytes[order[i]];
  for (int i = 0; i < count; i += svcntw()) {
    svbool_t active = svwhilelt_b32(i, count);
    svst1_scatter_index(active, r, svlsr_x(active, svld1(active, order + i), 1), svindex_s32(i, 1));
  }
}

KERNEL void structures(void) {
  for (int i = 0; i < count; i++) {
    int8_t x = bytes[3 * i], y = bytes[3 * i + 1], z = bytes[3 * i + 2];
    bytes[3 * i] = y * z, bytes[3 * i + 1] = x < z ? x : z, bytes[3 * i + 2] = x - y;
  }
}

KERNEL void reductions(void) {
  int32_t largest = INT32_MIN, dot = 0, last = -1;
  for (int i = 0; i < count; i++) largest = a[i] > largest ? a[i] : largest;
  for (int i = 0; i < count; i++) dot += bytes[i] * bytes[count + i];
  for (int i = 0; i < count; i++) last = b[i] % 16 == 0 ? a[i] : last;
  r[0] = largest, r[1] = dot, r[2] = last;
}

KERNEL void filter(void) {
  int32_t *to = r;
  for (int i = 0; i < count; i += svcntw()) {
    svbool_t active = svwhilelt_b32(i, count);
    svint32_t values = svld1(active, a + i);
    svbool_t kept = svcmpgt(active, values, 0);
    uint64_t length = svcntp_b32(active, kept);
    svint32_t doubled = svqadd(values, values);
    svst1(svwhilelt_b32(0ul, length), to, svcompact(kept, doubled));
    to += length;
  }
}

KERNEL void serial(void) {
  svbool_t active = svwhilelt_b32(0, count), lane = svpfalse();
  svint32_t values = svld1(active, a), pushed = svld1(active, b);
  svbool_t odd = svcmpne(active, svand_x(active, values, 1), 0);
  while (lane = svpnext_b32(odd, lane), svptest_any(odd, lane))
    pushed = svinsr(pushed, svlastb(lane, values));
  svst1(active, r, svsplice(odd, svrev(values), svzip2(pushed, values)));
}

KERNEL uint64_t length_of(const uint8_t *text) {
  svbool_t all = svptrue_b8();
  for (uint64_t length = 0;;) {
    svsetffr();
    svuint8_t read = svldff1(all, text + length);
    svbool_t loaded = svrdffr(), ends = svcmpeq(loaded, read, 0);
    length += svcntp_b8(all, svbrkb_z(loaded, ends));
    if (svptest_any(loaded, ends)) return length;
  }
}

// A string that ends where the mapped memory does.
static void strings(void) {
  static uint8_t pages[2][4096] __attribute__((aligned(4096)));
  memset(pages[0], 'x', 4095);
  kernel(215, (long)pages[1], 4096, 0);
  print("strings", 3, length_of(pages[0] + 4095), length_of(pages[0] + 4090), length_of(pages[0] + 7));
}

static void work(void) {
  void (*const kernels[])(void) = {arithmetic, conditional, indirect, structures,
                                   reductions, filter,      serial};
  for (int i = 0; i < count; i++) a[i] = next(), b[i] = next(), order[i] = next() % count;
  for (int i = 0; i < 3 * count; i++) bytes[i] = next();
  for (int i = 0; i < 7; i++) kernels[i](), print("kernel", 2, (uint64_t)i, digest());
  strings();
}
