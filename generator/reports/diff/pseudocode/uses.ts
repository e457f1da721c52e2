// Which variables a piece of resolved code reads and writes.

import type { Block, Expression, Statement, Type } from "../../../asl/ast.js";
import type { Tree } from "../../../asl/walk.js";
import { isVariable } from "./scopes.js";
import type { Vocabulary } from "./vocabulary.js";

export function blocksOf(statement: Statement): readonly Block[] {
  if (statement.kind === "if") return [statement.then, statement.otherwise];
  if (statement.kind === "case")
    return [...statement.arms.map(({ body }) => body), statement.otherwise ?? []];
  return "body" in statement ? [statement.body] : [];
}

export function mapBlocks(statement: Statement, change: (block: Block) => Block): Statement {
  if (statement.kind === "if")
    return { ...statement, then: change(statement.then), otherwise: change(statement.otherwise) };
  if (statement.kind === "case") {
    const arms = statement.arms.map((arm) => ({ ...arm, body: change(arm.body) }));
    return { ...statement, arms, otherwise: statement.otherwise && change(statement.otherwise) };
  }
  return "body" in statement ? { ...statement, body: change(statement.body) } : statement;
}

/** Without the statements that fail a test, at any depth. */
export function filterStatements(block: Block, keep: (statement: Statement) => boolean): Block {
  return block.filter(keep).map((one) => mapBlocks(one, (inner) => filterStatements(inner, keep)));
}

export function statementsIn(block: Block): Statement[] {
  return block.flatMap((one) => [one, ...blocksOf(one).flatMap(statementsIn)]);
}

/** The statement without its blocks. */
export const headOf = (statement: Statement): Statement => mapBlocks(statement, () => []);

export const isLoop = (statement: Statement): boolean => "body" in statement;

type Node = Expression | Statement;

/**
 * Visits each name, call and statement, outermost first. Most of a comparison's time goes here, and
 * `walk` takes several times as long.
 */
export function forEachNode(part: object, visit: (node: Node) => unknown): void {
  if (Array.isArray(part)) {
    for (const item of part) if (typeof item === "object") forEachNode(item, visit);
    return;
  }
  const node = part as Record<string, unknown>;
  if (node.kind !== undefined) visit(part as Node);
  if (node.kind === "name") return;
  for (const key in node) if (typeof node[key] === "object") forEachNode(node[key]!, visit);
}

/** Every variable that is read or assigned. To be declared is no mention. */
export function variablesIn(tree: Tree | Type): Set<string> {
  const names = new Set<string>();
  forEachNode(
    tree,
    (part) => part.kind === "name" && isVariable(part.name) && names.add(part.name),
  );
  return names;
}

function rootsOf(place: Expression, vocabulary: Vocabulary): string[] {
  const inAll = (places: readonly Expression[]): string[] =>
    places.flatMap((one) => rootsOf(one, vocabulary));
  if (place.kind === "name") return isVariable(place.name) ? [place.name] : [];
  if (place.kind === "tuple") return inAll(place.items);
  if (place.kind === "binary") return inAll([place.left, place.right]);
  if (place.kind === "call")
    return inAll(place.args.filter((_, index) => vocabulary.mayChange(place, index, true)));
  return "base" in place ? rootsOf(place.base, vocabulary) : [];
}

/** The variables that calls may change through their arguments. */
export function passedByReference(tree: Tree, vocabulary: Vocabulary): string[] {
  const names: string[] = [];
  forEachNode(tree, (part) => {
    if (part.kind !== "call") return;
    for (const [index, arg] of part.args.entries())
      if (vocabulary.mayChange(part, index, false)) names.push(...rootsOf(arg, vocabulary));
  });
  return names;
}

/** Once for each place that may change a variable, in whole or in part. A declaration is none. */
export function writesIn(block: Block, vocabulary: Vocabulary): string[] {
  const names = passedByReference(block, vocabulary);
  forEachNode(
    block,
    (part) => part.kind === "assign" && names.push(...rootsOf(part.target, vocabulary)),
  );
  return names;
}

/** The variables that a statement itself gives a whole new value. */
export function wholeTargetsOf(statement: Statement): readonly string[] {
  if (statement.kind === "declare")
    return statement.value ? statement.names.filter(isVariable) : [];
  if (statement.kind !== "assign") return [];
  const { target } = statement;
  return (target.kind === "tuple" ? target.items : [target]).flatMap((item) =>
    item.kind === "name" && isVariable(item.name) ? [item.name] : [],
  );
}

/** What the statement itself needs the value of. To change part of a variable reads the rest. */
export function readsOf(statement: Statement): Set<string> {
  if (statement.kind !== "assign") return variablesIn([headOf(statement)]);
  const { at, target, value } = statement;
  const parts = (target.kind === "tuple" ? target.items : [target]).filter(
    ({ kind }) => kind !== "name",
  );
  return variablesIn({ kind: "tuple", at, items: [value, ...parts] });
}

const exits = new Set(["Undefined", "See", "EndOfInstruction", "Unreachable", "UnpredictableStop"]);

/** Whether nothing after it runs. */
export function isExit(statement: Statement, { isStandard }: Vocabulary): boolean {
  if (statement.kind === "return") return true;
  return isStandard && statement.kind === "call" && exits.has(statement.name);
}
