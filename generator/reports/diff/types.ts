// The result of a diff. It is plain data, and `aslgen diff --format json` prints it as it is.

import type { Field } from "../../model/spec.js";

export const aspects = [
  "fixed-bits",
  "fields",
  "features",
  "syntax",
  "aliases",
  "decode",
  "operation",
  "description",
] as const;

/** `fixed-bits` takes in constraints and should-be bits, and `syntax` takes in operands. */
export type Aspect = (typeof aspects)[number];

/** The lines of a unified diff. Each starts with `-`, `+` or a space, and then a space. */
export type DiffLines = readonly string[];

export interface Rename {
  readonly from: string;
  readonly to: string;
}

export interface Change {
  /** Its name in the new spec. */
  readonly encoding: string;
  readonly aspects: readonly Aspect[];
  readonly breaking: boolean;
  readonly edits: Partial<Record<Aspect, DiffLines>>;
}

export interface FormChanges {
  readonly added: readonly string[];
  readonly removed: readonly string[];
  /** A new name on the same fixed bits. These are in neither `added` nor `removed`. */
  readonly renamed: readonly Rename[];
  readonly changed: readonly Change[];
}

/** What a reader needs to place an encoding or an alias. */
export interface Outline {
  readonly page: string;
  readonly title: string;
  readonly features: readonly string[];
  readonly syntax: string;
  /** Highest first: `0` and `1` are fixed, `z` and `o` should be 0 and 1, and `x` is free. */
  readonly bits: string;
  readonly fields: readonly Field[];
  /** Such as `size != 00`. */
  readonly constraints: readonly string[];
  /** For an alias: its encoding, and the condition under which text prefers it. */
  readonly of?: string;
  readonly when?: string;
}

export interface Side {
  /** The names of the releases or files. */
  readonly inputs: readonly string[];
  /** For every encoding and alias that the diff lists and this side has. */
  readonly outlines: Readonly<Record<string, Outline>>;
}

export interface FunctionChange {
  /** A function with all its overloads, or a constant, variable or type. */
  readonly name: string;
  readonly edits: DiffLines;
  /** The encodings of both specs whose new pseudocode leads to it. */
  readonly reachedBy: readonly string[];
}

export interface FunctionChanges {
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly changed: readonly FunctionChange[];
  /**
   * Those of `added` and `removed` whose name the other side uses too, where it means something
   * else: a helper of the platform's, or nothing.
   */
  readonly overriding: readonly FunctionChange[];
}

export interface RegisterChanges {
  readonly added: readonly string[];
  readonly removed: readonly string[];
  /** Those with another number or access. */
  readonly changed: readonly string[];
  readonly edits: DiffLines;
  /** The encodings of both specs that print a system register's name. */
  readonly reachedBy: readonly string[];
}

/** One edit, with all that have it. */
export interface EditGroup {
  readonly aspect: Aspect;
  /** Such as `CreateAccDescSVE gained an argument`, where the edit is of a kind that has a name. */
  readonly summary?: string;
  readonly encodings: readonly string[];
  readonly aliases: readonly string[];
  /** The ways in which it is written, commonest first. `names` are encodings and aliases. */
  readonly variants: readonly { readonly lines: DiffLines; readonly names: readonly string[] }[];
}

/** What the result speaks for. */
export interface Coverage {
  readonly aspects: readonly Aspect[];
  /** Where this is false, an empty list says nothing of a release's shared functions. */
  readonly functions: boolean;
  readonly systemRegisters: boolean;
  /** A line for each part of a release that could not be read. These are in `notes` too. */
  readonly unreadable: readonly string[];
}

/** Why a program written against the old generated package may no longer compile or match. */
export interface Breakage {
  /** Its name in the old spec. */
  readonly encoding: string;
  readonly reason: string;
}

export interface Witness {
  readonly kind: "decode" | "text" | "execute";
  /** The command that takes `line` on its standard input. */
  readonly command: "disasm" | "step";
  readonly line: string;
  readonly old: string;
  readonly new: string;
  /** Where no plainer state showed a difference, what this one has, such as `streaming mode`. */
  readonly needs?: string;
}

export const verdicts = ["same", "differs", "unknown"] as const;

/**
 * `same`: on aslgen's platform it has the same words, the same text and equal compiled code.
 * `differs` comes with a witness.
 */
export type Verdict = (typeof verdicts)[number];

export interface WitnessSearch {
  readonly encoding: string;
  readonly verdict: Verdict;
  /** For `unknown`, what stood in the way of `same`. */
  readonly doubt?: string;
  /** Absent where none was found, which does not show that there is none. */
  readonly witness?: Witness;
  readonly wordsTried: number;
  readonly statesTried: number;
  /** Why execution could not be compared, in some or all of the states. */
  readonly notExecuted?: string;
}

/** The first four keys are about encodings that are not aliases. */
export interface SpecDiff extends FormChanges {
  readonly addedByFeature: Readonly<Record<string, readonly string[]>>;
  readonly breaking: readonly Breakage[];
  readonly aliases: FormChanges;
  readonly functions: FunctionChanges;
  readonly systemRegisters: RegisterChanges;
  /** The edits of `changed` and `aliases.changed`, each once. */
  readonly groups: readonly EditGroup[];
  readonly compared: Coverage;
  /** What could not be compared, and why. */
  readonly notes: readonly string[];
  readonly old: Side;
  readonly new: Side;
  /** Only with `--witness`. */
  readonly witnesses?: readonly WitnessSearch[];
  /** How many of `witnesses` have each verdict. */
  readonly verdicts?: Readonly<Record<Verdict, number>>;
}

export interface DiffOptions {
  /** Compare just the encodings and aliases of these pages. */
  readonly only?: readonly string[];
  /** Compare just those that name one of these features. */
  readonly features?: readonly string[];
  /** Compare just these. Added, removed and renamed encodings are listed whatever they are. */
  readonly aspects?: readonly Aspect[];
  /** Also compare titles, summaries and descriptions. */
  readonly descriptions?: boolean;
}
