// What a library's function asks of its arguments. It is checked where a user's code calls it, so
// that the function itself is the same for every caller.
import type * as ast from "../../asl/ast.js";
import { CompileError } from "../error.js";
import { both, compare, equal } from "../ir/conditions.js";
import { max, modulo } from "../ir/integers.js";
import type { Expr } from "../ir/ir.js";
import { ONE, TRUE, ZERO } from "../ir/nodes.js";
import type { FunctionDefinition } from "../program.js";
import { signOfReal } from "./arithmetic-checks.js";
import { belongsTo } from "./constraints.js";
import { constantPlace } from "./locals.js";
import type { BoundCall } from "./signatures.js";
import type { Value } from "./values.js";

/** The assertions that open a function. */
function assertionsOf({ declaration }: FunctionDefinition): ast.Expression[] {
  const conditions: ast.Expression[] = [];
  for (const statement of declaration.body ?? []) {
    if (statement.kind !== "assert") break;
    conditions.push(statement.condition);
  }
  return conditions;
}

/** The preconditions of our own libraries are only there to be checked where users call them. */
export function bodyOf(definition: FunctionDefinition): ast.Block {
  const { layer, declaration } = definition;
  const body = declaration.body!;
  const hasPreconditions =
    (layer === "standard" || layer === "platform") && body[0]?.kind === "assert";
  return hasPreconditions ? body.slice(assertionsOf(definition).length) : body;
}

const isPositive = (value: Expr): Expr => compare("greater", value, ZERO);

const OF_BUILTINS: Readonly<Record<string, (call: BoundCall, ...args: Expr[]) => Expr>> = {
  FloorLog2: (_, x) => isPositive(x),
  ILog2: (_, x) => compare("unequal", signOfReal(x), ZERO),
  SqrtRounded: (_, x, fraction) =>
    both(compare("greaterOrEqual", signOfReal(x), ZERO), isPositive(fraction)),
  Replicate({ widths }) {
    const [whole, part] = [widths.get("N")!, widths.get("M")!];
    return both(isPositive(part), equal(modulo(whole, max(part, ONE)), ZERO));
  },
};

/** Each condition, with the words for it. They are evaluated as they are asked for. */
function* conditionsOf(bound: BoundCall): Generator<[Expr, string]> {
  const { definition, frame, args } = bound;
  const { name, body, args: written } = definition.declaration;
  const broken = `a precondition of ${name} does not hold`;
  if (!body && definition.layer === "standard" && Object.hasOwn(OF_BUILTINS, name))
    yield [OF_BUILTINS[name](bound, ...args.map(({ expr }) => expr!)), broken];
  for (const [index, { name: argument, type }] of written.entries()) {
    const value = args[index];
    if (value.type.kind !== "integer") continue;
    yield [
      belongsTo(frame, value, type, value.type),
      `the argument ${argument} of ${name} is outside its type`,
    ];
  }
  for (const condition of assertionsOf(definition))
    yield [frame.scalar(condition, "boolean"), broken];
}

/** `compile` is only asked for the mistakes that it can find in a call that surely fails. */
export function checkPreconditions(bound: BoundCall, compile: () => unknown): BoundCall {
  const { definition, frame, call } = bound;
  const { flow } = frame;
  const caller = frame.caller!;
  if (frame.rules !== "trusted") return bound;
  const written = definition.declaration.args;
  const pinned = (value: Value, index: number): Value =>
    value.expr?.sort === "integer" ? flow.hold(value, written[index].name) : value;
  const args = bound.args.map(pinned);
  frame.scoped(() => {
    written.forEach(({ name }, index) =>
      frame.declare(name, constantPlace(frame, name, args[index])),
    );
    try {
      for (const [holds, problem] of conditionsOf({ ...bound, args })) {
        if (holds.op === "constant" && holds !== TRUE) flow.rehearse(compile);
        caller.demand(holds, problem, call.at);
      }
    } catch (thrown) {
      // A release's assertion may ask about state that the platform does not have.
      if (!(thrown instanceof CompileError) || thrown.fault !== "missing") throw thrown;
    }
  });
  return { ...bound, args };
}
