import { describe, expect, test } from "vitest";
import { printOperand } from "../../../generator/read/operands/print.js";
import { readXmlSyntax } from "../../../generator/read/operands/xml.js";
import { child, descendants } from "../../../generator/read/xml/element.js";
import { parseXml } from "../../../generator/read/xml/parse.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";

// The sentences are made up, for a made-up instruction with these fields.
const none = { mask: 0, value: 0 };
const fields = [
  { name: "szh", low: 22, width: 2 },
  { name: "szl", low: 20, width: 2 },
  { name: "far", low: 12, width: 8 },
  { name: "low", low: 9, width: 3 },
  { name: "two", low: 7, width: 2 },
  { name: "K", low: 6, width: 1 },
  { name: "Ra", low: 0, width: 5 },
];
const diagram = { fixed: none, shouldBe: none, excluded: [], fields };
const escaped = (text: string) => text.replaceAll("<", "&lt;");

function read(symbol: string, prose: string, markup = "", template = "") {
  const name = escaped(symbol);
  const text = `<page>
    <asmtemplate><text>OP </text>${template || `<a link="l">${name}</a>`}</asmtemplate>
    <explanation enclist="op"><symbol link="l">${name}</symbol>
      <account><intro>${escaped(prose)}</intro>${markup}</account></explanation></page>`;
  const page = parseXml({ path: "op.xml", text }, new Diagnostics())!;
  const explanations = descendants(page, "explanation");
  return readXmlSyntax({
    name: "op",
    diagram,
    template: child(page, "asmtemplate")!,
    explanations,
  });
}

const formal = (...args: Parameters<typeof read>) =>
  printOperand(read(...args).operands[0]).replace(/\s+/g, " ");

function table(heading: string, rows: Record<string, string>) {
  const row = (bits: string, value: string) =>
    `<row><entry class="bitfield">${escaped(bits)}</entry><entry>${escaped(value)}</entry></row>`;
  const body = Object.entries(rows).map(([bits, value]) => row(bits.slice(1), value));
  return `<table>${row(heading, "value")}${body.join("")}</table>`;
}

describe("prose", () => {
  test.each([
    ["<Xa|SP>", 'Is the name of the tally register, encoded in "Ra".', "x|sp Ra"],
    ["<Wa>", 'Is the name of a picker register W4-W7, encoded in "two".', "w UInt(two) + 4"],
    [
      "<Za>",
      'Is the name of a spare register, encoded as "Ra" plus 7 modulo 32.',
      "z (UInt(Ra) + 7) MOD 32",
    ],
    ["<Za>", `Is the name of a spare register, encoded as "K:'11':two".`, "z K :: '11' :: two"],
    [
      "<Za>",
      'Is the name of a spare register Z2-Z5 or Z10-Z13, encoded in "K:two".',
      "z if UInt(K :: two) < 4 then UInt(K :: two) + 2 else UInt(K :: two) + 6",
    ],
    [
      "<Xa>",
      'Is the name of a link register, encoded in "Ra". Defaults to X9 if absent.',
      "x Ra default 9",
    ],
    [
      "<Wa>",
      'When two<1> is set to 0, is the name of a key register, encoded in "Ra".',
      "w Ra when two[1] == '0'",
    ],
    [
      "<n>",
      'Is a stride, a multiple of 3 in the range -12 to 9, encoded in "low".',
      "number SInt(low) * 3",
    ],
    [
      "<n>",
      'For the wide variant: is a gap, defaulting to 5, encoded as 9 minus "low".',
      "number 9 - UInt(low) default 5",
    ],
    ["<n>", 'Is a loop multiplier, in the range 1 to 8, encoded in "low".', "number UInt(low) + 1"],
    [
      "<n>",
      'Is a coarse shift amount, in the range 1 to 4, encoded in "two".',
      "number 4 - UInt(two)",
    ],
    ["<n>", 'Is a lane, encoded in "far<7:6>". Lanes are a fine thing.', "number far[7:6]"],
    [
      "<n>",
      'Is a step, in the range 1 to number of bits per element, encoded in "sz:K".',
      "table szh :: szl :: K { 01xxx = 16 - UInt(szh :: szl :: K), 1xxxx = 32 - UInt(szh :: szl :: K) }",
    ],
    [
      "<to>",
      'Is a place to go. Its offset from the address of this instruction, in the range -256 to 254, is encoded as "far" times 2.',
      "label SInt(far) * 2",
    ],
  ])("%s %s", (symbol, prose, expected) => {
    expect(formal(symbol, prose)).toBe(`${symbol} ${expected}`);
  });

  test.each([
    ['Is a count, encoded as the square of "low".', "wording is unknown"],
    ['Is a count, encoded as "low" times 2 rounded down.', "wording is unknown"],
    ['Is the inverse of a count, encoded in "low".', "wording is unknown"],
    ['Is a count, encoded in "low". It is stored inverted.', "wording is unknown"],
    ['Is a count, in the range 3 to 10, encoded in "low".', "gives 0 to 7, not 3 to 10"],
    ['Is a signed count, encoded in "low".', "signed, with no range"],
    ['Is a count, encoded in "missing".', "no field missing"],
    ["Is a count.", "does not say how"],
  ])("is not guessed at: %s", (prose, cause) => {
    const [{ meaning }] = read("<n>", prose).operands;
    expect(meaning).toMatchObject({ kind: "unread", cause: expect.stringContaining(cause) });
  });
});

