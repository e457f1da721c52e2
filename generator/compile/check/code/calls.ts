// Calls: choosing among overloads, then holding the call to the one chosen.
import type * as ast from "../../../asl/ast.js";
import { OVERRIDDEN, type FunctionDefinition, type Layer } from "../../program.js";
import { clashes, satisfies } from "../types/relations.js";
import { constant, describeTerm, type Term } from "../types/term.js";
import {
  describe,
  resultOf,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Type,
  type Value,
} from "../types/type.js";
import { declaredEffect, type Effect } from "./effects.js";
import type { Scope } from "./scope.js";
import { Instance, signatureOf, signatureTypes, sizesOf } from "./signatures.js";

/** Whose signature a call is held to. A release's stands before the platform's, which only restates it. */
const PREFERENCE: readonly Layer[] = ["own", "standard", "release", "platform", "fast", "defaults"];

/** A call with the types of what it passes. */
export interface Request {
  readonly call: ast.Call;
  readonly parameters: readonly (Value | undefined)[];
  readonly args: readonly Value[];
  /** The type that a declaration gives the result, or an assignment the setter's value. */
  readonly context?: Type;
}

export type Use = "value" | "statement" | "setter";

export function requestOf(scope: Scope, call: ast.Call, context?: Type): Request {
  const parameters = (call.parameters ?? []).map((one) => one && scope.size(one, "a parameter"));
  return { call, parameters, args: call.args.map((arg) => scope.typeOf(arg)), context };
}

export function definitionsOf(scope: Scope, name: string): readonly FunctionDefinition[] {
  const { functions } = scope.environment.program;
  if (functions.has(name) || !name.startsWith(OVERRIDDEN)) return functions.get(name) ?? [];
  const below = scope.definition?.rank ?? Infinity;
  return (functions.get(name.slice(OVERRIDDEN.length)) ?? []).filter(({ rank }) => rank < below);
}

function candidatesFor(
  scope: Scope,
  { call, args, context }: Request,
  use: Use,
): FunctionDefinition[] {
  const types = [
    ...args.map(({ type }) => type),
    ...(use === "setter" ? [context ?? UNKNOWN] : []),
  ];
  const fitting = definitionsOf(scope, call.name).filter((definition) => {
    const { role, args } = definition.declaration;
    if ((role === "setter") !== (use === "setter") || args.length !== types.length) return false;
    return signatureOf(scope.environment, definition).args.every((type, i) =>
      clashes(types[i], type),
    );
  });
  const own = fitting.filter(({ layer }) => layer === "own");
  if (own.length > 0) return own;
  return fitting.sort((a, b) => PREFERENCE.indexOf(a.layer) - PREFERENCE.indexOf(b.layer));
}

interface Binding {
  readonly definition: FunctionDefinition;
  readonly result?: Type;
  /** Each reports one fault. */
  readonly faults: readonly (() => void)[];
}

/** The reference lets a call leave out only the width of a standard function's first argument. */
function parameterFault(
  scope: Scope,
  request: Request,
  definition: FunctionDefinition,
): string | undefined {
  const { call, parameters: given, context } = request;
  const { declaration, layer } = definition;
  const { parameters } = signatureOf(scope.environment, definition);
  const counts = `${call.name} takes ${parameters.length} in braces, but is given ${given.length}`;
  if (given.length > parameters.length) return counts;
  if (!scope.holdsTo("reference")) return undefined;
  if (given.some((one, index) => !one && (index > 0 || !context)))
    return "only a declaration with a type can leave out a parameter, and only the first";
  const isInArguments = (name: string): boolean =>
    declaration.args.some(({ type }) =>
      sizesOf(type).some((size) => "name" in size && size.name === name),
    );
  const isInferred = ({ name }: { name: string }): boolean =>
    layer !== "own" && (layer !== "standard" || isInArguments(name));
  const isExplicit = declaration.parameters.slice(given.length).every(isInferred);
  if (!isExplicit) return counts;
  const sizes = layer === "standard" ? signatureTypes(declaration).flatMap(sizesOf) : [];
  const width = declaration.args.find(({ name }) =>
    sizes.some((size) => "name" in size && size.name === name),
  );
  return width && declaration.role === "function"
    ? `${call.name} takes its width in braces`
    : undefined;
}

const MOST_NESTED_SIGNATURES = 20;
let nestedSignatures = 0;

