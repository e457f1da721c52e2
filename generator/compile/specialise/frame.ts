// One activation of a page or function: its names in scope, and the way to report its errors.
import type * as ast from "../../asl/ast.js";
import type { Snippet } from "../../source/source.js";
import type { CallGraph, Cycle } from "../call-graph.js";
import { CompileError, type Fault } from "../error.js";
import { both, compare, not } from "../ir/conditions.js";
import type { Expr, Instance, State, Stop } from "../ir/ir.js";
import { FALSE, integer, TRUE, ZERO } from "../ir/nodes.js";
import type { FunctionDefinition, GlobalDefinition, Layer, Program } from "../program.js";
import { rulesOf, shortLocation, type Rules } from "../rules.js";
import { assume, refine } from "./assumptions.js";
import { conform } from "./conform.js";
import type { Global, SpecialisedFunction } from "./findings.js";
import { DEAD_END, type Flow, type Slot } from "./flow.js";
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
  /** An element of an array that can be read and changed where it is. */
  element?(index: Expr): Place;
  /** The local variables that hold it. */
  readonly slots?: readonly Slot[];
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
  /** What it makes becomes TypeScript, which should read like the page. */
  forReading?: boolean;
  keepsCall?(instance: Instance): boolean;
  readonly namedTypes: Map<string, Type>;
  /** Constants, and calls with constant arguments that gave one. */
  readonly constants: Map<string, Value>;
  /** By their keys. */
  readonly instances: Map<string, SpecialisedFunction>;
  readonly instanceNames: Set<string>;
  readonly states: Map<string, State>;
  readonly calls: CallGraph;
  /** `undefined` while its first value is being worked out. */
  readonly globals: Map<GlobalDefinition, Global | undefined>;
  /** What sets the first values of a group of globals, where they need it. */
  readonly initialisers: Map<string, Instance | undefined>;
  /** How long a user's loop may run before it is taken for endless. 0 sets no limit. */
  loopSeconds: number;
  /** How deep a user's recursion may go. */
  deepest: number;
  /** The errors that code may end in as it runs, by the reasons that it gives. */
  readonly failures: Map<string, CompileError>;
}

/** One piece of IR being made: an encoding's variant, or a function's instance. */
export interface Task {
  readonly session: Session;
  readonly flow: Flow;
  readonly word: Expr;
  readonly errors: CompileError[];
  readonly wishes?: Wishes;
  /** Where an exception can go on to a caller: those that do, by name. */
  readonly throws?: Map<string, Type>;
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

/** A whole ZA array at the longest vector length, with room to spare. */
export const MAX_WIDTH = 1n << 20n;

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
  /** In a recursive function: how many calls of its cycle are under way, then of each limited member. */
  pending: { readonly cycle: Cycle; readonly counts: readonly Expr[] } | undefined;
  /** The exception that is being handled. */
  caught: Value | undefined;
  private readonly names = new Map<string, Place>();
  /** What the names that were declared in the open blocks meant before. */
  private readonly shadowed: { readonly name: string; readonly place: Place | undefined }[] = [];
  private openBlocks = 0;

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

  get rules(): Rules {
    return rulesOf(this.source, this.layer);
  }

  /** Whether its code is to test what the language forbids at run time. */
  get checks(): boolean {
    return this.session.mode !== "verdict" && this.rules !== "trusted";
  }

  get visibleNames(): string[] {
    return [...this.names.keys()];
  }

  lookup(name: string): Place | undefined {
    return this.names.get(name);
  }

  declare(name: string, place: Place): void {
    if (this.openBlocks > 0) this.shadowed.push({ name, place: this.names.get(name) });
    this.names.set(name, place);
  }

  /** For the rest of the function, whatever block this is. */
  declareThroughout(name: string, place: Place): void {
    this.names.set(name, place);
  }

  scoped<T>(body: () => T): T {
    const mark = this.shadowed.length;
    this.openBlocks++;
    try {
      return body();
    } finally {
      this.openBlocks--;
      while (this.shadowed.length > mark) {
        const { name, place } = this.shadowed.pop()!;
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
    const outer = this.at;
    const { block, assumptions } = this.flow;
    const mark = block.length;
    const exitCount = this.flow.exits.length;
    try {
      return this.evaluate(expression, hint);
    } catch (thrown) {
      if (!(thrown instanceof OpenWidthError)) throw thrown;
      [block.length, this.at, this.flow.assumptions] = [mark, outer, assumptions];
      this.flow.exits.length = exitCount;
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
    const width = this.flow.pin(expr, "width");
    if (!this.checks) return width;
    const isPossible = both(
      compare("greaterOrEqual", width, ZERO),
      compare("lessOrEqual", width, integer(MAX_WIDTH)),
    );
    this.demand(isPossible, `a width must be from 0 to ${MAX_WIDTH}`);
    return this.known(width);
  }

  /** A pinned value, with what the conditions and checks that lead here say of it. */
  known(expr: Expr): Expr {
    return refine(expr, this.flow.assumptions);
  }

  /** What an `unsupported` outcome gives as its reason. That of a user's code says where. */
  reasonFor(error: CompileError, text = error.message): string {
    if (this.rules === "trusted" || !error.location) return text;
    const reason = `${text} at ${shortLocation(error.location)}`;
    this.session.failures.set(reason, error);
    return reason;
  }

  private failure(problem: string, at: number): Stop {
    const stop = { kind: "stop", outcome: "unsupported" } as const;
    if (this.rules === "trusted") return { ...stop, reason: problem };
    const error = new CompileError(problem, this.source.locate(at));
    return { ...stop, reason: this.reasonFor(error), checked: true };
  }

  /** Ends this path in an error at run time. */
  fail(problem: string, at = this.at): void {
    this.flow.end(this.failure(problem, at));
  }

  /** Goes on only where a condition holds. */
  demand(holds: Expr, problem: string, at = this.at): void {
    const { flow } = this;
    if (holds === TRUE) return;
    if (holds === FALSE) {
      this.fail(problem, at);
      throw DEAD_END;
    }
    const then = [this.failure(problem, at)];
    flow.emit({ kind: "if", condition: not(holds), then, otherwise: [] });
    flow.assumptions = assume(holds, flow.assumptions);
  }

  /** Ends this path at code that cannot be compiled. */
  abandon(error: CompileError): void {
    if (!(error instanceof FollowOnError)) this.task.errors.push(error);
    this.flow.stop("unsupported", this.reasonFor(error, error.summary), error);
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
