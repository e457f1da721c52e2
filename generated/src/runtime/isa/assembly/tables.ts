// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// What the generator writes for the assembler. It says only how operands follow from a word; the
// runtime works out the way back.

/** An expression over a word, with the free bits that it reads and the fixed ones that are set. */
export type Formula = readonly [
  compute: (word: number) => number | bigint | boolean,
  mask: number,
  fixed: number,
];

/** `value` and `when` are positions in `formulas`, here and in `OperandEntry`. */
export type RowEntry = readonly [
  pattern: string,
  text: string,
  more?: {
    readonly value?: number;
    readonly when?: number;
    /** The features for want of which the row is off. */
    readonly lacks?: string;
  },
];

export interface OperandEntry {
  readonly symbol: string;
  /** An operand form, or `table`. */
  readonly form: string;
  /** The value, or a table's selector. */
  readonly value: number;
  readonly rows?: readonly RowEntry[];
  readonly default?: string;
  readonly when?: number;
}

/** A piece of a template. A number is a position in `operands`. */
export type Part =
  | string
  | number
  | { readonly optional: readonly Part[] }
  | { readonly list: readonly Part[] }
  | { readonly choice: readonly (readonly Part[])[] };

export interface FormDetails {
  readonly excluded?: readonly (readonly [mask: number, value: number])[];
  /** An alias's condition, which also settles the bits that its operands leave open. */
  readonly preferred?: number;
  /** A condition that has to hold. */
  readonly when?: number;
  /** The features that it asks about and the package is without. */
  readonly lacks?: string;
  /** A further spelling, which is taken only where no template of the spec fits. */
  readonly isSpelling?: true;
  /** Its words may decode as other encodings. */
  readonly overlaps?: true;
}

/** One way to write an encoding. */
export type FormEntry = readonly [
  /** The fixed start of the mnemonic, in lower case. */
  stem: string,
  /** The rest of the template, as a position in `templates`. */
  template: number,
  /** As `encodingIndex` gives it. */
  encoding: number,
  /** With the should-be bits that no operand gives. */
  fixedMask: number,
  fixedValue: number,
  details?: FormDetails,
];

export interface Tables {
  readonly formulas: readonly Formula[];
  readonly operands: readonly OperandEntry[];
  readonly templates: readonly (readonly Part[])[];
  readonly forms: readonly FormEntry[];
}

export interface SystemRegisterNames {
  readonly readable: ReadonlyMap<number, string>;
  readonly writable: ReadonlyMap<number, string>;
}

/** All that the assembler needs of a package. */
export interface InstructionSource {
  /** Called when the first line is assembled, so that importing a package builds nothing. */
  readonly tables: () => Tables;
  readonly encodingIndex: (word: number) => number;
  readonly systemRegisters: SystemRegisterNames;
}
