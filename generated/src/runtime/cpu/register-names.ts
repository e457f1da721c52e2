// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

/** `za0` and up are the rows of the ZA array. */
export type VectorRegisterName = `z${number}` | `p${number}` | "ffr" | `za${number}` | "zt0";

export type RegisterName =
  | `x${number}`
  | "sp"
  | "pc"
  | "nzcv"
  | "fpcr"
  | "fpsr"
  | "fpmr"
  | "tpidr_el0"
  | "tpidr2_el0"
  | VectorRegisterName;

/** Each register is one number, with element 0 lowest. */
export type RegisterValues = Partial<Record<RegisterName, bigint>>;

/** Other views of the same storage, as `effects` names them: the low 128 bits of a Z register, and all of ZA. */
export type RegisterView = `v${number}` | "za";

/**
 * A literal must be a register's name. A plain `string`, such as one from `effects`, is checked when
 * it is used.
 */
export type AnyRegister<Name extends string> = string extends Name
  ? Name
  : RegisterName | RegisterView;
