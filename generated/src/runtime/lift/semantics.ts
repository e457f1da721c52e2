// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Each encoding's meaning as a package carries it: the compiler's IR in JSON, with the word and the
// vector length still open. All values are integers: a boolean is 0 or 1, a label is its place in
// its enumeration, and a bit string is unsigned.

/** A number is itself, and a string such as `"3"` is the variable in that slot. */
export type Formula = number | string | readonly [operator: string, ...operands: Operand[]];

/** Names and lists of labels are operands too, where the operator says so. */
export type Operand = number | string | boolean | readonly Operand[];

/** Slot 0 holds a function's result, and its parameters follow. `let` takes the next free slot. */
export type Step =
  | readonly ["let", Formula?]
  | readonly ["unpack", count: number, Formula]
  | readonly ["set", target: Formula, value: Formula]
  | readonly ["do", Formula]
  | readonly ["if", Formula, then: readonly Step[], otherwise: readonly Step[]]
  | readonly ["for", from: Formula, to: Formula, step: 1 | -1, body: readonly Step[]]
  | readonly ["loop" | "block", label: number, body: readonly Step[]]
  | readonly ["break", label: number]
  | readonly ["return", Formula?];

/** The label that `return` leaves. */
export const WHOLE_BODY = 0;

/** How a value crosses into or out of a helper. */
export type Port = readonly [width: number, isSigned: boolean];

/** A function that computes with reals, and so stays a call. */
export interface Helper {
  readonly name: string;
  /** Each declared argument. Where this instance is for just one value, it is no parameter. */
  readonly args: readonly (readonly [...Port, min?: number, max?: number])[];
  readonly results: readonly Port[];
  /** The processor's state that it uses, and which of that it may change. */
  readonly reads: readonly string[];
  readonly writes: readonly string[];
}

export interface SharedFunction {
  readonly parameters: number;
  readonly body: readonly Step[];
  readonly helper?: Helper;
  /** It has a loop with no count, and sees and changes nothing but its arguments. */
  readonly isSearch?: true;
}

/** The words of an encoding that have `value` under `mask` do `body`. */
export type Variant = readonly [mask: number, value: number, body: readonly Step[]];

/** JSON text by name, which is parsed when it is first needed. */
export type Texts = readonly (readonly [name: string, json: string])[];

export interface Semantics {
  identify(word: number): string | undefined;
  /** Each is a list of `Variant`. */
  readonly encodings: Texts;
  /** Each is a `SharedFunction`. */
  readonly functions: Texts;
  /** The keys in `functions` of each helper's instances. */
  readonly helpers: readonly (readonly [name: string, keys: readonly string[]])[];
  /** The helpers that a user's own library defines, for which the host's arithmetic cannot stand in. */
  readonly ownHelpers: readonly string[];
  /** The kinds of rounding, such as `ZERO`, by the numbers of their labels. */
  readonly roundings: Readonly<Record<number, string>>;
}