describe("a table", () => {
  test("drops reserved rows and keeps a default", () => {
    const rows = { _00: "RESERVED", _01: "UP", _10: "[absent]", _11: "#uimm2" };
    expect(formal("<way>", "Is a way to turn, defaulting to UP,", table("two", rows))).toBe(
      `<way> table two { 01 UP, 10 "", 11 # = two } default UP`,
    );
  });

  test("reads formulas in either dialect alike", () => {
    const older = table("low<2>", { _0: "K:two<0>", _1: "(8-UInt(K:two))" });
    const newer = table("low[2]", { _0: "UInt(K :: two[0])", _1: "8 - UInt(K :: two)" });
    const expected = "<n> table low[2] { 0 = UInt(K :: two[0]), 1 = 8 - UInt(K :: two) }";
    expect([older, newer].map((markup) => formal("<n>", "Is a lane,", markup))).toEqual([
      expected,
      expected,
    ]);
  });

  test("is made from lists of name parts", () => {
    const list = (part: string, field: string, names: string[]) =>
      `<para>&lt;${part}> is one of:</para><list>${names
        .map(
          (name, bit) =>
            `<listitem><param>${name}</param><content>Some, encoded in "${field}" as ${bit}.</content></listitem>`,
        )
        .join("")}</list>`;
    const markup = list("a", "K", ["IN", "OUT"]) + list("b", "Ra&lt;0>", ["LO", "HI"]);
    expect(formal("<op>", "Is a port, defined as <a><b>.", markup)).toBe(
      "<op> table K :: Ra[0] { 00 INLO, 01 INHI, 10 OUTLO, 11 OUTHI }",
    );
  });

  test("may switch a symbol that has no angle brackets", () => {
    const markup = table("K", { _0: "[absent]", _1: "[present]" });
    const syntax = read("B", "Is a flavour,", markup, '<a link="l">{B}</a>');
    expect(syntax.template).toBe("OP {<B>}");
    expect(printOperand(syntax.operands[0])).toBe(`<B> table K { 0 "", 1 B }`);
  });
});

test.each([
  'Is a count, doubled, encoded in "far".',
  'Is a count in units of 4, encoded in "far".',
  'Is a count, incremented by one, encoded in "far".',
  'Is a count which starts at 1, encoded in "far".',
  'Is a count, divisible by four, encoded in "far".',
  'Is a count, zero where absent, encoded in "far".',
  'Is a count, encoded in "far". It is one more than the field.',
])("a wording that may change the value is not guessed at: %s", (prose) => {
  expect(read("<n>", prose).operands[0].meaning.kind).toBe("unread");
});
