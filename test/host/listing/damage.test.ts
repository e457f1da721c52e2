import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bytesSource } from "../../../generator/host/binary/byte-source.js";
import { Records } from "../../../generator/host/binary/records.js";
import { InputError } from "../../../generator/source/diagnostics.js";
import { describeWith } from "../../support/needs.js";
import { scratchFolder } from "../../support/scratch.js";
import { buildElf } from "../elf/build.js";
import { sample, sampleTools } from "./samples.js";
import { buildArchive, list } from "./support.js";

const numRuns = Number(process.env.ASLGEN_MUTANTS) || 150;

/** Most of a linked file is padding, so only bytes near others that are not zero are changed. */
async function surviveMutations(whole: Buffer) {
  const places = [...whole.keys()].filter((at) =>
    whole.subarray(at & ~7, (at | 7) + 1).some(Boolean),
  );
  const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
  const place = fc.noBias(fc.constantFrom(...places));
  const patches = fc.array(fc.tuple(place, byte), { minLength: 1, maxLength: 6 });
  const outcomes = new Set<string>();
  const property = fc.asyncProperty(patches, fc.boolean(), async (changes, json) => {
    const bytes = Buffer.from(whole);
    for (const [at, value] of changes) bytes[at] = value;
    try {
      expect((await list(bytes, { json })).text).not.toMatch(/(?!\n)\p{Cc}|undefined|NaN/u);
      outcomes.add("listed");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.add("refused");
    }
  });
  await fc.assert(property, { seed: 1, numRuns });
  expect(outcomes.size).toBe(2);
}

describeWith(sampleTools, "a damaged file", () => {
  it.each([
    ...["calls.o", "calls-compact.o", "calls.so", "mach.o", "mach", "universal.a", "coff.obj"],
    ...["symbols.exe", "exports.dll", "hybrid.dll", "gnu.a", "windows.lib"],
  ])("gives a listing or a message for any mutation of %s", async (name) =>
    surviveMutations(readFileSync(await sample(name))),
  );

  it.each(["mach.o", "mach", "universal.a", "coff.obj", "exports.dll", "darwin.a"])(
    "is noticed when %s is cut",
    async (name) => {
      const whole = readFileSync(await sample(name));
      const first = name === "darwin.a" ? whole.indexOf("mach.o") : 8;
      for (let length = first; length < whole.length; length += 1 + (length >> 4)) {
        await expect(list(whole.subarray(0, length))).rejects.toThrow("is truncated");
      }
    },
  );
});

describe("an archive", () => {
  const elf = buildElf([0xd65f03c0]);
  const archive = buildArchive([
    ["/", "\0\0\0\0"],
    ["//", "a long name.o/\n"],
    ["/0", elf],
    ["#1/8", Buffer.concat([Buffer.from("bsd.o\0\0\0"), elf])],
    ["notes/", "odd\n\n"],
    ["short.o/", elf],
  ]);

  it("has names in each layout", async () => {
    const { lines, notes } = await list(archive);
    expect(lines.filter((line) => line.startsWith("input"))).toEqual([
      "input(a long name.o):",
      "input(bsd.o):",
      "input(short.o):",
    ]);
    expect(notes).toEqual([expect.stringContaining("input(notes) is text")]);
  });

  it("gives a listing or a message for any mutation", () => surviveMutations(archive));

  it("fails for a damaged member, and for nothing but foreign ones", async () => {
    await expect(list(buildArchive([["a.o/", elf.subarray(0, 99)]]))).rejects.toThrow(
      "input(a.o) is truncated",
    );
    await expect(list(buildArchive([["a.o/", Buffer.from("4243c0de", "hex")]]))).rejects.toThrow(
      "input(a.o) is LLVM bitcode",
    );
  });

  it.each([
    ["itself.a", "lies within more than 4 archives"],
    ["gone.o", "gone.o is missing"],
  ])("that is thin stops at %s", async (member, message) => {
    const path = join(scratchFolder(), "itself.a");
    writeFileSync(path, String(buildArchive([[`${member}/`, ""]])).replace("arch", "thin"));
    await expect(list(path)).rejects.toThrow(message);
  });
});

describe("the limits", () => {
  it("refuse a table before it is read", () => {
    const huge = { ...bytesSource("huge", new Uint8Array()), size: 2 ** 40 };
    const records = new Records(huge, "file");
    expect(() => records.table("a table", 0, 8_000_001, 4).next()).toThrow("8,000,000 entries");
    expect(() => records.strings("a table", 0, 2 ** 29 + 1)).toThrow("larger than 512 MB");
  });

  it("count a long name each time that it is used", () => {
    const records = new Records(bytesSource("small", Buffer.alloc(70_000, "a")), "file");
    const nameAt = records.strings("names", 0, 70_000);
    for (let count = 0; count < 2 ** 13; count++) nameAt(0);
    expect(() => nameAt(0)).toThrow("its names is larger than 512 MB");
  });
});
