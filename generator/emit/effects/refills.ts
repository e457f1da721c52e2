// Pseudocode loads a list of SIMD&FP registers by reading each, changing one element and writing it
// back, until none of the old bits is left. Such a read does not matter. This follows the old bits.
import type { Block, Expr, Statement, Variable } from "../../compile/ir/ir.js";
import { somewhere } from "../../compile/ir/reach.js";
import { forEachStatement, someExprIn } from "../../compile/ir/walk.js";
import type { Cases } from "./cases.js";
import { canMerge as isSimdRegister } from "./queries.js";
import { wordSelection } from "./selection.js";
import { isTracked, type Value, type Values } from "./values.js";

/** Those bits of a register's first value that are still in their places. */
interface OldBits {
  readonly register: Cases;
  readonly bits: bigint;
}

const mostSteps = 4096;
const span = (low: bigint, width: bigint): bigint => ((1n << width) - 1n) << low;
const usesSimdRegister = somewhere(isSimdRegister);

/** Thrown at anything that is not part of the pattern. */
const notFollowed = Symbol("not followed");

class Refill {
  readonly registers = new Map<Cases, bigint>();
  private readonly copies = new Map<Variable, OldBits>();
  private readonly numbers = new Map<Variable, Value>();
  private steps = 0;

  constructor(private readonly values: Values) {}

  block(block: Block): void {
    for (const statement of block) {
      if (++this.steps > mostSteps) throw notFollowed;
      this.statement(statement);
    }
  }

  private statement(statement: Statement): void {
    if (statement.kind === "insert") return this.insert(statement);
    if (statement.kind === "for" && this.usesOldBits(statement)) {
      const [from, to] = [statement.from, statement.to].map((bound) => this.constant(bound));
      for (let turn = 0n; turn <= (statement.downward ? from - to : to - from); turn++) {
        const index = statement.downward ? from - turn : from + turn;
        this.numbers.set(statement.variable, this.values.constant(index));
        this.block(statement.body);
      }
      return;
    }
    const value = "value" in statement ? statement.value : undefined;
    if (
      statement.kind === "effect" &&
      value?.op === "extern" &&
      value.extern.name === "zeroAbove"
    ) {
      const register = this.value(value.args[0]).cases;
      this.registers.set(
        register,
        this.oldBitsOf(register) & span(0n, this.constant(value.args[1])),
      );
      return;
    }
    const copied = value && this.copied(value);
    if ((statement.kind === "declare" || statement.kind === "assign") && value) {
      if (copied) return void this.copies.set(statement.variable, copied);
      if (this.usesOldBits(statement)) throw notFollowed;
      this.copies.delete(statement.variable);
      return void this.numbers.set(statement.variable, this.value(value));
    }
    if (this.usesOldBits(statement)) throw notFollowed;
    forEachStatement([statement], (inner) => {
      const isEarlyEnd =
        inner.kind === "return" || (inner.kind === "stop" && inner.outcome === "ok");
      if (isEarlyEnd && this.registers.size > 0) throw notFollowed;
      if (inner.kind === "assign") this.numbers.delete(inner.variable);
    });
  }

  private insert(statement: Statement & { kind: "insert" }): void {
    const { target, value } = statement;
    const copied = this.copied(value);
    if (!copied && this.usesOldBits({ kind: "effect", value, final: false })) throw notFollowed;
    const copy = target.op === "variable" ? this.copies.get(target.variable) : undefined;
    if (!copied && !copy && !isSimdRegister(target)) return;
    const low = this.constant(statement.low);
    const changed = span(low, this.constant(statement.width));
    if (copied && low !== 0n) throw notFollowed;
    const before = isSimdRegister(target) ? this.copied(target) : copy;
    const kept = (before?.bits ?? 0n) & ~changed;
    const mustAgree = kept !== 0n || isSimdRegister(target);
    if (copied && before && copied.register !== before.register && mustAgree) throw notFollowed;
    const { register } = (copied ?? before)!;
    const bits = kept | ((copied?.bits ?? 0n) & changed);
    if (target.op === "variable") this.copies.set(target.variable, { register, bits });
    else if (isSimdRegister(target)) this.registers.set(register, bits);
    else throw notFollowed;
  }

  /** For a register from bit 0, or a copy of one. */
  private copied(expr: Expr): OldBits | undefined {
    if (expr.op === "variable") return this.copies.get(expr.variable);
    if (expr.op === "subvector" || expr.op === "extract") {
      const whole = this.copied(expr.args[0]);
      if (whole && this.constant(expr.args[1]) !== 0n) throw notFollowed;
      return whole && { ...whole, bits: whole.bits & span(0n, this.constant(expr.args[2])) };
    }
    if (!isSimdRegister(expr)) return undefined;
    const register = this.value(expr.args[0]).cases;
    return { register, bits: this.oldBitsOf(register) };
  }

  private oldBitsOf(register: Cases): bigint {
    if (register === this.values.algebra.any) throw notFollowed;
    return this.registers.get(register) ?? span(0n, 128n);
  }

  private usesOldBits(statement: Statement): boolean {
    const isCopy = (expr: Expr): boolean =>
      expr.op === "variable" && this.copies.has(expr.variable);
    return someExprIn([statement], isCopy) || usesSimdRegister([statement]);
  }

  private constant(expr: Expr): bigint {
    const [only, ...more] = this.value(expr).cases.possible ?? [];
    if (typeof only !== "bigint" || more.length > 0) throw notFollowed;
    return only;
  }

  private value(expr: Expr): Value {
    const { values } = this;
    if (!isTracked(expr)) return values.unknown;
    if (expr.op === "constant") return values.constant(expr.value);
    if (expr.op === "word") return values.selected(wordSelection(expr));
    if (expr.op === "variable") return this.numbers.get(expr.variable) ?? values.unknown;
    if (["state", "extern", "call", "select", "both", "either"].includes(expr.op))
      return values.unknown;
    return values.apply(
      expr,
      expr.args.map((arg) => this.value(arg)),
    );
  }
}

/** Whether the code surely keeps nothing of any SIMD&FP register that it reads. */
export function onlyRefills(body: Block, values: Values): boolean {
  const refill = new Refill(values);
  try {
    refill.block(body);
  } catch (thrown) {
    if (thrown === notFollowed) return false;
    throw thrown;
  }
  return [...refill.registers.values()].every((bits) => bits === 0n);
}
