/* Scalar floating point: bodies under gravity in double precision, a fractal in single. */
#include <stdio.h>
#include <stdlib.h>

enum { BODIES = 8, STEPS = 500, SIDE = 64, DEPTH = 64 };

static struct body { double position[3], velocity[3], mass; } bodies[BODIES];

static void attract(struct body *a, struct body *b, double time) {
  double offset[3], square = 0.01;
  for (int axis = 0; axis < 3; axis++) {
    offset[axis] = a->position[axis] - b->position[axis];
    square += offset[axis] * offset[axis];
  }
  double pull = time / (square * __builtin_sqrt(square));
  for (int axis = 0; axis < 3; axis++) {
    a->velocity[axis] -= offset[axis] * b->mass * pull;
    b->velocity[axis] += offset[axis] * a->mass * pull;
  }
}

static void advance(double time) {
  for (int i = 0; i < BODIES; i++) {
    for (int j = i + 1; j < BODIES; j++) attract(&bodies[i], &bodies[j], time);
    for (int axis = 0; axis < 3; axis++) bodies[i].position[axis] += time * bodies[i].velocity[axis];
  }
}

static long fractal(float scale) {
  long total = 0;
  for (int point = 0; point < SIDE * SIDE; point++) {
    float real = point % SIDE * scale - 2, imaginary = point / SIDE * scale - 1.3f, x = 0, y = 0;
    for (int depth = 0; depth < DEPTH && x * x + y * y < 4; depth++) {
      float next = x * x - y * y + real;
      y = 2 * x * y + imaginary;
      x = next;
    }
    total += (long)(__builtin_fabsf(x) * 100);
  }
  return total;
}

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : 1;
  long total = 0;
  for (int i = 0; i < BODIES; i++) {
    bodies[i] = (struct body){{i * 0.7, i * i % 5 * 0.3, i % 3 * 1.1}, {0.1, i * -0.02, 0.03}, 1 + i / 7.0};
  }
  for (int round = 0; round < rounds; round++) {
    for (int step = 0; step < STEPS; step++) advance(0.001);
    total += fractal(0.04f + round * 1e-5f);
  }
  printf("%a %ld\n", bodies[0].position[0], total);
}
