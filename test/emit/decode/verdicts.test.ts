import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collectClaims } from "../../../generator/emit/decode/claims.js";
import { emitDecoder } from "../../../generator/emit/decode/emit.js";
import { numberEncodings } from "../../../generator/emit/common/numbering.js";
import { rulesOf } from "../../../generator/emit/decode/rules.js";
import { buildTree } from "../../../generator/emit/decode/tree.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { compilePages, lookUp } from "./support.js";

function identifier(spec, compiler) {
  const names = numberEncodings(spec).map(({ encoding }) => encoding.name);
  const tree = buildTree(rulesOf(collectClaims(spec, compiler, new Diagnostics()).claims));
  return (word: number) => names[lookUp(tree, word)] ?? "-";
}

const page = (name: string, where: string, decode = "pass;") => `
page ${name.toLowerCase()}
  bits ${"0".repeat(30)} a b
  encoding ${name} ${where && `where ${where}`}: ${name}
  decode
    ${decode}
`;

/** `verdicts` are for the words 0 to 3, which is `a` and `b` from 00 to 11. */
async function decoderOf(pages: string[], features?) {
  const { spec, compiler, diagnostics } = await compilePages(pages.join(""), features);
  const { omissions } = emitDecoder(spec, compiler, diagnostics);
  const verdicts = [0, 1, 2, 3].map(identifier(spec, compiler)).join(" ");
  return { verdicts, omissions, errors: diagnostics.all.map(({ message }) => message) };
}

describe("diagrams that overlap", () => {
  test.each([
    ["specificity", [page("A", ""), page("B", "a=1"), page("C", "a=1 b=1")], "A A B C"],
    ["a constraint", [page("A", "a=1 b!=1"), page("B", "b=1")], "- B A B"],
    ["SEE", [page("A", "a=1", `if b == '1' then See("B"); end;`), page("B", "b=1")], "- B A B"],
    [
      "SEE towards the less specific",
      [page("A", ""), page("B", "a=1", `if b == '1' then See("A"); end;`)],
      "A A B A",
    ],
    [
      "UNDEFINED in one of two peers",
      [page("A", "a=1", "if b == '1' then Undefined(); end;"), page("B", "b=1")],
      "- B A B",
    ],
    [
      "UNDEFINED in the more specific, which stands",
      [page("A", ""), page("B", "a=1", "if b == '1' then Undefined(); end;")],
      "A A B -",
    ],
  ])("are resolved by %s", async (_, pages, verdicts) => {
    expect(await decoderOf(pages)).toEqual({ verdicts, omissions: [], errors: [] });
  });

  test("are otherwise an error that shows a word of both", async () => {
    expect((await decoderOf([page("A", "a=1"), page("B", "b=1")])).errors).toEqual([
      "B overlaps A: both accept 0x00000003, and neither is more specific",
    ]);
  });

  test("may leave an encoding no word, which is reported", async () => {
    const { omissions } = await decoderOf([page("A", ""), page("B", "a=0"), page("C", "a=1")]);
    const cause = "more specific encodings take all its words";
    expect(omissions).toEqual([{ part: "decode", name: "A", cause }]);
  });

  test("resolve word by word as the rules say, whatever their shapes", () => {
    const bits = fc.noBias(fc.integer({ min: 0, max: 63 }));
    const pattern = fc.tuple(bits, bits).map(([mask, value]) => ({ mask, value: value & mask }));
    const holes = fc.array(pattern, { maxLength: 2 });
    const shape = fc.record({ fixed: pattern, excluded: holes, see: holes, undefined: holes });
    const property = fc.property(fc.array(shape, { maxLength: 8 }), (shapes) => {
      const encodings = shapes.map((diagram, index) => ({ name: `E${index}`, diagram }));
      const rejections = ({ diagram }) =>
        ["see", "undefined"].flatMap((verdict) =>
          diagram[verdict].map((pattern) => ({ pattern, verdict })),
        );
      const identify = identifier({ pages: [{ encodings }] }, { rejections });
      for (let word = 0; word < 64; word++) {
        const has = ({ mask, value }) => (word & mask) === value;
        const claiming = encodings.filter(
          ({ diagram }) => has(diagram.fixed) && ![...diagram.excluded, ...diagram.see].some(has),
        );
        const masks = claiming.map(({ diagram }) => diagram.fixed.mask);
        const accepting = claiming.filter(
          ({ diagram: { fixed, undefined: holes } }) =>
            !holes.some(has) &&
            !masks.some((mask) => mask !== fixed.mask && (mask & fixed.mask) === fixed.mask),
        );
        // Two that accept a word are an error, and no decoder is written.
        if (accepting.length < 2) expect(identify(word)).toBe(accepting[0]?.name ?? "-");
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("the verdict", () => {
  const gate = "!IsFeatureImplemented(FEAT_ONE)";
  const pages = [
    page("A", "a=0", `if b == '1' && ${gate} then Undefined(); end;`),
    page("B", "a=1", `if ${gate} then Undefined(); end;`),
  ];

  test("follows the features, and names an encoding that they rule out", async () => {
    expect(await decoderOf(pages)).toMatchObject({ verdicts: "A A B B", omissions: [] });
    expect(await decoderOf(pages, () => false)).toMatchObject({
      verdicts: "A - - -",
      omissions: [{ name: "B", cause: expect.stringContaining("features") }],
    });
  });

  test("does not depend on state", async () => {
    const decode = "if !Halted() || FPCR().AH == '1' then Undefined(); end;";
    expect((await decoderOf([page("A", "a=1", decode)])).verdicts).toBe("- - A A");
  });
});
