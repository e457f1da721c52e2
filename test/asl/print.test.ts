import fc from "fast-check";
import { expect, it } from "vitest";
import type { Block, Expression } from "../../generator/asl/ast.js";
import { printBlock, printDeclarations, printExpression } from "../../generator/asl/print.js";
import { precedence } from "../../generator/asl/words.js";
import { bare, block, declarations, expression, library } from "./support.js";

const node = (kind: string, parts: Record<string, fc.Arbitrary<unknown>> = {}) =>
  fc.record({ kind: fc.constant(kind), ...parts }, { noNullPrototype: true });
const some = (item: fc.Arbitrary<unknown>, minLength = 0) =>
  fc.array(item, { minLength, maxLength: 2 });
const either = (...choices: fc.Arbitrary<unknown>[]) =>
  fc.oneof({ maxDepth: 3, depthIdentifier: "tree" }, ...choices);

const name = fc.constantFrom("a", "type", "end", "bits", "record", "AND");
const operators = Object.keys(precedence).filter((one) => one !== "IN" && one !== "as");

const trees = fc.letrec((tie) => {
  const [value, type, body] = [tie("expression"), tie("type"), some(tie("statement"))];
  const patterns = some(
    fc.oneof(
      node("value", { value: value.filter((one) => (one as Expression).kind !== "tuple") }),
      node("range", { low: value, high: value }),
      node("range", { high: value }),
    ),
    1,
  );
  const slice = fc.oneof(
    node("single", { index: value }),
    node("range", { high: value, low: value }),
    node("length", { low: value, width: value }),
    node("scaled", { index: value, width: value }),
  );
  return {
    expression: either(
      fc.oneof(
        node("name", { name }),
        node("integer", { value: fc.bigInt(0n, 2n ** 70n) }),
        node("bits", { digits: fc.constantFrom("", "10x") }),
        node("real", { digits: fc.constant("0.50") }),
        node("string", { value: fc.constantFrom('"\\\n', "// “*/”") }),
      ),
      node("unary", { operator: fc.constantFrom("-", "!", "NOT"), operand: value }),
      ...Array(4).fill(
        node("binary", { operator: fc.constantFrom(...operators), left: value, right: value }),
      ),
      node("call", {
        name,
        args: some(value),
        parameters: some(fc.option(value, { nil: undefined }), 1),
      }),
      node("call", { name, args: some(value), bracketed: fc.constant(true) }),
      node("index", { base: value, index: value }),
      node("slice", { base: value, slices: some(slice, 1) }),
      node("field", { base: value, names: some(name, 1) }),
      node("in", { value, patterns }),
      node("conditional", { condition: value, then: value, otherwise: value }),
      node("tuple", { items: some(value, 2) }),
      node("record", { type: name, fields: some(fc.record({ name, value })) }),
      node("arbitrary", { type }),
      node("as", { value, type }),
    ),
    type: either(
      node("named", { name }),
      node("integer", { constraints: patterns }),
      node("bits", { width: value }),
      node("array", { length: value, element: type }),
      node("record", { fields: some(fc.record({ name, type })) }),
    ),
    statement: either(
      node("return"),
      node("declare", { mutable: fc.boolean(), names: some(name, 1), type, value }),
      node("assign", { target: node("name", { name }), value }),
      node("if", { condition: value, then: body, otherwise: body }),
      node("case", { subject: value, arms: some(fc.record({ patterns, guard: value, body })) }),
      node("for", { name, from: value, to: value, downward: fc.boolean(), body }),
      node("repeat", { body, until: value }),
      node("try", { body, catchers: some(fc.record({ name, type, body })) }),
    ),
  };
});

it("prints any expression so that it parses back", () => {
  const check = (tree: unknown) => {
    expect(bare(expression(printExpression(tree as Expression)))).toEqual(bare(tree));
  };
  fc.assert(fc.property(trees.expression, check), { seed: 2, numRuns: 1000 });
});

it("prints any block so that it parses back", () => {
  const check = (tree: unknown) => {
    expect(bare(block(printBlock(tree as Block)))).toEqual(bare(tree));
  };
  fc.assert(fc.property(some(trees.statement), check), { seed: 3, numRuns: 300 });
});

it("prints declarations that came from ASL0 so that they parse back", () => {
  const tree = declarations(library.asl0, "asl0");
  expect(bare(declarations(printDeclarations(tree)))).toEqual(bare(tree));
});

it("lays code out as a person would", () => {
  const text =
    "if a then x = (b*c)+(d<<1); else if (e AND f)==g then case h of when 1 => end; end; end;";
  expect(printBlock(block(text))).toBe(`if a then
    x = b * c + (d << 1);
elsif (e AND f) == g then
    case h of
        when 1 =>
            pass;
    end;
end;
`);
});
