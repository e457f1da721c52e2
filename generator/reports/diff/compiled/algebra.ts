// One form for what the compiler may write in several ways. Integers have no bounds, so the laws
// of arithmetic hold without exception.

import type { Constant, Operator } from "../../../compile/ir/ir.js";
import { byAge, Terms, type Term } from "./terms.js";

/** Each term with its factor. The constant part is the factor of 1. */
type Sum = Map<Term, bigint>;

const mostProducts = 16;
const longestShift = 256n;

const numberIn = ({ value }: Term): bigint | undefined =>
  typeof value === "bigint" ? value : undefined;

const trailingZeros = (value: bigint): bigint => BigInt((value & -value).toString(2).length - 1);

const isOneBit = ({ op, args }: Term): boolean =>
  (op === "truncate" || op === "extract") && args.at(-1)!.value === 1n;

const fitting = (width: bigint): boolean => width >= 0n && width <= longestShift;

/** What is left to fold once a function has been put in place. */
const onConstants: Partial<Record<Operator, (...args: bigint[]) => Constant | undefined>> = {
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  min: (a, b) => (a < b ? a : b),
  max: (a, b) => (a < b ? b : a),
  less: (a, b) => a < b,
  shiftRight: (a, by) => (fitting(by) ? a >> by : undefined),
  truncate: (a, width) => (fitting(width) ? BigInt.asUintN(Number(width), a) : undefined),
  signed: (a, width) => (fitting(width) ? BigInt.asIntN(Number(width), a) : undefined),
  highestSetBit: (a) => (a > 0n ? BigInt(a.toString(2).length - 1) : undefined),
};

export class Algebra extends Terms {
  readonly zero = this.constant(0n);
  private readonly narrowed = new Map<string, Term>();
  private readonly one = this.constant(1n);

  apply(op: Operator, args: readonly Term[]): Term {
    return this.lifted(args, (plain) => this.operation(op, plain));
  }

  /** Keeps a choice by the result of a search outermost, where a later test may settle it. */
  lifted(args: readonly Term[], make: (args: readonly Term[]) => Term): Term {
    const search = args.find(({ op, args }) => op === "if" && args[0].op.startsWith("some "))
      ?.args[0];
    if (!search) return make(args);
    const [then, otherwise] = [1, 2].map((arm) =>
      this.lifted(
        args.map((arg) => (arg.op === "if" && arg.args[0] === search ? arg.args[arm] : arg)),
        make,
      ),
    );
    return this.choose(search, then, otherwise);
  }

  /** `parts` are the lowest bit, the width and the value. */
  insert(vector: Term, parts: readonly Term[], isVector: boolean): Term {
    return this.lifted([vector, ...parts], ([old, low, width, value]) => {
      const isWhole = old.op === "vector.zeroVector" && old.args[0] === width && low === this.zero;
      if (old.op === "vector.zeroVector" && value === this.zero) return old;
      if (isWhole && isVector) return value;
      if (isWhole && numberIn(width) === 64n) return this.make("vector.longVector", value, width);
      // Bits from a vector are written as they are when they come as an integer.
      return this.make(
        "insert",
        old,
        low,
        width,
        isVector ? this.operation("extract", [value, this.zero, width]) : value,
      );
    });
  }

  /** The same bits, for a reader of none at or above `end`. */
  below(vector: Term, end: bigint): Term {
    const [, low, width, value] = vector.args;
    if (vector.op !== "insert" || low !== this.zero || (numberIn(width) ?? 0n) < end) return vector;
    const isCopy = value.op === "extract" && value.args[1] === low && value.args[2] === width;
    return isCopy ? value.args[0] : vector;
  }

