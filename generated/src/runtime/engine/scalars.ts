// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Code for terms as 64-bit integers, zero above their width. A wider term is a list of those.
import { significantBits } from "../lift/bit-vectors.js";
import { maskOf, NoBoundedForm, type Term } from "../lift/terms.js";
import { SCRATCH, SCRATCH_SIZE } from "./layout.js";
import { access, control, FIXED, i32, I32, i64, I64, int32, int64, type Code } from "./opcodes.js";
import type { FunctionWriter } from "./wasm.js";

/** Where a vector register or a loaded value lies in memory. */
export interface Source {
  readonly pointer: Code;
  readonly offset: number;
}

/** What the variables of one instruction's terms stand for. */
export interface Leaves {
  sourceOf(variable: Term): Source | undefined;
  /** For any other variable. */
  valueOf(variable: Term): Code;
}

const LOADS: Readonly<Record<number, number | undefined>> = {
  8: i64.load8,
  16: i64.load16,
  32: i64.load32,
  64: i64.load,
};
const EXTENDS: Readonly<Record<number, Code | undefined>> = {
  8: i64.extend8,
  16: i64.extend16,
  32: i64.extend32,
  64: [],
};

export const cut = (value: Code, width: number): Code =>
  width >= 64 ? value : [value, int64(maskOf(width)), i64.and];
const down = (value: Code, by: number): Code => (by === 0 ? value : [value, int64(by), i64.lshr]);
const up = (value: Code, by: number): Code => (by === 0 ? value : [value, int64(by), i64.shl]);

export const signed = (value: Code, width: number): Code => [
  value,
  EXTENDS[width] ?? [int64(64 - width), i64.shl, int64(64 - width), i64.ashr],
];

const isComparison = (op: string): op is "eq" | "ult" | "ule" | "slt" | "sle" =>
  /^(eq|[su]l[te])$/.test(op);

export class Scalars {
  private readonly known = new Map<Term, Code>();
  private readonly knownLimbs = new Map<Term, Code[]>();
  private inScratch: Term | undefined;

  constructor(
    private readonly writer: FunctionWriter,
    private readonly leaves: Leaves,
  ) {}

  /** For a term of up to 64 bits. */
  of(term: Term): Code {
    if (term.op === "const") return int64(term.value);
    let code = this.known.get(term);
    if (code === undefined) {
      code = this.compute(term);
      if (term.uses !== 1 && term.op !== "var") code = this.hold(code);
      this.known.set(term, code);
    }
    return code;
  }

  /** A term of one bit, as the 32-bit integer that control instructions take. */
  test(term: Term): Code {
    if (term.op === "const") return int32(Number(term.value));
    if (term.op === "not") return [this.test(term.args[0]), i32.eqz];
    return isComparison(term.op) && !this.known.has(term)
      ? this.compare(term)
      : [this.of(term), i32.wrap];
  }

  /** Up to 64 bits of any term. Those past its top are zeros. */
  slice(term: Term, low: number, wanted: number): Code {
    const width = Math.min(wanted, term.width - low);
    if (width <= 0) return int64(0);
    if (term.op === "const") return int64((term.value >> BigInt(low)) & maskOf(width));
    const source = term.op === "var" ? this.leaves.sourceOf(term) : undefined;
    if (source) return this.load(source, low, width);
    if (term.width <= 64) {
      const rest = down(this.of(term), low);
      return low + width === term.width ? rest : cut(rest, width);
    }
    const [a, b, c] = term.args;
    switch (term.op) {
      case "extract":
        return this.slice(a, term.low + low, width);
      case "concat":
        return this.sliceOfParts(term.args, low, width);
      case "not":
        return [this.slice(a, low, width), int64(maskOf(width)), i64.xor];
      case "and":
      case "or":
      case "xor":
        if (term.uses > 1) break;
        return [this.slice(a, low, width), this.slice(b, low, width), i64[term.op]];
      case "ite":
        if (term.uses > 1) break;
        return [this.slice(b, low, width), this.slice(c, low, width), this.test(a), control.select];
      case "shl":
      case "lshr":
        return this.sliceOfShift(term, low, width);
    }
    const [limbs, index, shift] = [this.limbs(term), low >> 6, low & 63];
    const below = down(limbs[index], shift);
    return cut(
      shift + width <= 64 ? below : [below, up(limbs[index + 1], 64 - shift), i64.or],
      width,
    );
  }

  private hold(code: Code): Code {
    return this.writer.hold(I64, code);
  }

