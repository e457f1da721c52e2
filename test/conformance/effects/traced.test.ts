import { beforeAll, expect, test } from "vitest";
import { describeWith } from "../../support/needs.js";
import { bundledPackage, releasePackage } from "../../support/packages.js";
import { releases } from "../../support/settings.js";
import { hexWord, sampleWords } from "../../support/words.js";
import { Observer } from "./observe.js";

const wordsEach = Number(process.env.ASLGEN_EFFECTS_WORDS ?? 4);

const specs = [
  { name: "the bundled spec", needs: [], load: bundledPackage },
  ...(["2025-09", "2019-12"] as const).map((name) => ({
    name,
    needs: [releases[name]],
    load: () => releasePackage(name),
  })),
];

// Worked out by hand, as `reads > writes`.
const exact = [
  ["cmp x1, x2", 0xeb02003f, "x1 x2 > nzcv"],
  ["str x0, [x1]", 0xf9000020, "x0 x1 > memory"],
  ["ldur w0, [x0, #1]", 0xb8401000, "x0 memory > x0"],
  ["ldr x0, [x1], #8", 0xf8408420, "x1 memory > x0 x1"],
  ["stp x29, x30, [sp, #-16]!", 0xa9bf7bfd, "x29 x30 sp > sp memory"],
  ["mov x0, xzr", 0xaa1f03e0, "> x0"],
  ["add wzr, w14, w0, lsl #12", 0x0b0031df, "x0 x14 >"],
  ["mov x29, sp", 0x910003fd, "sp > x29"],
  ["movk x0, #1, lsl #16", 0xf2a00020, "x0 > x0"],
  ["bfxil x0, x1, #0, #4", 0xb3400c20, "x0 x1 > x0"],
  ["ubfx x0, x1, #0, #4", 0xd3400c20, "x1 > x0"],
  ["csel x0, x1, x2, ne", 0x9a821020, "x1 x2 nzcv > x0"],
  ["bl", 0x94000001, "> x30 pc"],
  ["ret", 0xd65f03c0, "x30 > pc"],
  ["b.ne", 0x54000001, "nzcv > pc"],
  ["adrp x1", 0x90000001, "> x1"],
  ["nop", 0xd503201f, ">"],
  ["prfm pldl1keep, [x0, x1]", 0xf8a16800, "x0 x1 >"],
  ["mrs x0, nzcv", 0xd53b4200, "nzcv > x0"],
  ["msr fpcr, x3", 0xd51b4403, "x3 > fpcr"],
  ["ldr q3, [x1]", 0x3dc00023, "x1 memory > v3"],
  ["ldr z3, [x1]", 0x85804023, "x1 memory > z3"],
] as const;

const exactInReleases = [
  ["ldadd w1, w2, [x3]", 0xb8210062, "x1 x3 memory > x2 memory"],
  ["tbl v5.16b, { v31.16b, v0.16b }, v2.16b", 0x4e0223e5, "v0 v2 v31 > v5"],
  ["st2 { v31.16b, v0.16b }, [x1], x2", 0x4c82803f, "x1 x2 v0 v31 > x1 memory"],
  ["xtn v0.8b, v1.8h", 0x0e212820, "v1 > v0"],
  ["xtn2 v0.16b, v1.8h", 0x4e212820, "v0 v1 > v0"],
  ["xar v0.2d, v1.2d, v2.2d, #3", 0xce820c20, "v1 v2 > v0"],
  ["fadd s0, s1, s2", 0x1e222820, "v1 v2 fpcr fpsr > v0 fpsr"],
  ["ld2b { z31.b, z0.b }, p1/z, [x0]", 0xa420e41f, "x0 p1 memory > z0 z31"],
] as const;

function brief({ reads, writes, memory, branches }) {
  const inputs = [...reads, memory.read && "memory"];
  const outputs = [...writes, memory.write && "memory", branches && "pc"];
  return [...inputs, ">", ...outputs].filter(Boolean).join(" ");
}

for (const { name, needs, load } of specs) {
  describeWith(needs, `effects in ${name}`, () => {
    let a64, observer;
    beforeAll(async () => {
      a64 = await load();
      observer = await Observer.of(a64);
    });

    test.each([...exact, ...(needs.length > 0 ? exactInReleases : [])])(
      "%s",
      (_, word, expected) => {
        expect(brief(a64.effects(word))).toBe(expected);
      },
    );

    test("no run makes an access that they omit", () => {
      const found = a64.encodingNames.flatMap((encoding) => {
        const accept = (word) => a64.identify(word) === encoding;
        return sampleWords(a64.describeEncoding(encoding), wordsEach, { accept }).flatMap((word) =>
          observer.omissions(word).map((omitted) => `${encoding} ${hexWord(word)}: ${omitted}`),
        );
      });
      expect(found.slice(0, 20)).toEqual([]);
      expect(observer.completed.size / a64.encodingNames.length).toBeGreaterThan(0.95);
    });

    test("the check notices each kind of omission", () => {
      const omitting = (word, less) => observer.omissions(word, { ...a64.effects(word), ...less });
      expect(omitting(0xf9000020, { reads: ["x1"] })).toEqual(["a read that decides its course"]);
      expect(omitting(0x3dc00023, { writes: [] })).toEqual(["a write of z3"]);
      expect(omitting(0xf9000020, { memory: {} })).toEqual(["a memory write"]);
      expect(omitting(0x14000004, { branches: false })).toEqual(["a branch"]);
    });
  });
}