  /** Zeros at the bottom go outside: `(4 * x)[33:0]` is `4 * x[31:0]`. */
  private wrapped(op: "truncate" | "signed", a: Term, width: Term): Term {
    const bits = numberIn(width);
    const low = this.lowBitsOf(a, bits);
    if (op === "truncate" && low.op === "extract" && low.args[2] === width) return low;
    if (bits === undefined) return this.make(op, low, width);
    if (low.op === "constant" && a !== low) return this.operation(op, [low, width]);
    const zeros =
      low.op === "sum"
        ? [...this.sumOf(low).values()].map(trailingZeros).reduce((x, y) => (x < y ? x : y))
        : 0n;
    if (zeros === 0n || zeros >= bits) return this.make(op, low, width);
    const rest = this.wrapped(
      op,
      this.shiftedRight(low, this.constant(zeros)),
      this.constant(bits - zeros),
    );
    return this.times(rest, this.constant(1n << zeros));
  }

  private operation(op: Operator, args: readonly Term[]): Term {
    const [a, b, c] = args;
    const numbers = args.map(numberIn);
    const folded = numbers.every((one) => one !== undefined)
      ? onConstants[op]?.(...numbers)
      : undefined;
    if (folded !== undefined) return this.constant(folded);
    switch (op) {
      case "add":
        return this.plus(a, b, 1n);
      case "subtract":
        return this.plus(a, b, -1n);
      case "multiply":
        return this.times(a, b);
      case "shiftLeft": {
        const by = numberIn(b);
        const isScaling = by !== undefined && by >= 0n && by <= longestShift;
        return isScaling ? this.times(a, this.constant(1n << by)) : this.make(op, a, b);
      }
      case "concat":
        return this.plus(this.apply("shiftLeft", [a, c]), b, 1n);
      case "shiftRight":
        return this.shiftedRight(a, b);
      case "truncate":
      case "signed":
        return this.wrapped(op, a, b);
      case "and":
      case "or":
      case "xor":
      case "min":
      case "max":
      case "multiplyHigh":
        return this.make(op, ...args.toSorted(byAge));
      case "equal":
        if (a === b || (a.op === "constant" && b.op === "constant")) return this.constant(a === b);
        if (args.includes(this.zero) && args.some(isOneBit))
          return this.not(this.operation(op, [args.find(isOneBit)!, this.one]));
        return this.make(op, ...args.toSorted(byAge));
      case "unequal":
        return this.not(this.apply("equal", args));
      case "greater":
        return this.operation("less", [b, a]);
      case "lessOrEqual":
        return this.not(this.operation("less", [b, a]));
      case "greaterOrEqual":
        return this.not(this.operation("less", [a, b]));
      case "not":
        return this.not(a);
      case "both":
        return this.all(args);
      case "either":
        return this.any(args);
      case "select":
        return this.choose(a, b, c);
      // A vector keeps no length, and nothing reads a copy past the part that was asked for.
      case "subvector":
        return b === this.zero ? a : this.make("from", a, b);
      case "extract":
        return a.op === "from"
          ? this.apply(op, [a.args[0], this.plus(a.args[1], b, 1n), c])
          : this.make(op, ...args);
      case "item":
        if (b.op === "if")
          return this.choose(
            b.args[0],
            this.operation(op, [a, b.args[1]]),
            this.operation(op, [a, b.args[2]]),
          );
        return a.op === "with" && a.args[1] === b ? a.args[2] : this.make(op, a, b);
      default:
        return this.make(op, ...args);
    }
  }

  private sumOf(term: Term): Sum {
    const value = numberIn(term);
    if (value !== undefined) return new Map([[this.one, value]]);
    if (term.op !== "sum") return new Map([[term, 1n]]);
    const sum: Sum = new Map();
    for (let at = 0; at < term.args.length; at += 2)
      sum.set(term.args[at], numberIn(term.args[at + 1])!);
    return sum;
  }

  private termOf(sum: Sum): Term {
    const parts = [...sum].filter(([, factor]) => factor !== 0n).sort(([a], [b]) => byAge(a, b));
    if (parts.length === 0) return this.zero;
    const [[first, factor]] = parts;
    if (parts.length === 1 && first === this.one) return this.constant(factor);
    if (parts.length === 1 && factor === 1n) return first;
    return this.make("sum", ...parts.flatMap(([term, by]) => [term, this.constant(by)]));
  }

