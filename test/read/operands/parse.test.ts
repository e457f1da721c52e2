import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildSyntax, parseOperand } from "../../../generator/read/operands/parse.js";
import { printOperand } from "../../../generator/read/operands/print.js";
import { parseTemplate } from "../../../generator/model/template.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { wholeFile } from "../../../generator/source/source.js";

const snippet = (text: string) => wholeFile({ path: "test", text });

function parse(text: string) {
  const diagnostics = new Diagnostics();
  return { operand: parseOperand(snippet(text), diagnostics), found: diagnostics.all };
}

const canonical = [
  "<Xn|SP> x|sp Rn",
  "<Zt2> z (UInt(Zt) + 1) MOD 32",
  "<Wm> w Rm when option[0] == '0'",
  "<imm> number SInt(imm4) * 2 default 0",
  "<n> decimal if a IN {'0x', '10'} then Pick{8}(a, b) else 0",
  `<shift> table sh { 0 "LSL #0", 1 "LSL #12" } default "LSL #0"`,
  `<op> table a :: b { 00 "", 01 = b, 10 # = a, 1x LSL when Rn == '11111' }`,
  `<odd> table a { 0 "when", 1 "a\\"b" }`,
  `<imm> unread "its wording is unknown"`,
];

describe("an operand", () => {
  test.each(canonical)("prints as it was written: %s", (text) => {
    expect(printOperand(parse(text).operand!)).toBe(text);
  });

  test("with a long table reads back from its several lines", () => {
    const rows = Array.from({ length: 16 }, (_, n) => `${n.toString(2).padStart(4, "0")} NAME${n}`);
    const printed = printOperand(parse(`<op> table f { ${rows.join(", ")} }`).operand!);
    expect(printed.split("\n")).toHaveLength(18);
    expect(printOperand(parse(printed).operand!)).toBe(printed);
  });

  test.each([
    ["<Xd> y Rd", "y is no operand form", 5],
    ["<T> table Q { 0 8B, 11 16B }", "one width", 20],
    ["<Xd> x", "Expected", 6],
  ])("is refused at the place of its fault: %s", (text, message, offset) => {
    const { operand, found } = parse(text);
    expect(operand).toBeUndefined();
    expect(found).toMatchObject([
      { message: expect.stringContaining(message), location: { offset } },
    ]);
  });

  test("that is damaged at random gives a result or a diagnostic", () => {
    const damage = fc.constantFrom(..."{}()[]'\",=<> x#\\", "", "when ", "(".repeat(40));
    fc.assert(
      fc.property(fc.constantFrom(...canonical), fc.nat(60), damage, (text, at, inserted) => {
        const { operand, found } = parse(text.slice(0, at) + inserted + text.slice(at + 1));
        expect(operand === undefined).toBe(found.length > 0);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe("a template", () => {
  test("keeps parentheses that hold no alternatives", () => {
    const text = (text: string) => ({ kind: "text", text });
    expect(parseTemplate("LW <imm>(<rs1>), ((<a>|b))")).toMatchObject([
      ...[text("LW "), { symbol: "imm" }, text("("), { symbol: "rs1" }],
      ...[text("), ("), { kind: "choice" }, text(")")],
    ]);
  });

  test("tells lists from optional parts, and choices from symbols that hold a bar", () => {
    const kinds = parseTemplate("OP { <Zt>.D }, (<a>|#<b>){, <Xn|SP>}").map(({ kind }) => kind);
    expect(kinds).toEqual(["text", "list", "text", "choice", "optional"]);
  });

  test("takes the last operand of each symbol that it names", () => {
    const operands = ["<a> x Ra", "<b> x Rb", "<a> w Ra"].map((text) => parse(text).operand!);
    const syntax = buildSyntax(snippet("OP   <a>"), operands, new Diagnostics())!;
    expect([syntax.template, ...syntax.operands.map(printOperand)]).toEqual(["OP <a>", "<a> w Ra"]);
  });

  test.each([
    ["OP <a>", "no operand defines <a>", 3],
    ["OP {, x", "this { is not closed", 3],
    ["OP a|b", "this | is in no group", 4],
  ])("is refused at the place of its fault: %s", (text, message, offset) => {
    const diagnostics = new Diagnostics();
    expect(buildSyntax(snippet(text), [], diagnostics)).toBeUndefined();
    expect(diagnostics.all).toMatchObject([
      { message: expect.stringContaining(message), location: { offset } },
    ]);
  });
});
