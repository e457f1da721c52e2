// The types and globals of a program, each worked out when it is first named.
import type * as ast from "../../asl/ast.js";
import { walk } from "../../asl/walk.js";
import type { Snippet } from "../../source/source.js";
import { evaluateConstant } from "../constants.js";
import type { Definition, GlobalDefinition, Program, TypeDefinition } from "../program.js";
import { EffectFinder } from "./code/effects.js";
import { typeOf } from "./code/expressions.js";
import { Scope, type Environment, type Report, type Rigour } from "./code/scope.js";
import { recordFields, resolveDefinition, resolveType, storageOf } from "./code/written-types.js";
import { EXACTLY, satisfiesStructure } from "./types/relations.js";
import { constant, OPEN } from "./types/term.js";
import { anonymous, bitsOf, describe, FEATURE, resultOf, someValue } from "./types/type.js";
import { UNKNOWN, UNKNOWN_VALUE, viewedAs, type Type, type Value } from "./types/type.js";

/** What the compiler provides without a declaration. */
const BUILT_IN_WIDTHS = new Map([
  ["Instruction_word", 32n],
  ["Instruction_address", 64n],
]);

/** Definitions that lean on each other more deeply than this are not followed, for the stack's sake. */
const LONGEST_CHAIN = 100;

export function defineType(scope: Scope, { declaration }: TypeDefinition): Type {
  const { at, name, type: written, supertype, extraFields } = declaration;
  if (!written) return UNKNOWN;
  let type = resolveDefinition(scope, written, name);
  if (type.kind === "collection")
    scope.report(written.at, "only a global variable can be a collection", "reference");
  if (type.kind === "unknown") return type;
  if (supertype === undefined) return { ...anonymous(type), name };
  const parent = scope.resolve({ kind: "named", at, name: supertype });
  if (extraFields && (type.kind === "record" || type.kind === "exception"))
    type = { kind: type.kind, fields: recordFields(scope, at, extraFields, type.fields) };
  else if (extraFields) scope.report(at, `${supertype} is not a record, so it cannot gain fields`);
  if (!satisfiesStructure(anonymous(type), parent, EXACTLY))
    scope.report(at, `${describe(anonymous(type))} cannot be a subtype of ${supertype}`);
  return { ...type, name, supertypes: [parent, ...(parent.supertypes ?? [])] };
}

export function defineGlobal(scope: Scope, { declaration }: GlobalDefinition): Value {
  const { at, name, mutable, keyword, type: written, value } = declaration;
  if (!mutable && !value) scope.report(at, `\`${keyword ?? "constant"}\` needs a value`, "asl1");
  if (keyword === "config" && !written) scope.report(at, "`config` needs a type", "reference");
  if (keyword === "config" && written && "pending" in written) scope.resolve(written);
  if (mutable && !value && written?.kind === "record" && written.keyword === "collection")
    return someValue(resolveDefinition(scope, written, name), name);
  const { type, first, isStable } =
    mutable || keyword === "let"
      ? storageOf(scope, declaration)
      : scope.demanding("constant", `the ${keyword ?? "constant"} ${name}`, "asl1", () =>
          storageOf(scope, declaration),
        );
  if (keyword === "config" && ["tuple", "array", "record", "exception"].includes(type.kind))
    scope.report(at, `a config cannot be ${describe(type)}`, "reference");
  if (mutable || keyword === "config" || !first || !isStable)
    return resultOf(type, `global ${name}`, [], name);
  return viewedAs(type, keyword ? first : scope.environment.evaluate(scope, value!, first));
}

export class ProgramEnvironment implements Environment {
  readonly effects: EffectFinder;
  readonly typeOf = typeOf;
  readonly resolve = resolveType;
  private readonly types = new Map<string, Type>();
  private readonly values = new Map<string, Value>();
  private readonly evaluated = new Map<ast.Expression, ReturnType<typeof evaluateConstant>>();
  private depth = 0;

  constructor(
    readonly program: Program,
    private readonly rigourOf: (source: Snippet) => Rigour,
  ) {
    this.effects = new EffectFinder(program);
  }

  scopeOf(definition: Definition, report?: Report): Scope {
    return new Scope(this, definition.source, this.rigourOf(definition.source), report, definition);
  }

  namedType(name: string): Type | undefined {
    if (name === "Feature" && this.program.types.get(name)?.layer !== "own") return FEATURE;
    const definition = this.program.types.get(name);
    if (!definition) return name === "AnyLabel" ? UNKNOWN : undefined;
    return this.once(this.types, name, UNKNOWN, () =>
      defineType(this.scopeOf(definition), definition),
    );
  }

  global(name: string): Value | undefined {
    const definition = this.program.globals.get(name);
    if (definition)
      return this.once(this.values, name, UNKNOWN_VALUE, () =>
        defineGlobal(this.scopeOf(definition), definition),
      );
    const enumeration = this.program.labelTypes.get(name);
    const width = BUILT_IN_WIDTHS.get(name);
    const type = enumeration
      ? this.namedType(enumeration)
      : width
        ? bitsOf(constant(width))
        : name.startsWith("FEAT_")
          ? FEATURE
          : undefined;
    return type && resultOf(type, `global ${name}`, [], name);
  }

  evaluate(scope: Scope, expression: ast.Expression, value: Value): Value {
    const { type, term } = value;
    let [hasCalls, needsContext] = [false, false];
    walk(expression, {
      expression(node) {
        hasCalls ||= node.kind === "call" || node.kind === "as";
        needsContext ||= node.kind === "name" && scope.local(node.name) !== undefined;
        needsContext ||= node.kind === "call" && !!node.parameters?.includes(undefined);
      },
    });
    if (needsContext || term === OPEN || (term.constant !== undefined && !hasCalls)) return value;
    if (!this.evaluated.has(expression))
      this.evaluated.set(
        expression,
        evaluateConstant(this.program, { source: scope.source, tree: expression }),
      );
    const result = this.evaluated.get(expression);
    if (!result) return value;
    if ("failure" in result) {
      // Elsewhere a call may take a width from its context, which it was not given here.
      scope.report(expression.at, `this constant has no value: ${result.failure}`, "reference");
      return { type, term: OPEN };
    }
    return typeof result.value === "string"
      ? value
      : { type, term: constant(BigInt(result.value)) };
  }

  /** A definition that names itself meets `meanwhile`. Such circles are reported on their own. */
  private once<Result>(
    known: Map<string, Result>,
    name: string,
    meanwhile: Result,
    compute: () => Result,
  ): Result {
    if (!known.has(name) && this.depth < LONGEST_CHAIN) {
      known.set(name, meanwhile);
      this.depth++;
      known.set(name, compute());
      this.depth--;
    }
    return known.get(name) ?? meanwhile;
  }
}
