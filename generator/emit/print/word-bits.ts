// Which bits of the word an operand depends on.
import type { Expression } from "../../asl/ast.js";
import { namesIn } from "../../asl/walk.js";
import type { Code } from "../../model/code.js";
import { maskOf } from "../../model/fields.js";
import type { Diagram } from "../../model/spec.js";

const knownNames = new Map<string, ReadonlySet<string>>();

export function namesOf({ source, tree }: Code<Expression>): ReadonlySet<string> {
  if (!knownNames.has(source.text)) knownNames.set(source.text, namesIn(tree));
  return knownNames.get(source.text)!;
}

/** The bits of the fields that the expressions name, as a signed number. */
export function fieldBits({ fields }: Diagram, expressions: readonly Code<Expression>[]): number {
  let bits = 0;
  for (const names of expressions.map(namesOf)) {
    for (const field of fields) if (names.has(field.name)) bits |= maskOf(field);
  }
  return bits;
}

export function bitsLiteral(bits: number): string {
  return `0x${(bits >>> 0).toString(16)}`;
}
