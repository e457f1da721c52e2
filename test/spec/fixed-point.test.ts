// The bounds of saturating and rounding arithmetic, which random lanes seldom meet. Worked by hand.
import { expect, test } from "vitest";
import { call, cpu, lanesOf, vectorOf } from "./vector-calls.js";

const [min32, min64, max64, ones64] = [-(2n ** 31n), -(2n ** 63n), 2n ** 63n - 1n, 2n ** 64n - 1n];

// The lane's size, the inputs in z0, z1 and z2, the result's first lane, and whether QC is set.
test.each<[string, number, bigint[], bigint, boolean]>([
  ["sqadd d0, d0, d1", 64, [max64 - 1n, 1n], max64, false],
  ["sqadd d0, d0, d1", 64, [max64, 1n], max64, true],
  ["sqadd z0.d, p0/m, z0.d, z1.d", 64, [max64, 1n], max64, false],
  ["suqadd d0, d1", 64, [min64, ones64], max64, false],
  ["usqadd d0, d1", 64, [max64, min64], 0n, true],
  ["sqneg d0, d1", 64, [0n, min64], max64, true],
  ["sqdmull d0, s1, s2", 64, [0n, min32, min32], max64, true],
  // The product saturates before it is added.
  ["sqdmlal d0, s1, s2", 64, [-1n, min32, min32], max64 - 1n, true],
  ["sqdmlslb z0.d, z1.s, z2.s", 64, [0n, min32, min32], -max64, false],
  // Here only the sum saturates, and -1 times -1 plus -1 is 0.
  ["sqrdmlah s0, s1, s2", 32, [min32, min32, min32], 0n, false],
  ["sqrdmulh z0.d, z1.d, z2.d", 64, [0n, min64, min64], max64, false],
  // A tie goes upwards whether the product is added or subtracted.
  ["sqrdmlah h0, h1, h2", 16, [0n, 1n, 0x4000n], 1n, false],
  ["sqrdmlsh h0, h1, h2", 16, [0n, 1n, 0x4000n], 0n, false],
  ["urshr d0, d0, #64", 64, [ones64], 1n, false],
  ["urshr d0, d0, #1", 64, [ones64], max64 + 1n, false],
  ["urshl d0, d0, d1", 64, [ones64, -64n], 1n, false],
  ["urshl d0, d0, d1", 64, [ones64, -65n], 0n, false],
  ["srshl d0, d0, d1", 64, [min64, -128n], 0n, false],
  ["sshl d0, d0, d1", 64, [min64, -128n], -1n, false],
  ["sqshl d0, d0, d1", 64, [-1n, 63n], min64, false],
  ["sqshl d0, d0, d1", 64, [-1n, 127n], min64, true],
  ["uqshl b0, b0, b1", 8, [0n, 127n], 0n, false],
  // Advanced SIMD counts by a lane's low byte, and SVE2 by all of it.
  ["uqshl d0, d0, d1", 64, [1n, 256n], 1n, false],
  ["uqshl z0.d, p0/m, z0.d, z1.d", 64, [1n, 256n], ones64, false],
  ["uqrshrn s0, d0, #32", 64, [ones64], 2n ** 32n - 1n, true],
  ["sqrshrun s0, d0, #1", 64, [-1n], 0n, false],
  ["raddhn v0.2s, v0.2d, v1.2d", 64, [ones64, 0n], 0n, false],
])("%s at a bound", (line, size, inputs, result, saturates) => {
  const [first] = lanesOf(size, call(line, ...inputs.map((input) => vectorOf(size, [input]))));
  expect({ first, fpsr: cpu.get("fpsr") }).toEqual({
    first: BigInt.asUintN(size, result),
    fpsr: saturates ? 1n << 27n : 0n,
  });
});
