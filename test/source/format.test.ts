import { expect, test } from "vitest";
import { formatDiagnostic } from "../../generator/source/format.js";

function format(text, offset, notes?) {
  const location = { file: { path: "a.spec", text }, offset };
  return formatDiagnostic({ severity: "error", message: "bad", location, notes });
}

test("shows the place, the line, a caret and the notes", () => {
  expect(format("one\n\ttwo three\nfour", 9, ["try this"])).toBe(
    ["a.spec:2:6: error: bad", "  2 |  two three", "    |      ^", "  try this"].join("\n"),
  );
});

test("shows only a window of a long line", () => {
  const [head, excerpt, caret] = format(`${"a".repeat(500)}X${"b".repeat(500)}`, 500).split("\n");
  expect(head).toBe("a.spec:1:501: error: bad");
  expect(excerpt.length).toBeLessThan(140);
  expect(excerpt[caret.indexOf("^")]).toBe("X");
});

test("keeps control characters from the terminal", () => {
  expect(format("\x1b[2Jx", 4)).not.toContain("\x1b");
});

test("needs no location", () => {
  expect(formatDiagnostic({ severity: "warning", message: "odd" })).toBe("warning: odd");
});
