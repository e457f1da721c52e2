// The elements of arrays.
import type * as ast from "../../asl/ast.js";
import { item } from "../ir/arrays.js";
import { both, compare, equal, select } from "../ir/conditions.js";
import type { Expr } from "../ir/ir.js";
import { integer, ONE, string, TRUE, ZERO } from "../ir/nodes.js";
import { surelyAtMost } from "../ir/polynomial.js";
import { add } from "../ir/integers.js";
import type { Frame, Place } from "./frame.js";
import { variablePlace } from "./locals.js";
import { arrayPlace, groupPlace } from "./storage.js";
import { describe, type ArrayType, type Value } from "./values.js";

function indexOf(frame: Frame, written: ast.Expression): Expr {
  const { type, expr } = frame.evaluate(written);
  if (type.kind === "integer") return expr!;
  if (type.kind !== "enumeration" || !type.labels) {
    throw frame.error(
      `an index must be an integer or a label, but this is ${describe(type)}`,
      written.at,
    );
  }
  const label = frame.flow.pin(expr!, "label");
  return type.labels.reduce(
    (others, each, index) => select(equal(label, string(each)), integer(index), others),
    ZERO,
  );
}

function checkedIndex(frame: Frame, { length }: ArrayType, written: ast.Expression): Expr {
  const index = frame.flow.pin(indexOf(frame, written), "index");
  if (index.range.max < 0n || index.range.min >= length.range.max) {
    throw frame.error(
      `index ${index.range.min} is outside an array of ${length.range.max}`,
      written.at,
    );
  }
  if (!frame.checks) return index;
  const isBelow = surelyAtMost(add(index, ONE), length) ? TRUE : compare("less", index, length);
  const size = length.op === "constant" ? `an array of ${length.value}` : "its array";
  frame.demand(
    both(compare("greaterOrEqual", index, ZERO), isBelow),
    `this index is outside ${size}`,
    written.at,
  );
  return frame.known(index);
}

/** For reading the elements of an array that is just a value. */
function viewOf(frame: Frame, array: Value): Place {
  if (array.items) return groupPlace(frame, array.type, (at) => viewOf(frame, array.items[at]));
  const whole = frame.flow.pin(array.expr, "array");
  return arrayPlace(frame, array.type as ArrayType, (index) => item(whole, index), whole);
}

export function elementPlace(frame: Frame, array: Place, written: ast.Expression): Place {
  // An accessor's array, or a constant's, is read once, and changed by assigning a changed copy.
  const value = array.element ? undefined : array.get();
  const type = value?.type ?? array.type;
  if (type?.kind !== "array") throw frame.error("only an array has elements");
  const index = checkedIndex(frame, type, written);
  if (!value) return array.element!(index);
  return {
    type: type.element,
    get: () => viewOf(frame, value).element!(index).get(),
    set(element) {
      const copy = variablePlace(frame, "array", value);
      copy.element!(index).set(element);
      array.set(copy.get());
    },
  };
}
