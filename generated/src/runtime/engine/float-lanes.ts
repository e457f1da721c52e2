// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// The floating-point helpers that work on whole vectors, on the host's arithmetic, as
// spec/platform/fast does for the TypeScript. Each says in which lanes the result might not be the
// pseudocode's, or might set a flag. There the instruction is left to the TypeScript.
import { floats, lanes, v128, type Code, type FloatLanes } from "./opcodes.js";
import type { Vectors } from "./vectors.js";

export interface Answer {
  readonly value: Code;
  /** All ones in the lanes where it can be trusted. */
  readonly isSound?: Code;
}

const LEAST_NORMAL = { 32: 0x00800000n, 64: 0x0010000000000000n };

const bitsOfDouble = (value: number): bigint =>
  new BigUint64Array(Float64Array.of(value).buffer)[0];

const all = (...tests: Code[]): Code =>
  tests.map((test, index) => (index ? [test, v128.and] : test));
const any = (...tests: Code[]): Code =>
  tests.map((test, index) => (index ? [test, v128.or] : test));

const LOW_WORDS = [0, 1, 2, 3, 8, 9, 10, 11, 16, 17, 18, 19, 24, 25, 26, 27];
const LOW_HALVES = [0, 1, 2, 3, 4, 5, 6, 7, 16, 17, 18, 19, 20, 21, 22, 23];
const HIGH_HALF = [8, 9, 10, 11, 12, 13, 14, 15, 8, 9, 10, 11, 12, 13, 14, 15];

export class FloatLanesCode {
  private readonly f: FloatLanes;
  private readonly zero: Code;
  private readonly leastNormal: Code;

  constructor(
    private readonly vectors: Vectors,
    private readonly size: 32 | 64,
    /** Whether an inexact result would change no flag. */
    private readonly mayRound: boolean,
    /** Whether FPCR flushes denormals to zero. */
    private readonly flushes: boolean,
    /** Whether all lanes hold the same. */
    private readonly isScalar: boolean,
  ) {
    this.f = floats[size];
    this.zero = vectors.filled(0n, size);
    this.leastNormal = vectors.filled(LEAST_NORMAL[size], size);
  }

  /** Whether an operand is taken as it is. */
  isPlain(operand: Code): Code | undefined {
    return this.flushes
      ? any([this.leastNormal, operand, this.f.abs, this.f.le], this.isZero(operand))
      : undefined;
  }

  sum(op: "add" | "sub", a: Code, b: Code): Answer {
    const { f } = this;
    const value = this.hold([a, b, f[op]]);
    const addend = op === "add" ? b : [b, f.neg];
    // A sum too small to be normal is exact.
    const isInRange = this.flushes ? this.isNormalOr(value) : this.isFinite(value);
    return {
      value,
      isSound: this.mayRound ? isInRange : all(isInRange, this.isExactSum(a, addend, value)),
    };
  }

  product(a: Code, b: Code): Answer {
    const value = this.hold([a, b, this.f.mul]);
    const isInRange = this.isNormalOr(value, any(this.isZero(a), this.isZero(b)));
    return {
      value,
      isSound: this.mayRound ? isInRange : all(isInRange, this.isShort(a), this.isShort(b)),
    };
  }

  quotient(a: Code, b: Code): Answer {
    const value = this.hold([a, b, this.f.div]);
    const isInRange = this.isNormalOr(value, this.isZero(a));
    return {
      value,
      isSound: this.mayRound ? isInRange : all(isInRange, this.isExactProduct(value, b, a)),
    };
  }

  root(a: Code): Answer {
    const value = this.hold([a, this.f.sqrt]);
    return {
      value,
      isSound: this.mayRound ? this.isFinite(value) : this.isExactProduct(value, value, a),
    };
  }

  fused(addend: Code, a: Code, b: Code): Answer {
    if (!this.mayRound) {
      const product = this.product(a, b);
      const { value, isSound } = this.sum("add", addend, product.value);
      return { value, isSound: all(product.isSound!, isSound!) };
    }
    return this.size === 32 ? this.fusedSingles(addend, a, b) : this.fusedDoubles(addend, a, b);
  }

  /** WebAssembly orders zeros as Arm does. */
  extreme(op: "min" | "max", a: Code, b: Code): Answer {
    const value = this.hold([a, b, this.f[op]]);
    return { value, isSound: [value, value, this.f.eq] };
  }

  /** Lanes of 1 where `b op a` holds. */
  comparison(op: "eq" | "le" | "lt", a: Code, b: Code): Answer {
    const { f } = this;
    return { value: [b, a, f[op], lanes[this.size].neg], isSound: all([a, a, f.eq], [b, b, f.eq]) };
  }

