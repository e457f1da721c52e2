// TypeScript for integer expressions. Each is asked for in one of four forms, and its range decides
// how to get there: `number` and `bigint` are exact; `int32` and `long` only get the low bits right.
// Parentheses are generous, because the formatter removes the spare ones.
import { trailingZeros } from "../../../compile/ir/integers.js";
import type { Expr, Representation } from "../../../compile/ir/ir.js";
import { smallValue, ZERO } from "../../../compile/ir/nodes.js";
import { INT32, INT64, UINT32, UINT64, within, type Range } from "../../../compile/ir/range.js";
import {
  fits32,
  fits64,
  isAmount,
  isNegation,
  isSafe,
  literal,
  mask,
  SUMMABLE,
  SYMBOLS,
  UNSIGNED_32,
} from "./integer-forms.js";

export interface Operand {
  readonly code: string;
  readonly representation: Representation;
}

export interface IntegerContext {
  /** In plain mode every integer is a bigint and every operation is the obvious one. */
  readonly optimise: boolean;
  /** Whether it is read beside the pseudocode. Otherwise it is part of a table, and is kept short. */
  readonly followsPage: boolean;
  readonly isFastPath: boolean;
  /** A variable, call or the like, in the form that it comes in. `undefined` for arithmetic. */
  operand(expr: Expr): Operand | undefined;
  condition(expr: Expr): string;
  /** Calls a function of a runtime file. */
  runtime(module: string, name: string, ...args: string[]): string;
}

export class IntegerCode {
  constructor(private readonly context: IntegerContext) {}

  private bits(name: string, ...args: string[]): string {
    return this.context.runtime("bits", name, ...args);
  }

  /** V8 computes a bigint operation in a machine register only if it is wrapped just so. */
  private longStep(code: string): string {
    return this.context.isFastPath ? `BigInt.asUintN(64, ${code})` : `(${code})`;
  }

  private select(expr: Expr, form: (arm: Expr) => string): string {
    return `(${this.context.condition(expr.args[0])} ? ${form(expr.args[1])} : ${form(expr.args[2])})`;
  }

  /** The value must be a safe integer, whether or not its range shows it. */
  number(expr: Expr): string {
    if (expr.op === "constant") return literal(expr.value as bigint);
    const operand = this.context.operand(expr);
    if (operand?.representation === "number") return operand.code;
    if (!this.context.optimise || !isSafe(expr)) return `Number(${this.bigint(expr)})`;
    if (expr.op === "select") return this.select(expr, (arm) => this.number(arm));
    const direct = operand ? undefined : (this.field(expr) ?? this.direct(expr));
    if (direct !== undefined) return direct;
    if (!fits32(expr)) return this.bits("fromLong", this.longOperation(expr));
    const width = smallValue(expr.args.at(-1) ?? expr);
    if ((expr.op === "truncate" || expr.op === "signed") && width !== undefined && width < 32)
      return this.int32(expr, 32);
    const code = this.int32(expr, 32);
    if (within(expr.range, INT32) && ["and", "or", "xor", "concat"].includes(expr.op)) return code;
    if (expr.range.min < 0n) return `(${code} | 0)`;
    return UNSIGNED_32.test(code) ? code : `(${code} >>> 0)`;
  }

  private field(expr: Expr): string | undefined {
    if (!this.context.followsPage) return undefined;
    const [part, width] =
      expr.op === "truncate" ? [expr.args[0], smallValue(expr.args[1])] : [expr, 32];
    const [whole, low] =
      part.op === "shiftRight" ? [part.args[0], smallValue(part.args[1])] : [part, 0];
    if (
      whole.op !== "word" ||
      !width ||
      low === undefined ||
      low > 31 ||
      (low === 0 && width >= 32)
    )
      return undefined;
    return this.bits("bitsOf", "word", String(Math.min(low + width, 32) - 1), String(low));
  }

