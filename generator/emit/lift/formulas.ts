// The IR's expressions as the formulas of runtime/lift/semantics.ts.
import type { Formula, Operand, Port } from "../../../runtime/lift/semantics.js";
import { WRITES, type Expr, type Extern, type Instance, type State } from "../../compile/ir/ir.js";
import type { Variable } from "../../compile/ir/ir.js";
import { integerValue, smallValue } from "../../compile/ir/nodes.js";
import { isBounded, SAFE, includes } from "../../compile/ir/range.js";
import { shortHash } from "../../source/hash.js";
import { identifier } from "../common/names.js";

export interface Names {
  slotOf(variable: Variable): number;
  keyOf(instance: Instance): string;
  ordinalOf(label: string): number | undefined;
}

/** Lifting gives up on the instruction where it gets to this, and leaves it to a helper. */
export const OPAQUE: Formula = ["opaque"];

/** The engine keeps each global in one of WebAssembly's integers. */
const WIDEST_GLOBAL = 64;

function integerFormula(value: bigint): Formula {
  return includes(SAFE, value) ? Number(value) : ["big", String(value)];
}

/** A string that is no label still needs a number of its own, to be compared. */
export function numberOf(text: string, { ordinalOf }: Pick<Names, "ordinalOf">): number {
  return ordinalOf(text) ?? 2 ** 32 + parseInt(shortHash(text).slice(0, 8), 16);
}

export function stopFormula(outcome: string, reason: string): Formula {
  return ["service", "stop", ["text", outcome === "see" ? "undefined" : outcome], ["text", reason]];
}

const cut = (value: Formula, width: Formula): Formula => ["truncate", value, width];

/** A vector is an unsigned integer here, so these functions of the runtime become operators. */
const OVER_INTEGERS: Readonly<Record<string, (...args: Formula[]) => Formula>> = {
  allocateVector: () => 0,
  zeroVector: () => 0,
  longVector: cut,
  bigVector: cut,
  lastingVector: cut,
  pairVector: (low, high, width) => cut(["concat", high, low, 64], width),
  subvector: (vector, low, width) => ["slice", vector, low, width],
  concatVectors: (high, highWidth, low, lowWidth) => [
    "concat",
    cut(high, highWidth),
    low,
    lowWidth,
  ],
  replicateVector: (...args) => ["replicate", ...args],
  andVectors: (a, b, width) => ["and", cut(a, width), cut(b, width)],
  orVectors: (a, b, width) => ["or", cut(a, width), cut(b, width)],
  xorVectors: (a, b, width) => ["xor", cut(a, width), cut(b, width)],
  notVector: (a, width) => ["xor", cut(a, width), cut(-1, width)],
  vectorsEqual: (a, b, width) => ["equal", cut(a, width), cut(b, width)],
  // These guard the host against a user's loops and huge numbers. Lifting has bounds of its own.
  countRound: () => 0,
  isModest: () => 1,
  powerFits: () => 1,
  replicate: (...args) => ["replicate", ...args],
  power: (...args) => ["power", ...args],
};

/** Whether a node's formula may see or change more than its operands. A stop shows when it is run. */
export function reachesOut(expr: Expr): boolean {
  if (expr.op === "extern")
    return expr.extern.name !== "stop" && !Object.hasOwn(OVER_INTEGERS, expr.extern.name);
  return ["word", "address", "state", "call"].includes(expr.op);
}

export class Formulas {
  constructor(private readonly names: Names) {}

  readonly of = (expr: Expr): Formula => {
    const { args } = expr;
    switch (expr.op) {
      case "constant":
        if (expr.sort === "real") return ["real", String(expr.value)];
        return typeof expr.value === "string"
          ? numberOf(expr.value, this.names)
          : integerFormula(BigInt(expr.value));
      case "variable":
        return String(this.names.slotOf(expr.variable));
      case "state":
        return this.state(expr.state, args);
      case "extern":
        return this.extern(expr.extern, args);
      case "call":
        return ["call", this.names.keyOf(expr.instance), ...args.map(this.of)];
      case "both":
        return this.choice(expr, [this.of(args[0]), this.of(args[1]), 0]);
      case "either":
        return this.choice(expr, [this.of(args[0]), 1, this.of(args[1])]);
      case "select":
        return this.choice(expr, args.map(this.of));
      case "multiplyHigh":
        return ["shiftRight", ["multiply", ...args.map(this.of)], 64];
      case "shiftLeft":
      case "shiftRight":
        return [expr.op, this.of(args[0]), this.bounded(args[1])];
      case "truncate":
        return fieldOf(expr) ?? [expr.op, this.of(args[0]), this.bounded(args[1])];
      case "extract":
      case "subvector":
        return ["slice", this.of(args[0]), this.bounded(args[1]), this.bounded(args[2])];
      case "divide":
      case "modulo":
        return [expr.op, ...args.map(this.bounded)];
      default:
        return [expr.op, ...args.map(this.of)];
    }
  };

  /** With the range that the compiler found, from conditions too, where a result's size hangs on it. */
  readonly bounded = (expr: Expr): Formula => {
    const { range } = expr;
    const formula = this.of(expr);
    if (expr.op === "constant" || !isBounded(range)) return formula;
    return ["within", formula, integerFormula(range.min), integerFormula(range.max)];
  };

  private choice({ args }: Expr, operands: readonly Formula[]): Formula {
    return [
      args.slice(1).some(({ effect }) => effect === WRITES) ? "branch" : "select",
      ...operands,
    ];
  }

  private state(state: State, index: readonly Expr[]): Formula {
    if (state.owner === "cpu") return ["state", state.name, ...index.map(this.of)];
    const width = state.representation === "boolean" ? 1 : state.width;
    if (width === undefined || width > WIDEST_GLOBAL || index.length > 0) return OPAQUE;
    return ["global", identifier(state.name), [width, false] satisfies Port];
  }

  private extern({ name, module, parameters }: Extern, args: readonly Expr[]): Formula {
    const operands = args.map((arg) => (arg.sort === "string" ? this.text(arg) : this.of(arg)));
    if (module === undefined) return ["service", name, ...operands];
    if (Object.hasOwn(OVER_INTEGERS, name)) return OVER_INTEGERS[name](...operands);
    return ["native", name, parameters.map((kind) => kind[0]).join(""), ...operands];
  }

  /** The runtime takes labels as they are spelt. */
  private text(expr: Expr): Formula {
    if (expr.op === "constant") return ["text", String(expr.value)];
    const labels: Operand[] | undefined = expr.labels?.map((label) => [
      numberOf(label, this.names),
      label,
    ]);
    return labels ? ["label", labels, this.of(expr)] : OPAQUE;
  }
}

/** Most of what an instruction computes first is of this form, so it has an operator of its own. */
function fieldOf({ args: [value, size] }: Expr): Formula | undefined {
  const isShifted = value.op === "shiftRight";
  const [source, low] = isShifted ? [value.args[0], integerValue(value.args[1])] : [value, 0n];
  const width = smallValue(size);
  if (source.op !== "word" || low === undefined || width === undefined) return undefined;
  return low >= 0n && low < 32n && width <= 32 ? ["field", Number(low), width] : undefined;
}
