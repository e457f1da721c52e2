import { InputError } from "../../source/diagnostics.js";
import { lineBatches } from "../lines.js";

const hexWord = /^(?:0x)?([\da-f]{1,8})$/i;
const longestLine = 1024;

export function isHexWord(text: string): boolean {
  return hexWord.test(text.trim());
}

/** `place` starts the message, such as `line 3: `. */
export function parseHexWord(text: string, place = ""): number {
  const digits = hexWord.exec(text.trim())?.[1];
  if (digits) return parseInt(digits, 16);
  const shown = JSON.stringify(text.trim().slice(0, 40));
  throw new InputError(
    `${place}${shown} is not a hex word: give up to 8 hex digits, as in d503201f`,
  );
}

/** One word a line, blank lines aside. The words before a bad line are still given. */
export async function* readHexLines(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint32Array> {
  let lineNumber = 0;
  for await (const lines of lineBatches(input, longestLine)) {
    const words: number[] = [];
    for (const line of lines) {
      lineNumber++;
      if (line.trim() === "") continue;
      if (!isHexWord(line)) yield Uint32Array.from(words);
      words.push(parseHexWord(line, `standard input, line ${lineNumber}: `));
    }
    yield Uint32Array.from(words);
  }
}
