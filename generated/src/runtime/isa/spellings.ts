// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// A spelling is one way to write a word: its encoding's own, or an alias. The encodings' come first,
// in the order of `encodingIndex`.
import type { Access } from "./inspection.js";
import type { Operand } from "./text-operands.js";

/** One number, or a choice by the word. */
export type Choice = number | ((word: number) => number);

export function choose(choice: Choice, word: number): number {
  return typeof choice === "number" ? choice : choice(word);
}

export interface Spellings {
  /** By spelling: the fixed start of its text, with the space after it. */
  readonly starts: readonly string[];
  /** By encoding, where it has aliases: the spelling that is preferred. */
  readonly preferences: Readonly<Record<number, (word: number) => number>>;
}

/** By encoding: its preferred spelling. Unlike `preferences`, this is quick to index. */
export function spellingChoices({ starts, preferences }: Spellings): Choice[] {
  return starts.map((_, index) => preferences[index] ?? index);
}

/** A mnemonic that has operands in it, as `UMULL{<2>}` and `B.<cond>` do. */
export interface VaryingMnemonic {
  /** Without its condition. */
  readonly mnemonic: (word: number) => string;
  readonly condition?: (word: number) => string;
  /** As text has it, where that is not `mnemonic`. */
  readonly written?: (word: number) => string;
}

/** The things that an operand can name, as far as the pseudocode tells them apart. */
export type Storage = "general" | "vector" | "predicate" | "za" | "zt";

/** A register of an operand, and the bits of the word that choose it. */
export type RegisterChoice = readonly [storage: Storage, bits: number];

export interface OperandReader {
  /** The accesses are for the registers below, and for the memory at an address. */
  readonly read: (word: number, main?: Access, inner?: Access, memory?: Access) => Operand;
  /** The operand itself, a list's registers, or an address's base. */
  readonly main?: RegisterChoice;
  /** An address's offset, or the register of an index. */
  readonly inner?: RegisterChoice;
  /** What a label counts from, or which way a system register's value goes. */
  readonly use?: "label" | "page" | "read" | "write";
}

export interface OperandTables {
  readonly readers: readonly OperandReader[];
  /** Positions in `readers`. */
  readonly lists: readonly (readonly number[])[];
  /** Positions in `lists`. They vary where the text leaves a part out. */
  readonly shapes: readonly Choice[];
  /** By spelling: its position in `shapes`. */
  readonly bySpelling: readonly number[];
}

export function readOperands(tables: OperandTables, spelling: number, word: number): Operand[] {
  const { readers, lists, shapes, bySpelling } = tables;
  return lists[choose(shapes[bySpelling[spelling]], word)].map((at) => readers[at].read(word));
}
