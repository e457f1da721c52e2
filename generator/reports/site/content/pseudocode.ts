// Pseudocode as it was written, with the places of the names that have a definition.
import { walk, type Tree } from "../../../asl/walk.js";
import type { Code } from "../../../model/code.js";
import type { Pseudocode } from "../data.js";

export interface Scope {
  readonly defined: { has(name: string): boolean };
  /** Fields, arguments and variables. Each hides a definition of its name, but not from a call. */
  readonly locals: ReadonlySet<string>;
}

export function localsIn(trees: readonly Tree[]): string[] {
  const names: string[] = [];
  for (const tree of trees) {
    walk(tree, {
      statement(statement) {
        if (statement.kind === "declare") names.push(...statement.names);
        if (statement.kind === "for") names.push(statement.name);
      },
    });
  }
  return names;
}

function mentionsIn(tree: Tree, locals: Scope["locals"]): Map<number, string> {
  const mentions = new Map<number, string>();
  walk(tree, {
    expression(expression) {
      const { kind, at } = expression;
      if (kind === "record") mentions.set(at, expression.type);
      if (kind === "call" || (kind === "name" && !locals.has(expression.name)))
        mentions.set(at, expression.name);
    },
    type(type) {
      if (type.kind === "named") mentions.set(type.at, type.name);
    },
  });
  return mentions;
}

/** The text from `from` to `to`, without the blank lines around it. */
export function pseudocodeOf(
  { source, tree, fault }: Code<Tree>,
  { defined, locals }: Scope,
  from = 0,
  to = source.text.length,
): Pseudocode {
  const whole = source.text.slice(from, to);
  const skipped = /^\s*\n/.exec(whole)?.[0].length ?? 0;
  const text = whole.slice(skipped).trimEnd();
  // The parser makes up some nodes, such as the call for `UNDEFINED`, whose names are not in the text.
  const isWritten = (offset: number, name: string): boolean =>
    offset >= 0 && text.slice(offset, offset + name.length).replaceAll(".", "_") === name;
  const links = [...mentionsIn(tree, locals)]
    .map(([at, name]) => [at - from - skipped, name] as const)
    .filter(([offset, name]) => defined.has(name) && isWritten(offset, name))
    .sort(([a], [b]) => a - b);
  return { text, links, fault: fault?.message };
}
