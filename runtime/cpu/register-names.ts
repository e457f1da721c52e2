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
