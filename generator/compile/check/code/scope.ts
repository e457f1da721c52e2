// Where a piece of pseudocode stands: its locals, the rules that it is held to, and who hears of faults.
import type * as ast from "../../../asl/ast.js";
import type { Location, Snippet } from "../../../source/source.js";
import { didYouMean } from "../../../source/suggest.js";
import type { Definition, FunctionDefinition, Program } from "../../program.js";
import { exactly, onlyValue } from "../types/constraints.js";
import { EXACTLY, satisfies, type Standard } from "../types/relations.js";
import { areEqual, canBeEqual } from "../types/term.js";
import { describe, type Type, type Value } from "../types/type.js";
import { allows, type Effect, type EffectFinder, type Purity } from "./effects.js";

/**
 * Each holds code to more rules than the one before. `asl0` has no constraints or qualifiers.
 * `asl1` leaves out the rules that only serve a checker that cannot specialise. `reference` has all.
 */
const RIGOURS = ["asl0", "asl1", "reference"] as const;
export type Rigour = (typeof RIGOURS)[number];

export type Report = (message: string, location: Location, notes?: readonly string[]) => void;

export interface Variable extends Value {
  readonly mutable: boolean;
  /** A diagram's field, whose name the pseudocode may take for something else. */
  readonly isField?: true;
}

/** All that lies outside a scope. Expressions and types hold each other, so they meet here too. */
export interface Environment {
  readonly program: Program;
  readonly effects: EffectFinder;
  typeOf(scope: Scope, expression: ast.Expression, declared?: Type): Value;
  resolve(scope: Scope, type: ast.Type): Type;
  namedType(name: string): Type | undefined;
  global(name: string): Value | undefined;
  /** The value of an expression that names no local, where the compiler can work it out. */
  evaluate(scope: Scope, expression: ast.Expression, value: Value): Value;
  /** A scope in which to read a definition. It reports nothing unless it is given `report`. */
  scopeOf(definition: Definition, report?: Report): Scope;
}

interface Demand {
  readonly purity: Purity;
  readonly place: string;
  readonly rigour: Rigour;
}

const PURITY_NAMES: Record<Purity, string> = {
  constant: "must be constant",
  pure: "must be pure",
  stable: "must not vary",
  readonly: "must have no side effects",
};

export class Scope {
  /** A release may name what only its missing parts define. The compiler lists that as an omission. */
  forgivesMissing = false;
  /** A condition was passed, which may have made widths equal that are not so by their types. */
  isNarrowed = false;
  /** Whether control gets here. Code that it `never` does may have the widths of another encoding. */
  reached: "surely" | "maybe" | "never" = "surely";
  /** Hears of each call, with the definition that it is held to. */
  onCall?: (call: ast.Call, definition: FunctionDefinition, args: readonly Value[]) => void;
  /** Counts what was read that may change. */
  unstableReads = 0;
  private readonly blocks = [new Map<string, Variable>()];
  private readonly demands: Demand[] = [];

  constructor(
    readonly environment: Environment,
    public source: Snippet,
    readonly rigour: Rigour,
    private readonly sink?: Report,
    readonly definition?: Definition,
  ) {}

  get standard(): Standard {
    if (this.rigour === "reference") return EXACTLY;
    const isNominal = this.rigour === "asl1";
    if (this.isRuledOut) return { isNominal, widthsAgree: () => true };
    return { isNominal, widthsAgree: isNominal && !this.isNarrowed ? areEqual : canBeEqual };
  }

  /** The reference checks every branch alike. */
  get isRuledOut(): boolean {
    return this.reached === "never" && this.rigour !== "reference";
  }

  get isSilent(): boolean {
    return !this.sink;
  }

  holdsTo(rigour: Rigour): boolean {
    return RIGOURS.indexOf(this.rigour) >= RIGOURS.indexOf(rigour);
  }

  /** @param rigour The least at which this is a fault. */
  report(at: number, message: string, rigour: Rigour = "asl0", notes?: readonly string[]): void {
    if (this.holdsTo(rigour)) this.sink?.(message, this.source.locate(at), notes);
  }

  reportMissing(at: number, message: string, name: string, known: () => Iterable<string>): void {
    if (!this.sink || this.forgivesMissing) return;
    // Among thousands of names, some are near any short one.
    this.report(at, message + didYouMean(name, name.length > 3 ? known() : []));
  }

