// What an integer type's constraints mean at run time: first values, and checked conversions.
import type * as ast from "../../asl/ast.js";
import { both, compare, either, equal, not, select } from "../ir/conditions.js";
import { max, min, negate } from "../ir/integers.js";
import type { Expr } from "../ir/ir.js";
import { FALSE, TRUE, ZERO } from "../ir/nodes.js";
import type { TypeDefinition } from "../program.js";
import type { Frame } from "./frame.js";
import { frameFor } from "./types.js";
import { filledWith, holdsArray, isConstant, zeroOf } from "./values.js";
import type { Type, Value } from "./values.js";

type Interval = readonly [low: Expr, high: Expr];

function intervalsOf(frame: Frame, constraints: readonly ast.Pattern[]): Interval[] {
  const bound = (end: ast.Expression): Expr =>
    frame.flow.pin(frame.scalar(end, "integer"), "bound");
  return constraints.map((constraint) => {
    if (constraint.kind === "range" && constraint.low && constraint.high)
      return [bound(constraint.low), bound(constraint.high)];
    if (constraint.kind !== "value") throw frame.error("a constraint is a value or a range");
    const value = bound(constraint.value);
    return [value, value];
  });
}

/** A variable starts nearest to zero, above it on a tie. ARBITRARY gives the first value, as ASLRef does. */
export type Choice = "nearestZero" | "first";

function choose(frame: Frame, intervals: readonly Interval[], choice: Choice): Expr {
  const size = (value: Expr): Expr => max(value, negate(value));
  let [best, found] = [ZERO, FALSE];
  for (const [low, high] of intervals) {
    const value = choice === "first" ? low : max(low, min(ZERO, high));
    const isNearer = either(
      compare("less", size(value), size(best)),
      both(equal(size(value), size(best)), compare("greater", value, best)),
    );
    const exists = compare("lessOrEqual", low, high);
    const wins = both(exists, choice === "first" ? not(found) : either(not(found), isNearer));
    best = frame.flow.pin(select(wins, value, best), "value");
    found = frame.flow.pin(either(found, exists), "found");
  }
  if (frame.checks) frame.demand(found, "this type has no values");
  return best;
}

function recordOf(
  frame: Frame,
  type: Type,
  fields: readonly ast.TypedName[],
  choice: Choice,
  start: Value,
): Value {
  if (type.kind !== "record") return start;
  const items = type.names.map((name, index) => {
    const field = fields.find((each) => each.name === name);
    return field ? valueOfType(frame, field.type, type.items[index], choice) : start.items![index];
  });
  return { type, items };
}

function valueOfNamed(frame: Frame, definition: TypeDefinition, type: Type, choice: Choice): Value {
  const { name, type: written, extraFields } = definition.declaration;
  const { constants } = frame.session;
  const key = `${choice} ${name}`;
  const known = constants.get(key);
  if (known?.type === type) return known;
  const own = frameFor(definition, frame);
  const inherited = valueOfType(own, written!, type, choice);
  const value = extraFields ? recordOf(own, type, extraFields, choice, inherited) : inherited;
  if (isConstant(value) && !holdsArray(type)) constants.set(key, value);
  return value;
}

/** `type` is `written`, resolved. */
export function valueOfType(frame: Frame, written: ast.Type, type: Type, choice: Choice): Value {
  const { useVectors } = frame;
  if (written.kind === "integer" && written.constraints?.length)
    return { type, expr: choose(frame, intervalsOf(frame, written.constraints), choice) };
  if (written.kind === "array" && type.kind === "array")
    return filledWith(type, valueOfType(frame, written.element, type.element, choice), useVectors);
  if (written.kind === "tuple" && type.kind === "tuple") {
    const items = written.items.map((item, at) => valueOfType(frame, item, type.items[at], choice));
    return { type, items };
  }
  const zero = zeroOf(type, useVectors);
  if (written.kind === "record") return recordOf(frame, type, written.fields, choice, zero);
  const definition = written.kind === "named" && frame.session.program.types.get(written.name);
  const mayBeConstrained = type.kind === "integer" || type.kind === "array" || "items" in type;
  return definition && mayBeConstrained ? valueOfNamed(frame, definition, type, choice) : zero;
}

/** Whether a value of the right kind has the widths, lengths and constraints of a type. */
export function belongsTo(frame: Frame, value: Value, written: ast.Type, type: Type): Expr {
  const actual = value.type;
  if (actual.kind === "bits" && type.kind === "bits") return equal(actual.width, type.width);
  if (actual.kind === "array" && type.kind === "array") return equal(actual.length, type.length);
  if (written.kind === "tuple" && type.kind === "tuple") {
    return written.items
      .map((item, at) => belongsTo(frame, value.items![at], item, type.items[at]))
      .reduce(both);
  }
  if (written.kind === "integer" && written.constraints?.length) {
    const holds = ([low, high]: Interval): Expr =>
      low === high
        ? equal(value.expr!, low)
        : both(
            compare("greaterOrEqual", value.expr!, low),
            compare("lessOrEqual", value.expr!, high),
          );
    return intervalsOf(frame, written.constraints).map(holds).reduce(either);
  }
  const definition = written.kind === "named" && frame.session.program.types.get(written.name);
  if (!definition || (type.kind !== "integer" && type.kind !== "tuple")) return TRUE;
  return belongsTo(frameFor(definition, frame), value, definition.declaration.type!, type);
}
