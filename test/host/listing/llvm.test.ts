import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { describeWith } from "../../support/needs.js";
import { scratchFolder } from "../../support/scratch.js";
import { crossCompiler, glibc, llvmMc, llvmObjdump } from "../../support/settings.js";
import { sample, sampleTools } from "./samples.js";
import { list, listJson } from "./support.js";

const objdump = (...args: string[]) =>
  execFileSync(llvmObjdump.path, args, { encoding: "utf8", stdio: "pipe" });

/** What both kinds of listing have. An instruction is its word, and data is its directive. */
function facts(listing: string) {
  const all = (pattern: RegExp) =>
    Array.from(listing.matchAll(pattern), ([, ...parts]) => parts.filter(Boolean).join(" "));
  const sections = all(/^Disassembly of (?:section )?(.*):$/gm);
  return {
    sections,
    items: all(/^ *([\da-f]+): (?:[\da-f ]+\s(\.\w+)\s(\w+)$|([\da-f]{8})\s)/gm),
    // Where a section starts with no symbol, LLVM makes one up.
    labels: all(/^([\da-f]{16}) <(.*)>:$/gm).filter(
      (label) => !sections.some((name) => name.split(",").at(-1) === label.slice(17)),
    ),
    relocations: all(/^\s+0*([\da-f]+): +([A-Z][A-Z\d]*_\w+)\s(.*)$/gm),
  };
}

const linesOf = async (name: string, options = {}) =>
  (await list(await sample(name), options)).lines;
const calls = (lines: string[]) => lines.flatMap((line) => / bl? .* <(.*)>$/.exec(line)?.[1] ?? []);

