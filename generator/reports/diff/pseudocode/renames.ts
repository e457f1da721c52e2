import type { Block, Statement } from "../../../asl/ast.js";
import { mapPair, type Pair } from "../pair.js";
import { byName } from "./binding.js";
import { Matcher, type Sides } from "./match.js";
import { isVariable, plainName } from "./scopes.js";
import { statementsIn, wholeTargetsOf } from "./uses.js";

/** From an old written name to the new one. */
export type Renaming = ReadonlyMap<string, string>;

/** The variables that a block declares, or that ASL0 declares by assigning, with the statements that do. */
export function introducedIn(block: Block): Map<string, Statement> {
  const found = new Map<string, Statement>();
  for (const statement of statementsIn(block)) {
    const lasting = wholeTargetsOf(statement).filter((name) => name.endsWith("#"));
    const names =
      statement.kind === "for"
        ? [statement.name]
        : "names" in statement
          ? statement.names
          : lasting;
    for (const name of names) if (isVariable(name) && !found.has(name)) found.set(name, statement);
  }
  return found;
}

/**
 * Guesses the new name of each local that is gone. A wrong guess can show more lines as changed,
 * but cannot hide an edit.
 */
export function guessRenames(programs: Pair<Block>, sides: Sides, given: Renaming): Renaming {
  const [before, after] = mapPair(programs, (program) => {
    const all = [...introducedIn(program)].reverse();
    return new Map(all.map(([name, statement]) => [plainName(name), { name, statement }]));
  });
  const taken = new Set(given.values());
  const gone = [...before].filter(([name]) => !after.has(name)).reverse();
  const fresh = [...after].filter(([name]) => !before.has(name) && !taken.has(name)).reverse();
  const names = new Map(given);
  const matcher = new Matcher(
    sides,
    byName((name) => names.get(plainName(name)) ?? plainName(name)),
  );
  const valueIn = (statement: Statement): unknown => "value" in statement && statement.value;
  const isOnlyRenamed = gone.length === fresh.length;
  for (const [name, old] of gone) {
    const value = valueIn(old.statement);
    let index = fresh.findIndex(([, now]) => value && matcher.same(value, valueIn(now.statement)));
    if (index < 0 && isOnlyRenamed)
      index = fresh.findIndex(([, now]) => matcher.sameVariable(old.name, now.name));
    if (index >= 0) names.set(name, fresh.splice(index, 1)[0][0]);
  }
  return names;
}
