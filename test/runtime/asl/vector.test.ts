// A vector has to behave as the bigint with the same bits.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as vector from "../../../runtime/asl/vector.js";

const seeded = { seed: 1, numRuns: 400 };
const size = 512;
const contents = fc
  .bigUint64Array({ minLength: 8, maxLength: 8 })
  .map((words) => words.reduce((all, word) => (all << 64n) | word));
const position = fc.oneof(
  fc.nat(size / 2),
  fc.nat(size / 64).map((words) => 32 * words),
);
const length = position.map((bits) => Math.max(bits, 1));
const from = (value: bigint) => vector.lastingVector(value, size);
const part = (value: bigint, low: number, width: number) =>
  BigInt.asUintN(width, value >> BigInt(low));
const replaced = (value: bigint, low: number, width: number, by: bigint) =>
  value ^ ((part(value, low, width) ^ part(by, 0, width)) << BigInt(low));

test("parts are read at any position", () => {
  const property = fc.property(contents, position, length, (value, low, width) => {
    const source = from(value);
    expect(source.big(low, width)).toBe(part(value, low, width));
    expect(source.bit(low)).toBe(Number(part(value, low, 1)));
    expect(source.long(low, Math.min(width, 64))).toBe(part(value, low, Math.min(width, 64)));
    expect(vector.subvector(source, low, width).big(0, width)).toBe(part(value, low, width));
  });
  fc.assert(property, seeded);
});

test("parts are written at any position, and the rest stays", () => {
  const property = fc.property(
    contents,
    contents,
    position,
    position,
    length,
    (value, other, low, start, width) => {
      const after = (change: (target: vector.Vector) => void) => {
        const target = from(value);
        change(target);
        return target.big(0, size);
      };
      const expected = (by: bigint) => replaced(value, low, width, by);
      expect(after((target) => target.setBig(low, width, other))).toBe(expected(other));
      expect(after((target) => target.clear(low, width))).toBe(expected(0n));
      expect(after((target) => target.copy(low, width, from(other), start))).toBe(
        expected(other >> BigInt(start)),
      );
      expect(after((target) => target.setBit(low, Number(other & 1n)))).toBe(
        replaced(value, low, 1, other),
      );
      const long = part(other, 0, 64);
      expect(after((target) => target.setLong(low, width, long))).toBe(expected(long));
    },
  );
  fc.assert(property, seeded);
});

test("whole vectors combine, whatever the place for the result held", () => {
  const property = fc.property(contents, contents, contents, length, (a, b, stale, width) => {
    const [x, y] = [from(a), from(b)];
    const low = (value: bigint) => part(value, 0, width);
    expect(vector.andVectors(x, y, width, from(stale)).big(0, width)).toBe(low(a & b));
    expect(vector.orVectors(x, y, width, from(stale)).big(0, width)).toBe(low(a | b));
    expect(vector.xorVectors(x, y, width, from(stale)).big(0, width)).toBe(low(a ^ b));
    expect(vector.notVector(x, width, from(stale)).big(0, width)).toBe(low(~a));
    const twice = (low(a) << BigInt(width)) | low(a);
    expect(vector.replicateVector(x, width, 2 * width, from(stale)).big(0, 2 * width)).toBe(twice);
    const joined = (low(a) << BigInt(width)) | low(b);
    expect(vector.concatVectors(x, width, y, width, from(stale)).big(0, 2 * width)).toBe(joined);
    const [first, second] = [part(a, 0, 64), part(a, 64, 64)];
    expect(vector.pairVector(first, second, 256, from(stale)).big(0, 256)).toBe(part(a, 0, 128));
    expect(vector.vectorsEqual(x, from(low(a)), width)).toBe(true);
    expect(vector.vectorsEqual(x, from(a ^ (1n << BigInt(width - 1))), width)).toBe(false);
  });
  fc.assert(property, seeded);
});

test("an inner scope leaves the outer one's temporaries alone", () => {
  const outer = vector.zeroVector(128);
  const mark = vector.enterVectorScope();
  const inner = vector.zeroVector(128);
  vector.releaseVectors();
  expect(vector.zeroVector(128)).toBe(inner);
  expect(inner).not.toBe(outer);
  vector.leaveVectorScope(mark);
});
