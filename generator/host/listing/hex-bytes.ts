// Bytes in memory order, as debuggers, hex editors, llvm-mc and C arrays write them.
import { InputError } from "../../source/diagnostics.js";
import { limits } from "../../source/limits.js";
import type { Chunks } from "../lines.js";
import { parseLines } from "./hex-words.js";

const separators = /[\s,;[\]{}"']+|(?=\\x)/;

/** The digits of a token: whole bytes, or one byte after a prefix. */
function digitsOf(token: string): string | undefined {
  if (token.length % 2 === 0 && !/[^\da-f]/i.test(token)) return token;
  return /^(?:0x|\\x)([\da-f]{1,2})$/i.exec(token)?.[1].padStart(2, "0");
}

export function isHexBytes(text: string): boolean {
  return text.split(separators).every((token) => digitsOf(token) !== undefined);
}

/** `place` starts the message, such as `line 3: `. */
export function parseHexBytes(text: string, place = ""): Uint8Array {
  const digits = text.split(separators).map((token) => {
    const found = digitsOf(token);
    if (found !== undefined) return found;
    const shown = JSON.stringify(token.slice(0, 40));
    throw new InputError(
      `${place}${shown} is not hex bytes: give two digits for each, as in 1f 20 03 d5`,
    );
  });
  return Buffer.from(digits.join(""), "hex");
}

/** The bytes before a bad line are still given. */
export async function* readHexBytes(input: Chunks, name: string): AsyncGenerator<Uint8Array> {
  for await (const lines of parseLines(input, name, limits.fileBytes, parseHexBytes)) {
    yield Buffer.concat(lines);
  }
}
