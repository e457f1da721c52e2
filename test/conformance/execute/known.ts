// The `execute` part of known-differences.json.
import { readFileSync } from "node:fs";
import type { Aspect, Difference } from "./differences.js";

export interface KnownDifference {
  readonly cause: string;
  /** Names, in which `*` stands for any text. */
  readonly encodings: readonly string[];
  /** A difference in anything else, or one that does not meet `when`, is not this one. */
  readonly differsIn: readonly Aspect[];
  readonly when?: keyof typeof conditions;
  /** The encodings agree on all ordinary cases, and count as agreeing in the second figure. */
  readonly setAside?: boolean;
}

const field = (word: number, low: number, width: number) => (word >>> low) & (2 ** width - 1);

function predicate({ case: { state } }: Difference, n: number): bigint {
  const size = state.vl / 64;
  return BigInt(
    `0x${Buffer.from(state.p.subarray(n * size, (n + 1) * size))
      .reverse()
      .toString("hex")}`,
  );
}

/** Whether each byte that differs is zero in ours, unchanged in QEMU's, and in a place that `isExcused`. */
function qemuOnlyFailsToZero(
  { case: { state }, expected, actual }: Difference,
  file: "z" | "za",
  isExcused: (byte: number) => boolean,
): boolean {
  if (expected.outcome !== "ok" || actual.outcome !== "ok") return false;
  const [before, theirs, ours] = [state, expected.state, actual.state].map((each) => each[file]);
  return ours.every(
    (byte, index) =>
      byte === theirs[index] ||
      (byte === 0 && theirs[index] === before[index] && isExcused(index % (state.vl / 8))),
  );
}

const conditions = {
  onlyUpperBitsAreKept: (difference) => qemuOnlyFailsToZero(difference, "z", (byte) => byte >= 16),
  verticalElementsAreKept: (difference) =>
    field(difference.case.word, 15, 1) === 1 && qemuOnlyFailsToZero(difference, "za", () => true),
  qemuSaturatesToZero: ({ case: { word }, expected, actual }) =>
    field(word, 22, 1) === 1 &&
    expected.outcome === "ok" &&
    actual.outcome === "ok" &&
    actual.state.z.every(
      (byte, at) => byte === expected.state.z[at] || (byte === 0xff && expected.state.z[at] === 0),
    ),
  qemuRefusesMisaligned: ({ expected, actual }) =>
    expected.outcome === "fault" && expected.reason === "SIGBUS" && actual.outcome === "ok",
  qemuAllowsMisaligned: ({ expected, actual }) =>
    expected.outcome === "ok" && actual.outcome === "fault" && actual.address % 16n !== 0n,
  isUnsupported: ({ actual }) => actual.outcome === "unsupported",
  addressesShareAnElement: ({ case: { word, state } }) => {
    const [a, b] = [5, 16]
      .map((low) => field(word, low, 5))
      .map((n) => (n === 31 ? 0n : state.x[n]));
    return (a < b ? b - a : a - b) < 2 ** field(word, 22, 2);
  },
  baseIsLoaded: ({ case: { word } }) => field(word, 0, 5) === field(word, 5, 5),
  pairOverlaps: ({ case: { word } }) => {
    const [t, n, t2] = [0, 5, 10].map((low) => field(word, low, 5));
    const writesBack = field(word, 23, 1) === 1;
    return t === t2 || (writesBack && (t === n || t2 === n));
  },
  firstActiveElementIsLate: (difference) => {
    const { word } = difference.case;
    // The element sizes, in bytes, by the `dtype` field.
    const size = [1, 2, 4, 8, 8, 2, 4, 8, 8, 4, 4, 8, 8, 4, 2, 8][field(word, 21, 4)];
    const active = predicate(difference, field(word, 10, 3));
    for (let bit = 0; active >> BigInt(bit) !== 0n; bit += size) {
      if ((active >> BigInt(bit)) & 1n) return bit % 64 >= 8;
    }
    return false;
  },
  predicateHasGaps: (difference) => {
    const bits = predicate(difference, field(difference.case.word, 5, 4));
    return (bits & (bits + 1n)) !== 0n;
  },
  flushesToZero: ({ case: { state } }) => field(state.fpcr, 24, 1) === 1,
  halfPrecision: ({ case: { word } }) => field(word, 20, 3) === 1,
  vectorIsNoPowerOfTwo: ({ case: { state } }) => (state.vl & (state.vl - 1)) !== 0,
  vectorIsOneQuadword: ({ case: { state } }) => state.vl === 128,
} satisfies Record<string, (difference: Difference) => boolean>;

const list: readonly KnownDifference[] = JSON.parse(
  readFileSync(new URL("../known-differences.json", import.meta.url), "utf8"),
).execute;

const patterns = list.map(
  ({ encodings }) => new RegExp(`^(${encodings.join("|").replaceAll("*", ".*")})$`, "i"),
);

export function knownDifference(difference: Difference): KnownDifference | undefined {
  return list.find(
    ({ differsIn, when }, index) =>
      patterns[index].test(difference.case.encoding) &&
      difference.aspects.every((aspect) => differsIn.includes(aspect)) &&
      (when === undefined || conditions[when](difference)),
  );
}
