// One activation of a page or function: its names in scope, and the way to report its errors.
import type * as ast from "../../asl/ast.js";
import type { Snippet } from "../../source/source.js";
import { CompileError, type Fault } from "../error.js";
import type { Expr, Instance, State } from "../ir/ir.js";
import type { FunctionDefinition, Layer, Program } from "../program.js";
import { conform } from "./conform.js";
import type { Flow } from "./flow.js";
import { describe, isBits, type Bits, type Hint, type Type, type Value } from "./values.js";

/** Anything that has a value and may be assigned. */
export interface Place {
  /** Absent where the assigned value decides it. */
  readonly type?: Type;
  get(hint?: Hint): Value;
  set(value: Value): void;
  /** The vector that holds it, where that can be changed in place. */
  readonly storage?: Expr;
  /** A record field that is kept apart from the rest. */
  field?(name: string): Place | undefined;
  /** An element of an array that is part of the processor's state. */
  element?(index: Expr): Place;
}

/** The parts of the specialiser call each other through this, so that their imports run one way. */
export interface Walker {
  evaluate(frame: Frame, expression: ast.Expression, hint: Hint): Value;
  execute(frame: Frame, block: ast.Block): void;
  placeOf(frame: Frame, target: ast.Expression): Place;
  resolveType(frame: Frame, type: ast.Type): Type;
}

/**
 * `optimised` and `plain` compile for execution.
 * `verdict` asks what the word and the features alone decide, so the processor's state is unknown.
 */
export type Mode = "optimised" | "plain" | "verdict";

/** What is shared by everything that is specialised in one mode. */
export interface Session {
  readonly program: Program;
  readonly mode: Mode;
  readonly walker: Walker;
  hasFeature(name: string): boolean;
  readonly namedTypes: Map<string, Type>;
  /** Constants, and calls with constant arguments that gave one. */
  readonly constants: Map<string, Value>;
  readonly instances: Map<string, SpecialisedFunction>;
  readonly states: Map<string, State>;
}

export interface SpecialisedFunction {
  readonly instance: Instance;
  /** Each leaf of the result where it is constant. Absent while the body is being specialised. */
  constants?: readonly (Expr | undefined)[];
  returns: boolean;
  inline: boolean;
  isRecursive: boolean;
  readonly errors: CompileError[];
}

/** One piece of IR being made: an encoding's variant, or a function's instance. */
export interface Task {
  readonly session: Session;
  readonly flow: Flow;
  readonly word: Expr;
  readonly errors: CompileError[];
  readonly wishes?: Wishes;
}

/** Told of the values that a page leaves open and that had better be constant. */
export interface Wishes {
  width(value: Expr): void;
  caseSubject(value: Expr): void;
  /** For this one it is enough to know its sign. */
  shiftAmount(value: Expr): void;
}

/** Thrown for a name whose declaration was already reported as wrong. */
export class FollowOnError extends CompileError {}

/** Thrown by code that takes its width from a context that gave none. */
export class OpenWidthError extends CompileError {}

/** How a body assigns a name. */
export type Assigned = "whole" | "partly" | "partlyInLoop";

const NOTHING_ASSIGNED = new Map<string, Assigned>();

export class Frame {
  readonly flow: Flow;
  readonly session: Session;
  readonly birth: number;
  depth: number;
  /** The offset being worked on, for errors. */
  at = 0;
  /** The result type, in a function that has one. */
  result: Type | undefined;
  /** Loops with constant bounds are run now, to fold a call into a constant. */
  unrolls: boolean;
  assigned: ReadonlyMap<string, Assigned> = NOTHING_ASSIGNED;
  /** The function is inlined, so its variables mean little to the reader. */
  inlined = false;
  private readonly names = new Map<string, Place>();
  private readonly shadowed: [string, Place | undefined][] = [];

  constructor(
    readonly task: Task,
    public source: Snippet,
    readonly layer: Layer,
    readonly definition?: FunctionDefinition,
    readonly caller?: Frame,
  ) {
    this.flow = task.flow;
    this.session = task.session;
    this.birth = this.flow.tick();
    this.depth = caller ? caller.depth + 1 : 0;
    this.unrolls = caller?.unrolls ?? false;
  }

