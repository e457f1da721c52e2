import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { bytesSource } from "../../../generator/host/binary/byte-source.js";
import { parseHexBytes } from "../../../generator/host/listing/hex-bytes.js";
import { imagesIn } from "../../../generator/host/listing/images.js";
import { describeWith } from "../../support/needs.js";
import { glibc } from "../../support/settings.js";
import { textSection } from "../../support/words.js";
import { buildElf } from "../elf/build.js";
import { list } from "./support.js";

const hex = (digits: string) => Buffer.from(digits.replaceAll(" ", ""), "hex");
const source = "// Größe\r\nadd x0, x1, #8\r\n";

describe("a file that is no code", () => {
  it.each([
    ["a gzip file", gzipSync("some text")],
    ["an xz file", hex("fd377a585a00 0004")],
    ["a zip archive", hex("504b0304 14000000")],
    ["a tar archive", Buffer.from(`${"a.o".padEnd(257, "\0")}ustar\0`.padEnd(512, "\0"))],
    ["a Debian package", Buffer.from("!<arch>\ndebian-binary   ")],
    ["a Java class", hex("cafebabe 0000 0034")],
    ["a WebAssembly module", hex("0061736d 01000000")],
    ["a program for DOS", Buffer.concat([hex("4d5a9000")], 64)],
    ["a 32-bit Mach-O file", hex("cefaedfe 0c000002")],
    ["Intel HEX text", Buffer.from(":040000001F2003D5E5\n")],
    ["a linker script", Buffer.from("/* libc */\nGROUP ( libc.so.6 )\n")],
    ["text: to read its hex words", Buffer.from("d503201f")],
    ["text: to read its hex words", Buffer.from("\ufeffd503201f\r\n", "utf16le")],
    ["text: to read its hex bytes", Buffer.from("1f 20 03 d5\n")],
    ["text: for assembly", Buffer.from("ret\n")],
    ["text: for assembly", Buffer.from(source)],
    ["text: for assembly", Buffer.from(source, "latin1")],
    ["text: for assembly", Buffer.from(`\ufeff${source}`, "utf16le").swap16()],
    ["text: for assembly", Buffer.from("add x0, x1, #8\n", "utf16le")],
  ])("is refused as %s", (kind, bytes) => expect(list(bytes)).rejects.toThrow(`input is ${kind}`));
});

describe("raw code", () => {
  it.each([
    ["four letters", "20686138"],
    ["what starts like a Linux kernel", "4d5a40fa 1f2003d5"],
    ["what starts like a COFF file", "64aa0091 1f2003d5 1f2003d5 1f2003d5 00000090"],
    ["vector code with no control byte", "20cc224e 21cc234e 2acc244e"],
    ["what starts like UTF-16", "feffff17 e04340b9 000c1412 1f084071 41ffff54 2100805a"],
    ["eight letters", "66686538 65686438"],
    ["zeros", "00000000 00000000"],
  ])("may be %s", async (_, digits) => {
    expect((await list(hex(digits))).lines).toHaveLength(digits.split(" ").length);
  });

  it("takes an address, but no symbol, and other files do the opposite", async () => {
    const address = 0x1000n;
    expect((await list(hex("1f2003d5"), { address })).text).toBe("    1000: d503201f  nop\n");
    await expect(list(hex("1f2003d5"), { symbol: ["f"] })).rejects.toThrow("has no symbols");
    await expect(list(buildElf([0]), { address })).rejects.toThrow("--address needs --raw");
  });
});

describeWith([glibc], "a piece of glibc's code", () => {
  it("is never taken for another kind of file", () => {
    const bytes = new Uint8Array(textSection(glibc.path).words.buffer);
    const step = 4 * (Number(process.env.ASLGEN_MUTANTS) ? 1 : 97);
    for (let start = 0; start < bytes.length - 512; start += step) {
      const piece = bytes.subarray(start, start + [8, 16, 64, 512][(start / step) % 4]);
      expect(imagesIn(bytesSource(`at ${start}`, piece), { skip() {} })).toBeUndefined();
    }
  });
});

describe("hex bytes", () => {
  it.each([
    "1f 20 03 d5",
    "1F2003D5",
    "[0x1f,0x20,0x3,0xd5]",
    "{ 0x1f, 0x20, 0x03, 0xd5, };",
    '"\\x1f\\x20\\x03\\xd5"',
  ])("may be written as %s", (text) => expect(parseHexBytes(text)).toEqual(hex("1f2003d5")));

  it.each(["0xd503201f", "1f2", "00000000: 1f20 03d5", "0000000 1f 20", "nop"])(
    "are not %s",
    (text) => expect(() => parseHexBytes(text)).toThrow("is not hex bytes"),
  );
});
