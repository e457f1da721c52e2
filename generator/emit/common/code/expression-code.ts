// TypeScript for expressions of every sort.
import { isComparison } from "../../../compile/ir/conditions.js";
import { divide, multiply, trailingZeros } from "../../../compile/ir/integers.js";
import { PURE } from "../../../compile/ir/ir.js";
import type {
  Comparison,
  Expr,
  Extern,
  Facts,
  Representation,
  State,
} from "../../../compile/ir/ir.js";
import { integer, smallValue } from "../../../compile/ir/nodes.js";
import { SAFE, within } from "../../../compile/ir/range.js";
import { constantTable } from "../../../compile/ir/vectors.js";
import { shortHash } from "../../../source/hash.js";
import { identifier } from "../names.js";
import { IntegerCode, type IntegerContext, type Operand } from "./integer-code.js";
import type { LocalNames, ModuleScope } from "./scope.js";

export const GLOBALS_MODULE = "execute/globals";

export interface Target {
  readonly optimise: boolean;
  /** Whether a `cpu` is at hand. Functions of the word alone have none. */
  readonly hasProcessor: boolean;
}

const COMPARISONS: Record<Comparison, string> = {
  equal: "===",
  unequal: "!==",
  less: "<",
  lessOrEqual: "<=",
  greater: ">",
  greaterOrEqual: ">=",
};

const ACCESS_MODULE = "runtime/asl/mem";
const ACCESS_FLAGS = ["CONTIGUOUS", "NON_TEMPORAL", "TAG_CHECKED"];

const ELEMENT_SIZES = [8, 16, 32, 64];

export function representationOf({ sort, range }: Facts, { optimise }: Target): Representation {
  if (sort !== "integer") return sort;
  return optimise && within(range, SAFE) ? "number" : "bigint";
}

export function typeName(representation: Representation, scope: ModuleScope): string {
  if (representation === "vector") return scope.use("Vector", "runtime/asl/vector", true);
  return representation === "real" ? scope.use("Real", "runtime/asl/real", true) : representation;
}

export class ExpressionCode implements IntegerContext {
  readonly integers = new IntegerCode(this);
  readonly optimise: boolean;
  readonly followsPage: boolean;
  /** An operand is asked for once to see its form, and again for its code. */
  private readonly operands = new Map<Expr, Operand | undefined>();

  constructor(
    readonly scope: ModuleScope,
    readonly names: LocalNames,
    readonly target: Target,
    readonly isFastPath = false,
  ) {
    this.optimise = target.optimise;
    this.followsPage = target.hasProcessor;
  }

  runtime(module: string, name: string, ...args: string[]): string {
    return `${this.scope.use(name, `runtime/asl/${module}`)}(${args.join(", ")})`;
  }

  typeOf(facts: Facts): string {
    return facts.element
      ? `${this.typeOf(facts.element)}[]`
      : typeName(representationOf(facts, this.target), this.scope);
  }

  as(expr: Expr, representation: Representation): string {
    return representation === "number" || representation === "bigint"
      ? this.integers[representation](expr)
      : this.other(expr);
  }

  /** As it is kept in a variable with these facts. */
  for(expr: Expr, facts: Facts): string {
    return this.as(expr, representationOf(facts, this.target));
  }

  condition(expr: Expr): string {
    return this.other(expr);
  }

  operand(expr: Expr): Operand | undefined {
    if (!this.operands.has(expr)) this.operands.set(expr, this.newOperand(expr));
    return this.operands.get(expr);
  }

  private newOperand(expr: Expr): Operand | undefined {
    const held = (code: string, facts: Facts): Operand => ({
      code,
      representation: representationOf(facts, this.target),
    });
    switch (expr.op) {
      case "word":
        return { code: "word", representation: "number" };
      case "address":
        return { code: "pc", representation: "bigint" };
      case "variable":
        return held(this.names.of(expr.variable), expr.variable.facts);
      case "state":
        return {
          code: this.state(expr.state, expr.args[0]),
          representation: expr.state.representation,
        };
      case "item":
        return held(`${this.other(expr.args[0])}[${this.integers.number(expr.args[1])}]`, expr);
      case "extern":
        return {
          code: this.extern(expr.extern, expr.args),
          representation: expr.extern.result ?? "boolean",
        };
      case "call": {
        const { instance } = expr;
        const args = expr.args.map((arg, index) => this.for(arg, instance.parameters[index].facts));
        const processor = this.target.hasProcessor && instance.effect !== PURE ? ["cpu"] : [];
        return held(
          `${this.scope.useInstance(instance)}(${[...processor, ...args].join(", ")})`,
          expr,
        );
      }
      case "extract":
        return this.extract(expr.args[0], expr.args[1], expr.args[2]);
      default:
        return undefined;
    }
  }

