import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import { loadSpec } from "../../../generator/read/load.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { aslgen, runProgram } from "../../support/cli.js";
import { describeWith } from "../../support/needs.js";
import { bundledFolder, bundledPackage, releasePackage } from "../../support/packages.js";
import { scratchFolder } from "../../support/scratch.js";
import * as needs from "../../support/settings.js";
import { hexWord, sampleWords, textSection } from "../../support/words.js";
import { sampleEncodings } from "../text/compare.js";
import { compareLines, compiled, gnuListing, instructionLines, outcomeOf } from "./compare.js";
import { mutator } from "./mutate.js";
import { spellings } from "./spellings.js";

const wordsPerEncoding = 12;

/** A word may differ in bits that its text does not show, such as a rotation by a whole element. */
function expectRoundTrip(a64: ExecutablePackage, label: string, words: Iterable<number>) {
  const address = 0xffff_8000_0000_1230n;
  const faults: string[] = [];
  let count = 0;
  for (const word of words) {
    for (const aliases of [true, false]) {
      const text = a64.disassemble(word, address, { aliases });
      if (text === undefined) continue;
      count++;
      const back = a64.assembleWord(text, address);
      const isSame =
        a64.identify(back) === a64.identify(word) &&
        a64.disassemble(back, address, { aliases }) === text;
      if (!isSame) faults.push(`${hexWord(word)} ${text} gives ${hexWord(back)}`);
    }
  }
  console.log(`${label}: ${count} texts assembled back`);
  expect(count).toBeGreaterThan(0);
  expect(faults.slice(0, 20)).toEqual([]);
}

/** Every word of the encodings whose aliases turn on their immediates or name operations. */
const aliasedWords = [
  ...[0x13000000, 0x33000000, 0x53000000, 0x93400000, 0xb3400000, 0xd3400000, 0x32000000]
    .concat([0xb2000000, 0xb2400000])
    .flatMap((base) => Array.from({ length: 4096 }, (_, code) => base + (code << 10) + 0x3e0)),
  ...Array.from({ length: 1 << 13 }, (_, code) => 0x05c00000 + (code << 5)),
  ...[0xd5000000, 0xd5080000, 0xd5280000, 0xd5480000].flatMap((base) =>
    Array.from({ length: 1 << 15 }, (_, code) => base + ((code >> 1) << 5) + (code & 1) * 31),
  ),
];

function expectLlvmsWords(a64: ExecutablePackage, label: string, lines: readonly string[]) {
  const { accepted, different, share } = compareLines(a64, lines);
  console.log(`${label}: ${different.length} of ${accepted} lines differ`);
  // Without a SysReg release, only EL0's system registers have names.
  expect(
    different.filter(({ line, ours }) => !/^m(sr|rs)\s/.test(line) || !/^unexpected/.test(ours)),
  ).toEqual([]);
  expect(share).toBeGreaterThanOrEqual(0.998);
}

for (const release of ["2025-09", "2019-12"] as const) {
  describeWith([needs.releases[release], needs.glibc], `the assembler of ${release}`, () => {
    test("takes back the text of every encoding, with and without aliases", async () => {
      const a64 = await releasePackage(release);
      expectRoundTrip(a64, `${release} sampled`, sampleEncodings(a64, 2 * wordsPerEncoding));
      expectRoundTrip(a64, `${release} aliases`, aliasedWords);
    });

    test("takes back the text of every alias", async () => {
      const { pages } = await loadSpec([needs.releases[release].path], {
        diagnostics: new Diagnostics(),
      });
      const words = pages
        .flatMap(({ aliases }) => aliases)
        .flatMap((alias) => sampleWords(alias, 100));
      expectRoundTrip(await releasePackage(release), `${release} words of each alias`, words);
    });

    test("gives glibc's words from their text", async () => {
      const { assemble, disassemble } = await releasePackage(release);
      const { address, words } = textSection(needs.glibc.path);
      const lines = Array.from(
        words,
        (word, index) => disassemble(word, address + BigInt(4 * index)) ?? `.inst ${word}`,
      );
      const back = new Uint32Array(assemble(lines.join("\n"), address).bytes.buffer);
      expect(lines.filter((_, index) => back[index] !== words[index])).toEqual([]);
    });
  });

  const tools = [needs.llvmMc, needs.gnuObjdump, needs.crossCompiler];
  describeWith([needs.releases[release], ...tools], `${release} gives llvm-mc's word`, () => {
    test.each([true, false])("for GNU objdump's listing (aliases: %s)", async (aliases) => {
      const a64 = await releasePackage(release);
      const lines = gnuListing(sampleEncodings(a64, wordsPerEncoding), aliases);
      expectLlvmsWords(a64, `${release} GNU objdump, aliases ${aliases}`, lines);
    });

    test("for what GCC writes", async () => {
      const lines = ["vector.c", "scalar-fp.c", "integer.c", "library.c"].flatMap((file) =>
        ["-O1", "-O3 -ffast-math", "-O3 -ffast-math -march=armv8.5-a+sve2"].flatMap((flags) =>
          instructionLines(compiled(`bench/programs/${file}`, flags)),
        ),
      );
      expectLlvmsWords(await releasePackage(release), `${release} GCC`, lines);
    });
  });
}