describeWith([...sampleTools, llvmObjdump], "disasm beside llvm-objdump", () => {
  it.each([
    ...["pool.o", "pool-big-endian.o", "odd-data.o", "calls.o", "calls-big-endian.o"],
    ...["calls-compact.o", "calls.so", "calls-pac.so", "calls-bti", "coff.obj", "symbols.exe"],
    ...["exports.dll", "gnu.a", "thin.a", "windows.lib"],
  ])("has the same sections, words, data, labels and relocations for %s", async (name) => {
    const path = await sample(name);
    const expected = facts(objdump("-drz", path));
    expect(expected.items.length).toBeGreaterThan(3);
    expect(facts((await list(path)).text)).toEqual(expected);
  });

  it("has the same for a Mach-O program, and also knows its stubs and data", async () => {
    const path = await sample("mach");
    const { text, lines } = await list(path);
    const [ours, theirs] = [facts(text), facts(objdump("-dz", path))];
    expect(ours.sections).toEqual(theirs.sections);
    expect(ours.items.map((item) => item.replace(".word 0x", ""))).toEqual(theirs.items);
    expect(ours.labels.filter((label) => !label.endsWith("@stub"))).toEqual(theirs.labels);
    expect(ours.items.filter((item) => item.includes(".word"))).toEqual([
      expect.stringMatching(/ \.word 0x00030201$/),
    ]);
    expect(calls(lines).slice(0, 4)).toEqual(["_puts@stub", "_helper", "_exit@stub", "_main+0x1c"]);
  });

  it("joins a Mach-O addend to its relocation", async () => {
    const path = await sample("mach.o");
    const [, , ...rest] = facts(objdump("-dr", path)).relocations;
    const expected = ["0 ARM64_RELOC_PAGE21 _table+0x10", ...rest];
    expect(facts((await list(path)).text).relocations).toEqual(expected);
  });

  it("names a relocated branch by its relocation", async () => {
    expect(calls(await linesOf("calls.o"))).toEqual(["puts", "local", "exit"]);
    expect(calls(await linesOf("coff.obj"))).toContain("second");
  });

  it("lists the arm64 slices of a universal file, and the archives in them", async () => {
    const headings = async (name: string, options = {}) =>
      (await linesOf(name, options)).flatMap((line) => /universal(.*):$/.exec(line)?.[1] ?? []);
    expect(await headings("universal.o")).toEqual([".o (arm64)", ".o (arm64e)"]);
    expect(await headings("universal.o", { arch: "arm64e" })).toEqual([".o (arm64e)"]);
    expect((await list(await sample("mach.o"), { arch: "arm64e" })).notes).toEqual([
      expect.stringContaining("is no universal file"),
    ]);
    expect(await headings("universal.a")).toEqual([".a (arm64)(mach.o)"]);
    expect((await linesOf("universal.a")).slice(1)).toEqual(await linesOf("mach.o"));
  });

  it("names the members of an archive that it passes over", async () => {
    const { notes, lines } = await list(await sample("mixed.a"));
    expect(lines.slice(1)).toEqual(await linesOf("coff.obj"));
    expect(notes).toEqual([
      expect.stringMatching(/mixed\.a\(x86\.obj\) is a COFF file for x86-64/),
      expect.stringMatching(/mixed\.a\(system\.tbd\) is a text stub/),
    ]);
  });

  it.each([
    ["mach-x86.o", "is a Mach-O file for x86_64, not for AArch64"],
    ["universal-x86.o", "is a universal file for x86_64, not for AArch64"],
    ["x86.obj", "is a COFF file for x86-64, not for AArch64"],
    ["x86.exe", "is a PE file for x86-64, not for AArch64"],
    ["exports.lib", "has no executable section"],
  ])("refuses %s", (name, message) => expect(linesOf(name)).rejects.toThrow(message));

  it("refuses encrypted code", async () => {
    const bytes = readFileSync(await sample("mach"));
    // LC_UUID has the size of LC_ENCRYPTION_INFO_64.
    const uuid = bytes.indexOf(Buffer.from("1b00000018000000", "hex"));
    bytes.writeUInt32LE(0x2c, uuid);
    bytes.writeUInt32LE(1, uuid + 16);
    await expect(list(bytes)).rejects.toThrow("whose code is encrypted");
  });

  it("shows as data a stripped library's tables, and the x86 code of a hybrid one", async () => {
    expect((await linesOf("table.so")).slice(-2).map((line) => line.slice(20))).toEqual([
      ".word 0xd503201f",
      "nop",
    ]);
    const hybrid = await linesOf("hybrid.dll");
    expect([hybrid[1], ...hybrid.slice(-2)]).toEqual([
      "180001000: d503201f  nop",
      "180002000: 03201fb8  .word 0x03201fb8",
      "180002004: c3d5      .short 0xc3d5",
    ]);
  });

  it("does not start afresh at a label inside an instruction", async () => {
    expect(facts((await linesOf("inner-label.o")).join("\n")).items).toEqual([
      "0 d503201f",
      "4 d65f03c0",
    ]);
  });

  it("gives data, places and relocations in JSON", async () => {
    const data = { encoding: null, text: null, section: ".text" };
    const pool = await listJson(await sample("pool-big-endian.o"));
    expect([pool[4], ...pool.slice(-2)]).toEqual([
      { address: "0x10", word: "d65f03c0", data: "d65f03c0", symbol: "f", ...data },
      { address: "0x24", word: "00000102", data: "0102", symbol: "g", ...data },
      { address: "0x26", word: "00000003", data: "03", symbol: "g", ...data },
    ]);
    expect((await listJson(await sample("universal.a")))[2]).toMatchObject({
      arch: "arm64",
      member: "mach.o",
      section: "__TEXT,__text",
      symbol: "_main",
      targetSymbol: "_puts",
      relocations: [{ address: "0x8", type: "ARM64_RELOC_BRANCH26", symbol: "_puts" }],
    });
    expect((await listJson(await sample("calls.o")))[1].relocations[0].addend).toBe("-8");
  });

  it("lists just the symbols that are asked for", async () => {
    const chosen = async (name: string, ...symbol: string[]) =>
      facts((await linesOf(name, { symbol })).join("\n"));
    const path = await sample("gnu.a");
    expect(await chosen("gnu.a", "s", "local")).toEqual(
      facts(objdump("-drz", "--disassemble-symbols=s,local", path)),
    );
    // LLVM stops at the data, but the symbol's size takes it in.
    expect((await chosen("calls.o", "main")).items).toHaveLength(8);
    expect((await chosen("mach", "helper")).items).toHaveLength(1);
    expect((await chosen("calls.o", "old")).items).toEqual(["8 d65f03c0"]);
    expect((await chosen("calls.so", "puts@plt")).labels).toHaveLength(1);
    await expect(chosen("calls.so", "mian")).rejects.toThrow(
      "symbol mian in its code; did you mean main?",
    );
    await expect(chosen("calls.so", "puts")).rejects.toThrow("has no symbol puts");
  });

  // Both formats keep such numbers somewhere else than usual.
  it.each(["aarch64", "aarch64-windows"])("reads over 65,535 sections for %s", async (triple) => {
    const flags = triple === "aarch64" ? "ax" : "xr";
    const filler = Array.from({ length: 65_600 }, (_, index) => `.section .d${index}, ""\n`);
    const input = `${filler.join("")}.section .text.last_of_all, "${flags}"; last: .rept 65540; bl far; .endr`;
    const path = join(scratchFolder(), "many.o");
    execFileSync(llvmMc.path, [`-triple=${triple}`, "-filetype=obj", "-o", path], { input });
    const { sections, labels, relocations } = facts((await list(path)).text);
    expect([sections, labels]).toEqual([[".text.last_of_all"], ["0000000000000000 last"]]);
    expect([relocations.length, relocations.at(-1)]).toEqual([
      65_540,
      expect.stringMatching(/^4000c \w+26 far$/),
    ]);
  });
});

describeWith([crossCompiler, glibc, llvmObjdump], "the PLT of GNU ld", () => {
  const plt = (listing: string) => facts(listing).labels.filter((label) => label.endsWith("@plt"));

  it.each(["", "-Wl,-z,force-bti", "-Wl,-z,force-bti,-z,pac-plt"])(
    "is named with %j",
    async (flags) => {
      const [source, path] = ["a.s", "a.out"].map((name) => join(scratchFolder(), name));
      writeFileSync(source, ".globl _start; _start: bl puts; b exit\n");
      const args = ["-no-pie", "-nostartfiles", ...(flags ? [flags] : []), source, "-o", path];
      execFileSync(crossCompiler.path, args, { stdio: "pipe" });
      const { text, lines } = await list(path);
      expect(plt(text)).toEqual(plt(objdump("-d", path)));
      expect(calls(lines)).toEqual(["puts@plt", "exit@plt"]);
    },
  );

  it("has the names of indirect functions", async () => {
    const { lines } = await list(glibc.path, { symbol: ["strdup"] });
    expect(calls(lines)).toContain("malloc@plt");
    expect((await list(glibc.path, { symbol: ["strlen@plt"] })).lines).toHaveLength(6);
  });
});