  private state({ owner, name }: State, index: Expr | undefined): string {
    const holder =
      owner === "cpu"
        ? "cpu"
        : `(cpu.globals as ${this.scope.use("Globals", GLOBALS_MODULE, true)})`;
    return `${holder}.${identifier(name)}${index ? `[${this.integers.number(index)}]` : ""}`;
  }

  private extern({ name, module, parameters }: Extern, args: readonly Expr[]): string {
    const codes = args.map((arg, index) => this.as(arg, parameters[index]));
    if (module !== undefined) return this.runtime(module, name, ...codes);
    return this.memory(name, args, codes) ?? `cpu.${name}(${codes.join(", ")})`;
  }

  /** Loads and stores are written with the pseudocode's `Mem`. */
  private memory(
    method: string,
    args: readonly Expr[],
    codes: readonly string[],
  ): string | undefined {
    const [, direction, kind] = /^(load|store)(\d+|Vector)$/.exec(method) ?? [];
    if (!direction) return undefined;
    const use = (name: string): string => this.scope.use(name, ACCESS_MODULE);
    const isVector = kind === "Vector";
    const size = isVector ? this.integers.number(multiply(args[1], integer(8))) : kind;
    const flags = smallValue(args.at(-1)!);
    const named = ACCESS_FLAGS.filter((_, bit) => (flags! >> bit) & 1);
    const access =
      flags === undefined ? codes.at(-1) : (flags ? named : ["PLAIN"]).map(use).join(" | ");
    const value = direction === "store" ? [codes.at(-2)] : [];
    const name = use(`${direction === "store" ? "set" : ""}Mem${isVector ? kind : ""}`);
    return `${name}(${["cpu", size, codes[0], ...value, access].join(", ")})`;
  }

  /** The arguments of `Elem` for these bits of a vector, if they are one whole element. */
  element(vector: string, low: Expr, width: Expr): string | undefined {
    const size = smallValue(width);
    if (size === undefined || !ELEMENT_SIZES.includes(size) || 2 ** trailingZeros(low) < size)
      return undefined;
    return `${vector}, ${this.integers.number(divide(low, integer(size)))}, ${size}`;
  }

  private extract(vector: Expr, low: Expr, width: Expr): Operand {
    const table = constantTable(vector);
    const source = table ? this.table(...table) : this.other(vector);
    const most = width.range.max;
    const method = most <= 32n ? "field" : most <= 64n ? "long" : "big";
    const element = this.element(source, low, width);
    const code =
      (element && this.runtime("vector", "Elem", element)) ??
      (smallValue(width) === 1
        ? `${source}.bit(${this.integers.number(low)})`
        : `${source}.${method}(${this.integers.number(low)}, ${this.integers.number(width)})`);
    return { code, representation: most <= 32n ? "number" : "bigint" };
  }

  private table(bits: Expr, width: Expr): string {
    const code = this.runtime(
      "vector",
      "lastingVector",
      this.integers.bigint(bits),
      this.integers.number(width),
    );
    return this.scope.constant(`TABLE_${shortHash(code).slice(0, 8)}`, code);
  }

  private constant(expr: Expr & { op: "constant" }): string {
    if (expr.sort !== "real") return JSON.stringify(expr.value);
    const name = `REAL_${String(expr.value).replace(/\.0$/, "").replace(/\W/g, "_")}`;
    return this.scope.constant(name, this.runtime("real", "parseReal", JSON.stringify(expr.value)));
  }

  /** Anything but an integer. */
  private other(expr: Expr): string {
    const [a, b, c] = expr.args;
    if (isComparison(expr.op)) {
      const symbol = COMPARISONS[expr.op];
      return a.sort === "integer"
        ? this.integers.compare(symbol, a, b)
        : `(${this.other(a)} ${symbol} ${this.other(b)})`;
    }
    switch (expr.op) {
      case "constant":
        return this.constant(expr);
      case "not":
        return `(!${this.other(a)})`;
      case "both":
        return `(${this.other(a)} && ${this.other(b)})`;
      case "either":
        return `(${this.other(a)} || ${this.other(b)})`;
      case "select":
        return `(${this.other(a)} ? ${this.other(b)} : ${this.other(c)})`;
      case "subvector":
        return this.runtime(
          "vector",
          "subvector",
          this.other(a),
          this.integers.number(b),
          this.integers.number(c),
        );
      case "array":
        return this.array(smallValue(a) ?? this.integers.number(a), this.for(b, expr.element!));
      default:
        return this.operand(expr)!.code;
    }
  }

  array(length: number | string, element: string): string {
    return typeof length === "number" && length > 0 && length <= 8
      ? `[${Array<string>(length).fill(element).join(", ")}]`
      : `Array.from({ length: ${length} }, () => ${element})`;
  }
}
