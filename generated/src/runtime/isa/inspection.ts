// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type * as plain from "./text-operands.js";

export type Access = "read" | "write" | "readWrite";

export interface InspectedIndex extends plain.RegisterIndex {
  readonly register?: InspectedRegister;
}

export interface InspectedRegister extends plain.RegisterOperand {
  readonly access: Access;
  readonly index?: InspectedIndex;
}

export interface InspectedAddress extends plain.AddressOperand {
  /** To the memory there. An address that is only computed, as for a prefetch, is `read`. */
  readonly access: Access;
  readonly base: InspectedRegister;
  readonly offset?: plain.ImmediateOperand | InspectedRegister;
}

export interface InspectedList extends plain.ListOperand {
  readonly access: Access;
  readonly registers: readonly InspectedRegister[];
  readonly index?: InspectedIndex;
}

export interface InspectedName extends plain.NameOperand {
  /** Where it is a system register. */
  readonly access?: Access;
}

export type InspectedOperand =
  | InspectedRegister
  | InspectedAddress
  | InspectedList
  | InspectedName
  | plain.ImmediateOperand
  | plain.FloatOperand
  | plain.ModifierOperand
  | plain.LabelOperand;

/** An instruction as it is printed, alias and all. */
export interface Inspection {
  readonly text: string;
  /** The first word of the text, such as `mov` or `b.eq`. */
  readonly mnemonic: string;
  readonly operands: readonly InspectedOperand[];
  /** `exception` is for what can do nothing but take one, such as `svc`, `brk` and `udf`. */
  readonly flow: "next" | "jump" | "call" | "return" | "exception";
  /** Whether it is a branch that need not be taken. */
  readonly conditional: boolean;
  /** The address that a label stands for: where a direct branch goes, or what `adr`, `adrp` or a literal load names. */
  readonly target?: bigint;
  /** The condition that the mnemonic holds. */
  readonly condition?: plain.Condition;
  /** The bytes of memory that it reads or writes, where the word alone settles that. */
  readonly memorySize?: number;
  /** System registers and fields of PSTATE, such as `TPIDR_EL0`, `NZCV`, `ELR_ELx` and `PSTATE.PAN`. */
  readonly systemReads: readonly string[];
  readonly systemWrites: readonly string[];
}
