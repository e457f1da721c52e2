import { describe, expect, test } from "vitest";
import { decodeText } from "../../generator/source/decode.js";
import { InputError } from "../../generator/source/diagnostics.js";

const text = "café\n  x = 1;\n";
const utf16 = (written) => Buffer.from(written, "utf16le");

describe("decodeText", () => {
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16(`\ufeff${text}`)],
    ["UTF-16LE with no mark", utf16(text)],
    ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16BE with no mark", utf16(text).swap16()],
    ["Windows-1252", Buffer.from(text, "latin1")],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
    ["non-breaking spaces", Buffer.from(text.replaceAll(" ", "\u00a0"))],
  ])("reads %s", (_, bytes) => {
    expect(decodeText(bytes, "a")).toBe(text);
  });

  test("reads the curly quotes of Windows-1252", () => {
    expect(decodeText(Buffer.from([0x91, 0x31, 0x92]), "a")).toBe("‘1’");
  });

  test("follows the encoding that XML declares", () => {
    const declaration = '<?xml version="1.0" encoding="ISO-8859-2"?>';
    expect(decodeText(Buffer.from(`${declaration}\xb3`, "latin1"), "a")).toBe(`${declaration}ł`);
  });

  test("names the line of a stray byte among UTF-8", () => {
    const bytes = Buffer.concat([Buffer.from(text), Buffer.from("na\xefve\n", "latin1")]);
    expect(() => decodeText(bytes, "a")).toThrow("a:3: this line is not UTF-8");
  });

  test("follows a declared encoding whose bytes could pass for UTF-8", () => {
    const head = '<?xml version="1.0" encoding="Shift_JIS"?>';
    const bytes = Buffer.from(`${head}\xc3\xb1\x93\xfa`, "latin1");
    expect(decodeText(bytes, "a.xml")).toBe(`${head}ﾃｱ日`);
  });

  test("does not take another code page for Windows-1252", () => {
    const cyrillic = Buffer.from("one\n\xec\xe8\xed\xf3\xf1\n", "latin1");
    expect(() => decodeText(cyrillic, "a")).toThrow("a:2: this line is neither UTF-8 nor");
  });

  test("refuses binary data", () => {
    expect(() => decodeText(Buffer.from("\x7fELF\x02\0\0"), "a.out")).toThrow(InputError);
  });
});
