import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadPackage } from "../../../generator/host/load-package.js";
import { problemsOf } from "../../runtime/isa/assembly/support.js";
import { aslgenHere } from "../../support/in-process.js";
import { bundle, dependOn } from "../../support/consumer.js";
import { bundledFolder } from "../../support/packages.js";
import { scratchFolder, writeFiles } from "../../support/scratch.js";
import { randomWords } from "../../support/words.js";

const spec = `aslgen 1

<Xd> x Rd
<Xn> x Rn

page turn: TURN
  features FEAT_TURN
  bits 00000001 0000000000 (1) count:3 Rn:5 Rd:5
  <count> decimal 8 * UInt(count)
  encoding TURN_64 where count!=000: TURN <Xd>, <Xn>, #<count>
    alias SPIN_TURN_64 where count=100: SPIN <Xd>
      when Rd == Rn
  decode
    if !IsFeatureImplemented(FEAT_TURN) then Undefined(); end;
  operation
    X{64}(UInt(Rd)) = X{64}(UInt(Rn));

page fetch: FETCH
  bits 00000010 high:7 size:2 low:5 Rn:5 Rd:5
  <size> table size { 00 B, 01 H, 10 W, 11 D when IsFeatureImplemented(FEAT_TURN) }
  <offset> number SInt(high :: low) << UInt(size)
  encoding FETCH_any: FETCH.<size> <Xd>, <offset>(<Xn>)
  decode
    if size == '11' && !IsFeatureImplemented(FEAT_TURN) then Undefined(); end;
  operation
    X{64}(UInt(Rd)) = X{64}(UInt(Rn));

page place: PLACE
  bits 0001 imm:21 at:2 Rd:5
  <value> hex UInt(imm) << (14 * UInt(at))
  encoding PLACE_64: PLACE <Xd>, #<value>
  operation
    X{64}(UInt(Rd)) = Zeros{64};

page span: SPAN
  bits 00000100 000000000 from:4 last:4 n:2 Rd:5
  <n> decimal UInt(n) + 1
  <from> decimal from
  <to> decimal UInt(last) * UInt(last)
  encoding SPAN_n: SPAN<n>X <Xd>, <from>-<to>
  operation
    X{64}(UInt(Rd)) = Zeros{64};

page square: SQUARE
  bits 00000101 imm:24
  <value> hex UInt(imm) * UInt(imm)
  encoding SQUARE_only: SQUARE #<value>
  operation
    X{64}(0) = Zeros{64};
`;

async function generate(...flags: string[]) {
  const cwd = scratchFolder();
  writeFiles(cwd, { "mine.spec": spec });
  const args = ["generate", "mine.spec", "--no-execute", "--out", "out", ...flags];
  const { status, stdout, stderr } = await aslgenHere(args, { cwd });
  expect(status, stderr).toBe(0);
  return { ...(await loadPackage(join(cwd, "out"))), stdout };
}

describe("a user's own pages", () => {
  test("assemble with no further work, or are named with the cause", async () => {
    const { assembleWord, disassemble, stdout } = await generate();
    const expected = {
      "turn x1, x2, #16": 0x01002841,
      "spin x3": 0x01003063,
      "fetch.w x1, -4(x2)": 0x02ff7c41,
      "place x0, #0x7ffffc0000000000": 0x1fffffe0,
      "span3x x1, 2-81": 0x040014c1,
    };
    for (const [line, word] of Object.entries(expected))
      expect(assembleWord(line), line).toBe(word);

    const texts = [0x01002000, 0x02000000, 0x10000000, 0x04000000].flatMap((base, index) =>
      randomWords(200).flatMap(
        (bits) => disassemble(base | (bits & [0x1fff, 0xffffff, 0xfffffff, 0x7fff][index])) ?? [],
      ),
    );
    expect(texts.length).toBeGreaterThan(700);
    expect(texts.map((text) => disassemble(assembleWord(text)))).toEqual(texts);

    expect(problemsOf(() => assembleWord("turn x1, x2, #0"))).toEqual([
      "1:15: 0 does not fit: it must be a multiple of 8 from 8 to 56",
    ]);
    expect(stdout).toMatch(
      /Left out of assembly \(1\):\n.*cannot be worked backwards.*\n +SQUARE_only/,
    );
  });

  test("say which feature is off", async () => {
    const { assemble } = await generate("--features", "none");
    expect(problemsOf(() => assemble("spin x0\nfetch.d x0, 0(x1)\nfetch.b x0, 0(x1)"))).toEqual([
      "1:1: this spin needs FEAT_TURN, which this package was generated without",
      "2:7: d needs FEAT_TURN, which this package was generated without",
    ]);
  });
});

test("a bundle that does not import the assembler has none of it", async () => {
  const project = dependOn(await bundledFolder(), scratchFolder());
  const partsIn = async (...names: string[]) =>
    (await bundle(project, names)).modules.filter((path) => path.includes("/assembly/"));
  expect(await partsIn("decode", "disassemble", "encode", "createCpu")).toEqual([]);
  expect(await partsIn("assembleWord")).not.toEqual([]);
});
