// Which functions stay calls in the lifted form: those that compute with reals, one element at a time.
import type { Helper, Port } from "../../../runtime/lift/semantics.js";
import { widthFor } from "../../../runtime/lift/integers.js";
import type { Expr, Facts, Instance } from "../../compile/ir/ir.js";
import { isBounded } from "../../compile/ir/range.js";
import { searchThroughCalls, somewhere, statesOf } from "../../compile/ir/reach.js";
import { someExprIn, someStatement } from "../../compile/ir/walk.js";
import { numberOf, type Names } from "./formulas.js";

const LABEL: Port = [8, false];

/** Whether code gets to floating point, be it exact or the host's. */
export const reachesFloatingPoint = somewhere(
  (expr) =>
    expr.sort === "real" || (expr.op === "extern" && /^float/.test(expr.extern.module ?? "")),
);

function handlesReals({ body }: Instance): boolean {
  const givesReal = (expr: Expr): boolean =>
    expr.sort === "real" ||
    (expr.op === "call" && expr.instance.results.some(({ sort }) => sort === "real"));
  return (
    someExprIn(body, givesReal) ||
    someStatement(body, (each) => each.kind === "destructure" && givesReal(each.value))
  );
}

const statesWritten = searchThroughCalls(() => undefined, {
  pick: (statement) =>
    statement.kind === "store" && statement.target.op === "state"
      ? statement.target.state
      : undefined,
});

const usesServices = somewhere(
  (expr) => expr.op === "extern" && expr.extern.module === undefined && expr.extern.name !== "stop",
);

function portOf({ sort, range }: Facts, width: number | undefined): Port | undefined {
  if (width !== undefined) return [width, false];
  if (sort === "boolean") return [1, false];
  if (sort === "string") return LABEL;
  if (sort !== "integer" || !isBounded(range)) return undefined;
  // One width for nearly all integers, so that a helper's form does not hang on its callers.
  return [Math.max(64, widthFor(range.min < 0n ? range.min : -1n, range.max)), true];
}

/** Whether its calls should be kept whole. What it is given and gives are then all bit vectors. */
export function isHelper(instance: Instance): boolean {
  return helperOf(instance, { ordinalOf: () => 0 }) !== undefined;
}

export function helperOf(instance: Instance, names: Pick<Names, "ordinalOf">): Helper | undefined {
  const { functionName, declared, resultWidths, results, body } = instance;
  if (!declared || !handlesReals(instance) || usesServices(body)) return undefined;
  const states = [...statesOf(body)];
  if (states.some(({ owner, length }) => owner !== "cpu" || length !== undefined)) return undefined;
  const args = declared.map(({ value, width }): Helper["args"][number] | undefined => {
    const port = portOf(value, width);
    if (!port) return undefined;
    if (value.op !== "constant")
      return port[1] ? [...port, Number(value.range.min), Number(value.range.max)] : port;
    const only =
      typeof value.value === "string" ? numberOf(value.value, names) : Number(value.value);
    return [...port, only, only];
  });
  const ports = results.map((facts, index) => portOf(facts, resultWidths?.[index]));
  if (!args.every((arg) => arg !== undefined) || !ports.every((port) => port !== undefined))
    return undefined;
  const sorted = (found: Iterable<{ name: string }>): string[] =>
    Array.from(found, ({ name }) => name).sort();
  return {
    name: functionName,
    args,
    results: ports,
    reads: sorted(states),
    writes: sorted(statesWritten(body)),
  };
}
