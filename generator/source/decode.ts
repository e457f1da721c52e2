import { isAscii, isUtf8 } from "node:buffer";
import { InputError } from "./diagnostics.js";

const sniffedBytes = 512;

/** By the byte-order mark, or by the zero bytes that ASCII has in a wide encoding. */
function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | "utf-32" | undefined {
  const [a, b, c, d] = bytes;
  if ((c === 0 && d === 0 && (b === 0 || b === 0xfe)) || (a === 0 && b === 0)) return "utf-32";
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0 && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && c === 0)) return "utf-16be";
  return undefined;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** Western text has a letter beyond ASCII here and there, and other scripts have them in runs. */
const runOfAnotherScript = /[\x80-\x90\x98-\x9f\xa1-\xff]{4}/;

function narrowText(bytes: Buffer, name: string): string {
  if (isUtf8(bytes)) return bytes.toString("utf8");
  const head = bytes.toString("latin1", 0, sniffedBytes);
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(head)?.[1];
  if (declared) return new TextDecoder(declared).decode(bytes, { stream: true });
  // The bytes may be just the start of a file, cut within a character.
  const lossy = bytes.toString("utf8").replace(/\ufffd$/, "");
  if (/[\u0080-\ufffc]/.test(lossy)) {
    const stray = lossy.indexOf("\ufffd");
    if (stray < 0) return lossy;
    throw new InputError(
      `${name}:${lineAt(lossy, stray)}: this line is not UTF-8: retype it, or save the file as UTF-8`,
    );
  }
  const raw = bytes.toString("latin1");
  const run = raw.search(runOfAnotherScript);
  if (run >= 0) {
    throw new InputError(
      `${name}:${lineAt(raw, run)}: this line is neither UTF-8 nor Windows-1252: save the file as UTF-8`,
    );
  }
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

export function withPlainSpaces(text: string): string {
  return text
    .replace(/[\ufeff\u200b\u2060\u00ad]/g, "")
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, " ");
}

function characters(bytes: Buffer, name: string, keepsSpaces: boolean): string {
  const wide = wideEncoding(bytes);
  if (!wide && isAscii(bytes)) return bytes.toString("latin1");
  const text = wide ? new TextDecoder(wide).decode(bytes) : narrowText(bytes, name);
  return keepsSpaces ? text.replace(/^\ufeff/, "") : withPlainSpaces(text);
}

/** Quotes and hyphens as code needs them. It keeps every offset. */
export function straightenPunctuation(text: string): string {
  return text
    .replace(/[\u2018\u2019\u2032]/g, "'")
    .replace(/[\u201c\u201d]/g, '"')
    .replace(/[\u2010\u2011\u2013\u2212]/g, "-");
}

/** Text with `\n` line ends and plain spaces, from UTF-8, UTF-16 or a legacy code page. */
export function decodeText(bytes: Uint8Array, name: string, { keepsSpaces = false } = {}): string {
  let text: string;
  try {
    text = characters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), name, keepsSpaces);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} is binary, or in an unknown encoding: save it as UTF-8`);
  }
  if (text.includes("\0"))
    throw new InputError(`${name} is binary, not text: it holds a zero byte`);
  return text.includes("\r") ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
}