  private load({ pointer, offset }: Source, low: number, width: number): Code {
    const [at, shift] = [offset + (low >> 3), low & 7];
    const size = [8, 16, 32, 64].find((bits) => bits >= shift + width);
    if (size === undefined) {
      const above = up(access(i64.load8, pointer, at + 8), 64 - shift);
      return cut([down(access(i64.load, pointer, at), shift), above, i64.or], width);
    }
    const value = down(access(LOADS[size]!, pointer, at), shift);
    return shift + width === size ? value : cut(value, width);
  }

  private sliceOfParts(parts: readonly Term[], low: number, width: number): Code {
    const pieces: Code[] = [];
    for (let index = 0, start = 0; start < low + width; start += parts[index++].width) {
      const part = parts[index];
      const [from, to] = [Math.max(low, start), Math.min(low + width, start + part.width)];
      if (from >= to || (part.op === "const" && part.value === 0n)) continue;
      pieces.push(
        up(this.slice(part, from - start, to - from), from - low),
        pieces.length > 0 ? i64.or : [],
      );
    }
    return pieces.length > 0 ? pieces : int64(0);
  }

  /** A wide value is shifted by writing it to memory between zeros, and reading from elsewhere. */
  private sliceOfShift(
    { op, args: [value, amount], width: whole }: Term,
    low: number,
    width: number,
  ): Code {
    const bytes = 8 * Math.ceil(whole / 64);
    const MARGIN = 16;
    if (bytes + 3 * MARGIN > SCRATCH_SIZE) throw new NoBoundedForm();
    const limbs = this.limbs(value);
    const isHuge = [this.anyAbove(amount, 32), i64.eqz, i32.eqz];
    const by = this.hold(this.slice(amount, 0, 32));
    const first = this.hold([int64(low + 8 * MARGIN), by, op === "lshr" ? i64.add : i64.sub]);
    const isOutside = [isHuge, int64(8 * (MARGIN + bytes)), first, i64.ult, i32.or];
    const bit = this.hold([int64(0), first, isOutside, control.select]);
    if (this.inScratch !== value) {
      const padded = [int64(0), int64(0), ...limbs, int64(0), int64(0)];
      padded.forEach((limb, index) =>
        this.writer.emit(access(i64.store, FIXED, SCRATCH + 8 * index, limb)),
      );
      this.inScratch = value;
    }
    const [pointer, shift] = [
      [down(bit, 3), i32.wrap],
      [bit, int64(7), i64.and],
    ];
    const below = [access(i64.load, pointer, SCRATCH), shift, i64.lshr];
    const above = [
      up(access(i64.load8, pointer, SCRATCH + 8), 1),
      int64(63),
      shift,
      i64.sub,
      i64.shl,
    ];
    return this.hold(cut(width <= 56 ? below : [below, above, i64.or], width));
  }

  /** Not zero if any bit from `low` up is set. */
  private anyAbove(term: Term, low: number): Code {
    const code: Code[] = [int64(0)];
    for (let at = low; at < term.width; at += 64) code.push(this.slice(term, at, 64), i64.or);
    return code;
  }

  private limbs(term: Term): Code[] {
    let limbs = this.knownLimbs.get(term);
    if (!limbs) this.knownLimbs.set(term, (limbs = this.computeLimbs(term)));
    return limbs;
  }

  private computeLimbs(term: Term): Code[] {
    const { op, width, args } = term;
    const each = (limb: (low: number) => Code): Code[] =>
      Array.from({ length: Math.ceil(width / 64) }, (_, index) =>
        this.hold(cut(limb(64 * index), width - 64 * index)),
      );
    const part = (index: number, low: number): Code => this.slice(args[index], low, 64);
    if (width <= 64) return [this.hold(this.of(term))];
    switch (op) {
      case "and":
      case "or":
      case "xor":
        return each((low) => [part(0, low), part(1, low), i64[op]]);
      case "ite":
        return each((low) => [part(1, low), part(2, low), this.test(args[0]), control.select]);
      case "sext": {
        const top = args[0].width;
        const fill = this.hold([int64(0), this.slice(args[0], top - 1, 1), i64.sub]);
        return each((low) =>
          low + 64 <= top ? part(0, low) : low >= top ? fill : signed(part(0, low), top - low),
        );
      }
      case "add":
      case "sub": {
        let carry: Code = int64(0);
        return each((low) => {
          const [a, b] = [this.hold(part(0, low)), this.hold(part(1, low))];
          const first = this.hold([a, b, i64[op]]);
          const result = this.hold([first, carry, i64[op]]);
          const wraps =
            op === "add"
              ? [first, a, i64.ult, result, first, i64.ult]
              : [a, b, i64.ult, first, carry, i64.ult];
          carry = this.hold([wraps, i32.or, i64.extendI32]);
          return result;
        });
      }
      case "mul": {
        if (width > 128) throw new NoBoundedForm();
        const [[a, aHigh], [b, bHigh]] = args.map((arg) => this.limbs(arg));
        const crossed = [aHigh, b, i64.mul, a, bHigh, i64.mul, i64.add];
        return each((low) =>
          low === 0 ? [a, b, i64.mul] : [this.highProduct(a, b), crossed, i64.add],
        );
      }
      case "var":
        if (!this.leaves.sourceOf(term)) throw new NoBoundedForm();
        return each((low) => this.slice(term, low, 64));
      case "const":
      case "extract":
      case "concat":
      case "not":
      case "shl":
      case "lshr":
        return each((low) => this.slice(term, low, 64));
      default:
        throw new NoBoundedForm();
    }
  }

