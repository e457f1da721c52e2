// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// What a word does, as data. docs/lifting.md describes the form.
import type { CpuOptions } from "../cpu/options.js";

export interface LiftedConstant {
  readonly op: "const";
  readonly width: number;
  /** Unsigned. */
  readonly value: bigint;
}

/** A whole register, a flag or a temporary. */
export interface LiftedVariable {
  readonly op: "var";
  readonly width: number;
  readonly name: string;
}

/** Each means what it does in SMT-LIB. A comparison has width 1. */
export type LiftedOperator =
  | "add"
  | "sub"
  | "mul"
  | "udiv"
  | "sdiv"
  | "urem"
  | "srem"
  | "and"
  | "or"
  | "xor"
  | "not"
  | "shl"
  | "lshr"
  | "ashr"
  | "eq"
  | "ult"
  | "ule"
  | "slt"
  | "sle"
  | "ite"
  | "concat"
  | "zext"
  | "sext";

export type LiftedExpression =
  | LiftedConstant
  | LiftedVariable
  | {
      readonly op: LiftedOperator;
      readonly width: number;
      readonly args: readonly LiftedExpression[];
    }
  | {
      readonly op: "extract";
      readonly width: number;
      readonly low: number;
      readonly args: readonly LiftedExpression[];
    };

export type LiftedStatement =
  | { readonly op: "set"; readonly name: string; readonly value: LiftedExpression }
  | {
      readonly op: "load";
      readonly name: string;
      readonly width: number;
      readonly address: LiftedExpression;
    }
  | { readonly op: "store"; readonly address: LiftedExpression; readonly value: LiftedExpression }
  | {
      readonly op: "if";
      readonly condition: LiftedExpression;
      readonly then: readonly LiftedStatement[];
      readonly else: readonly LiftedStatement[];
    }
  | {
      readonly op: "call";
      readonly function: string;
      readonly args: readonly LiftedExpression[];
      readonly results: readonly LiftedVariable[];
    }
  | {
      readonly op: "stop";
      readonly outcome: "ok" | "undefined" | "trap" | "fault" | "unsupported";
      readonly reason: string;
      /** Of a `fault`. */
      readonly address?: LiftedExpression;
    };

export const isTemporary = (name: string): boolean => /^t\d/.test(name);

/** The helper that does all of an instruction. */
export const EXECUTE = "execute";

/** The processor's configuration and mode, which lifting folds. They are as for `createCpu`. */
export type LifterOptions = Pick<
  CpuOptions,
  "vl" | "svl" | "streaming" | "za" | "fa64" | "checkSpAlignment" | "checkSpWhenNoneActive"
>;

/** Gives `undefined` for a word that is no instruction. `address` is 0 by default. */
export type Lifter = (word: number, address?: number | bigint) => LiftedStatement[] | undefined;
