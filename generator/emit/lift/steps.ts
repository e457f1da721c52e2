// The IR's statements as the steps of runtime/lift/semantics.ts.
import { WHOLE_BODY, type Formula, type Step } from "../../../runtime/lift/semantics.js";
import type { Block, Label, Statement, Variable } from "../../compile/ir/ir.js";
import { Formulas, OPAQUE, stopFormula, type Names } from "./formulas.js";

class StepWriter {
  private readonly slots = new Map<Variable, number>();
  private readonly labels = new Map<Label, number>();
  private readonly formulas: Formulas;
  /** Slot 0 is the result's. */
  private nextSlot = 1;

  constructor(
    names: Omit<Names, "slotOf">,
    private readonly isInstruction: boolean,
  ) {
    this.formulas = new Formulas({ ...names, slotOf: (variable) => this.slots.get(variable)! });
  }

  /** The slots of a block's variables are free again after it. */
  block(block: Block, variables: readonly Variable[] = []): Step[] {
    const { nextSlot } = this;
    this.declare(variables);
    const steps = block.map((statement) => this.step(statement));
    this.nextSlot = nextSlot;
    return steps;
  }

  private declare(variables: readonly Variable[]): void {
    for (const variable of variables) this.slots.set(variable, this.nextSlot++);
  }

  private step(statement: Statement): Step {
    const { of, bounded } = this.formulas;
    switch (statement.kind) {
      case "declare": {
        const step: Step = statement.value ? ["let", of(statement.value)] : ["let"];
        this.declare([statement.variable]);
        return step;
      }
      case "destructure": {
        const step: Step = ["unpack", statement.variables.length, of(statement.value)];
        this.declare(statement.variables);
        return step;
      }
      case "assign":
        return ["set", String(this.slots.get(statement.variable)), of(statement.value)];
      case "store":
        return ["set", of(statement.target), of(statement.value)];
      case "insert": {
        const { target, low, width, value } = statement;
        return ["set", of(target), ["insert", of(target), bounded(low), bounded(width), of(value)]];
      }
      case "effect":
        return ["do", of(statement.value)];
      case "if":
        return [
          "if",
          of(statement.condition),
          this.block(statement.then),
          this.block(statement.otherwise),
        ];
      case "for": {
        const { variable, from, to, downward, body } = statement;
        return ["for", bounded(from), bounded(to), downward ? -1 : 1, this.block(body, [variable])];
      }
      case "loop":
      case "block": {
        const label = WHOLE_BODY + 1 + this.labels.size;
        this.labels.set(statement.label, label);
        return [statement.kind, label, this.block(statement.body)];
      }
      case "break":
        return ["break", this.labels.get(statement.label)!];
      case "return": {
        const values: Formula[] = statement.values.map(of);
        return values.length > 1
          ? ["return", ["list", ...values]]
          : ["return", ...(values as [Formula?])];
      }
      case "stop":
        return statement.outcome === "ok" && this.isInstruction
          ? ["return"]
          : ["do", stopFormula(statement.outcome, statement.reason)];
      default:
        return ["do", OPAQUE];
    }
  }
}

/** With `parameters` the body is a function's, and without them an instruction's. */
export function stepsOf(
  body: Block,
  names: Omit<Names, "slotOf">,
  parameters?: readonly Variable[],
): Step[] {
  return new StepWriter(names, !parameters).block(body, parameters);
}