  private addTo(sum: Sum, term: Term, by: bigint): Sum {
    for (const [part, factor] of this.sumOf(term))
      sum.set(part, (sum.get(part) ?? 0n) + factor * by);
    return sum;
  }

  private plus(a: Term, b: Term, sign: bigint): Term {
    return this.termOf(this.addTo(this.sumOf(a), b, sign));
  }

  private times(a: Term, b: Term): Term {
    const [left, right] = [this.sumOf(a), this.sumOf(b)];
    if (left.size * right.size > mostProducts) return this.make("product", ...[a, b].sort(byAge));
    const sum: Sum = new Map();
    for (const [x, xFactor] of left) {
      for (const [y, yFactor] of right) {
        const factors = [x, y].flatMap((one) =>
          one === this.one ? [] : one.op === "product" ? one.args : one,
        );
        const term =
          factors.length > 1
            ? this.make("product", ...factors.sort(byAge))
            : (factors[0] ?? this.one);
        this.addTo(sum, term, xFactor * yFactor);
      }
    }
    return this.termOf(sum);
  }

  private shiftedRight(a: Term, amount: Term): Term {
    const by = numberIn(amount);
    if (by === undefined || by < 0n || by > longestShift) return this.make("shiftRight", a, amount);
    const earlier = a.op === "shiftRight" ? numberIn(a.args[1]) : undefined;
    if (earlier !== undefined && earlier >= 0n)
      return this.shiftedRight(a.args[0], this.constant(earlier + by));
    const room = a.op === "extract" ? numberIn(a.args[2]) : undefined;
    if (room !== undefined && room > by)
      return this.make(
        "extract",
        a.args[0],
        this.plus(a.args[1], amount, 1n),
        this.constant(room - by),
      );
    const width = a.op === "truncate" ? numberIn(a.args[1]) : undefined;
    if (width !== undefined && width > by)
      return this.apply("truncate", [
        this.shiftedRight(a.args[0], amount),
        this.constant(width - by),
      ]);
    const parts = [...this.sumOf(a)];
    if (parts.some(([, factor]) => factor % (1n << by) !== 0n))
      return this.make("shiftRight", a, amount);
    return this.termOf(new Map(parts.map(([term, factor]) => [term, factor >> by])));
  }

  /** A term with the same low bits, without the steps that shape only higher ones. */
  private lowBitsOf(term: Term, bits: bigint | undefined): Term {
    if (bits === undefined || bits <= 0n || bits > longestShift) return term;
    const key = `${term.id} ${bits}`;
    if (!this.narrowed.has(key)) this.narrowed.set(key, this.narrow(term, bits));
    return this.narrowed.get(key)!;
  }

  private narrow(term: Term, bits: bigint): Term {
    const { op, args } = term;
    if (op === "truncate" || op === "signed")
      return (numberIn(args[1]) ?? 0n) >= bits ? this.lowBitsOf(args[0], bits) : term;
    const by = op === "shiftRight" ? numberIn(args[1]) : undefined;
    if (by !== undefined && by >= 0n)
      return this.shiftedRight(this.lowBitsOf(args[0], bits + by), args[1]);
    if (op === "if" && !args[0].op.startsWith("some "))
      return this.choose(args[0], this.lowBitsOf(args[1], bits), this.lowBitsOf(args[2], bits));
    if (op === "extract" && (numberIn(args[2]) ?? 0n) > bits)
      return this.make(op, args[0], args[1], this.constant(bits));
    if (op === "product")
      return args.map((one) => this.lowBitsOf(one, bits)).reduce((a, b) => this.times(a, b));
    if (op !== "sum" && op !== "constant") return term;
    const sum: Sum = new Map();
    for (const [part, factor] of this.sumOf(term))
      this.addTo(
        sum,
        part === this.one ? part : this.lowBitsOf(part, bits - trailingZeros(factor)),
        factor,
      );
    for (const [part, factor] of sum) sum.set(part, BigInt.asIntN(Number(bits), factor));
    return this.termOf(sum);
  }
}
