import { dialectOf, type Dialect } from "../../../asl/parse.js";
import { walk, type Tree } from "../../../asl/walk.js";
import { rulesOf } from "../../../compile/rules.js";
import type { Code } from "../../../model/code.js";
import type { Library } from "../../../model/spec.js";
import type { Pair } from "../pair.js";

const known = new WeakMap<Code<Tree>, Dialect | undefined>();

/** The tree speaks first, because ASL0 that was converted to ASL1's spelling keeps its idioms. */
function dialectOfCode(code: Code<Tree>): Dialect | undefined {
  if (known.has(code)) return known.get(code);
  let [hasBraces, hasOldIdioms] = [false, false];
  walk(code.tree, {
    expression(part) {
      hasBraces ||= part.kind === "call" && part.parameters !== undefined;
      hasOldIdioms ||= part.kind === "call" && part.bracketed === true;
    },
    statement: (part) => (hasOldIdioms ||= part.kind === "assign" && part.mayDeclare === true),
  });
  const dialect = hasBraces ? "asl1" : hasOldIdioms ? "asl0" : dialectOf(code.source);
  known.set(code, dialect);
  return dialect;
}

export interface Dialects {
  /** Which side is in ASL0, where the other is in ASL1. */
  readonly asl0Side?: number;
  /** A user's ASL1 stops at a negative divisor or shift, where their ASL0 goes on. */
  readonly checksDiffer?: boolean;
}

export interface Written {
  readonly pieces: readonly Code<Tree>[];
  readonly origin: Library["origin"];
}

export function dialectsOf(sides: Pair<Written>): Dialects {
  // An operation shows more than its decode.
  const dialects = sides.map(({ pieces }) => pieces.map(dialectOfCode).findLast(Boolean));
  const rules = sides.flatMap(({ pieces, origin }) =>
    pieces.map(({ source }) => rulesOf(source, origin)),
  );
  const isAcross = dialects.includes("asl0") && dialects.includes("asl1");
  return {
    asl0Side: isAcross ? dialects.indexOf("asl0") : undefined,
    checksDiffer: rules.includes("asl0") && rules.includes("asl1"),
  };
}
