// Trees are plain data, so these work on any part of one: a node, a block, a list of declarations.

import type { Block, Declaration, Expression, Statement, Type } from "./ast.js";

export type Tree = Expression | Block | readonly Declaration[];

export interface Rewriter {
  /** Sees each expression after its parts, targets of assignments included. */
  expression?(expression: Expression): Expression;
  /** Sees each statement after its parts. It may become none, or several. */
  statement?(statement: Statement): Statement | Block;
  type?(type: Type): Type;
}

type Sort = keyof Rewriter;
type Part = Readonly<Record<string, unknown>>;

/** Kinds overlap (`bits` is a literal and a type), so what a node is goes by where it stands. */
function sortOfChild(sort: Sort, key: string): Sort {
  if (key === "type" || key === "result" || key === "element") return "type";
  if (key === "body") return "statement";
  return key === "items" || key === "then" || key === "otherwise" ? sort : "expression";
}

function isDeclaration(part: Part): boolean {
  return part.kind === "function" || part.kind === "global" || part.kind === "type";
}

function rewritePart(value: unknown, sort: Sort, rewriter: Rewriter): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) {
    let items: unknown[] | undefined;
    for (let index = 0; index < value.length; index++) {
      const item = rewritePart(value[index], sort, rewriter);
      if (item !== value[index] || Array.isArray(item)) items ??= value.slice(0, index);
      if (Array.isArray(item)) items?.push(...item);
      else items?.push(item);
    }
    const isSame =
      !items || (items.length === value.length && items.every((item, i) => item === value[i]));
    return isSame ? value : items;
  }
  let part = value as Part;
  for (const key in part) {
    const child = part[key];
    if (typeof child !== "object") continue;
    const rewritten = rewritePart(child, sortOfChild(sort, key), rewriter);
    if (rewritten !== child) part = { ...part, [key]: rewritten };
  }
  if (!("at" in part) || isDeclaration(part)) return part;
  return rewriter[sort]?.(part as never) ?? part;
}

/** Rebuilds a tree from its leaves up. Parts that do not change are shared with the original. */
export function rewrite(tree: Expression, rewriter: Rewriter): Expression;
export function rewrite(tree: Block, rewriter: Rewriter): Block;
export function rewrite(tree: readonly Declaration[], rewriter: Rewriter): readonly Declaration[];
export function rewrite(tree: Tree, rewriter: Rewriter): Tree;
export function rewrite(tree: Tree, rewriter: Rewriter): Tree {
  return rewritePart(tree, Array.isArray(tree) ? "statement" : "expression", rewriter) as Tree;
}

export interface Visitor {
  /** Also sees a call that stands as a statement. */
  expression?(expression: Expression): void;
  statement?(statement: Statement): void;
  type?(type: Type): void;
}

/** Visits every node after its parts. */
export function walk(tree: Tree, visitor: Visitor): void {
  rewrite(tree, {
    expression: (expression) => (visitor.expression?.(expression), expression),
    type: (type) => (visitor.type?.(type), type),
    statement(statement) {
      if (statement.kind === "call") visitor.expression?.(statement);
      visitor.statement?.(statement);
      return statement;
    },
  });
}

/** Every variable, constant, label, function and type that a tree mentions. */
export function namesIn(tree: Tree): Set<string> {
  const names = new Set<string>();
  walk(tree, {
    expression(expression) {
      if (expression.kind === "name" || expression.kind === "call") names.add(expression.name);
      if (expression.kind === "record") names.add(expression.type);
    },
    type(type) {
      if (type.kind === "named") names.add(type.name);
    },
  });
  return names;
}

/** Equality of trees or their parts, wherever in a text they stood. */
export function sameTree(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) return false;
  if (Array.isArray(left) && left.length !== (right as unknown[]).length) return false;
  const [a, b] = [left as Part, right as Part];
  for (const key in a) if (key !== "at" && !sameTree(a[key], b[key])) return false;
  for (const key in b) if (!(key in a) && b[key] !== undefined) return false;
  return true;
}
