// What would do in place of an operand, found by trying everything that it could be.
import type { Value } from "../text/values.js";
import type { Form } from "./form.js";
import type { Inverse, Progression } from "./inverse.js";
import { Spelling } from "./operands.js";
import type { Solver, Written } from "./solver.js";

export interface Remedy {
  readonly spelling: Spelling;
  /** Empty for a spelling that has no value. */
  readonly values: readonly (Progression | Value)[];
}

/** Of more values than this, only a sample is tried. */
const mostTried = 600;
const sampleSize = 24;

function countOf(values: readonly (Progression | Value)[]): number {
  return values.reduce((all: number, each) => all + (typeof each === "object" ? each.count : 1), 0);
}

/** Every `stride`th of the values. */
function sample(values: readonly (Progression | Value)[], stride: number): Value[] {
  return values.flatMap((each, index) => {
    if (typeof each !== "object") return index % stride === 0 ? [each] : [];
    const length = Math.ceil(each.count / stride);
    return Array.from({ length }, (_, at) => each.first + at * stride * each.step);
  });
}

function inversesOf({ ways }: Spelling): Inverse[] {
  return [...new Set(ways.flatMap(({ inverse }) => inverse ?? []))];
}

/** `places` are positions in `written` of one operand, which all change together. */
export function remediesFor(
  solver: Solver,
  form: Form,
  written: Written,
  places: readonly number[],
): Remedy[] {
  const trial = { ...written, spellings: [...written.spellings], values: [...written.values] };
  function works(spelling: Spelling, value: Value): boolean {
    for (const place of places) [trial.spellings[place], trial.values[place]] = [spelling, value];
    return solver.solve(form, trial);
  }

  const own = written.spellings[places[0]];
  const { operand } = own;
  const spellings = own.bank && !operand.entry.rows ? [own] : operand.spellings;
  return spellings.flatMap((spelling): Remedy[] => {
    if (!spelling.hasValue) return works(spelling, 0) ? [{ spelling, values: [] }] : [];
    const coded = new Spelling(operand, "", spelling.ways);
    const all = inversesOf(spelling).flatMap(({ values }) => values);
    const count = countOf(all);
    const isSampled = count > mostTried;
    // An odd stride, so that the sample has odd values and even ones.
    const tried = sample(all, isSampled ? Math.floor(count / sampleSize) | 1 : 1);
    const values = [...new Set(tried)].filter((value) => works(coded, value));
    return values.length === 0 ? [] : [{ spelling, values: isSampled ? all : values }];
  });
}

/** Where a value is one that its operand never has, whatever the others are: all that it can have. */
export function remediesAlone(spelling: Spelling, value: Value): Remedy[] {
  const inverses = inversesOf(spelling);
  const codes = spelling.notation?.codes?.(value) ?? [value];
  const isPossible = inverses.some((inverse) =>
    codes.some((code) => inverse.solutions(code).length > 0),
  );
  if (isPossible || inverses.length === 0) return [];
  const all = inverses.flatMap(({ values }) => values);
  return [{ spelling, values: countOf(all) > mostTried ? all : sample(all, 1) }];
}