describeWith([needs.releases["2025-09"], needs.llvmMc], "2025-09 beside llvm-mc", () => {
  test("takes what people write", async () => {
    const { refused, different } = compareLines(await releasePackage("2025-09"), spellings);
    expect({ refused, different }).toEqual({ refused: [], different: [] });
  });

  test("says which register of a pair is wrong", async () => {
    const outcome = outcomeOf(await releasePackage("2025-09"), "casp x1, x2, x4, x5, [x0]");
    expect(outcome).toBe("x1 does not fit: it must be x0, x2, … x30");
  });

  test("gives no other word than LLVM's for a line with a slip in it", async () => {
    const a64 = await releasePackage("2025-09");
    const mutate = mutator(1);
    const lines = sampleEncodings(a64, 3).map((word) => mutate(a64.disassemble(word)!));
    const { accepted, different, refused } = compareLines(a64, lines);
    const isWord = (outcome: string) => /^[\da-f]{8}$/.test(outcome);
    console.log(`slips: we refuse ${different.length} of the ${accepted} that LLVM takes`);
    expect(different.filter(({ ours }) => isWord(ours))).toEqual([]);

    // What Arm's templates allow and LLVM does not: unpredictable registers, and some defaults.
    const allowed = /^(cpy[fpme]|set[gpme])|#0\]$|lsl( #0)?\]?$|^movi .*b, #-|^(ic|tlbi|mlbi|gic) /;
    const lax = refused.filter(
      ({ line, llvm }) =>
        !/unpredictable|^instruction requires/.test(String(llvm)) &&
        !allowed.test(line) &&
        isWord(outcomeOf(a64, line)),
    );
    expect(lax).toEqual([]);
  });
});

describe("the assembler of the bundled spec", () => {
  test("takes back the text of every encoding, with and without aliases", async () => {
    const a64 = await bundledPackage();
    expectRoundTrip(a64, "bundled", [...sampleEncodings(a64, 24), ...aliasedWords]);
  });

  describeWith([needs.llvmMc, needs.gnuObjdump], "gives llvm-mc's word", () => {
    test("for GNU objdump's listing", async () => {
      const a64 = await bundledPackage();
      expectLlvmsWords(
        a64,
        "bundled GNU objdump",
        gnuListing(sampleEncodings(a64, wordsPerEncoding)),
      );
    });
  });

  describeWith([needs.crossCompiler, needs.qemu], "runs what GCC writes as QEMU does", () => {
    test.each([
      ["integers.c", "-O0"],
      ["integers.c", "-O2 -g"],
      ["system.c", "-O1"],
    ])("%s at %s", async (file, flags) => {
      const cwd = scratchFolder();
      const source = compiled(
        `spec/programs/${file}`,
        `${flags} -ffreestanding -fno-pie -mno-outline-atomics`,
      );
      writeFileSync(join(cwd, "program.s"), source);
      execFileSync(needs.crossCompiler.path, ["-static", "-nostdlib", "program.s"], { cwd });
      const expected = await runProgram(needs.qemu.path, ["a.out", "hello"], { cwd });
      expect(expected.status).toBe(42);
      const args = ["run", "--package", await bundledFolder(), "program.s", "hello"];
      expect(await aslgen(args, { cwd })).toEqual(expected);
    });
  });
});
