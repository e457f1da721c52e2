import type { Operand } from "./text-operands.js";

export type Features = readonly string[];

/** Takes the fields out of a word. */
export type Read = (word: number) => Record<string, number>;

/** A row of a package's decoding table. Only encodings with should-be bits have the last two. */
export type Form = readonly [
  mnemonic: string,
  features: Features,
  read: Read,
  shouldBeMask?: number,
  shouldBeValue?: number,
];

/** What every decoded instruction has, whatever its encoding. */
export interface AnyInstruction {
  readonly encoding: string;
  /** Unsigned. */
  readonly word: number;
  /** The encoding's own, in lower case. Text may use an alias in its place. */
  readonly mnemonic: string;
  /** Every feature that the encoding's page names for it, alternatives included. */
  readonly features: Features;
  /** A should-be bit, `(0)` or `(1)`, is wrong. `fields.flippedBits` says which. */
  readonly unpredictable: boolean;
  /** The raw bits of each field that the encoding leaves free, as unsigned numbers. */
  readonly fields: Readonly<Record<string, number | undefined>>;
  /** The operands of the instruction's text. They are worked out each time this is read. */
  readonly operands: readonly Operand[];
}

export abstract class Decoded implements AnyInstruction {
  // `declare`, because initialising each property twice slows `decode` measurably.
  declare readonly encoding: string;
  declare readonly word: number;
  declare readonly mnemonic: string;
  declare readonly features: Features;
  declare readonly unpredictable: boolean;
  declare readonly fields: Record<string, number>;
  abstract readonly operands: readonly Operand[];

  constructor(word: number, encoding: string, form: Form) {
    const fields = form[2](word);
    const flippedBits = form.length > 3 ? (word ^ form[4]!) & form[3]! : 0;
    if (flippedBits !== 0) fields.flippedBits = flippedBits >>> 0;
    this.encoding = encoding;
    this.word = word >>> 0;
    this.mnemonic = form[0];
    this.features = form[1];
    this.unpredictable = flippedBits !== 0;
    this.fields = fields;
  }

  /** JSON would miss the operands, which a getter gives, and has no form for a bigint. */
  toJSON(): object {
    const operands = JSON.stringify(this.operands, (_, value: unknown) =>
      typeof value === "bigint" ? String(value) : value,
    );
    return { ...this, operands: JSON.parse(operands) as unknown };
  }
}
