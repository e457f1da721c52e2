// How the declarations of a library stand to each other.
import type * as ast from "../../asl/ast.js";
import { sameTree, walk } from "../../asl/walk.js";
import { isFunction, type Definition, type FunctionDefinition } from "../program.js";
import { declaredEffect, localsOf } from "./code/effects.js";
import type { Environment, Report } from "./code/scope.js";
import { signatureOf } from "./code/signatures.js";
import { clashes } from "./types/relations.js";

const has = ({ declaration }: FunctionDefinition, qualifier: ast.Qualifier): boolean =>
  declaration.qualifiers.includes(qualifier);

/** The names that a declaration gives. Functions have names of their own, marked with `()`. */
function namesOf(declaration: ast.Declaration): readonly string[] {
  if (declaration.kind === "pragma") return [];
  if (declaration.kind === "function") return [`${declaration.name}()`];
  const type = declaration.kind === "type" ? declaration.type : undefined;
  return [declaration.name, ...(type?.kind === "enumeration" ? type.labels : [])];
}

function sameSignature(
  { declaration: a }: FunctionDefinition,
  { declaration: b }: FunctionDefinition,
): boolean {
  const [first, second] = [a, b].map((one) => [
    one.role,
    one.parameters,
    one.args,
    one.result,
    declaredEffect(one),
  ]);
  return sameTree(first, second);
}

function overloadFault(
  environment: Environment,
  earlier: FunctionDefinition,
  later: FunctionDefinition,
): string | undefined {
  const { name, role, body } = later.declaration;
  const pair = [earlier, later];
  if (!body || !earlier.declaration.body) return undefined;
  if (pair.some((one) => has(one, "impdef")) && pair.some((one) => has(one, "implementation")))
    return undefined;
  if ((role === "setter") !== (earlier.declaration.role === "setter")) return undefined;
  const [a, b] = pair.map((one) => signatureOf(environment, one).args);
  const isKnown = [...a, ...b].every(({ kind }) => kind !== "unknown");
  if (isKnown && a.length === b.length && a.every((type, index) => clashes(type, b[index])))
    return `${name} is already declared for arguments of these kinds`;
  const areFunctions = pair.every((one) => one.declaration.role === "function");
  if (areFunctions && declaredEffect(earlier.declaration) !== declaredEffect(later.declaration))
    return `the functions named ${name} must all be pure, all readonly, or all neither`;
  return undefined;
}

function checkRole(environment: Environment, definition: FunctionDefinition, report: Report): void {
  const { at, name, role } = definition.declaration;
  const scope = environment.scopeOf(definition, report);
  const namesakes = environment.program.functions.get(name) ?? [];
  if (
    role !== "function" &&
    !namesakes.some(
      ({ declaration }) => declaration.role === (role === "getter" ? "setter" : "getter"),
    )
  )
    scope.report(at, `the accessor ${name} needs both a getter and a setter`, "reference");
  if (!has(definition, "implementation")) return;
  const replaced = namesakes.filter(
    (other) => has(other, "impdef") && sameSignature(other, definition),
  );
  if (replaced.length === 0) scope.report(at, `no impdef function has this signature of ${name}`);
}

/** One file's. A later file may replace what an earlier one declares. */
export function checkNames(
  environment: Environment,
  definitions: readonly Definition[],
  report: Report,
): void {
  const seen = new Map<string, Definition[]>();
  for (const definition of definitions) {
    const { declaration } = definition;
    const scope = environment.scopeOf(definition, report);
    // `type T;` only announces a name.
    if (declaration.kind === "type" && !declaration.type) continue;
    for (const name of namesOf(declaration)) {
      const earlier = seen.get(name) ?? [];
      if (isFunction(definition)) {
        checkRole(environment, definition, report);
        const fault = earlier
          .map((other) => overloadFault(environment, other as FunctionDefinition, definition))
          .find(Boolean);
        // The compiler tells overloads apart by their widths too.
        if (fault)
          scope.report(
            declaration.at,
            fault,
            earlier.some((other) => sameSignature(other as FunctionDefinition, definition))
              ? "asl0"
              : "reference",
          );
      } else if (earlier.length > 0) scope.report(declaration.at, `${name} is already declared`);
      seen.set(name, [...earlier, definition]);
    }
  }
}

function namesUsed(declaration: ast.Declaration): Set<string> {
  const names = new Set<string>();
  const locals = declaration.kind === "function" ? localsOf(declaration) : undefined;
  walk([declaration], {
    expression(node) {
      if (node.kind === "name" && !locals?.has(node.name)) names.add(node.name);
      if (node.kind === "call") names.add(`${node.name}()`);
      if (node.kind === "record") names.add(node.type);
    },
    type: (node) => node.kind === "named" && names.add(node.name),
  });
  if (declaration.kind === "type" && declaration.supertype) names.add(declaration.supertype);
  return names;
}

/** Only functions may be defined in terms of themselves. */
export function checkCircles(
  environment: Environment,
  definitions: readonly Definition[],
  report: Report,
): void {
  const byName = new Map<string, Definition[]>();
  for (const definition of definitions)
    for (const name of namesOf(definition.declaration))
      byName.set(name, [...(byName.get(name) ?? []), definition]);
  const needs = new Map(
    definitions.map((one) => [
      one,
      [...namesUsed(one.declaration)].flatMap((name) => byName.get(name) ?? []),
    ]),
  );
  const reported = new Set<Definition>();
  for (const start of definitions) {
    if (isFunction(start) || reported.has(start)) continue;
    const cameFrom = new Map(needs.get(start)!.map((next) => [next, start]));
    for (const reached of cameFrom.keys()) {
      if (reached === start) break;
      for (const next of needs.get(reached)!) if (!cameFrom.has(next)) cameFrom.set(next, reached);
    }
    if (!cameFrom.has(start)) continue;
    const between: Definition[] = [];
    for (let step = cameFrom.get(start)!; step !== start; step = cameFrom.get(step)!)
      between.unshift(step);
    between.forEach((step) => reported.add(step));
    const through =
      between.length > 0
        ? `, through ${between.map((step) => step.declaration.name).join(", ")}`
        : "";
    const { at, name } = start.declaration;
    environment
      .scopeOf(start, report)
      .report(at, `${name} is defined in terms of itself${through}`);
  }
}
