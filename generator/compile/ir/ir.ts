// The specialised program. Bit strings have become integers or vectors, and records have vanished.
import type { CompileError } from "../error.js";
import type { Range } from "./range.js";

/** Enumeration labels are strings. A vector is a long bit string that keeps no length of its own. */
export type Sort = "integer" | "boolean" | "string" | "real" | "vector" | "array";

/** How JavaScript holds a value. */
export type Representation = Exclude<Sort, "integer"> | "number" | "bigint";

/** What is known of a value before it is computed. */
export interface Facts {
  readonly sort: Sort;
  readonly range: Range;
  /** Those of an integer's low 32 bits that are known to be clear, and set. */
  readonly zeros: number;
  readonly ones: number;
  /** The values that a string can have. */
  readonly labels?: readonly string[];
  readonly element?: Facts;
}

export const PURE = 0;
/** The value depends on when it is computed. */
export const READS = 1;
export const WRITES = 2;
export type Effect = typeof PURE | typeof READS | typeof WRITES;

export interface Variable {
  readonly id: number;
  name: string;
  /** The reader of the page does not know its name, so it may be folded into its use. */
  temporary: boolean;
  facts: Facts;
  /** It changes after it was read: carried round a loop, or a vector or array changed in place. */
  readonly mutable: boolean;
  /** It changes only in place, and always refers to the same vector or array. */
  inPlace?: boolean;
  /** The pure expression that it stands for. */
  definition?: Expr;
  /** Where branches join: their conditions, and the value that each gives. */
  join?: { readonly conditions: readonly Expr[]; readonly values: readonly Expr[] };
}

/** A property of the CPU (`Cpu_name` in pseudocode), or any other global variable. */
export interface State {
  readonly name: string;
  readonly owner: "cpu" | "globals";
  /** Of an element, where it is an array. */
  readonly representation: Representation;
  readonly initial: Expr;
  readonly length?: number;
  readonly width?: number;
}

/** A method of the CPU, or with `module` a function of that runtime file. */
export interface Extern {
  readonly name: string;
  readonly module?: string;
  readonly parameters: readonly Representation[];
  readonly result?: Representation;
  readonly effect: Effect;
}

/** A pseudocode function, specialised for its widths and constant arguments. */
export interface Instance {
  /** Follows from the function and what it was specialised for, and from nothing else. */
  readonly name: string;
  readonly functionName: string;
  /** It only restates another function for speed, so nobody will read it beside a page. */
  readonly isFastPath?: boolean;
  readonly parameters: Variable[];
  /** The declared arguments: each a constant or one of `parameters`, with its width if it is bits. */
  declared?: readonly { readonly value: Expr; readonly width?: number }[];
  results: readonly Facts[];
  /** Of those results that are bits. */
  resultWidths?: readonly (number | undefined)[];
  body: Block;
  effect: Effect;
}

export type IntegerOperator =
  | "add"
  | "subtract"
  | "multiply"
  /** Bits 127 to 64 of the product of two values that are both unsigned or both signed. */
  | "multiplyHigh"
  /** These two round towards minus infinity. */
  | "divide"
  | "modulo"
  | "shiftLeft"
  | "shiftRight"
  | "and"
  | "or"
  | "xor"
  | "min"
  | "max"
  /** (value, width): the low bits, read as an unsigned or a signed number. */
  | "truncate"
  | "signed"
  /** (high, low, constant width of low) */
  | "concat"
  | "bitCount"
  | "highestSetBit"
  /** (value, the result for zero) */
  | "lowestSetBit";

export type Comparison =
  "equal" | "unequal" | "less" | "lessOrEqual" | "greater" | "greaterOrEqual";

export type Operator =
  | IntegerOperator
  | Comparison
  | "not"
  | "both"
  | "either"
  /** (condition, then, otherwise) */
  | "select"
  /** (vector, low, width), as an integer and as a new vector. */
  | "extract"
  | "subvector"
  /** (length, element), and (array, index) */
  | "array"
  | "item";

/** A real constant is its decimal digits. */
export type Constant = bigint | boolean | string;

export type Head =
  | { readonly op: "constant"; readonly value: Constant }
  | { readonly op: "variable"; readonly variable: Variable }
  /** The instruction's word and address. */
  | { readonly op: "word" | "address" }
  /** An array's index is the one argument. */
  | { readonly op: "state"; readonly state: State }
  | { readonly op: "extern"; readonly extern: Extern }
  | { readonly op: "call"; readonly instance: Instance }
  | { readonly op: Operator };

export type Expr = Head & Facts & { readonly args: readonly Expr[]; readonly effect: Effect };

export interface Label {
  readonly name: string;
}

/** `see`: the word belongs to another encoding. `ok`: the instruction is over. */
export type StopOutcome = "undefined" | "see" | "unsupported" | "ok";

export interface Stop {
  readonly kind: "stop";
  readonly outcome: StopOutcome;
  readonly reason: string;
  /** Why the code that should be here could not be compiled. */
  readonly error?: CompileError;
  /** A check of a user's code has failed. */
  readonly checked?: true;
}

export type Statement =
  /** With no value, each branch that follows assigns it once. */
  | { readonly kind: "declare"; readonly variable: Variable; readonly value?: Expr }
  | { readonly kind: "destructure"; readonly variables: readonly Variable[]; readonly value: Expr }
  | { readonly kind: "assign"; readonly variable: Variable; readonly value: Expr }
  /** The target is a `state` or an `item`. */
  | { readonly kind: "store"; readonly target: Expr; readonly value: Expr }
  /** Changes part of a vector in place. The value is an integer or a vector. */
  | {
      readonly kind: "insert";
      readonly target: Expr;
      readonly low: Expr;
      readonly width: Expr;
      readonly value: Expr;
    }
  /** `final`: the call never returns. */
  | { readonly kind: "effect"; readonly value: Expr; readonly final: boolean }
  | {
      readonly kind: "if";
      readonly condition: Expr;
      readonly then: Block;
      readonly otherwise: Block;
    }
  | {
      readonly kind: "for";
      readonly variable: Variable;
      readonly from: Expr;
      readonly to: Expr;
      readonly downward: boolean;
      readonly body: Block;
    }
  /** A `loop` repeats until a `break` names it; a `block` runs once. */
  | { readonly kind: "loop" | "block"; readonly label: Label; readonly body: Block }
  | { readonly kind: "break"; readonly label: Label }
  | { readonly kind: "return"; readonly values: readonly Expr[] }
  | Stop;

export type Block = Statement[];
