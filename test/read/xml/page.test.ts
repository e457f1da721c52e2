import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { aliasEncoding, box, encoding, registerBoxes, topBoxes } from "../fixtures.js";
import { xmlPage, xmlRelease } from "../fixtures.js";
import { scratchFolder } from "../../support/scratch.js";
import { loadFiles, meaningOf } from "../support.js";

async function read(text) {
  const { spec, problems, diagnostics } = await loadFiles({ "twirl.xml": text });
  const [page] = spec.pages;
  const places = diagnostics.all.map(({ location }) => location!.file.text.slice(location!.offset));
  return { page, form: page?.encodings[0], problems, places };
}

test("reads a page", async () => {
  const { page, form, problems } = await read(xmlPage({ postdecode: "let e = d;" }));
  expect(problems).toEqual([]);
  expect(page).toMatchObject({
    name: "twirl",
    title: "TWIRL",
    summary: "Twirl a register",
    description: "Turns it round.\n\nTwice.",
    origin: "release",
  });
  expect(form).toMatchObject({ mnemonic: "TWIRL", syntax: { template: "TWIRL <Xd>" } });
  expect(form.diagram.fixed).toEqual({ mask: 0x7ffffc00, value: 0x00300000 });
  expect(form.decode.map(({ source }) => source.text.slice(0, 5))).toEqual(["let d", "let e"]);
  expect(page.operation!.tree[0].kind).toBe("assign");
});

describe("diagrams", () => {
  async function diagramOf(low, options = {}) {
    const { form, problems } = await read(
      xmlPage({ boxes: topBoxes + low, encodings: encoding("TWIRL_64", options) }),
    );
    expect(problems).toEqual([]);
    return form.diagram;
  }

  test.each([
    ["a != cell", box("Rn@9", "!= 111xx"), {}, [{ mask: 0x380, value: 0x380 }]],
    ["an IN cell", box("Rn@9", "IN {1xxxx, 01xxx}"), {}, [{ mask: 0x300, value: 0 }]],
    ["Z and N", box("Rn@9", 5), { inside: box("Rn@9", "ZNN", 2) }, [{ mask: 0x380, value: 0x180 }]],
    [
      "bitdiffs where Z spells only part of the value",
      box("Rn@9", 5),
      { inside: box("Rn@9", "Z", 4), bitdiffs: "Rn != 01111" },
      [{ mask: 0x3e0, value: 0x1e0 }],
    ],
    [
      "bitdiffs",
      box("Rn@9", 5),
      { bitdiffs: "!(sf == 1 &amp;&amp; Rn IN {0000x})" },
      [{ mask: 0x800003c0, value: 0x80000000 }],
    ],
  ])("excludes by %s", async (_, rn, options, excluded) => {
    expect((await diagramOf(rn + box("Rd@4", 5), options)).excluded).toEqual(excluded);
  });

  test("an encoding's boxes add fixed and should-be bits", async () => {
    const inside = box("sf@31", "1") + box("Rn@9", "zz(1)", 2);
    const { fixed, shouldBe } = await diagramOf(registerBoxes, { inside, bitdiffs: "sf == 1" });
    expect(fixed).toEqual({ mask: 0xfffffc00, value: 0x80300000 });
    expect(shouldBe).toEqual({ mask: 0x380, value: 0x80 });
  });

  test("joins a split field, and drops the names of fixed bits that are not drawn", async () => {
    const low = box("op<2:1>@9", 2) + box("op[0]~@7", "1") + box("V~@6", "01") + box("Rd@4", 5);
    expect((await diagramOf(low)).fields).toEqual([
      { name: "sf", low: 31, width: 1 },
      { name: "op", low: 7, width: 3 },
      { name: "Rd", low: 0, width: 5 },
    ]);
  });

  test.each([
    [box("Rn@9", 4) + box("Rd@4", 5), "this diagram has 31 bits"],
    [box("Rn@9", 5) + box("Rd@5", 5), "should start at bit 4"],
    [box("Rn@9", "0000?") + box("Rd@4", 5), 'cannot hold "?"'],
    [box("Rd@9", 5) + box("Rd@4", 5), "two fields are named Rd"],
    [registerBoxes.replace('colspan="5"', 'colspan="4"'), "has cells for 4"],
  ])("refuses a faulty one (%#)", async (low, message) => {
    const { problems } = await read(xmlPage({ boxes: topBoxes + low }));
    expect(problems).toEqual([expect.stringContaining(message)]);
  });
});

