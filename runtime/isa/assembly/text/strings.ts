import type { Fault } from "../error.js";
import type { SourceText } from "./source-text.js";

const namedEscapes: Readonly<Record<string, number>> = {
  ...{ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 },
  ...{ '"': 0x22, "'": 0x27, "\\": 0x5c },
};

const piece = /\\(?:([0-7]{1,3})|[xX]([\da-fA-F]+)|([^\r\n]))|[^\\\r\n]/uy;

function utf8(point: number): number[] {
  if (point < 0x80) return [point];
  const count = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  const rest = Array.from({ length: count }, (_, at) => point >> (6 * (count - 1 - at)));
  return [
    ((0xff80 >> count) & 0xff) | (point >> (6 * count)),
    ...rest.map((bits) => 0x80 | (bits & 0x3f)),
  ];
}

/** Adds the bytes of one character or escape, and gives where it ends. */
export function readCharacter(text: SourceText, at: number, bytes: number[]): number | Fault {
  const match = text.match(piece, at);
  if (!match) return { at, message: "the line ends inside a quotation" };
  const [whole, octal, hex, letter] = match;
  if (whole[0] === "\\") {
    const byte = letter ? namedEscapes[letter] : parseInt(octal ?? hex, octal ? 8 : 16);
    if (byte === undefined) return { at, message: `there is no escape \\${letter}` };
    if (byte > 0xff) return { at, message: "this escape does not fit in a byte" };
    bytes.push(byte);
  } else {
    bytes.push(...utf8(whole.codePointAt(0)!));
  }
  return at + whole.length;
}

/** Adds the bytes of a string in double quotes, and gives where it ends. */
export function readString(text: SourceText, start: number, bytes: number[]): number | Fault {
  if (text.source[start] !== '"') return { at: start, message: "expected a string in quotes" };
  let at: number | Fault = start + 1;
  while (typeof at === "number" && text.source[at] !== '"') at = readCharacter(text, at, bytes);
  return typeof at === "number" ? at + 1 : at;
}
