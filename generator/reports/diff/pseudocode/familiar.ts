// The rules in this folder were reasoned out for these nodes, with these members. Code that has any
// other, such as `try` or a later addition to the language, must be equal as a tree.

const shapes = [
  // Expressions and types
  "integer value constraints pending",
  "real digits",
  "bits digits width",
  "boolean value",
  "string value",
  "name name",
  "unary operator operand",
  "binary operator left right",
  "call name parameters args bracketed",
  "index base index",
  "slice base slices",
  "field base names",
  "in value patterns",
  "conditional condition then otherwise",
  "tuple items",
  "record type fields",
  "arbitrary type",
  "implementationDefined type text",
  "as value type",
  "discard",
  "named name",
  "array length element",
  // Slices and patterns
  "single index",
  "range high low",
  "length low width",
  "scaled index width",
  "value value",
  "any",
  // Statements
  "declare mutable names type value",
  "assign target value mayDeclare",
  "if condition then otherwise",
  "case subject arms otherwise",
  "for name from to downward limit body",
  "while condition limit body",
  "repeat body until limit",
  "return value",
  "assert condition",
].map((shape) => shape.split(" "));

const members = new Map(shapes.map(([kind, ...keys]) => [kind, new Set(["kind", "at", ...keys])]));

/** A `case` arm, and a field of a record's value. */
const membersWithoutKind = new Set(["patterns", "guard", "body", "name", "value"]);

export function isFamiliar(part: unknown): boolean {
  if (typeof part !== "object" || part === null) return true;
  if (Array.isArray(part)) return part.every(isFamiliar);
  const allowed = "kind" in part ? members.get(part.kind as string) : membersWithoutKind;
  return Object.entries(part).every(
    ([key, value]) => value === undefined || (allowed?.has(key) === true && isFamiliar(value)),
  );
}