  whole(op: "ceil" | "floor" | "trunc" | "nearest", a: Code, mayRound: boolean): Answer {
    const value = this.hold([a, this.f[op]]);
    return { value, isSound: [value, mayRound ? value : a, this.f.eq] };
  }

  private hold(code: Code): Code {
    return this.vectors.hold(code);
  }

  private isZero(value: Code): Code {
    return [value, this.zero, this.f.eq];
  }

  private isFinite(value: Code): Code {
    return this.isZero([value, value, this.f.sub]);
  }

  /** The least normal number itself may have been rounded up from a tiny one. */
  private isNormalOr(value: Code, zeroIsExact?: Code): Code {
    const isLarge = [this.leastNormal, value, this.f.abs, this.f.lt];
    return all(this.isFinite(value), any(isLarge, zeroIsExact ?? this.isZero(value)));
  }

  /** Whether it has so few digits that its product with another such is exact, given the range. */
  private isShort(value: Code): Code {
    const lowDigits = this.vectors.filled(this.size === 32 ? 0xfffn : 0x7ffffffn, this.size);
    return [value, lowDigits, v128.and, this.zero, lanes[this.size].eq];
  }

  private isExactProduct(a: Code, b: Code, product: Code): Code {
    return all(
      this.isShort(a),
      this.isShort(b),
      [a, b, this.f.mul, product, this.f.eq],
      this.isNormalOr(product),
    );
  }

  private isExactSum(a: Code, b: Code, sum: Code, f: FloatLanes = this.f): Code {
    return all([sum, a, f.sub, b, f.eq], [sum, b, f.sub, a, f.eq]);
  }

  /** In doubles the product is exact. Rounding twice goes astray only by way of a tie. */
  private fusedSingles(addend: Code, a: Code, b: Code): Answer {
    const d = floats[64];
    const half = (isHigh: boolean): Record<"value" | "isSound" | "isZero", Code> => {
      const wide = (code: Code): Code => [
        isHigh ? [code, code, v128.shuffle, HIGH_HALF] : code,
        v128.promote,
      ];
      const [product, c] = [this.hold([wide(a), wide(b), d.mul]), this.hold(wide(addend))];
      const sum = this.hold([product, c, d.add]);
      const lost = [sum, this.vectors.filled(0x1fffffffn, 64), v128.and];
      const isTie = [lost, this.vectors.filled(0x10000000n, 64), lanes[64].eq];
      const value = this.hold([sum, v128.demote]);
      return {
        value,
        isSound: this.hold(any([isTie, v128.not], this.isExactSum(product, c, sum, d))),
        isZero: [sum, this.zero, d.eq],
      };
    };
    const low = half(false);
    const high = this.isScalar ? low : half(true);
    const value = this.hold([low.value, high.value, v128.shuffle, LOW_HALVES]);
    const [isRounded, isZero] = (["isSound", "isZero"] as const).map((key) => [
      low[key],
      high[key],
      v128.shuffle,
      LOW_WORDS,
    ]);
    return { value, isSound: all(isRounded, this.isNormalOr(value, isZero)) };
  }

  /** As `fusedMultiplyAdd` in runtime/asl/float.ts, by Dekker's product and Knuth's sum. */
  private fusedDoubles(addend: Code, a: Code, b: Code): Answer {
    const { add, sub, mul, ne, abs, le } = this.f;
    const number = (value: number): Code => this.vectors.filled(bitsOfDouble(value), 64);
    const highDigits = (value: Code): Code => {
      const scaled = this.hold([value, number(2 ** 27 + 1), mul]);
      return this.hold([scaled, scaled, value, sub, sub]);
    };
    const product = this.hold([a, b, mul]);
    const [highA, highB] = [highDigits(a), highDigits(b)];
    const [lowA, lowB] = [this.hold([a, highA, sub]), this.hold([b, highB, sub])];
    const lostInProduct = this.hold([
      highA,
      highB,
      mul,
      product,
      sub,
      [highA, lowB, mul, add],
      [lowA, highB, mul, add],
      [lowA, lowB, mul, add],
    ]);
    const head = this.hold([product, addend, add]);
    const fromAddend = this.hold([head, product, sub]);
    const lostInSum = this.hold([
      product,
      head,
      fromAddend,
      sub,
      sub,
      addend,
      fromAddend,
      sub,
      add,
    ]);
    const tail = this.hold([lostInSum, lostInProduct, add]);
    // Subtracting keeps the sign of a zero head, where adding a zero tail would not.
    const value = this.hold([head, this.zero, tail, sub, sub]);
    const isInRange = any([number(2 ** -960), product, abs, le], this.isZero(a), this.isZero(b));
    const isRounded = any(
      [highDigits(tail), tail, ne],
      this.isExactSum(lostInSum, lostInProduct, tail),
    );
    return { value, isSound: all(isInRange, isRounded, this.isNormalOr(value)) };
  }
}
