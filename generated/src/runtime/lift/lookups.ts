// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// A function that searches, and takes few values, becomes a lookup in its answers. Unrolled, such a
// loop often has no bound that ranges can show.
import { multiply, slice, subtract, Unknown, widthFor } from "./integers.js";
import type { Run } from "./steps.js";
import { Trace, type Value } from "./trace.js";

const MOST_ENTRIES = 1024n;

/** Entries of `width` bits, the first one lowest. */
interface Table {
  readonly entries: bigint;
  readonly width: bigint;
}

/** `undefined` where the function stops or does not end: a range may hold values that none passes. */
function answerOf(run: Run, { settings }: Trace, args: Value[]): Value {
  const scratch = new Trace(settings, 0, 0n);
  try {
    const answer = run(scratch, args);
    return scratch.isLive && scratch.events.length === 0 ? answer : undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` where the answers are not all natural numbers. */
function tableOf({ min, max }: Unknown, answerFor: (value: bigint) => Value): Table | undefined {
  const answers: bigint[] = [];
  for (let value = min; value <= max; value++) {
    const answer = answerFor(value);
    if (typeof answer !== "bigint" || answer < 0n) return undefined;
    answers.push(answer);
  }
  const width = BigInt(Math.max(...answers.map((answer) => widthFor(0n, answer))));
  return { entries: answers.reduceRight((high, answer) => (high << width) | answer, 0n), width };
}

export function withLookups(run: Run): Run {
  const tables = new Map<string, Table | undefined>();
  return (trace, args) => {
    const [open, ...others] = args.filter((each) => typeof each !== "bigint");
    if (!(open instanceof Unknown) || others.length > 0 || open.max - open.min >= MOST_ENTRIES)
      return run(trace, args);
    const argsFor = (value: bigint): Value[] => args.map((each) => (each === open ? value : each));
    const key = [...argsFor(open.min), ...argsFor(open.max)].join();
    if (!tables.has(key))
      tables.set(
        key,
        tableOf(open, (value) => answerOf(run, trace, argsFor(value))),
      );
    const table = tables.get(key);
    if (!table) return run(trace, args);
    return slice(table.entries, multiply(subtract(open, open.min), table.width), table.width);
  };
}
