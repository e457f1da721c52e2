import fc from "fast-check";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import { Formatter } from "../../generator/package/format.js";
import { style } from "../../generator/package/layout.js";

const whole = (parts: string[]) =>
  prettier.format(parts.join("\n\n"), { ...style, parser: "babel-ts" });

// Few enough to repeat at several depths, and of lengths around the width of a line.
const sum = fc.integer({ min: 6, max: 12 }).map((count) => Array(count).fill("(value)").join("+"));

const { block } = fc.letrec<{ statement: string; block: string }>((tie) => ({
  block: fc.array(tie("statement"), { maxLength: 4 }).map((lines) => lines.join("\n")),
  statement: fc.oneof(
    { maxDepth: 3 },
    sum.map((code) => `const a: number = ${code};`),
    sum.map((code) => `if (${code}) return f("} {", ${code});`),
    fc.constantFrom("", "// a comment {", "break outer;", "f(\n1);", "if (a) b;\nelse c;"),
    fc
      .tuple(sum, tie("block"), tie("block"))
      .chain(([code, first, second]) =>
        fc.constantFrom(
          `if (${code}) {\n${first}\n}`,
          `if (a) {\n${first}\n} else if (${code}) {\nb;\n} else {\n${second}\n}`,
          `for (let e = 0; e < ${code}; e++) {\n${first}\n}`,
          `outer${first.length}: {\n${first}\n}`,
          `return (cpu) => {\n${first}\n};`,
        ),
      ),
  ),
}));

test("functions come out as Prettier gives them whole, whatever was formatted before", async () => {
  const formatter = new Formatter();
  await fc.assert(
    fc.asyncProperty(block, async (body) => {
      const parts = ["", `/** One. */\nexport function f(a: number): void {\n${body}\n}`, "f(1);"];
      expect(await formatter.format(parts)).toBe(await whole(parts));
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("so do interfaces, tables, and texts whose lines look like code", async () => {
  const parts = [
    `export interface A extends B {\n/** One. */\nreadonly a: 1; readonly b: { c: 2 };\n}`,
    `export interface C {\n"a b": 1;\nc: 2;\n}`,
    `export interface D {\n"a": 1;\n"b c": 2;\n}`,
    "// prettier-ignore\nconst  a = [1,2];",
    "const text = `\nif (a) {\nb;\n}\n`;",
    `const table = {\na: ${JSON.stringify(Array(80).fill(1))},\n};`,
  ];
  expect(await new Formatter().format(parts)).toBe(await whole(parts));
});
