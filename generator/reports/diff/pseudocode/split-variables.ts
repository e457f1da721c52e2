// One variable that is used for several values in turn is as good as one variable for each.

import type { Block, Statement } from "../../../asl/ast.js";
import { rewrite } from "../../../asl/walk.js";
import { introducedIn } from "./renames.js";
import { renaming } from "./scopes.js";
import { blocksOf, headOf, isLoop, mapBlocks, readsOf, wholeTargetsOf, writesIn } from "./uses.js";
import type { Variables } from "./variables.js";
import type { Vocabulary } from "./vocabulary.js";

/** For each variable, the name of the value that it holds on every way to this point. */
type Current = Map<string, string>;

class Splitter {
  /** Those with a read that more than one write can reach, or with a write to just a part. */
  readonly refused = new Set<string>();
  private count = 0;

  constructor(
    private readonly candidates: ReadonlySet<string>,
    private readonly variables: Variables,
    private readonly vocabulary: Vocabulary,
  ) {}

  block(block: Block, current: Current): Block {
    return block.flatMap((statement) => this.statement(statement, current));
  }

  private statement(statement: Statement, current: Current): Statement | [] {
    const { candidates } = this;
    const isAlone =
      statement.kind === "declare"
        ? statement.names.length === 1
        : statement.kind === "assign" && statement.target.kind === "name";
    const target = isAlone
      ? wholeTargetsOf(statement).find((name) => candidates.has(name))
      : undefined;
    const others = writesIn([headOf(statement)], this.vocabulary);
    if (target && statement.kind === "assign") others.splice(others.indexOf(target), 1);
    for (const name of others) this.refused.add(name);

    const written = writesIn([statement], this.vocabulary);
    if (isLoop(statement)) for (const name of written) current.delete(name);
    for (const name of readsOf(statement)) if (!current.has(name)) this.refused.add(name);
    const toCurrent = renaming((name) => current.get(name) ?? name);
    const [head] = rewrite([headOf(statement)], { expression: toCurrent.expression });
    const blocks = blocksOf(statement).map((inner) => this.block(inner, new Map(current)));
    for (const name of written) current.delete(name);

    if (target && "value" in head) {
      current.set(target, `${target}.${++this.count}`);
      const { type } = this.variables.get(target);
      return {
        kind: "declare",
        at: head.at,
        mutable: false,
        names: [current.get(target)!],
        type,
        value: head.value,
      };
    }
    if (statement.kind === "declare" && candidates.has(statement.names[0])) return [];
    return mapBlocks(head, () => blocks.shift()!);
  }
}

/** `isKept` variables are used outside the block, and are left alone. */
export function splitVariables(
  block: Block,
  variables: Variables,
  vocabulary: Vocabulary,
  isKept: (name: string) => boolean,
): Block {
  const candidates = new Set<string>();
  for (const [name, statement] of introducedIn(block)) {
    const { isFixed, isMisused, isMovable, type } = variables.get(name);
    // The type may be what gives a later value its width, so each new variable must have it.
    if (statement.kind !== "declare" || isFixed || isMisused || !type || isKept(name)) continue;
    if (statement.value || isMovable) candidates.add(name);
  }
  if (candidates.size === 0) return block;
  const trial = new Splitter(candidates, variables, vocabulary);
  trial.block(block, new Map());
  for (const name of trial.refused) candidates.delete(name);
  return new Splitter(candidates, variables, vocabulary).block(block, new Map());
}
