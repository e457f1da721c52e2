// Releases differ in whether decode repeats a test that the diagram has already made.

import type { Block, Expression } from "../../../asl/ast.js";
import { rewrite } from "../../../asl/walk.js";
import type { Diagram } from "../../../model/spec.js";
import { matchesDigits } from "../diagram.js";

const widestField = 8;

/** The digits that a field can hold; `undefined` for what is not a narrow field. */
function possibleValues(subject: Expression, diagram: Diagram): string[] | undefined {
  const field = subject.kind === "name" && diagram.fields.find(({ name }) => name === subject.name);
  if (!field || field.width > widestField) return undefined;
  const { fixed, excluded } = diagram;
  const inField = ((1 << field.width) - 1) << field.low;
  const known = inField | fixed.mask;
  const values: string[] = [];
  for (let value = 0; value < 1 << field.width; value++) {
    const word = (fixed.value & ~inField) | (value << field.low);
    const isExcluded = excluded.some(
      (pattern) => (pattern.mask & ~known) === 0 && ((word ^ pattern.value) & pattern.mask) === 0,
    );
    if (((word ^ fixed.value) & fixed.mask) === 0 && !isExcluded) {
      values.push(value.toString(2).padStart(field.width, "0"));
    }
  }
  return values;
}

export function removeDeadBranches(block: Block, diagram: Diagram): Block {
  return rewrite(block, {
    statement(statement) {
      if (statement.kind === "if") {
        const { condition } = statement;
        if (condition.kind !== "binary" || condition.operator !== "==") return statement;
        const { left, right } = condition;
        if (right.kind !== "bits") return statement;
        const isDead = possibleValues(left, diagram)?.every(
          (one) => !matchesDigits(one, right.digits),
        );
        return isDead ? statement.otherwise : statement;
      }
      if (statement.kind !== "case" || !statement.otherwise) return statement;
      const covered = statement.arms
        .flatMap((arm) => (arm.guard ? [] : arm.patterns))
        .flatMap((one) =>
          one.kind === "value" && one.value.kind === "bits" ? one.value.digits : [],
        );
      const isDead = possibleValues(statement.subject, diagram)?.every((value) =>
        covered.some((digits) => matchesDigits(value, digits)),
      );
      return isDead ? { ...statement, otherwise: undefined } : statement;
    },
  });
}
