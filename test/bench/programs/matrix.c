/* A product of single-precision matrices by SME's outer products, a tile at a time. */
#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 128 };

/* The left matrix is kept transposed. */
static float left[SIDE][SIDE], right[SIDE][SIDE], product[SIDE][SIDE];

/* Gives the side of a tile. */
static long tile(float *to, const float *column, const float *row) {
  long side, stride = sizeof left[0], count = SIDE;
  __asm__ volatile(".arch armv9-a+sme\n"
                   "smstart; ptrue p0.s; cntw %[side]\n"
                   "1: ld1w {z0.s}, p0/z, [%[column]]; ld1w {z1.s}, p0/z, [%[row]]\n"
                   "fmopa za0.s, p0/m, p0/m, z0.s, z1.s\n"
                   "add %[column], %[column], %[stride]; add %[row], %[row], %[stride]\n"
                   "subs %[count], %[count], #1; b.ne 1b\n"
                   "mov w12, #0\n"
                   "2: st1w {za0h.s[w12, 0]}, p0, [%[to]]; add %[to], %[to], %[stride]\n"
                   "add w12, w12, #1; cmp x12, %[side]; b.ne 2b\n"
                   "smstop"
                   : [side] "=&r"(side), [to] "+r"(to), [column] "+r"(column), [row] "+r"(row), [count] "+r"(count)
                   : [stride] "r"(stride)
                   : "x12", "cc", "memory", "v8", "v9", "v10", "v11", "v12", "v13", "v14", "v15");
  return side;
}

int main(int argc, char **argv) {
  for (int i = 0; i < SIDE * SIDE; i++) {
    left[i / SIDE][i % SIDE] = i % 97 * 0.37f + 1;
    right[i / SIDE][i % SIDE] = i % 89 * 0.11f - 3;
  }
  for (int round = argc > 1 ? atoi(argv[1]) : 1; round > 0; round--)
    for (long i = 0, side = 0; i < SIDE; i += side)
      for (long j = 0; j < SIDE; j += side) side = tile(&product[i][j], &left[0][i], &right[0][j]);
  printf("%a %a\n", product[3][5], product[SIDE - 1][SIDE - 2]);
}
