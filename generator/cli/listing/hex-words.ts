import { InputError } from "../../source/diagnostics.js";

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

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : "utf-8";
}

async function* lineBatches(input: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = "";
  for await (const chunk of input) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r?\n|\r(?=[^\n])/);
    // A line that never ends is passed on, to be refused, rather than kept.
    rest = lines[lines.length - 1].length > longestLine ? "" : (lines.pop() ?? "");
    yield lines;
  }
  yield [rest + (decoder?.decode() ?? "")];
}

/** One word a line, blank lines aside. The words before a bad line are still given. */
export async function* readHexLines(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint32Array> {
  let lineNumber = 0;
  for await (const lines of lineBatches(input)) {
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
