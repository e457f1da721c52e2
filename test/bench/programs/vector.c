/* Loops that the compiler vectorises, built once for Advanced SIMD and once for SVE. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define KERNEL static __attribute__((noipa))

enum { LENGTH = 4096, PASSES = 10 };

static float xs[LENGTH], ys[LENGTH];
static double samples[LENGTH + 2], smoothed[LENGTH];
static uint8_t front[LENGTH], back[LENGTH];
static int16_t weights[LENGTH];
static uint32_t hashes[LENGTH];

KERNEL void scale_and_add(float factor) {
  for (int i = 0; i < LENGTH; i++) ys[i] = ys[i] * factor + xs[i];
}

KERNEL void smooth(void) {
  for (int i = 0; i < LENGTH; i++) smoothed[i] = (samples[i] + samples[i + 2]) * 0.3 - smoothed[i] * 0.4;
}

KERNEL void blend(uint8_t alpha) {
  for (int i = 0; i < LENGTH; i++) back[i] = (uint16_t)(front[i] * alpha + back[i] * (uint8_t)~alpha) >> 8;
}

KERNEL int32_t dot_product(void) {
  int32_t sum = 0;
  for (int i = 0; i < LENGTH; i++) sum += weights[i] * back[i];
  return sum;
}

KERNEL uint32_t mix_and_find_largest(void) {
  uint32_t largest = 0;
  for (int i = 0; i < LENGTH; i++) {
    hashes[i] = (hashes[i] ^ hashes[i] >> 15) * 0x2c1b3c6du + i;
    if (hashes[i] > largest) largest = hashes[i];
  }
  return largest;
}

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : 1;
  uint64_t total = 0;
  for (int i = 0; i < LENGTH; i++) {
    samples[i] = xs[i] = i * 0.37f + 1;
    front[i] = i * 7;
    weights[i] = i % 201 - 100;
  }
  for (int pass = 0; pass < rounds * PASSES; pass++) {
    scale_and_add(0.75f);
    smooth();
    blend(pass * 37);
    total = total * 3 + dot_product() + mix_and_find_largest();
  }
  printf("%016lx %a %a\n", total, ys[LENGTH - 1], smoothed[LENGTH - 1]);
}
