// Pseudocode loads a list of SIMD&FP registers by reading each, changing one element and writing it
// back, until none of the old bits is left. Such a read does not matter. This follows the old bits.
import type { Block, Constant, Expr, Statement, Variable } from "../../compile/ir/ir.js";
import { somewhere } from "../../compile/ir/reach.js";
import { forEachStatement, someExprIn } from "../../compile/ir/walk.js";
import type { BitPattern } from "../../model/spec.js";
import type { Cases } from "./cases.js";
import { isSimdRegister } from "./queries.js";
import { wordSelection } from "./selection.js";
import { isTracked, type Value, type Values } from "./values.js";

/** Those bits of a register's first value that are still in their places. */
interface OldBits {
  readonly register: Cases;
  readonly bits: bigint;
}

const mostSteps = 4096;
const mostSplits = 3;
const span = (low: bigint, width: bigint): bigint => ((1n << width) - 1n) << low;
const usesSimdRegister = somewhere(isSimdRegister);

/** Thrown at anything that is not part of the pattern. */
const notFollowed = Symbol("not followed");

/** Thrown where the way on depends on a bit of the word that is still open. */
class Undecided {
  constructor(readonly bit: number) {}
}

class Refill {
  readonly registers = new Map<Cases, bigint>();
  private readonly copies = new Map<Variable, OldBits>();
  private readonly numbers = new Map<Variable, Value>();
  private steps = 0;

  constructor(
    private readonly values: Values,
    private readonly words: BitPattern,
  ) {}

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
    if (statement.kind === "if" && this.usesOldBits(statement))
      return this.block(this.settled(statement.condition) ? statement.then : statement.otherwise);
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
    if (statement.kind === "effect" && value?.op === "call" && this.usesOldBits(statement)) {
      const { parameters, body } = value.instance;
      if (value.args.some((arg) => this.usesOldBitsIn(arg))) throw notFollowed;
      const args = value.args.map((arg) => this.value(arg));
      parameters.forEach((parameter, at) => this.numbers.set(parameter, args[at]));
      return this.block(body.at(-1)?.kind === "return" ? body.slice(0, -1) : body);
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
    if (!copied && this.usesOldBitsIn(value)) throw notFollowed;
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

  private usesOldBitsIn(value: Expr): boolean {
    return this.usesOldBits({ kind: "effect", value, final: false });
  }

  private settled(expr: Expr): Constant {
    const { possible, bit } = this.value(expr).cases;
    if (bit >= 0) throw new Undecided(bit);
    if (possible?.length !== 1) throw notFollowed;
    return possible[0];
  }

  private constant(expr: Expr): bigint {
    return this.settled(expr) as bigint;
  }

  private value(expr: Expr): Value {
    const { values } = this;
    if (!isTracked(expr)) return values.unknown;
    if (expr.op === "constant") return values.constant(expr.value);
    if (expr.op === "word") {
      const { mask, value } = this.words;
      return values.selected(wordSelection({ ...expr, zeros: mask & ~value, ones: value }));
    }
    if (expr.op === "select" && this.value(expr.args[0]) !== values.unknown)
      return this.value(expr.args[this.settled(expr.args[0]) ? 1 : 2]);
    if (expr.op === "variable") return this.numbers.get(expr.variable) ?? values.unknown;
    if (["state", "extern", "call", "select", "both", "either"].includes(expr.op))
      return values.unknown;
    return values.apply(
      expr,
      expr.args.map((arg) => this.value(arg)),
    );
  }
}

/** The words for which the code surely keeps nothing of any SIMD&FP register that it reads. */
export function refillingWords(body: Block, words: BitPattern, values: Values, splits = 0): Cases {
  const { algebra } = values;
  const refill = new Refill(values, words);
  try {
    refill.block(body);
  } catch (thrown) {
    if (thrown !== notFollowed && !(thrown instanceof Undecided)) throw thrown;
    if (!(thrown instanceof Undecided) || splits === mostSplits) return algebra.never;
    const mask = (words.mask | (1 << thrown.bit)) >>> 0;
    return [words.value, (words.value | (1 << thrown.bit)) >>> 0]
      .map((value) => refillingWords(body, { mask, value }, values, splits + 1))
      .reduce((a, b) => algebra.or(a, b));
  }
  const keepsNothing = [...refill.registers.values()].every((bits) => bits === 0n);
  return keepsNothing ? algebra.matching(words) : algebra.never;
}
