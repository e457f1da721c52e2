// Labels come and go between releases. No value can equal one that a release lacks.
import type { Expression, Declaration, Pattern } from "../../asl/ast.js";
import { rewrite } from "../../asl/walk.js";
import { changeDeclarations, definedNames, type Step } from "./files.js";

/** Such as `AccType_ORDERED`. Features need no declaration. */
const labelName = /^(?!FEAT_|Instruction_)[A-Z]\w*_\w+$/;

/** Takes the platform's comparisons with absent labels as false. */
export const withoutAbsentLabels: Step = (files) => {
  const defined = definedNames(files);
  const isAbsent = (value: Expression): boolean =>
    value.kind === "name" && labelName.test(value.name) && !defined.has(value.name);
  const possible = (patterns: readonly Pattern[]): readonly Pattern[] =>
    patterns.filter((pattern) => pattern.kind !== "value" || !isAbsent(pattern.value));

  return changeDeclarations(files, ["platform", "fast"], (declaration) =>
    rewrite([declaration] as readonly Declaration[], {
      expression(expression) {
        const { kind, at } = expression;
        if (kind === "in") return { ...expression, patterns: possible(expression.patterns) };
        if (kind !== "binary" || !isAbsent(expression.right)) return expression;
        const { operator } = expression;
        const isComparison = operator === "==" || operator === "!=";
        return isComparison ? { kind: "boolean", at, value: operator === "!=" } : expression;
      },
      statement(statement) {
        if (statement.kind !== "case") return statement;
        const arms = statement.arms.map((arm) => ({ ...arm, patterns: possible(arm.patterns) }));
        return { ...statement, arms: arms.filter(({ patterns }) => patterns.length > 0) };
      },
    }),
  );
};
