import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TextReader } from "../../../generator/read/own/reader.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { textSpec } from "../fixtures.js";
import { loadFiles, meaningOf } from "../support.js";

const read = (text) => loadFiles({ "a.spec": text });

test("parts inherit from those around them", async () => {
  const { spec, problems } = await read(textSpec);
  expect(problems).toEqual([]);
  const [twirl, untwirl] = spec.pages;
  expect(twirl).toMatchObject({
    title: "TWIRL (register)",
    summary: "Turn it round, as http://example.com/ says.",
    description: "One paragraph.\n\nAnother.",
    origin: "own",
  });
  const [small] = twirl.encodings;
  expect(small).toMatchObject({ name: "TWIRL_small", label: "small", mnemonic: "TWIRL" });
  expect(small.diagram).toMatchObject({
    fixed: { mask: 0xfff17c00, value: 0x00610000 },
    shouldBe: { mask: 0x00060000, value: 0x00020000 },
    excluded: [{ mask: 0x1f, value: 0x1f }],
  });
  expect(small.features).toEqual([
    ["FEAT_TWIRL", "FEAT_A"],
    ["FEAT_TWIRL", "FEAT_B"],
  ]);
  expect(small.decode.map(({ tree }) => tree[0].names[0])).toEqual(["d", "small", "last"]);
  expect(twirl.aliases).toMatchObject([
    { of: "TWIRL_small", diagram: { fixed: { mask: 0xfff17fe0 } }, features: small.features },
  ]);
  expect(untwirl.operation!.tree).toEqual(twirl.operation!.tree);
  expect(untwirl.encodings[0]).toMatchObject({
    features: [["FEAT_UNTWIRL"]],
    syntax: { operands: [{ meaning: { form: "x|sp" } }] },
  });
  expect(spec.libraries[0].tree).toMatchObject([{ name: "Twirl" }]);
  expect(spec.systemRegisters).toEqual([
    { name: "TWIRL_EL0", code: 0xde87, readable: true, writable: false },
  ]);
});

test("the manual's first example is sound", async () => {
  const [, example] = readFileSync("docs/spec-format.md", "utf8").split("```\n");
  const { spec, problems } = await read(example);
  expect(problems).toEqual([]);
  expect(spec.pages[0].encodings[0].name).toBe("ROTB_64");
});

test("a file can be in ASL0", async () => {
  const text = "aslgen 1\ndialect asl0\nlibrary\n  integer One()\n      return 1;\n";
  expect((await read(text)).spec.libraries[0].tree).toMatchObject([{ name: "One" }]);
});

test.each([
  ["UTF-16", Buffer.from(`\ufeff${textSpec}`, "utf16le")],
  ["CRLF and no final newline", textSpec.trimEnd().replaceAll("\n", "\r\n")],
  ["tabs", textSpec.replace(/^ +/gm, (margin) => margin.replaceAll("  ", "\t"))],
  ["tabs and spaces", textSpec.replace(/^ +/gm, (margin) => margin.replaceAll("    ", "\t"))],
  ["non-breaking spaces", textSpec.replaceAll(" ", "\u00a0")],
  ["curly quotes", textSpec.replace(/'(\d+)'/g, "‘$1’")],
  ["trailing spaces", textSpec.replaceAll("\n", "  \n")],
])("reads the same with %s", async (_, variant) => {
  expect(meaningOf((await read(variant)).spec)).toEqual(meaningOf((await read(textSpec)).spec));
});

test.each([
  ["aslgen 1", "aslgen 2", '2:8 this aslgen reads format 1, not "2"'],
  ["aslgen 1", "", '4:1 a .spec file must open with "aslgen 1"'],
  ["Rn:5", "Rn:4", "18:3 this diagram has 31 bits"],
  ["Rn:5", "Rn:five", "18:54 expected bits or a field"],
  ["size=0x", "sise=0x", "36:32 unknown field sise; did you mean size?"],
  ["size=0x", "mode=0x", "36:32 bit 16 is already fixed"],
  ["Rn=00000", "Rd=11111", "40:7 no word is left"],
  ["label small", "lable small", "37:7 unknown keyword lable; did you mean label?"],
  ["label small", "summary small", "37:7 summary cannot stand in this encoding"],
  ["  label small", "    label small", "38:7 this line is indented unlike"],
  ["SPIN <Xd>", "SPIN <Xq>", "40:45 no operand defines <Xq>"],
  ["<Xn> x Rn", "<Xn> y Rn", "6:6 y is no operand form"],
  ["size == '00'", "size == ?", "39:29 "],
  ["page untwirl", "page ../up", "43:3 a page's name can have only"],
  ["page untwirl", "page twirl", "43:3 there is already a page named twirl"],
  ["encoding UNTWIRL", "encoding TWIRL_small", "45:5 there is already an encoding"],
  ["alias SPIN_small", "alias SPIN_small of TWIRL_smal", "did you mean TWIRL_small?"],
  ["C13", "C16", "8:20 16 does not fit in 4 bits"],
  ["One", "long ".repeat(30_000), "longer than the limit"],
])("reports a mistake in %s once, at its place (%#)", async (right, wrong, problem) => {
  const { problems } = await read(textSpec.replace(right, wrong));
  expect(problems).toEqual([expect.stringContaining(problem)]);
});

test("refuses a field's name that a package could not give back", async () => {
  const { problems } = await read("aslgen 1\npage a\n  bits __proto__:32\n  encoding A: A\n");
  expect(problems).toEqual(["4:3 a field cannot be named __proto__"]);
});

test("reports the mistakes of a file together", async () => {
  const text = textSpec.replace("NOT x", "NOT").replace("size=0x", "size=0").replace("x|sp", "y");
  expect((await read(text)).problems).toHaveLength(3);
});

test("refuses parts that nest without end", async () => {
  const lines = Array.from({ length: 2000 }, (_, depth) => `${" ".repeat(depth)}class\n`);
  const { problems } = await read(`aslgen 1\n${lines.join("")}`);
  expect(problems).toEqual(["202:201 this is nested deeper than the limit of 200"]);
});

test("a mutated file gives pages or located errors, never a crash", () => {
  const pieces = [
    ...'\n\t :="(){}<>[]|!,x01\\',
    "//",
    " where ",
    " of ",
    "\n  class\n",
    "9".repeat(30),
  ];
  const insertion = fc.oneof(
    fc.constantFrom("", ...pieces),
    fc.constantFrom(...textSpec.split(/^/m)),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(textSpec.length), fc.nat(12), insertion), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(edits, (list) => {
      const text = list.reduce(
        (edited, [at, removed, added]) => edited.slice(0, at) + added + edited.slice(at + removed),
        textSpec,
      );
      const diagnostics = new Diagnostics();
      const layer = { pages: [], libraries: [], systemRegisters: [] };
      new TextReader(diagnostics).read([{ path: "a.spec", text }], layer, () => {});
      expect(diagnostics.hasErrors || layer.pages.length > 0).toBe(true);
      for (const { location } of diagnostics.all) {
        expect(location!.offset).toBeGreaterThanOrEqual(0);
        expect(location!.offset).toBeLessThanOrEqual(text.length);
      }
    }),
    { seed: 8, numRuns: 2000 },
  );
});