  /** The operation on safe numbers, where that is exact and as quick as anything. */
  private direct(expr: Expr): string | undefined {
    const [a, b] = expr.args;
    if (expr.op === "bitCount" || expr.op === "highestSetBit" || expr.op === "lowestSetBit")
      return this.count(expr);
    if (!isSafe(expr) || !expr.args.every(isSafe)) return undefined;
    const infix = (symbol: string): string => `(${this.number(a)} ${symbol} ${this.number(b)})`;
    const scale = (): string => {
      const amount = smallValue(b);
      return amount === undefined
        ? this.context.runtime("integers", "powerOfTwo", this.number(b))
        : `2 ** ${Math.min(amount, 64)}`;
    };
    switch (expr.op) {
      case "add":
      case "subtract":
      case "multiply":
        return isNegation(expr) ? `(-${this.number(b)})` : infix(SYMBOLS[expr.op]!);
      case "min":
      case "max":
        return `Math.${expr.op}(${this.number(a)}, ${this.number(b)})`;
      case "divide":
        return b.range.min > 0n
          ? `Math.floor${infix("/")}`
          : this.context.runtime("integers", "divideNumber", this.number(a), this.number(b));
      case "modulo":
        if (b.range.min <= 0n) return undefined;
        return a.range.min >= 0n
          ? infix("%")
          : this.context.runtime("integers", "moduloNumber", this.number(a), this.number(b));
      case "shiftLeft":
        if (!isAmount(b)) return undefined;
        return within(expr.range, INT32) && b.range.max < 32n
          ? infix("<<")
          : fits32(expr)
            ? undefined
            : `(${this.number(a)} * ${scale()})`;
      case "shiftRight":
        if (!isAmount(b)) return undefined;
        if (
          this.context.followsPage &&
          a.op === "variable" &&
          b.op === "constant" &&
          trailingZeros(a) >= b.range.max &&
          b.range.max < 16n
        )
          return `(${this.number(a)} / ${1n << b.range.max})`;
        if (!fits32(a)) return `Math.floor(${this.number(a)} / ${scale()})`;
        if (b.range.max < 32n) return infix(a.range.min < 0n ? ">>" : ">>>");
        return a.range.min < 0n
          ? `(${this.number(a)} >> Math.min(${this.number(b)}, 31))`
          : this.bits("shiftRight32", this.number(a), this.number(b));
      default:
        return undefined;
    }
  }

  private count({ op, args: [value, ...rest] }: Expr): string {
    const others = rest.map((arg) => this.number(arg));
    if (this.context.optimise && within(value.range, UINT32))
      return this.bits(`${op}32`, this.number(value), ...others);
    if (this.context.optimise && within(value.range, UINT64))
      return this.bits(`${op}64`, this.long(value), ...others);
    return this.context.runtime("integers", op, this.bigint(value), ...others);
  }

  /** A safe number whose low `bits` bits, 32 at most, are the expression's. */
  int32(expr: Expr, bits: number): string {
    if (expr.op === "constant")
      return literal(
        within(expr.range, INT32)
          ? (expr.value as bigint)
          : BigInt.asUintN(32, expr.value as bigint),
      );
    if (!this.context.optimise) return `Number(${this.bits("lowBits", this.bigint(expr), "32")})`;
    const operand = this.context.operand(expr);
    if (operand?.representation === "bigint") return this.half(expr, 0);
    const reduced = operand ? undefined : this.int32Operation(expr, bits);
    if (reduced !== undefined) return reduced;
    const exact = operand?.code ?? this.direct(expr);
    if (exact === undefined) return this.bits("low32", this.longOperation(expr));
    return within(expr.range, SUMMABLE) ? exact : `(${exact} | 0)`;
  }