  private highProduct(a: Code, b: Code): Code {
    const [aLow, aHigh, bLow, bHigh] = [cut(a, 32), down(a, 32), cut(b, 32), down(b, 32)];
    const first = this.hold([aHigh, bLow, i64.mul, down([aLow, bLow, i64.mul], 32), i64.add]);
    const second = [aLow, bHigh, i64.mul, cut(first, 32), i64.add];
    return [aHigh, bHigh, i64.mul, down(first, 32), i64.add, down(second, 32), i64.add];
  }

  private compare({ op, args: [a, b] }: Term): Code {
    if (!isComparison(op)) throw new NoBoundedForm();
    const side = (term: Term, low: number): Code => {
      const value = this.slice(term, low, 64);
      return op[0] === "s" && term.width - low <= 64 ? signed(value, term.width - low) : value;
    };
    if (a.width <= 64) return [side(a, 0), side(b, 0), i64[op]];
    // From the lowest limb up: a higher one decides unless it is equal.
    let result: Code = int32(op === "eq" || op[2] === "e" ? 1 : 0);
    for (let low = 0; low < a.width; low += 64) {
      const [left, right] = [this.hold(side(a, low)), this.hold(side(b, low))];
      const decided =
        op === "eq"
          ? int32(0)
          : [left, right, op[0] === "s" && low + 64 >= a.width ? i64.slt : i64.ult];
      result = this.writer.hold(I32, [result, decided, left, right, i64.eq, control.select]);
    }
    return result;
  }

  private compute(term: Term): Code {
    const { op, width } = term;
    const [a, b, c] = term.args;
    switch (op) {
      case "const":
        return int64(term.value);
      case "var":
        return this.leaves.sourceOf(term) ? this.slice(term, 0, width) : this.leaves.valueOf(term);
      case "extract":
        return this.slice(a, term.low, width);
      case "concat":
        return this.sliceOfParts(term.args, 0, width);
      case "sext":
        return cut(signed(this.of(a), a.width), width);
      case "not":
        return [this.of(a), int64(maskOf(width)), i64.xor];
      case "and":
      case "or":
      case "xor":
        return [this.of(a), this.of(b), i64[op]];
      case "add":
      case "sub":
      case "mul":
        return cut([this.of(a), this.of(b), i64[op]], width);
      case "ite":
        return [this.of(b), this.of(c), this.test(a), control.select];
      case "shl":
      case "lshr":
      case "ashr":
        return this.shift(op, a, b);
      case "udiv":
      case "urem":
      case "sdiv":
      case "srem":
        return this.divide(op, a, b);
      default:
        return [this.compare(term), i64.extendI32];
    }
  }

  /** WebAssembly takes the amount modulo 64. */
  private shift(op: "shl" | "lshr" | "ashr", a: Term, b: Term): Code {
    const amount = this.hold(this.of(b));
    const value = op === "ashr" ? signed(this.of(a), a.width) : this.of(a);
    const isSmall = [amount, int64(64), i64.ult];
    if (op === "ashr")
      return cut([value, amount, int64(63), isSmall, control.select, i64.ashr], a.width);
    const result = cut([value, amount, i64[op]], op === "shl" ? a.width : 64);
    return significantBits(b) <= 6 ? result : [result, int64(0), isSmall, control.select];
  }

  /** The lifter uses no quotient whose divisor is zero, so that only must not trap. */
  private divide(op: "udiv" | "urem" | "sdiv" | "srem", a: Term, b: Term): Code {
    const { width } = a;
    if (op[0] === "s" && width === 64) throw new NoBoundedForm();
    const side = (term: Term): Code =>
      op[0] === "s" ? signed(this.of(term), width) : this.of(term);
    const given = this.hold(side(b));
    const divisor = [given, given, i64.eqz, i64.extendI32, i64.or];
    if (op[0] === "s" || width > 32) return cut([side(a), divisor, i64[op]], width);
    return [
      side(a),
      i32.wrap,
      divisor,
      i32.wrap,
      op === "udiv" ? i32.divU : i32.remU,
      i64.extendI32,
    ];
  }
}