  typeOf(expression: ast.Expression, declared?: Type): Value {
    return this.environment.typeOf(this, expression, declared);
  }

  resolve(type: ast.Type): Type {
    return this.environment.resolve(this, type);
  }

  require(at: number, actual: Type, wanted: Type): void {
    if (this.isSilent || satisfies(actual, wanted, this.standard)) return;
    const areIntegers = actual.kind === "integer" && wanted.kind === "integer";
    const isOneValue =
      areIntegers && wanted.constraints && onlyValue(wanted.constraints)?.constant !== undefined;
    const remedy = isOneValue
      ? "A variable that is declared without a type can hold only its first value: add `: integer`."
      : `Widen the type, or assert it with \`as ${describe(wanted)}\`.`;
    const message = `expected ${describe(wanted)}, but this is ${describe(actual)}`;
    this.report(at, message, "asl0", areIntegers ? [remedy] : undefined);
  }

  /** A value's own type or, where that does not fit, the type that holds just this value. */
  bestType({ type, term }: Value, wanted: Type): Type {
    const canNarrow = this.rigour === "asl1" && type.kind === "integer" && type.constraints;
    if (!canNarrow || this.isSilent || satisfies(type, wanted, this.standard)) return type;
    const exact = { ...type, constraints: exactly(term) };
    return satisfies(exact, wanted, this.standard) ? exact : type;
  }

  typeAs(expression: ast.Expression, wanted: Type): Value {
    const value = this.typeOf(expression);
    this.require(expression.at, value.type, wanted);
    return value;
  }

  local(name: string): Variable | undefined {
    for (let depth = this.blocks.length - 1; depth >= 0; depth--) {
      const found = this.blocks[depth].get(name);
      if (found) return found;
    }
    return undefined;
  }

  localNames(): string[] {
    return this.blocks.flatMap((block) => [...block.keys()]);
  }

  /** Gives a name its meaning, with no questions asked. `outermost`: for the rest of the function. */
  bind(name: string, variable: Variable, outermost = false): void {
    this.blocks[outermost ? 0 : this.blocks.length - 1].set(name, variable);
  }

  declare(at: number, name: string, variable: Variable): void {
    const { globals, labelTypes, types } = this.environment.program;
    const outer = globals.get(name) ?? types.get(labelTypes.get(name) ?? name);
    const earlier = this.local(name);
    if (earlier && !earlier.isField) this.report(at, `${name} is already declared`, "asl1");
    else if (outer?.layer === "own")
      this.report(at, `${name} is already declared as a global`, "asl1");
    this.bind(name, variable);
  }

  inBlock<Result>(action: () => Result): Result {
    this.blocks.push(new Map());
    const result = action();
    this.blocks.pop();
    return result;
  }

  /** Reports the effects in `action` that `place` may not have. A change is a fault in all ASL1. */
  demanding<Result>(purity: Purity, place: string, rigour: Rigour, action: () => Result): Result {
    this.demands.push({ purity, place, rigour });
    const result = action();
    this.demands.pop();
    return result;
  }

  /** @param what Ends the sentence "…, but". */
  note(at: number, effect: Effect, what: string): void {
    if (!allows("stable", effect)) this.unstableReads++;
    const broken = this.demands.findLast(
      ({ purity, rigour }) =>
        !allows(purity, effect) && this.holdsTo(effect === "change" ? "asl1" : rigour),
    );
    if (broken) this.report(at, `${broken.place} ${PURITY_NAMES[broken.purity]}, but ${what}`);
  }

  /** An integer that a type depends on. */
  size(expression: ast.Expression, place: string): Value {
    const value = this.demanding("stable", place, "reference", () => this.typeOf(expression));
    this.requireConstrained(expression.at, value.type, place);
    return value;
  }

  requireConstrained(at: number, type: Type, place: string): void {
    if (type.kind === "unknown" || (type.kind === "integer" && type.constraints)) return;
    const isInteger = type.kind === "integer";
    const message = `${place} must be ${isInteger ? "a constrained" : "an"} integer, but this is ${describe(type)}`;
    this.report(at, message, isInteger ? "reference" : "asl0");
  }
}