  private int32Operation(expr: Expr, bits: number): string | undefined {
    const [a, b] = expr.args;
    const count = smallValue(expr.args.at(-1)!);
    const low = (arg: Expr): string => this.int32(arg, bits);
    switch (expr.op) {
      case "select":
        return this.select(expr, low);
      case "multiply":
        return within(expr.range, INT32) && this.direct(expr)
          ? undefined
          : `Math.imul(${low(a)}, ${low(b)})`;
      case "add":
      case "subtract":
      case "and":
      case "or":
      case "xor":
        return isNegation(expr) ? `(-${low(b)})` : `(${low(a)} ${SYMBOLS[expr.op]} ${low(b)})`;
      case "shiftLeft":
        if (!isAmount(b)) return undefined;
        return b.range.max < 32n
          ? `(${low(a)} << ${this.number(b)})`
          : this.bits("shiftLeft32", low(a), this.number(b));
      case "shiftRight":
        return count === undefined || fits32(a) ? undefined : this.bitsFrom(a, count, bits);
      case "concat":
        if (count! >= bits) return low(b);
        return `((${this.int32(a, bits - count!)} << ${count})${b === ZERO ? "" : ` | ${low(b)}`})`;
      case "truncate":
      case "signed":
        if (count === undefined) return undefined;
        if (count >= bits) return low(a);
        if (expr.op === "truncate") return `(${this.int32(a, count)} & ${mask(count)})`;
        return this.context.followsPage && count > 0
          ? this.bits("SInt", this.int32(a, count), String(count))
          : `((${this.int32(a, count)} << ${32 - count}) >> ${32 - count})`;
      default:
        return undefined;
    }
  }

  private bitsFrom(value: Expr, start: number, bits: number): string | undefined {
    if (start + bits <= 32) return `(${this.int32(value, start + bits)} >>> ${start})`;
    if (start < 32) return this.bits("low32", `(${this.long(value)} >> ${start}n)`);
    if (start >= 64 || (start + bits > 64 && !fits64(value))) return undefined;
    const high = this.half(value, 1);
    return start === 32 ? high : `(${high} ${value.range.min < 0n ? ">>" : ">>>"} ${start - 32})`;
  }

  /** `cpu.w` has the halves of `cpu.x`. */
  private half(expr: Expr, which: 0 | 1): string {
    if (expr.op !== "state" || expr.state.owner !== "cpu" || expr.state.name !== "x") {
      return this.bits(which === 0 ? "low32" : "high32", this.long(expr));
    }
    const index = smallValue(expr.args[0]);
    return `cpu.w[${index === undefined ? `2 * ${this.number(expr.args[0])}${which ? " + 1" : ""}` : 2 * index + which}]`;
  }

  /** A bigint whose low 64 bits are the expression's. */
  long(expr: Expr): string {
    if (expr.op === "constant") return literal(BigInt.asUintN(64, expr.value as bigint), "n");
    if (!this.context.optimise) return this.bigint(expr);
    const isBigint = this.context.operand(expr)?.representation === "bigint";
    return fits32(expr) && !isBigint ? `BigInt(${this.number(expr)})` : this.longOperation(expr);
  }

  private longOperation(expr: Expr): string {
    const operand = this.context.operand(expr);
    if (operand)
      return operand.representation === "bigint" ? operand.code : this.bits("toLong", operand.code);
    const [a, b] = expr.args;
    const count = smallValue(expr.args.at(-1)!);
    switch (expr.op) {
      case "select":
        return this.select(expr, (arm) => this.long(arm));
      case "add":
      case "subtract":
      case "multiply":
      case "and":
      case "or":
      case "xor":
        return this.longStep(
          isNegation(expr)
            ? `-${this.long(b)}`
            : `${this.long(a)} ${SYMBOLS[expr.op]} ${this.long(b)}`,
        );
      case "shiftLeft":
        if (count !== undefined) return count >= 64 ? "0n" : `(${this.long(a)} << ${count}n)`;
        if (isAmount(b)) return this.bits("shiftLeft64", this.long(a), this.number(b));
        break;
      case "shiftRight":
        if (count !== undefined || !isAmount(b) || !fits64(a)) break;
        return this.bits(
          a.range.min < 0n ? "shiftRightSigned64" : "shiftRight64",
          this.long(a),
          this.number(b),
        );
      case "concat":
        if (count === 32) return this.bits("join64", this.int32(a, 32), this.int32(b, 32));
        if (count! >= 64) return this.long(b);
        return b === ZERO
          ? `(${this.long(a)} << ${count}n)`
          : `((${this.long(a)} << ${count}n) | ${this.long(b)})`;
      case "multiplyHigh": {
        const isSigned = a.range.min < 0n || b.range.min < 0n;
        return this.bits(
          isSigned ? "multiplyHighSigned64" : "multiplyHigh64",
          this.long(a),
          this.long(b),
        );
      }
      case "truncate":
      case "signed":
        if (count === undefined) break;
        return count >= 64 ? this.long(a) : this.cut(expr, this.long(a), String(count));
    }
    const direct = this.direct(expr);
    return direct === undefined ? this.general(expr) : this.bits("toLong", direct);
  }

