import fc from "fast-check";
import { expect, it } from "vitest";
import { lineBatches } from "../../generator/host/lines.js";

async function linesOf(bytes: Buffer, cuts: number[], longest = 100) {
  const bounds = [...new Set([0, ...cuts.map((cut) => cut % bytes.length)])].sort((a, b) => a - b);
  async function* chunks() {
    for (const [index, start] of bounds.entries()) yield bytes.subarray(start, bounds[index + 1]);
  }
  const lines: string[] = [];
  for await (const batch of lineBatches(chunks(), longest)) lines.push(...batch);
  return lines;
}

const lines = ["one", "", "twö “2”", "three"];
const encoders = {
  "UTF-8": (text: string) => Buffer.from(text),
  "UTF-16LE": (text: string) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text: string) => Buffer.from(text, "utf16le").swap16(),
};

it.each(Object.entries(encoders))("reads %s, wherever its chunks end", async (_, encode) => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("", "\ufeff"),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.array(fc.nat(), { maxLength: 30 }),
      async (mark, lineEnd, cuts) =>
        void expect(await linesOf(encode(mark + lines.join(lineEnd)), cuts)).toEqual(lines),
    ),
    { seed: 1, numRuns: 300 },
  );
});

it("gives the start of a line that is too long, once, and goes on with the next", async () => {
  const bytes = Buffer.from(`a\n${"x".repeat(40)}\nb`);
  expect(await linesOf(bytes, [4, 12, 20, 30], 5)).toEqual(["a", "x".repeat(10), "b"]);
});
