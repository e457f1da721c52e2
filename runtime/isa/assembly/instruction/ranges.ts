// Puts sets of values into words.
import type { Value } from "../text/values.js";
import type { Progression } from "./inverse.js";
import type { Spelling } from "./operands.js";

const lastOf = ({ first, step, count }: Progression): number => first + step * (count - 1);

function covers(outer: Progression, inner: Progression): boolean {
  const isInStep = inner.count === 1 || inner.step % outer.step === 0;
  return (
    isInStep &&
    (inner.first - outer.first) % outer.step === 0 &&
    inner.first >= outer.first &&
    lastOf(inner) <= lastOf(outer)
  );
}

/** As few evenly spaced runs as it readily can. Values too large for a number are left out. */
export function runsOf(values: readonly (Progression | Value)[]): Progression[] {
  const numbers = [...new Set(values.filter((value) => typeof value === "number"))];
  numbers.sort((a, b) => a - b);
  const runs = values.filter((value) => typeof value === "object");
  for (let at = 0; at < numbers.length;) {
    const step = numbers[at + 1] - numbers[at];
    let count = 1;
    while (numbers[at + count] - numbers[at + count - 1] === step) count++;
    if (count < 4) count = 1;
    runs.push({ first: numbers[at], step: count === 1 ? 1 : step, count });
    at += count;
  }
  const kept: Progression[] = [];
  for (const run of runs.sort((a, b) => b.count - a.count)) {
    if (!kept.some((other) => covers(other, run))) kept.push(run);
  }
  return kept.sort((a, b) => a.first - b.first);
}

function describeNumbers(run: Progression): string {
  const { first, step, count } = run;
  if (count === 1) return String(first);
  const bounds = `from ${first} to ${lastOf(run)}`;
  if (step === 1) return bounds;
  return first % step === 0 ? `a multiple of ${step} ${bounds}` : `${bounds} in steps of ${step}`;
}

function describeRegisters(run: Progression, prefix: string): string {
  const { first, step, count } = run;
  if (count === 1) return prefix + first;
  const second = step === 1 ? " to " : `, ${prefix}${first + step}, … `;
  return `${prefix}${first}${second}${prefix}${lastOf(run)}`;
}

/** Phrases for what may be written in a spelling, given the values that the operand may have. */
export function describeValues(
  { bank, notation, text }: Spelling,
  values: readonly (Progression | Value)[],
): string[] {
  if (notation?.range) return [notation.range];
  if (notation?.names) {
    const names = [...notation.names];
    return values.flatMap((value) => names.find(([, code]) => code === value)?.[0] ?? []);
  }
  if (bank) {
    const hasLast = bank.last !== undefined && values.includes(31);
    const runs = runsOf(values.filter((value) => !hasLast || value !== 31));
    return [
      ...runs.map((run) => describeRegisters(run, bank.prefix)),
      ...(hasLast ? [bank.last!] : []),
    ];
  }
  const origin = notation?.target === "page" ? "the instruction's page" : "the instruction";
  return runsOf(values).map((run) => {
    if (notation?.target) return `at a distance from ${origin} that is ${describeNumbers(run)}`;
    return /\w/.test(text)
      ? `${text.toLowerCase()} with a number ${describeNumbers(run)}`
      : describeNumbers(run);
  });
}
