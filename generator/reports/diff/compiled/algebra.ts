// One form for what the compiler may write in several ways. Integers have no bounds, so the laws
// of arithmetic hold without exception.

import type { Operator } from "../../../compile/ir/ir.js";
import { byAge, Terms, type Term } from "./terms.js";

/** Each term with its factor. The constant part is the factor of 1. */
type Sum = Map<Term, bigint>;

const mostProducts = 16;
const longestShift = 256n;

const numberIn = ({ value }: Term): bigint | undefined =>
  typeof value === "bigint" ? value : undefined;

export class Algebra extends Terms {
  readonly zero = this.constant(0n);
  private readonly one = this.constant(1n);

  apply(op: Operator, args: readonly Term[]): Term {
    const [a, b, c] = args;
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
        return this.make(op, this.lowBitsOf(a, numberIn(b)), b);
      case "and":
      case "or":
      case "xor":
      case "min":
      case "max":
      case "multiplyHigh":
        return this.make(op, ...args.toSorted(byAge));
      case "equal":
        if (a === b || (a.op === "constant" && b.op === "constant")) return this.constant(a === b);
        return this.make(op, ...args.toSorted(byAge));
      case "unequal":
        return this.not(this.apply("equal", args));
      case "greater":
        return this.make("less", b, a);
      case "lessOrEqual":
        return this.not(this.make("less", b, a));
      case "greaterOrEqual":
        return this.not(this.make("less", a, b));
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
    const parts = [...this.sumOf(a)];
    if (parts.some(([, factor]) => factor % (1n << by) !== 0n))
      return this.make("shiftRight", a, amount);
    return this.termOf(new Map(parts.map(([term, factor]) => [term, factor >> by])));
  }

  /** A term with the same low bits, without the steps that shape only higher ones. */
  lowBitsOf(term: Term, bits: bigint | undefined): Term {
    if (bits === undefined || bits <= 0n || bits > longestShift) return term;
    const { op, args } = term;
    if (op === "truncate" || op === "signed")
      return (numberIn(args[1]) ?? 0n) >= bits ? this.lowBitsOf(args[0], bits) : term;
    if (op === "product")
      return args.map((one) => this.lowBitsOf(one, bits)).reduce((a, b) => this.times(a, b));
    if (op !== "sum" && op !== "constant") return term;
    const sum: Sum = new Map();
    for (const [part, factor] of this.sumOf(term))
      this.addTo(sum, part === this.one ? part : this.lowBitsOf(part, bits), factor);
    for (const [part, factor] of sum) sum.set(part, BigInt.asIntN(Number(bits), factor));
    return this.termOf(sum);
  }
}
