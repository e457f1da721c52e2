import { withPlainSpaces } from "../../source/decode.js";
import { InputError } from "../../source/diagnostics.js";
import { type Chunks, lineBatches } from "../lines.js";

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

/** Parses each line that is not blank, as it arrives. What precedes a bad line is still given. */
export async function* parseLines<Parsed>(
  input: Chunks,
  name: string,
  longest: number,
  parse: (line: string, place: string) => Parsed,
): AsyncGenerator<Parsed[]> {
  let lineNumber = 0;
  for await (const lines of lineBatches(input, longest)) {
    const parsed: Parsed[] = [];
    try {
      for (const line of lines) {
        const place = `${name}, line ${++lineNumber}: `;
        if (line.length > longest) {
          // A binary file has long lines, but that is not what is wrong with it.
          if (/\p{Cc}/u.test(line.replaceAll("\t", ""))) parse(line, place);
          throw new InputError(
            `${place}it is longer than ${longest.toLocaleString("en")} characters`,
          );
        }
        const plain = withPlainSpaces(line).trim();
        if (plain !== "") parsed.push(parse(plain, place));
      }
    } catch (error) {
      yield parsed;
      throw error;
    }
    yield parsed;
  }
}

/** One word a line. */
export function readHexLines(
  input: AsyncIterable<Uint8Array>,
  parse = parseHexWord,
): AsyncGenerator<number[]> {
  return parseLines(input, "standard input", longestLine, parse);
}
