import { expect, it } from "vitest";
import { loadPackage } from "../../../generator/host/load-package.js";
import { contentOf } from "../../../generator/reports/site/content/content.js";
import { definitionsIn } from "../../../generator/reports/site/content/definitions.js";
import { pageDetails } from "../../../generator/reports/site/content/pages.js";
import { readWord } from "../../../generator/reports/site/reading.js";
import { load, loadFiles } from "../../read/support.js";
import { describeWith } from "../../support/needs.js";
import { releasePackage } from "../../support/packages.js";
import { releases } from "../../support/settings.js";
import { original, tinyFolder } from "../../support/tiny-spec.js";

const linked = ({ text, links }) => links.map(([at, name]) => text.slice(at, at + name.length));

/** Reads a word by a site's data, and gives its form and its text with the operands marked. */
function readerOf({ index, pages }, a64) {
  const forms = pages
    .flatMap((page) => page.forms)
    .map((form, at) => ({ ...index.forms[at], ...form }));
  const byName = new Map(forms.map((form) => [form.name, form]));
  const allAliases = forms.filter(({ of }) => of);
  return (word: number) => {
    const name = a64.identify(word);
    const aliases = allAliases.filter(({ of }) => of === name);
    const { form, spans } = readWord(word, byName.get(name), aliases, a64.disassemble);
    return {
      form,
      marked: spans!.map(({ text, symbol }) => (symbol ? `‹${symbol}=${text}›` : text)).join(""),
    };
  };
}

it("finds a word's form and operands, and a word for each form", async () => {
  const a64 = await loadPackage(await tinyFolder());
  const content = contentOf((await loadFiles(original)).spec, a64, []);
  const read = readerOf(content, a64);
  expect(read(0x00640020).marked).toBe("turn ‹Xd=x0›, ‹Xn=x1›, #‹count=1›");
  expect(read(0x00700020).marked).toBe("halves ‹Xd=x0›, ‹Xn=x1›");
  expect(read(0x00700021).marked).toBe("turn ‹Xd=x1›, ‹Xn=x1›, #‹count=4›");
  expect(read(0x00b003e0).marked).toBe("bump ‹Xd=x0›, ‹Xn=xzr›, ‹how=many›");
  expect(read(0x00640020).form.operands.map(({ bits }) => bits)).toEqual([0x1f, 0x3e0, 0x1c0000]);
  for (const { name, sample } of content.index.forms) expect(read(sample!).form.name).toBe(name);
  expect(content.index.examples.map(({ source }) => source)).toEqual([
    expect.stringMatching(/^bump x0, x1, \w+\nfetch x0, x1\nturn x0, x1, #\d\n$/),
  ]);
  const { usedBy } = content.definitions[content.index.definitions.indexOf("StepFor")];
  expect(usedBy).toEqual({ pages: [], definitions: [content.index.definitions.indexOf("Bumped")] });
});

it("links calls and constants, but no field, variable, comment or string", async () => {
  const { spec, problems } = await loadFiles({
    "a.spec": `aslgen 1
page a: A
  bits 00000000011000000000000000 V Rd:5
  encoding A: A
  decode
    let Shadowed = V; // Known()
  operation
    V{8}(Known("Known")) = Shadowed :: LIMIT;
`,
  });
  expect(problems).toEqual([]);
  const page = pageDetails(spec.pages[0], new Set(["V", "Known", "Shadowed", "LIMIT"]), new Map());
  expect(linked(page.forms[0].decode[0])).toEqual([]);
  expect(linked(page.operation)).toEqual(["V", "Known", "LIMIT"]);
});

it("gives each definition its own text in either dialect, the last layer first", async () => {
  const asl0 = `// Turns.

bits(8) Own.Turn(bits(8) x)
    if x == Zeros(8) then UNDEFINED;
    return NOT x;

enumeration Way {Way_UP, Way_DOWN};

// Twice.
bits(8) Twice(bits(8) x, Way way)
    return Own.Turn(Own.Turn(x));
`;
  const asl1 = "constant A = 1; func Twice(A : integer) => integer begin return 2 * A; end;\n";
  const { spec, problems } = await loadFiles({ "old.asl": asl0 }, { "new.asl": asl1 });
  expect(problems).toEqual([]);
  const defined = definitionsIn(spec);
  const versions = (name: string) =>
    defined.get(name)!.versions.map(({ file, code }) => [file, code.text, linked(code)]);
  expect(versions("Own_Turn")).toEqual([
    ["old.asl:3", asl0.slice(0, asl0.indexOf("\n\nenum")), ["Zeros"]],
  ]);
  expect(versions("Twice")).toEqual([
    ["new.asl:1", asl1.slice(16, -1), []],
    ["old.asl:10", asl0.slice(asl0.indexOf("// Twice"), -1), ["Way", "Own.Turn", "Own.Turn"]],
  ]);
  expect(defined.get("Way_UP")).toEqual({ versions: [], labelOf: ["Way"] });
});

it("has aslgen's floating point where a spec calls it", async () => {
  const library = "func Sum(x : bits(32)) => bits(32) begin return FPAdd{32}(x, x, FPCR()); end;";
  const defined = definitionsIn((await loadFiles({ "sum.asl": library })).spec);
  expect(linked(defined.get("Sum")!.versions[0].code)).toContain("FPAdd");
  expect(defined.get("FPAdd")!.versions[0].code.text).toContain("func FPAdd");
});

describeWith([releases["2019-12"]], "all of 2019-12", () => {
  it("has a word for every form, with its operands found", async () => {
    const a64 = await releasePackage("2019-12");
    const content = contentOf((await load([releases["2019-12"].path])).spec, a64, []);
    const read = readerOf(content, a64);
    const unmarked = content.index.forms.filter(({ sample }) => {
      const { form } = read(sample!);
      return !new RegExp(form.pattern.source, "i").test(a64.disassemble(sample!)!);
    });
    expect(unmarked).toEqual([]);
    expect(read(0xd37df020).marked).toBe("lsl ‹Xd=x0›, ‹Xn=x1›, #‹shift=3›");
    expect(read(0x8b22603f).marked).toBe("add ‹Xd|SP=sp›, ‹Xn|SP=x1›, ‹R=x›‹m=2›");
    expect(content.index.examples.map(({ title }) => title)).toEqual([
      "A vector loop",
      "A call and the stack",
    ]);
  });
});
