// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Features, Form } from "./decoding.js";
import type { VaryingMnemonic } from "./spellings.js";

/** The members of a decoded instruction that only some encodings need to work out. */
export interface Particulars {
  mnemonic: string;
  condition: string | undefined;
  unpredictable: boolean;
}

export interface DecodingRow {
  readonly name: string;
  readonly mnemonic: string;
  readonly features: Features;
  /** Gives the fields, and sets any particulars. One call for both spares `decode` a branch that is hard to predict. */
  readonly read: (word: number, instruction: Particulars) => Record<string, number>;
}

function readerOf(
  { read, shouldBeMask, shouldBeValue }: Form,
  varying?: VaryingMnemonic,
): DecodingRow["read"] {
  if (shouldBeMask === 0 && varying === undefined) return read;
  return (word, instruction) => {
    const fields = read(word);
    const flippedBits = (word ^ shouldBeValue) & shouldBeMask;
    if (flippedBits !== 0) {
      instruction.unpredictable = true;
      fields.flippedBits = flippedBits >>> 0;
    }
    if (varying !== undefined) {
      instruction.mnemonic = varying.mnemonic(word >>> 0);
      instruction.condition = varying.condition?.(word >>> 0);
    }
    return fields;
  };
}

export function decodingRows(
  names: readonly string[],
  forms: readonly Form[],
  varying: Readonly<Record<number, VaryingMnemonic>>,
): DecodingRow[] {
  return forms.map((form, index) => {
    const { mnemonic, features } = form;
    return { name: names[index], mnemonic, features, read: readerOf(form, varying[index]) };
  });
}
