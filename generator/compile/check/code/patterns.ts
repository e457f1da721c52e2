// Patterns, in `case`, `IN` and comparisons with a mask.
import type * as ast from "../../../asl/ast.js";
import { constant, OPEN } from "../types/term.js";
import { bitsOf, describe, UNKNOWN, type Type, type Value } from "../types/type.js";
import { areComparable, isSingular } from "./operators.js";
import type { Scope } from "./scope.js";

export function isMask(expression: ast.Expression): boolean {
  return expression.kind === "bits" && expression.digits.includes("x");
}

const binaryValue = (digits: string): bigint => BigInt(`0b0${digits}`);

/** Each `x` counts as 0. */
export function bitsLiteral(digits: string): Value {
  const term = constant(binaryValue(digits.replaceAll("x", "0")));
  return { type: bitsOf(constant(BigInt(digits.length))), term };
}

function valueIn(scope: Scope, subject: Type, written: ast.Expression, isBound: boolean): Value {
  const value =
    written.kind === "bits"
      ? bitsLiteral(written.digits)
      : scope.demanding("stable", "a pattern", "reference", () => scope.typeOf(written));
  if (!areComparable(scope, subject, value.type))
    scope.report(written.at, `${describe(subject)} cannot match ${describe(value.type)}`);
  else if (isBound && !["integer", "real", "unknown"].includes(subject.kind))
    scope.report(written.at, `${describe(subject)} has no order, so it cannot match a range`);
  else if (!isSingular(subject))
    scope.report(written.at, `${describe(subject)} cannot be compared`, "reference");
  return value;
}

export interface Match {
  /** Those that the patterns hold. */
  readonly values: readonly Value[];
  /** Known where the subject and the patterns are constant. */
  readonly matches?: boolean;
}

function checkPattern(scope: Scope, at: number, subject: Value, pattern: ast.Pattern): Match {
  const {
    type,
    term: { constant: known },
  } = subject;
  switch (pattern.kind) {
    case "any":
      return { values: [], matches: true };
    case "value": {
      const { value: written } = pattern;
      const value = valueIn(scope, type, written, false);
      if (known === undefined || value.term.constant === undefined) return { values: [value] };
      const ignored =
        written.kind === "bits"
          ? binaryValue(written.digits.replaceAll("1", "0").replaceAll("x", "1"))
          : 0n;
      return { values: [value], matches: (known & ~ignored) === value.term.constant };
    }
    case "range": {
      const values = [pattern.low, pattern.high].map((end) =>
        end ? valueIn(scope, type, end, true) : subject,
      );
      const [low, high] = values.map(({ term }) => term.constant);
      if (known === undefined || low === undefined || high === undefined) return { values };
      return { values, matches: low <= known && known <= high };
    }
    case "set": {
      const { values, matches } = checkPatterns(scope, at, subject, pattern.patterns);
      return { values, matches: matches === undefined ? undefined : matches !== pattern.negated };
    }
    case "tuple": {
      const { items } = pattern;
      const parts = type.kind === "tuple" && type.items.length === items.length ? type.items : [];
      if (parts.length === 0 && type.kind !== "unknown")
        scope.report(at, `${describe(type)} cannot match a tuple of ${items.length}`);
      const found = items.map((item, index) =>
        checkPattern(scope, at, { type: parts[index] ?? UNKNOWN, term: OPEN }, item),
      );
      return { values: found.flatMap(({ values }) => values) };
    }
  }
}

export function checkPatterns(
  scope: Scope,
  at: number,
  subject: Value,
  patterns: readonly ast.Pattern[],
): Match {
  const found = patterns.map((pattern) => checkPattern(scope, at, subject, pattern));
  const outcomes = found.map(({ matches }) => matches);
  const matches = outcomes.includes(true) || (outcomes.includes(undefined) ? undefined : false);
  return { values: found.flatMap(({ values }) => values), matches };
}
