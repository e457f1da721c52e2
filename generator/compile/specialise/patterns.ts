// Matching, for `case`, `IN` and comparisons with a mask.
import type * as ast from "../../asl/ast.js";
import { both, either, equal, not } from "../ir/conditions.js";
import { and } from "../ir/integers.js";
import type { Expr } from "../ir/ir.js";
import { FALSE, integer, TRUE } from "../ir/nodes.js";
import type { Frame } from "./frame.js";
import { binary, bitEqualsNumber, valuesEqual } from "./operators.js";
import { constantBits, describe, isBits, unsigned, type Value } from "./values.js";

export function isMask(
  expression: ast.Expression,
): expression is ast.Expression & { kind: "bits" } {
  return expression.kind === "bits" && expression.digits.includes("x");
}

export const parseBinary = (digits: string): bigint => BigInt(`0b0${digits}`);

function matchValue(frame: Frame, subject: Value, pattern: ast.Expression): Expr {
  if (isMask(pattern)) {
    const { digits } = pattern;
    const fixed = constantBits(parseBinary(digits.replaceAll("x", "0")), digits.length);
    frame.require(fixed, subject.type, pattern.at);
    const mask = integer(parseBinary(digits.replaceAll("0", "1").replaceAll("x", "0")));
    return equal(and(unsigned(frame.requireBits(subject)), mask), fixed.expr);
  }
  const value = frame.evaluate(pattern, subject.type);
  const result = valuesEqual(subject, value) ?? bitEqualsNumber(frame, subject, value);
  if (result) return result;
  throw frame.error(`${describe(subject.type)} cannot match ${describe(value.type)}`, pattern.at);
}

function match(frame: Frame, subject: Value, pattern: ast.Pattern): Expr {
  switch (pattern.kind) {
    case "any":
      return TRUE;
    case "value":
      return matchValue(frame, subject, pattern.value);
    case "range": {
      const bound = (operator: ">=" | "<=", limit: ast.Expression | undefined): Expr =>
        limit ? binary(frame, operator, subject, frame.evaluate(limit)).expr! : TRUE;
      return both(bound(">=", pattern.low), bound("<=", pattern.high));
    }
    case "tuple": {
      const { items } = subject;
      if (items?.length !== pattern.items.length)
        throw frame.error(`${describe(subject.type)} cannot match this tuple`);
      return pattern.items.map((item, index) => match(frame, items[index], item)).reduce(both);
    }
    case "set": {
      const matches = matchAny(frame, subject, pattern.patterns);
      return pattern.negated ? not(matches) : matches;
    }
  }
}

export function matchAny(frame: Frame, subject: Value, patterns: readonly ast.Pattern[]): Expr {
  return patterns.reduce(
    (found, pattern) => (found === TRUE ? found : either(found, match(frame, subject, pattern))),
    FALSE,
  );
}

const MAX_ENUMERATED = 256n;

function covers(pattern: ast.Pattern, value: bigint | string): boolean {
  if (pattern.kind !== "value") return pattern.kind === "any";
  const written = pattern.value;
  if (written.kind === "name") return written.name === value;
  if (written.kind === "integer") return written.value === value;
  if (written.kind !== "bits" || typeof value !== "bigint") return false;
  const digits = value.toString(2).padStart(written.digits.length, "0");
  return [...written.digits].every((digit, index) => digit === "x" || digit === digits[index]);
}

/** Whether the arms of a `case` plainly leave no value out. */
export function isExhaustive(subject: Value, arms: readonly ast.CaseArm[]): boolean {
  const { type, expr } = subject;
  if (!expr) return false;
  const count = expr.range.max - expr.range.min + 1n;
  const isSmall = (isBits(subject) || type.kind === "integer") && count <= MAX_ENUMERATED;
  const numbers = isSmall
    ? Array.from({ length: Number(count) }, (_, offset) => expr.range.min + BigInt(offset))
    : undefined;
  const values = type.kind === "enumeration" ? (expr.labels ?? type.labels) : numbers;
  const patterns = arms.flatMap((arm) => (arm.guard ? [] : arm.patterns));
  return (
    values?.every((value: bigint | string) => patterns.some((pattern) => covers(pattern, value))) ??
    false
  );
}
