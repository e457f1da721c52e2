import fc from "fast-check";
import { expect, test } from "vitest";
import { convertSpec } from "../../../generator/reports/convert/convert.js";
import { TextReader } from "../../../generator/read/own/reader.js";
import { decodeText } from "../../../generator/source/decode.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import {
  box,
  encoding,
  registerBoxes,
  textSpec,
  xmlPage,
  xmlRelease,
} from "../../read/fixtures.js";
import { loadFiles, meaningOf } from "../../read/support.js";

const asl0Page = xmlPage({
  boxes:
    box("x@31", 1) + box("@30", "0(1)xx") + box("@26", "!= 11") + box("imm@24", 15) + registerBoxes,
  encodings: encoding("A", { inside: box("@28", "1") }) + encoding("B", { bitdiffs: "x != 1" }),
  decode: "integer d = UInt(Rd:Rn&lt;1:0&gt;);",
  postdecode: "if d == 3 then UNDEFINED;",
  operation: "half = d DIV 2;\nX[half] = bits(64) UNKNOWN;",
});

test.each([
  ["ASL1 XML", xmlRelease()],
  ["ASL0 XML", { "old.xml": asl0Page }],
  ["our own format", { "a.spec": textSpec }],
])("%s converts to an equal model", async (_, files) => {
  const { spec, problems } = await loadFiles(files);
  const converted = await loadFiles(Object.fromEntries(convertSpec(spec)));
  expect([...problems, ...converted.problems]).toEqual([]);
  expect(meaningOf(converted.spec)).toEqual(meaningOf(spec));
});

test("writes a page as a person would, and keeps the comments of ASL1", async () => {
  const files = convertSpec((await loadFiles(xmlRelease())).spec);
  expect(files.get("shared_pseudocode.spec")).toContain("library\n  // Turns over.\n  func Twirl");
  expect(files.get("pages/twirl.spec")!.replace(/^\/\/.*\n/, "")).toBe(`aslgen 1
origin release

page twirl: TWIRL
  summary Twirl a register
  description
    Turns it round.

    Twice.

  bits sf 000000000110000000000 Rn:5 Rd:5

  encoding TWIRL_64: TWIRL <Xd>

  decode
    let d : integer = UInt(Rd);

  <Xd> x Rd

  operation
    X{64}(d) = Twirl(X{64}(UInt(Rn)));
`);
});

test("any name or prose stays the text that it was", async () => {
  const { spec } = await loadFiles({ "twirl.xml": xmlPage() });
  const [original] = spec.pages;
  const pieces = [...'"\\ \n\t:\u00a0\u200b’a\0', "\n\n", "//", "*/", "../", "where", " of "];
  const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(text, text, (name, prose) => {
      const encodings = [{ ...original.encodings[0], name, label: prose, mnemonic: prose }];
      const page = { ...original, title: prose, summary: prose, description: prose, encodings };
      const [written] = convertSpec({
        ...spec,
        inputs: [{ name, sha256: "" }],
        pages: [page],
      }).values();
      const layer = { pages: [], libraries: [], systemRegisters: [] };
      const file = { path: "a.spec", text: decodeText(Buffer.from(written), "a.spec") };
      new TextReader(new Diagnostics()).read([file], layer, () => {});
      expect(meaningOf(layer.pages)).toEqual([meaningOf(page)]);
    }),
    { seed: 6, numRuns: 500 },
  );
});