function bind(scope: Scope, request: Request, definition: FunctionDefinition, use: Use): Binding {
  const { call, parameters: given, args, context } = request;
  const { declaration } = definition;
  // Only a signature that calls its own function nests so deep.
  if (nestedSignatures > MOST_NESTED_SIGNATURES) return { definition, result: UNKNOWN, faults: [] };
  nestedSignatures++;
  const { parameters } = signatureOf(scope.environment, definition);
  const instance = new Instance(scope.environment, definition);
  const output = use === "setter" ? declaration.args.at(-1)!.type : declaration.result;
  parameters.forEach(({ name }, index) => given[index] && instance.give(name, given[index]));
  args.forEach((arg, index) => instance.give(declaration.args[index].name, arg));
  if (given.includes(undefined)) instance.unify(output, context);
  args.forEach(({ type }, index) => instance.unify(declaration.args[index].type, type));
  instance.unify(output, context);

  const faults: (() => void)[] = [];
  const require = (at: number, value: Value, written: ast.Type): void => {
    const wanted = instance.scope.resolve(written);
    const actual = scope.bestType(value, wanted);
    if (!satisfies(actual, wanted, scope.standard))
      faults.push(() => scope.require(at, actual, wanted));
  };
  if (!scope.isSilent) {
    const fault = parameterFault(scope, request, definition);
    if (fault) faults.push(() => scope.report(call.at, fault));
    parameters.forEach(({ name, type }, index) => {
      const actual = given[index] ?? instance.scope.local(name)!;
      if (type) require(call.parameters?.[index]?.at ?? call.at, actual, type);
    });
    args.forEach((arg, index) => require(call.args[index].at, arg, declaration.args[index].type));
  }
  const result = output && instance.scope.resolve(output);
  nestedSignatures--;
  return { definition, result, faults };
}

function reportNoDefinition(scope: Scope, { call, args, context }: Request, use: Use): void {
  const { at, name } = call;
  const { functions } = scope.environment.program;
  const all = definitionsOf(scope, name);
  if (all.length === 0)
    return scope.reportMissing(at, `${name} is not defined`, name, () => functions.keys());
  const types = [
    ...args.map(({ type }) => type),
    ...(use === "setter" ? [context ?? UNKNOWN] : []),
  ];
  const message = `no ${use === "setter" ? "setter" : "definition"} of ${name} takes (${types.map(describe).join(", ")})`;
  scope.reportMissing(at, message, name, () => []);
}

function effectOfCall(scope: Scope, definition: FunctionDefinition): [Effect, string] {
  const { declaration, layer } = definition;
  const goesByQualifier = layer === "own" && scope.holdsTo("reference");
  const effect = goesByQualifier
    ? (declaredEffect(declaration) ?? "change")
    : scope.environment.effects.effectOf(definition);
  if (effect !== "change") return [effect, `${declaration.name} is not pure`];
  const why = goesByQualifier ? "is declared neither pure nor readonly" : "has side effects";
  return [effect, `${declaration.name} ${why}`];
}

/** Pages take most of their numbers from fields, so these two are worked out for constants. */
function numberOf(name: string, bits: Value | undefined): Term | undefined {
  const value = bits?.term.constant;
  if (value === undefined || bits?.type.kind !== "bits") return undefined;
  if (name === "UInt") return bits.term;
  const width = bits.type.width.constant;
  return name === "SInt" && width ? constant(BigInt.asIntN(Number(width), value)) : undefined;
}

export interface Outcome extends Value {
  readonly definition?: FunctionDefinition;
}

/** For a setter, gives the type of the value that it takes. */
export function checkCall(scope: Scope, request: Request, use: Use): Outcome {
  const { call, parameters, args } = request;
  const { at, name } = call;
  const candidates = candidatesFor(scope, request, use);
  if (candidates.length === 0) {
    reportNoDefinition(scope, request, use);
    return UNKNOWN_VALUE;
  }
  let chosen: Binding | undefined;
  for (const candidate of candidates) {
    const binding = bind(scope, request, candidate, use);
    if (!chosen || binding.faults.length === 0) chosen = binding;
    if (chosen.faults.length === 0) break;
  }
  const { definition, result, faults } = chosen!;
  for (const report of faults) report();
  scope.onCall?.(call, definition, args);
  const effect: [Effect, string] =
    use === "setter" ? ["change", `it assigns to ${name}`] : effectOfCall(scope, definition);
  scope.note(at, ...effect);
  if (use === "value" && !result) scope.report(at, `${name} gives no value`);
  if (use === "statement" && result)
    scope.report(
      at,
      `the result of ${name} is not used; discard it with \`- = ${name}(…);\``,
      "asl1",
    );
  if (!result) return { ...UNKNOWN_VALUE, definition };
  // With an argument of no known type, the overload is only a guess.
  const isGuess = args.some(({ type }) => type.kind === "unknown") && candidates.length > 1;
  if (isGuess) return { ...UNKNOWN_VALUE, definition };
  const known = definition.layer === "standard" ? numberOf(name, args[0]) : undefined;
  if (known) return { type: result, term: known, definition };
  const label = `${name}(${args.map(({ term }) => describeTerm(term)).join(", ")})`;
  const operands = [...parameters.filter((one) => one !== undefined), ...args];
  return { ...resultOf(result, name, operands, label), definition };
}
