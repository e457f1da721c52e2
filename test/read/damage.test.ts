import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseBlock } from "../../generator/asl/parse.js";
import { sameTree } from "../../generator/asl/walk.js";
import { recoverDefinitions } from "../../generator/read/definitions.js";
import { Diagnostics } from "../../generator/source/diagnostics.js";
import { wholeFile } from "../../generator/source/source.js";
import { scratchFolder } from "../support/scratch.js";
import { aliasEncoding, encoding, xmlPage, xmlRelease } from "./fixtures.js";
import { load, loadFiles } from "./support.js";

const snippet = (text: string) => wholeFile({ path: "test.asl", text });
const formsOf = ({ pages }) =>
  pages.flatMap((page) => [...page.encodings, ...page.aliases]).map(({ name }) => name);
const definedIn = ({ libraries }) => libraries.flatMap(({ tree }) => tree).map(({ name }) => name);
const lostIn = ({ unreadable }) => unreadable.map(({ part, names }) => `${part} ${names}`);
const index = (parts = {}) => xmlPage({ encodings: encoding("INDEX_64"), ...parts });

test.each([
  ["an operation", index({ operation: "X(d) = ?;" }), "operation INDEX_64", true],
  ["a decode", index({ decode: "let ?" }), "decode INDEX_64", true],
  ["a diagram", index({ boxes: "" }), "form INDEX_64", false],
  ["a closing tag", index().replace("</heading>", ""), "page INDEX_64", false],
  [
    "a first tag",
    index().replace("<instructionsection ", "<instruction section "),
    "page INDEX_64",
    false,
  ],
  ["a zero byte", index().replace("TWIRL", "\0"), "page ", false],
  ["an empty file", "", "page ", false],
])("%s that is damaged costs only its own page", async (_, text, lost, isKept) => {
  const { spec, diagnostics } = await loadFiles({ ...xmlRelease(), "index_twirl.xml": text });
  expect(lostIn(spec)).toEqual([lost]);
  expect(formsOf(spec)).toEqual([...(isKept ? ["INDEX_64"] : []), "SPIN_64", "TWIRL_64"]);
  expect(diagnostics.all).toMatchObject([
    {
      severity: "warning",
      location: { file: { path: expect.stringMatching(/index_twirl\.xml$/) } },
    },
  ]);
});

test("a bad condition costs its alias, and a second use of a name that encoding", async () => {
  const { spec, diagnostics } = await loadFiles({
    ...xmlRelease(),
    "spin.xml": xmlPage({
      encodings: aliasEncoding("SPIN_64", "Rn =="),
      decode: "",
      operation: "",
    }),
    "zz.xml": index(),
  });
  expect([formsOf(spec), lostIn(spec)]).toEqual([
    ["INDEX_64", "TWIRL_64"],
    ["form SPIN_64", "form INDEX_64"],
  ]);
  expect(diagnostics.hasErrors).toBe(false);
});

test("malformed markup in the shared pseudocode costs its section", async () => {
  const shared = xmlRelease()["shared_pseudocode.xml"].replace(
    "<ps>",
    "<ps><pstext>func <a>Torn() begin pass; end;</pstext></ps><ps>",
  );
  const { spec } = await loadFiles({ ...xmlRelease(), "shared_pseudocode.xml": shared });
  expect([definedIn(spec), lostIn(spec)]).toEqual([["Twirl"], ["definition Torn"]]);
});

test("what a later layer supplies is no longer damage", async () => {
  const damaged = {
    ...xmlRelease(),
    "index_twirl.xml": "<",
    "twirl.xml": xmlPage({ operation: "?" }),
    "shared_pseudocode.xml": xmlRelease()["shared_pseudocode.xml"].replace("NOT x", "?"),
  };
  expect((await loadFiles(damaged)).problems).toHaveLength(3);
  expect((await loadFiles(damaged, xmlRelease())).problems).toEqual([]);
});

const library = `func First() begin pass; end;
// About the second.
func Second()
begin
var local : integer = 1 [[ 2;
var other : integer;
end;
constant integer{} Third = 16;
func Fourth()
begin
    pass;
type Fifth of enumeration {
Fifth_A,
Fifth_B
};
`;

