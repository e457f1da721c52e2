// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

export interface DisassembleOptions {
  /** `false` writes every word as its own encoding: `orr x0, xzr, x1`, not `mov x0, x1`. */
  readonly aliases?: boolean;
}

export type Address = number | bigint;

/** A printer declares `address` only if its text depends on it. */
export type Printer = (mnemonic: string, word: number, address: Address) => string;

/** How an encoding is written. Encodings that differ only in mnemonic share a printer. */
export type Form = readonly [mnemonic: string, plain: Printer, withAliases?: Printer];

export type Disassemble = (
  word: number,
  address?: Address,
  options?: DisassembleOptions,
) => string | undefined;

/** What a table gives for a value that it does not list. */
export const reserved: string = "<reserved>";

const recentBits = 12;

/** `forms` is in the order of `encodingIndex`, with a gap for an encoding that has no text. */
export function createDisassemble(
  encodingIndex: (word: number) => number,
  forms: readonly (Form | undefined)[],
): Disassemble {
  const mnemonics = forms.map((form) => form?.[0] ?? "");
  const preferred = forms.map((form) => form?.[2] ?? form?.[1]);
  const isRelative = Uint8Array.from(preferred, (print) => Number(print?.length === 3));

  // Compiled code repeats itself: most words of a program were seen a short while before.
  const recentWords = new Float64Array(1 << recentBits).fill(NaN);
  const recentTexts = new Array<string>(1 << recentBits).fill("");

  return (word, address = 0, options) => {
    if (options?.aliases === false) {
      const form = forms[encodingIndex(word)];
      return form?.[1](form[0], word >>> 0, address);
    }
    const slot = Math.imul(word, 0x9e3779b1) >>> (32 - recentBits);
    if (recentWords[slot] === word) return recentTexts[slot];
    const index = encodingIndex(word);
    const print = index < 0 ? undefined : preferred[index];
    if (print === undefined) return undefined;
    const text = print(mnemonics[index], word >>> 0, address);
    if (isRelative[index] === 0) {
      recentWords[slot] = word;
      recentTexts[slot] = text;
    }
    return text;
  };
}
