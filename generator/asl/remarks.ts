// What the parser saw that a tree does not keep: its dialect, and spellings that are not ASL1's own.
import type { Dialect } from "./words.js";

export interface Remark {
  readonly at: number;
  readonly message: string;
}

export interface Remarks {
  readonly dialect: Dialect;
  readonly remarks: readonly Remark[];
}

const known = new WeakMap<object, Remarks>();

export function keepRemarks(tree: object, remarks: Remarks): void {
  known.set(tree, remarks);
}

/** Only for a whole tree, just as the parser gave it. */
export function remarksOn(tree: object): Remarks | undefined {
  return known.get(tree);
}

/** The reference's levels, weakest first. It puts no order on the operators of one level. */
const LEVELS = [
  "|| && ==> <=>",
  "== !=",
  "< <= > >=",
  "+ - ++ :: AND OR XOR",
  "* / DIV DIVRM MOD QUOT REM << >>",
  "^",
].map((level) => level.split(" "));

const ASSOCIATIVE = "|| && + ++ :: AND OR XOR *".split(" ");

/** Where a run of operators needs parentheses to be read by the reference as it is here. */
export function groupingRemarks(run: readonly { at: number; operator: string }[]): Remark[] {
  const open: (string | undefined)[] = [];
  return run.flatMap(({ at, operator }) => {
    const level = LEVELS.findIndex((operators) => operators.includes(operator));
    const before = operator === "IN" ? open.slice(2).findLast(Boolean) : open[level];
    open.length = operator === "IN" ? 2 : level + 1;
    if (level >= 0) open[level] = operator;
    if (!before || (before === operator && ASSOCIATIVE.includes(operator))) return [];
    return { at, message: `ASL1 needs parentheses between ${before} and this ${operator}` };
  });
}
