// Of a statement that fits a template but gives no word, finds the operand at fault.
import { choices, shortened, type Fault } from "../error.js";
import type { Form } from "./form.js";
import { describeValues } from "./ranges.js";
import { remediesAlone, remediesFor, type Remedy } from "./remedies.js";
import type { Solver, Written } from "./solver.js";

/** A way to read the whole statement, though it gave no word. */
export interface Reading extends Written {
  readonly form: Form;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  readonly fault: Fault | undefined;
}

interface Blame {
  readonly reading: Reading;
  readonly index: number;
  readonly remedies: readonly Remedy[];
}

/** The last operand that could put a reading right by changing alone, or wherever it stands. */
function mendable(solver: Solver, reading: Reading): Blame[] {
  const { form, spellings } = reading;
  const indexes = [...spellings.keys()].reverse();
  const everywhere = (index: number): number[] =>
    indexes.filter((other) => spellings[other].operand === spellings[index].operand);
  const repeated = indexes.map(everywhere).filter((places) => places.length > 1);
  for (const places of [...indexes.map((index) => [index]), ...repeated]) {
    const remedies = remediesFor(solver, form, reading, places);
    if (remedies.length > 0) return [{ reading, index: places.at(-1)!, remedies }];
  }
  return [];
}

/** Where more than one operand is wrong, one that could never be right. */
function impossible(reading: Reading): Blame[] {
  const blames = reading.spellings
    .map((spelling, index) => ({
      reading,
      index,
      remedies: remediesAlone(spelling, reading.values[index]),
    }))
    .filter(({ remedies }) => remedies.length > 0);
  // The earlier operands of a further spelling may be right for the form that was meant.
  return reading.form.isSpelling ? blames.slice(-1) : blames.slice(0, 1);
}

/** Where registers depend on each other, as a pair does, the first with which no word begins. */
function firstUnfit(solver: Solver, reading: Reading): Blame[] {
  for (const [index, { bank }] of reading.spellings.entries()) {
    const start = { ...reading, count: index + 1 };
    if (!bank || solver.solve(reading.form, start)) continue;
    const remedies = remediesFor(solver, reading.form, start, [index]);
    return remedies.length > 0 ? [{ reading, index, remedies }] : [];
  }
  return [];
}

const mostRuns = 8;

const placeOf = ({ reading, index }: Blame): number => reading.starts[index];

/** Those of the readings that got furthest, which all blame one place. */
export function findBlames(solver: Solver, readings: readonly Reading[]): Blame[] {
  let blames = readings.flatMap((reading) => mendable(solver, reading));
  if (blames.length === 0) blames = readings.flatMap(impossible);
  if (blames.length === 0) blames = readings.flatMap((reading) => firstUnfit(solver, reading));
  const at = Math.max(...blames.map(placeOf));
  return blames.filter((blame) => placeOf(blame) === at);
}

function subjectOf({ reading, index }: Blame, source: string): string {
  const { operand, notation } = reading.spellings[index];
  const [start, end] = [reading.starts[index], reading.ends[index]];
  if (end === start) return `<${operand.entry.symbol}> here`;
  const written = shortened(source.slice(start, end));
  const value = String(reading.values[index]);
  if (notation?.target === "literal") {
    return `the literal pool is ${value} bytes away, so put a .ltorg nearer: it`;
  }
  if (notation?.target) return `${written} is ${value} bytes away: it`;
  const isComputed = notation && !notation.read && !/^-?\d\w*$/.test(written);
  return `${written}${isComputed ? `, which is ${value},` : ""} does not fit: it`;
}

function isNumber({ spelling: { notation, text } }: Remedy): boolean {
  return notation !== undefined && !notation.range && !notation.names && !/\w/.test(text);
}

export function faultOf(blames: readonly Blame[], source: string): Fault {
  const remedies = blames.flatMap((blame) => blame.remedies);
  // The numbers of all forms are told together, as the choice among them is ours.
  const numbers = remedies.filter(isNumber);
  const values = numbers.flatMap((remedy) => remedy.values);
  const isNumeral = ({ spelling }: Remedy): boolean =>
    numbers.length > 0 && /^\d+$/.test(spelling.text);
  values.push(...remedies.filter(isNumeral).map(({ spelling }) => Number(spelling.text)));
  const others = remedies
    .filter((remedy) => !isNumber(remedy) && !isNumeral(remedy))
    .flatMap(({ spelling, values }) =>
      spelling.hasValue
        ? describeValues(spelling, values)
        : spelling.text.toLowerCase() || "left out",
    );
  const runs = numbers.length > 0 ? describeValues(numbers[0].spelling, values) : [];
  // Numbers that follow no pattern would only crowd out what can be said in words.
  const phrases = runs.length > mostRuns && others.length > 0 ? others : [...runs, ...others];
  return {
    at: placeOf(blames[0]),
    message: `${subjectOf(blames[0], source)} must be ${choices(phrases)}`,
  };
}