  bigint(expr: Expr): string {
    if (expr.op === "constant") return literal(expr.value as bigint, "n");
    const operand = this.context.operand(expr);
    if (operand?.representation === "bigint") return operand.code;
    if (!this.context.optimise) return operand ? `BigInt(${operand.code})` : this.general(expr);
    if (expr.op === "select") return this.select(expr, (arm) => this.bigint(arm));
    if (fits32(expr)) return `BigInt(${this.number(expr)})`;
    if (!fits64(expr)) return this.general(expr);
    const code = this.longOperation(expr);
    const isCut = (expr.op === "truncate" || expr.op === "signed") && expr.args[1].range.max < 64n;
    if (expr.range.min < 0n) return isCut ? code : this.bits("SInt", code, "64");
    const isExact =
      isCut || /^(BigInt\.asUintN|join64|toLong|shift(Left|Right)64|multiplyHigh64)\(/.test(code);
    return isExact ? code : this.bits("bits64", code);
  }

  private cut({ op }: Expr, value: string, width: string): string {
    return this.bits(op === "signed" ? "SInt" : "lowBits", value, width);
  }

  /** The operation on unbounded bigints. */
  private general(expr: Expr): string {
    const [a, b, c] = expr.args;
    switch (expr.op) {
      case "select":
        return this.select(expr, (arm) => this.bigint(arm));
      case "multiplyHigh":
        return `((${this.bigint(a)} * ${this.bigint(b)}) >> 64n)`;
      case "divide":
      case "modulo":
      case "min":
      case "max":
        return this.context.runtime("integers", expr.op, this.bigint(a), this.bigint(b));
      case "truncate":
      case "signed":
        return this.cut(expr, this.bigint(a), this.number(b));
      case "concat":
        return `((${this.bigint(a)} << ${this.bigint(c)}) | ${this.bigint(b)})`;
      case "bitCount":
      case "highestSetBit":
      case "lowestSetBit":
        return `BigInt(${this.count(expr)})`;
      default:
        return isNegation(expr)
          ? `(-${this.bigint(b)})`
          : `(${this.bigint(a)} ${SYMBOLS[expr.op]} ${this.bigint(b)})`;
    }
  }

  compare(symbol: string, a: Expr, b: Expr): string {
    if (this.context.optimise && isSafe(a) && isSafe(b))
      return `(${this.number(a)} ${symbol} ${this.number(b)})`;
    const all = (range: Range): boolean => [a, b].every((each) => within(each.range, range));
    if (this.context.optimise && symbol.endsWith("==") && (all(UINT64) || all(INT64))) {
      const equal =
        b === ZERO
          ? this.bits("isZero64", this.long(a))
          : this.bits("equal64", this.long(a), this.long(b));
      return symbol === "===" ? equal : `(!${equal})`;
    }
    if (!this.context.optimise || all(INT64) || !all(UINT64))
      return `(${this.bigint(a)} ${symbol} ${this.bigint(b)})`;
    const order = (expr: Expr): string => this.bits("unsignedOrder", this.long(expr));
    return `(${order(a)} ${symbol} ${order(b)})`;
  }
}
