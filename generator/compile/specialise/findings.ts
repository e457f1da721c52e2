// What specialising has found out about a global or a function, which a session keeps.
import type { CompileError } from "../error.js";
import type { Expr, Instance, State } from "../ir/ir.js";
import type { Type, Value } from "./values.js";

/**
 * How a global gets its first value.
 * `known`: it is `value`, with nothing to run. `computed`: once, at run time, and `value` only has its shape.
 * `repeated`: wherever it is used, because that cannot be told from once, or because it fails.
 */
export interface Global {
  readonly start: "known" | "computed" | "repeated";
  readonly value?: Value;
  /** It has that value for ever, and so needs no variable. */
  readonly isFixed: boolean;
  readonly errors: readonly CompileError[];
  /** The variables that hold it. */
  readonly states: Set<State>;
}

export interface SpecialisedFunction {
  readonly instance: Instance;
  /** Each leaf of the result where it is constant. Absent while the body is being specialised. */
  constants?: readonly (Expr | undefined)[];
  returns: boolean;
  inline: boolean;
  isRecursive: boolean;
  /** The exceptions that it may end in, by name. */
  readonly throws: Map<string, Type>;
  /** It ends only in those. */
  onlyThrows: boolean;
  readonly errors: CompileError[];
}