test.each([
  ["FEAT_A || FEAT_B", "let d = 1;", [["FEAT_A"], ["FEAT_B"]]],
  ["ARMv8.1-LSE", "integer d = 1;", [["FEAT_LSE"]]],
  ["ARMv8.5-MemTag", "integer d = 1;", [["FEAT_MTE"]]],
  ["", "if !HaveSVE() then UNDEFINED;", [["FEAT_SVE"]]],
  [
    "FEAT_SME2",
    "if !HaveSVE2p1() &amp;&amp; !HaveSME2() then UNDEFINED;",
    [["FEAT_SVE2p1"], ["FEAT_SME2"]],
  ],
])("reads the features of %j", async (feature, decode, expected) => {
  const inClass = `<arch_variants><arch_variant feature="${feature}"/></arch_variants>`;
  const { form } = await read(xmlPage({ inClass, decode, operation: "" }));
  expect(form.features).toEqual(expected);
});

test("an alias's own constraint takes the place of its class's", async () => {
  const boxes = topBoxes + box("Rn@9", "!= x1111") + box("Rd@4", 5);
  const alias = aliasEncoding("SPIN_64", "TRUE").replace('bitdiffs=""', 'bitdiffs="Rn != 11111"');
  const { spec, problems } = await loadFiles({
    "twirl.xml": xmlPage(),
    "spin.xml": xmlPage({
      links: '<aliasto refiform="twirl.xml"/>',
      boxes,
      encodings: alias,
      decode: "",
      operation: "",
    }),
  });
  expect(problems).toEqual([]);
  expect(spec.pages[0].aliases[0].diagram.excluded).toEqual([{ mask: 0x3e0, value: 0x3e0 }]);
});

test("reads aliases, and tells apart those that share a name", async () => {
  const padding = '<encoding name=""><asmtemplate/></encoding>';
  const encodings = aliasEncoding("S", "Unconditionally") + aliasEncoding("S", "Never") + padding;
  const { spec, problems } = await loadFiles({
    ...xmlRelease(),
    "spin.xml": xmlPage({ encodings, decode: "", operation: "" }),
  });
  expect(problems).toEqual([]);
  expect(spec.pages.flatMap((page) => page.aliases)).toMatchObject([
    { name: "S", of: "TWIRL_64", mnemonic: "SPIN", preferredWhen: { tree: { value: true } } },
    { name: "S_2", preferredWhen: { tree: { value: false } } },
  ]);
});

test("reports all errors, at their places behind entities and markup", async () => {
  const { places } = await read(
    xmlPage({
      decode: 'let d : boolean = 1 &lt; <a link="f">UInt</a>(Rd) &amp;&amp; ? one;',
      encodings: encoding("TWIRL_64", { bitdiffs: "Rx == 1" }),
      operation: "<![CDATA[let e = 1 < 2 && ]]>? two;",
    }),
  );
  expect(places.map((rest) => rest.slice(0, 5))).toEqual(["? one", "<enco", "? two"]);
});

test("re-serialised XML reads the same", async () => {
  const text = xmlPage({ decode: "let d : boolean = 1 &lt; 2;" });
  const other = text
    .replace(/="([^"]*)"/g, " = '$1'")
    .replaceAll("&lt;", "&#x3C;")
    .replace(/<c ([^>]*)><\/c>/g, "<c $1/>")
    .replace(/<c ([^>/]*)>/g, "\n  <!-- <c> --><c\n$1>\n  ");
  expect(meaningOf((await read(other)).page)).toEqual(meaningOf((await read(text)).page));
});

test.each([
  [xmlPage().slice(0, 700), "the file ends before"],
  [xmlPage().replace("</heading>", "</title>"), "4:15 malformed XML: </title> where </heading>"],
  [xmlPage({ brief: "<a>".repeat(100_000) }), "deeper than the limit of 200"],
  ["", "there is no element"],
])("reports malformed XML (%#)", async (text, message) => {
  expect((await read(text)).problems).toEqual([expect.stringContaining(message)]);
});

test("expands no entity that a DTD declares", async () => {
  const url = pathToFileURL(`${scratchFolder({ note: "from outside" })}/note`);
  const subset = `[<!ENTITY out SYSTEM "${url}"><!ENTITY in "<b>1</b><i>2</i>">]`;
  const text = xmlPage({ brief: "&out; &in;" }).replace('SYSTEM "page.dtd"', subset);
  expect((await read(text)).page.summary).toBe("&out; &in;");
});

test("refuses AArch32", async () => {
  await expect(read(xmlPage().replace('isa="A64"', 'isa="T32"'))).rejects.toThrow("describes T32");
});
