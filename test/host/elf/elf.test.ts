import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { bytesSource, openFile } from "../../../generator/host/binary/byte-source.js";
import { codeRanges } from "../../../generator/host/elf/code.js";
import { readElf } from "../../../generator/host/elf/elf.js";
import { readCodeSymbols } from "../../../generator/host/elf/symbols.js";
import { InputError } from "../../../generator/source/diagnostics.js";
import { buildElf, codeAddress, codeOffset, imageBase } from "./build.js";

const program = buildElf(
  [0xd503201f, 0xd65f03c0, 0x12345678],
  [
    { name: "$d", offset: 8, info: 0x00 },
    { name: "$x", offset: 0, info: 0x00 },
    { name: "local", offset: 0, info: 0x02 },
    { name: "main", offset: 0, info: 0x12 },
    { name: "main.c", offset: 0, info: 0x04 },
    { name: "a\x1b[2J", offset: 4, info: 0x00 },
  ],
);

const read = (bytes: Uint8Array) => readElf(bytesSource("a.out", bytes));

function patched(...patches: [offset: number, byte: number][]) {
  const copy = Buffer.from(program);
  for (const [offset, byte] of patches) copy[offset] = byte;
  return copy;
}

describe("readElf", () => {
  it("reads the entry, segments and code", () => {
    const elf = read(program);
    expect(elf).toMatchObject({ kind: "executable", entry: codeAddress });
    expect(elf.segments).toMatchObject([
      { kind: "load", address: imageBase, executable: true, writable: false },
    ]);
    expect(codeRanges(elf)).toEqual([
      { name: ".text", section: 1, address: codeAddress, offset: codeOffset, size: 12 },
    ]);
  });

  it("falls back on segments when the sections were stripped", () => {
    expect(codeRanges(read(patched([40, 0], [41, 0])))).toEqual([
      { name: "segment 0", address: imageBase, offset: 0, size: codeOffset + 12 },
    ]);
  });

  it("sorts symbols with the best label first, and defuses control characters", () => {
    expect(
      readCodeSymbols(read(program)).symbols.map(({ name, kind }) => `${kind} ${name}`),
    ).toEqual([
      "function main",
      "function local",
      "codeStart $x",
      "label a\ufffd[2J",
      "dataStart $d",
    ]);
  });

  it.each([
    [Buffer.from("#!/bin/sh\n"), "a.out is not an ELF file"],
    [patched([18, 62]), "a.out is an ELF file for x86-64, not for AArch64"],
    [patched([4, 1], [18, 40]), "for 32-bit Arm, not for AArch64"],
    [patched([4, 1]), "32-bit ELF file"],
    [patched([54, 32]), "damaged ELF file: its segment headers"],
    [program.subarray(0, 30), "the ELF header ends at byte 64, but the file has 30 bytes"],
  ])("refuses bad input %#", (bytes, message) => {
    expect(() => read(bytes)).toThrow(message);
  });

  it("notices a cut at any length", () => {
    for (let length = 4; length < program.length; length++) {
      expect(() => read(program.subarray(0, length))).toThrow("a.out is truncated");
    }
  });

  it("gives a message, or ranges inside the file, for any mutation", () => {
    const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
    const patches = fc.array(fc.tuple(fc.nat(program.length - 1), byte), {
      maxLength: 24,
      size: "max",
    });
    const property = fc.property(patches, (changes) => {
      try {
        const elf = read(patched(...changes));
        readCodeSymbols(elf);
        return codeRanges(elf).every(({ offset, size }) => offset + size <= program.length);
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe("openFile", () => {
  it("reads by position, and names what it cannot read", () => {
    const folder = mkdtempSync(join(tmpdir(), "aslgen-elf-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "bytes"), "abcdef");
    const source = openFile(join(folder, "bytes"));
    expect(Buffer.from(source.read(4, 100)).toString()).toBe("ef");
    source.close();
    expect(() => openFile(folder)).toThrow("is a folder");
    expect(() => openFile(join(folder, "missing"))).toThrow("no such file or directory");
  });
});
