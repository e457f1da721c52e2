// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// The conditions under which a step is reached.
import { FALSE, logic, not, TRUE } from "./bit-vectors.js";
import type { Term } from "./terms.js";

/** `undefined` is the path with no conditions. */
export type Path = Guard | undefined;

export interface Guard {
  readonly outer: Path;
  readonly condition: Term;
  readonly depth: number;
}

export function guard(outer: Path, condition: Term): Guard {
  return { outer, condition, depth: (outer?.depth ?? 0) + 1 };
}

/** Those that `path` adds to `base`, outermost first. */
export function conditionsOf(path: Path, base?: Path): Term[] {
  const conditions: Term[] = [];
  for (let each = path; each && each !== base; each = each.outer) conditions.push(each.condition);
  return conditions.reverse();
}

/** Whether `condition` is `part`, or a chain of `op` that has it. */
function hasPart(condition: Term, op: "and" | "or", part: Term): boolean {
  if (condition === part) return true;
  if (condition.op !== op) return false;
  return condition.args[0] === part || hasPart(condition.args[1], op, part);
}

/** What a condition is on a path, where that is plain to see. */
export function decide(path: Path, condition: Term): boolean | undefined {
  for (let each = path; each; each = each.outer) {
    if (hasPart(condition, "or", each.condition)) return true;
    if (hasPart(condition, "and", not(each.condition))) return false;
  }
  return undefined;
}

export const allOf = (conditions: readonly Term[]): Term =>
  conditions.reduce((all, each) => logic("and", all, each), TRUE);

export const anyOf = (conditions: readonly Term[]): Term =>
  conditions.reduce((any, each) => logic("or", any, each), FALSE);

/** For paths that exclude each other, the test for each once those before it have failed. */
export function testsFor(paths: readonly Path[], base: Path): Term[] {
  const known = new Set<Term>();
  return paths.slice(0, -1).map((path) => {
    const test = allOf(conditionsOf(path, base).filter((condition) => !known.has(condition)));
    known.add(not(test));
    return test;
  });
}
