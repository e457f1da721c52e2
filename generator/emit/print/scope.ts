import type { Diagram } from "../../model/spec.js";
import type { Test, Text } from "./code.js";
import type { Expressions } from "./expressions.js";
import type { Pool } from "./pool.js";

/** The module that is being written. */
export interface Context {
  readonly pool: Pool;
  readonly expressions: Expressions;
}

/** The function that is being written for one encoding or alias. */
export interface Scope extends Context {
  readonly diagram: Diagram;
  /** Returns a name for the value, or the value itself where there is no place for a name. */
  bind(name: string, code: string): string;
}

/** An operand, or any part of a template, as code. */
export interface Lowered {
  readonly text: Text;
  readonly applies: Test;
  readonly isDefault: Test;
}

/** For code that is one expression, and so has no place for a name. */
export function expressionScope({ pool, expressions }: Context, diagram: Diagram): Scope {
  return { pool, expressions, diagram, bind: (_, code) => code };
}
