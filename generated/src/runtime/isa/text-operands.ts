// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

/** The letters of a register's name: `xzr` and `sp` are in `x`, and `za` is the array or a tile. */
export type RegisterBank =
  "x" | "w" | "b" | "h" | "s" | "d" | "q" | "v" | "z" | "p" | "pn" | "za" | "zt";

/** What stands in brackets after a register: `[3]`, `[w12, 0]`, `[w8, 0:1, vgx2]`. */
export interface RegisterIndex {
  readonly register?: RegisterOperand;
  readonly offset: number;
  /** The last of a range of offsets. */
  readonly lastOffset?: number;
  /** The number of vector groups. */
  readonly group?: number;
  /** The offset counts vectors (`mul vl`). */
  readonly scaledByVectorLength?: true;
}

export interface RegisterOperand {
  readonly kind: "register";
  /** Without any suffix: `x0`, `sp`, `wzr`, `v3`, `za1`. */
  readonly name: string;
  readonly bank: RegisterBank;
  /** 31 for a zero register or stack pointer; absent for the whole ZA array. */
  readonly number?: number;
  /** The arrangement or element size, such as `4s` or `d`. */
  readonly element?: string;
  readonly slice?: "horizontal" | "vertical";
  readonly index?: RegisterIndex;
  readonly predication?: "zeroing" | "merging";
  readonly writeBack?: true;
}

export interface ImmediateOperand {
  readonly kind: "immediate";
  readonly value: bigint;
}

export interface FloatOperand {
  readonly kind: "float";
  readonly value: number;
}

/** A shift, extend or multiplier of the operand before it: `lsl #3`, `uxtw`, `mul #2`. */
export interface ModifierOperand {
  readonly kind: "modifier";
  readonly operator: string;
  readonly amount?: number;
}

export interface AddressOperand {
  readonly kind: "address";
  readonly base: RegisterOperand;
  /** `pre` and `post` write the sum back to the base. */
  readonly mode: "offset" | "pre" | "post";
  readonly offset?: ImmediateOperand | RegisterOperand;
  readonly modifier?: ModifierOperand;
  /** The offset counts vectors (`mul vl`), not bytes. */
  readonly scaledByVectorLength?: true;
}

export interface ListOperand {
  readonly kind: "list";
  /** Every register, also where the text gives a range. */
  readonly registers: readonly RegisterOperand[];
  readonly index?: RegisterIndex;
}

export interface LabelOperand {
  readonly kind: "label";
  /** In bytes from the instruction, or from its 4 kB page for `adrp`. */
  readonly offset: bigint;
}

export interface SystemRegisterNumbers {
  readonly op0: number;
  readonly op1: number;
  readonly CRn: number;
  readonly CRm: number;
  readonly op2: number;
}

/** A condition, system register, barrier, prefetch operation, pattern or the like. */
export interface NameOperand {
  readonly kind: "name";
  readonly name: string;
  /** Where it is a system register, whether or not the package knows its name. */
  readonly systemRegister?: SystemRegisterNumbers;
}

export type Operand =
  | RegisterOperand
  | ImmediateOperand
  | FloatOperand
  | ModifierOperand
  | AddressOperand
  | ListOperand
  | LabelOperand
  | NameOperand;

/** As text has them: `hs` and `lo`, not `cs` and `cc`. */
export type Condition =
  | "eq"
  | "ne"
  | "hs"
  | "lo"
  | "mi"
  | "pl"
  | "vs"
  | "vc"
  | "hi"
  | "ls"
  | "ge"
  | "lt"
  | "gt"
  | "le"
  | "al"
  | "nv";
