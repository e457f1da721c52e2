import { CompileError } from "../../compile/error.js";
import type { Operand } from "../../model/syntax.js";
import { allOf, enclose } from "./code.js";
import type { Test } from "./code.js";
import type { NumberCode } from "./expressions.js";
import { identifierFor } from "./pool.js";
import type { Lowered, Scope } from "./scope.js";
import { lowerTable } from "./table.js";
import { valueText } from "./values.js";
import type { Base } from "./values.js";

/** The number of an operand that is no table. */
export function lowerValue(operand: Operand, scope: Scope): NumberCode | undefined {
  if (operand.meaning.kind !== "value") return undefined;
  const value = scope.expressions.number(scope.diagram, operand.meaning.value);
  if (value.constant !== undefined || operand.when) return value;
  return { ...value, code: scope.bind(`${identifierFor(operand.symbol)}Value`, value.code) };
}

/** `base` is the one that a plain number has at this place in the template. */
export function lowerOperand(operand: Operand, base: Base, scope: Scope): Lowered {
  const { meaning, symbol } = operand;
  const when = scope.expressions.test(scope.diagram, operand.when);
  if (meaning.kind === "table") {
    const table = lowerTable(operand, meaning, base, scope);
    return { ...table, applies: allOf([when, table.applies]) };
  }
  const value = lowerValue(operand, scope);
  if (meaning.kind === "unread" || !value) throw new Error(`<${symbol}> was not read`);

  let isDefault: Test = false;
  if (operand.default !== undefined) {
    const usual = Number(operand.default);
    if (!Number.isInteger(usual)) {
      const message = `the default of <${symbol}> must be a number, not ${operand.default}`;
      throw new CompileError(message, meaning.value.source.locate(0));
    }
    isDefault =
      value.constant === undefined
        ? `${enclose(value.code)} === ${usual}`
        : value.constant === usual;
  }
  const form = meaning.form === "number" ? base : meaning.form;
  return { text: valueText(form, value, scope.pool), applies: when, isDefault };
}
