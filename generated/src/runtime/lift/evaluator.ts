// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Runs lifted statements on a processor. It is the form's reference, and is not quick.
import { lastingVector } from "../asl/vector.js";
import type { Core } from "../cpu/core.js";
import { Cpu } from "../cpu/cpu.js";
import type { Memory } from "../cpu/memory.js";
import type { Outcome } from "../cpu/outcome.js";
import type { RegisterName } from "../cpu/register-names.js";
import { EXECUTE, isTemporary, type LiftedExpression, type LiftedStatement } from "./form.js";
import { callHelper } from "./helpers.js";
import { compute } from "./operators.js";
import type { Semantics } from "./semantics.js";

/** Does what the statements say, as the instruction at the pc. */
export type Evaluator = (statements: readonly LiftedStatement[], cpu: Cpu<Memory>) => Outcome;

const FLAGS = new Map(Object.entries({ N: "flagN", Z: "flagZ", C: "flagC", V: "flagV" } as const));

/** Throws a `RangeError` for a variable that `read` does not know. */
export function valueOf(
  expression: LiftedExpression,
  read: (name: string, width: number) => bigint,
): bigint {
  const { op, width } = expression;
  if (op === "const") return expression.value;
  if (op === "var") return read(expression.name, width);
  const { args } = expression;
  const a = valueOf(args[0], read);
  if (op === "ite") return valueOf(args[a === 1n ? 1 : 2], read);
  if (op === "extract") return BigInt.asUintN(width, a >> BigInt(expression.low));
  if (op === "zext") return a;
  if (op === "sext") return BigInt.asUintN(width, BigInt.asIntN(args[0].width, a));
  if (op === "not") return BigInt.asUintN(width, ~a);
  const b = valueOf(args[1], read);
  if (op === "concat") return (a << BigInt(args[1].width)) | b;
  return BigInt.asUintN(width, compute(op, a, b, args[0].width));
}

class Evaluation {
  /** Registers too, since taking a long one from the processor is slow. */
  private readonly known = new Map<string, bigint>();

  constructor(
    private readonly semantics: Semantics,
    private readonly cpu: Cpu<Memory>,
    private readonly core: Core,
  ) {}

  run(statements: readonly LiftedStatement[]): void {
    const { core } = this;
    const value = (expression: LiftedExpression): bigint => valueOf(expression, this.read);
    for (const statement of statements) {
      switch (statement.op) {
        case "set":
          this.write(statement.name, value(statement.value));
          break;
        case "load":
          this.write(statement.name, this.load(value(statement.address), statement.width));
          break;
        case "store":
          this.store(value(statement.address), value(statement.value), statement.value.width);
          break;
        case "if":
          this.run(value(statement.condition) === 1n ? statement.then : statement.else);
          break;
        case "call":
          callHelper(this.semantics, core, statement, statement.args.map(value)).forEach(
            (result, index) => this.write(statement.results[index].name, result),
          );
          break;
        case "stop":
          if (statement.outcome !== "fault") return core.stop(statement.outcome, statement.reason);
          return core.fault(
            statement.reason,
            statement.address ? value(statement.address) : this.cpu.pc,
          );
      }
    }
  }

  private readonly read = (name: string, width: number): bigint => {
    const known = this.known.get(name);
    if (known !== undefined) return known;
    if (isTemporary(name)) throw new RangeError(`${name} is read before it is set`);
    const flag = FLAGS.get(name);
    const length = /^(z|p|za)\d+$|^ffr$/.test(name)
      ? 8 * this.cpu.bytes(name as "ffr").length
      : width;
    if (length !== width)
      throw new RangeError(`${name} was lifted with ${width} bits, but has ${length} in this CPU`);
    const value = flag ? BigInt(this.core[flag]) : this.cpu.get(name as RegisterName);
    this.known.set(name, value);
    return value;
  };

  private write(name: string, value: bigint): void {
    const flag = FLAGS.get(name);
    this.known.set(name, value);
    if (flag) this.core[flag] = Number(value);
    else if (name === "pc") this.core.branch(value);
    else if (!isTemporary(name)) this.cpu.set(name as RegisterName, value);
  }

  private load(address: bigint, width: number): bigint {
    if (width > 64) return this.core.loadVector(address, width / 8, 0).big(0, width);
    return BigInt(this.core[`load${width as 8 | 16 | 32 | 64}`](address, 0));
  }

  private store(address: bigint, value: bigint, width: number): void {
    if (width > 64) this.core.storeVector(address, width / 8, lastingVector(value, width), 0);
    else if (width === 64) this.core.store64(address, value, 0);
    else this.core[`store${width as 8 | 16 | 32}`](address, Number(value), 0);
  }
}

export function evaluatorFor(semantics: Semantics): Evaluator {
  return (statements, cpu) => {
    const [first] = statements;
    if (first?.op === "call" && first.function === EXECUTE && first.args[0].op === "const")
      return cpu.execute(Number(first.args[0].value));
    return Cpu.perform(cpu, (core) => new Evaluation(semantics, cpu, core).run(statements));
  };
}
