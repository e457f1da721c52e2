// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Condition, Operand } from "./text-operands.js";

export type Features = readonly string[];

/** Takes the fields out of a word. */
export type Read = (word: number) => Record<string, number>;

/** A row of a package's decoding table. */
export interface Form {
  readonly mnemonic: string;
  readonly features: Features;
  readonly read: Read;
  /** Both signed, since V8 keeps a signed 32-bit number in the object itself. */
  readonly shouldBeMask: number;
  readonly shouldBeValue: number;
}

export function form(mnemonic: string, features: Features, read: Read, mask = 0, value = 0): Form {
  return { mnemonic, features, read, shouldBeMask: mask | 0, shouldBeValue: value | 0 };
}

/** What every decoded instruction has, whatever its encoding. */
export interface AnyInstruction {
  readonly encoding: string;
  /** Unsigned. */
  readonly word: number;
  /** The word's own, in lower case and without a condition. Text may use an alias in its place. */
  readonly mnemonic: string;
  /** The condition that the mnemonic holds, as in `b.eq`. */
  readonly condition?: Condition | undefined;
  /** Every feature that the encoding's page names for it, alternatives included. */
  readonly features: Features;
  /** A should-be bit, `(0)` or `(1)`, is wrong. `fields.flippedBits` says which. */
  readonly unpredictable: boolean;
  // Without `& object`, TypeScript refuses a large package's `decode(word)` as one of these.
  /** The raw bits of each field that the encoding leaves free, as unsigned numbers. */
  readonly fields: Readonly<Record<string, number | undefined>> & object;
  /** The operands of the instruction's text. They are worked out each time this is read. */
  readonly operands: readonly Operand[];
}

/** JSON would miss the operands, which a getter gives, and has no form for a bigint. */
export function toJsonValue(instruction: AnyInstruction): object {
  const operands = JSON.stringify(instruction.operands, (_, value: unknown) =>
    typeof value === "bigint" ? String(value) : value,
  );
  return { ...instruction, operands: JSON.parse(operands) as unknown };
}