  get useVectors(): boolean {
    return this.session.mode === "optimised";
  }

  get visibleNames(): string[] {
    return [...this.names.keys()];
  }

  lookup(name: string): Place | undefined {
    return this.names.get(name);
  }

  declare(name: string, place: Place): void {
    this.shadowed.push([name, this.names.get(name)]);
    this.names.set(name, place);
  }

  /** For the rest of the function, whatever block this is. */
  declareThroughout(name: string, place: Place): void {
    this.names.set(name, place);
  }

  scoped<T>(body: () => T): T {
    const mark = this.shadowed.length;
    try {
      return body();
    } finally {
      while (this.shadowed.length > mark) {
        const [name, place] = this.shadowed.pop()!;
        if (place) this.names.set(name, place);
        else this.names.delete(name);
      }
    }
  }

  evaluate(expression: ast.Expression, hint?: Hint): Value {
    const outer = this.at;
    this.at = expression.at;
    const value = this.session.walker.evaluate(this, expression, hint);
    this.at = outer;
    return value;
  }

  /** `undefined`, and nothing emitted, where the expression needs a hint to have a width. */
  evaluateAlone(expression: ast.Expression, hint?: Hint): Value | undefined {
    const [outer, { block, assumptions }] = [this.at, this.flow];
    const mark = block.length;
    try {
      return this.evaluate(expression, hint);
    } catch (thrown) {
      if (!(thrown instanceof OpenWidthError)) throw thrown;
      [block.length, this.at, this.flow.assumptions] = [mark, outer, assumptions];
      return undefined;
    }
  }

  evaluateAs(expression: ast.Expression, type: Type): Value {
    return this.require(this.evaluate(expression, type), type, expression.at);
  }

  /** The IR of an expression that must have the given simple type. */
  scalar(expression: ast.Expression, kind: "integer" | "boolean"): Expr {
    const value = this.evaluate(expression);
    if (value.type.kind === kind) return value.expr!;
    throw this.error(`expected ${kind}, but this is ${describe(value.type)}`, expression.at);
  }

  requireBits(value: Value, at = this.at): Bits {
    if (isBits(value)) return value;
    throw this.error(`expected bits, but this is ${describe(value.type)}`, at);
  }

  require(value: Value, type: Type, at = this.at): Value {
    const suited = conform(value, type);
    if (suited) return suited;
    throw this.error(`expected ${describe(type)}, but this is ${describe(value.type)}`, at);
  }

  /** A width that later code may refer to. */
  width(expr: Expr): Expr {
    if (expr.range.max < 0n)
      throw this.error(`a width cannot be negative, but this one is ${expr.range.max}`);
    if (expr.op === "constant") {
      if (expr.range.max > MAX_WIDTH) throw this.error(`a width can be at most ${MAX_WIDTH} bits`);
      return expr;
    }
    if (!this.definition) this.task.wishes?.width(expr);
    return this.flow.pin(expr, "width");
  }

  get chain(): string[] {
    const name =
      this.definition && this.layer !== "standard" ? [this.definition.declaration.name] : [];
    return [...(this.caller?.chain ?? []), ...name];
  }

  error(
    message: string,
    at = this.at,
    fault: Fault = "invalid",
    Kind = CompileError,
  ): CompileError {
    // A misuse of the standard library is the caller's.
    if (this.layer === "standard" && this.caller && this.definition) {
      return this.caller.error(
        `in ${this.definition.declaration.name}: ${message}`,
        undefined,
        fault,
        Kind,
      );
    }
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    const error = new Kind(message, this.source.locate(at), fault, this.chain);
    Error.stackTraceLimit = limit;
    return error;
  }

  missing(message: string): CompileError {
    return this.error(message, this.at, "missing");
  }
}

/** A whole ZA array at the longest vector length, with room to spare. */
const MAX_WIDTH = 1n << 20n;
