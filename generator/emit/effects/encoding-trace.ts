// All the variants of an encoding, traced and put together.
import type { Variant } from "../../compile/variants.js";
import { Accesses, type Access } from "./accesses.js";
import type { Cases } from "./cases.js";
import { resources } from "./platform.js";
import { refillingWords } from "./refills.js";
import type { Totals } from "./tallies.js";
import type { Tracer } from "./trace.js";

export interface EncodingTrace {
  readonly accesses: Accesses;
  /** The words that some state takes to the next instruction, or to a branch's target. */
  readonly goesOn: Cases;
  readonly totals: Readonly<Record<keyof Totals, Cases>>;
}

const isSimd = ({ resource }: Access): boolean => resource.names[0] === "v0";

/** Spares following the bits of all the instructions that read one register and write another. */
function readsOnlyWhatItWrites(all: readonly Access[]): boolean {
  const indexes = (kind: Access["kind"]): unknown[] =>
    all.filter((access) => isSimd(access) && access.kind === kind).map(({ index }) => index);
  const [read, written] = [indexes("read"), indexes("write")];
  return read.length > 0 && read.every((index) => written.includes(index));
}

export function traceEncoding(variants: readonly Variant[], tracer: Tracer): EncodingTrace {
  const { values } = tracer;
  const { algebra } = values;
  const all = new Accesses(algebra);
  let goesOn = algebra.never;
  const totals = { read: algebra.none, write: algebra.none, branches: algebra.none };
  for (const { words, body } of variants) {
    const summary = tracer.trace(body);
    const { accesses, finishes } = summary;
    const inVariant = algebra.matching(words);
    const ends = algebra.or(finishes.cases, accesses.reachOf(resources.earlyEnd));
    goesOn = algebra.or(goesOn, algebra.and(inVariant, ends));
    for (const stop of accesses.stops) all.stops.add(stop);
    const refills = readsOnlyWhatItWrites(accesses.all)
      ? refillingWords(body, words, values)
      : algebra.never;
    for (const access of accesses.all) {
      const matters =
        isSimd(access) && access.kind === "read" ? algebra.not(refills) : algebra.always;
      const reach = algebra.and(algebra.and(inVariant, matters), access.reach);
      all.add(access, access.index, reach, access.addressBits);
    }
    for (const key of summary.totals ? (["read", "write", "branches"] as const) : [])
      totals[key] = algebra.union(
        totals[key],
        algebra.where(inVariant, summary.totals![key].cases),
      );
  }
  return { accesses: all, goesOn, totals };
}

/** The words that some state may take to the outcome `ok`. */
export function completing(
  { accesses, goesOn }: EncodingTrace,
  { algebra }: Tracer["values"],
): Cases {
  return algebra.or(goesOn, accesses.reachOf(resources.supervisorCall));
}