test("an extracted library recovers at the next definition, and a user's own stays an error", async () => {
  const extracted = await loadFiles({ "shared_pseudocode-next.asl": library });
  expect(definedIn(extracted.spec)).toEqual(["First", "Fifth"]);
  expect(lostIn(extracted.spec)).toEqual(
    ["Second", "Third", "Fourth"].map((name) => `definition ${name}`),
  );
  expect(extracted.problems.map((problem) => parseInt(problem))).toEqual([5, 8, 12]);
  expect(extracted.diagnostics.hasErrors).toBe(false);

  const own = await loadFiles({ "mine.asl": library });
  expect([own.diagnostics.hasErrors, own.spec.unreadable, own.spec.libraries[0].origin]).toEqual([
    true,
    [],
    "own",
  ]);
});

test("a compressed library is read as it is, and Arm's notice marks it as a release's", async () => {
  const text = `// Proprietary Notice\n// Arm Limited\n${"//\n".repeat(40_000)}constant A = 1;\n`;
  const path = join(scratchFolder(), "next.asl.gz");
  writeFileSync(path, gzipSync(text));
  expect((await load([path])).spec.libraries).toMatchObject([
    { origin: "release", tree: [{ name: "A" }] },
  ]);
  writeFileSync(path, gzipSync(text).subarray(0, 40));
  await expect(load([path])).rejects.toThrow("is damaged or incomplete");
});

test("an ASL0 body that has lost its indentation is not kept in part", () => {
  const text =
    "integer Kept()\n    return 1;\nCut()\n    A();\nif B() then\n    C();\n\n// Next\nLast()\n    D();\n";
  const { readable, unreadable } = recoverDefinitions(snippet(text), "asl0");
  expect(readable.flatMap(({ tree }) => tree).map(({ name }) => name)).toEqual(["Kept", "Last"]);
  expect(unreadable[0].names).toEqual(["Cut"]);
});

test.each([
  [
    "asl1",
    (name) =>
      `// ${name}\nfunc ${name}(x : integer) => integer\nbegin\n    return (x + 1);\nend;\n`,
  ],
  ["asl0", (name) => `// ${name}\ninteger ${name}(integer x)\n    return (x + 1);\n`],
] as const)("in %s, a stray token costs its own definition and no other", (dialect, define) => {
  const names = ["Aa", "Bb", "Cc", "Dd"];
  const property = fc.property(
    fc.nat(3),
    fc.nat(),
    fc.constantFrom(" ? ", " ( ", " ] ", " '"),
    (victim, place, token) => {
      const texts = names.map(define);
      const gaps = [...texts[victim].matchAll(/(?<=\S) /g)].map((gap) => gap.index).slice(1);
      const at = gaps[place % gaps.length];
      texts[victim] = texts[victim].slice(0, at) + token + texts[victim].slice(at);
      const { readable } = recoverDefinitions(snippet(texts.join("\n")), dialect);
      expect(readable.flatMap(({ tree }) => tree).map(({ name }) => name)).toEqual(
        names.toSpliced(victim, 1),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([
  ["x = esize as {8, 16, 32, 64};", "x := esize as {8, 16, 32, 64};"],
  ["x = (a DIV 2) as integer{1..4} + 1;", "x := (a DIVRM 2) as integer{1..4} + 1;"],
  ["F(a as ESize, b as bits(8));", "F(a as ESize, b as bits(8));"],
  ["while a ==> b looplimit 4 do\n    F(a::b);", "while a ==> b looplimit 4 do F(a::b); end;"],
])("ASL0 reads what late releases borrow from ASL1: %s", (old, current) => {
  const diagnostics = new Diagnostics();
  const trees = [
    parseBlock(snippet(old), "asl0", diagnostics),
    parseBlock(snippet(current), "asl1", diagnostics),
  ];
  expect([diagnostics.all, sameTree(trees[0], trees[1])]).toEqual([[], true]);
});
