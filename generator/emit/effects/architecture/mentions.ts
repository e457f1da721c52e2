// The names that pseudocode uses, found without types, so that code which cannot compile can be read too.
import type { Block, Expression } from "../../../asl/ast.js";
import { walk } from "../../../asl/walk.js";

export interface Mention {
  /** `PSTATE.N` is `PSTATE_N`, as the platform defines it. */
  readonly name: string;
  readonly part: Expression;
  readonly args: readonly Expression[];
  readonly isAssigned: boolean;
  /** Only a named field of it is used. */
  readonly isField: boolean;
}

/** What is changed by an assignment to a target. */
function assignedIn(target: Expression): Expression[] {
  switch (target.kind) {
    case "tuple":
      return target.items.flatMap(assignedIn);
    case "binary":
      return [target.left, target.right].flatMap(assignedIn);
    case "field":
    case "slice":
    case "index":
      return [target, ...assignedIn(target.base)];
    default:
      return [target];
  }
}

const known = new WeakMap<Block, readonly Mention[]>();

export function mentionsIn(block: Block): readonly Mention[] {
  const earlier = known.get(block);
  if (earlier) return earlier;
  const named: [Expression, string][] = [];
  const [assigned, withField] = [new Set<Expression>(), new Set<Expression>()];
  walk(block, {
    expression(part) {
      if (part.kind === "name" || part.kind === "call") named.push([part, part.name]);
      if (part.kind !== "field") return;
      withField.add(part.base);
      if (part.base.kind !== "name" || part.base.name !== "PSTATE") return;
      for (const field of part.names) named.push([part, `PSTATE_${field}`]);
    },
    statement(statement) {
      if (statement.kind === "assign")
        for (const part of assignedIn(statement.target)) assigned.add(part);
    },
  });
  const mentions = named.map(([part, name]) => ({
    name,
    part,
    args: part.kind === "call" ? part.args : [],
    isAssigned: assigned.has(part),
    isField: withField.has(part),
  }));
  known.set(block, mentions);
  return mentions;
}
