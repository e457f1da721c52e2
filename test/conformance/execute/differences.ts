import { hexWord } from "../../support/words.js";
import {
  bytesOf,
  codeAddress,
  codePage,
  dataAddress,
  spIndex,
  vectorRegisters,
  wordAddress,
  type Case,
  type Result,
  type State,
} from "./machine.js";

export type Aspect =
  "outcome" | "mode" | "x" | "pc" | "nzcv" | "fpcr" | "fpsr" | "z" | "p" | "za" | "memory";

export interface Difference {
  readonly case: Case;
  readonly aspects: readonly Aspect[];
  readonly expected: Result;
  readonly actual: Result;
}

/** What a fault leaves in registers and memory is open, so only results that are `ok` have a state. */
export function differingAspects(expected: Result, actual: Result): Aspect[] {
  if (expected.outcome !== actual.outcome || actual.outcome === "crash") return ["outcome"];
  if (expected.outcome !== "ok" || actual.outcome !== "ok") return [];
  const [a, b] = [expected.state, actual.state];
  return [
    ...(a.streaming === b.streaming ? [] : (["mode"] as const)),
    ...(["pc", "nzcv", "fpcr", "fpsr"] as const).filter((key) => a[key] !== b[key]),
    ...(["x", "z", "p", "za", "memory"] as const).filter(
      (key) => !bytesOf(a[key]).equals(bytesOf(b[key])),
    ),
  ];
}

function registersOf(state: State): Record<string, string> {
  const { x, pc, nzcv, fpcr, fpsr, fpmr } = state;
  const scalars = [
    ...Array.from(x, (value, index) => [index === spIndex ? "sp" : `x${index}`, value] as const),
    ...Object.entries({ pc, nzcv, fpcr, fpsr, ...(fpmr ? { fpmr } : {}) }),
  ];
  return Object.fromEntries([
    ...scalars.map(([name, value]) => [name, `0x${value.toString(16)}`]),
    ...vectorRegisters(state).map(([name, bytes]) => [
      name,
      `0x${Buffer.from(bytes).reverse().toString("hex")}`,
    ]),
  ]);
}

/** The case as a line that `aslgen step` replays. */
export function stepLine({ word, state }: Case): string {
  const code = Buffer.from(codePage);
  code.writeUInt32LE(word, Number(wordAddress - codeAddress));
  const regions =
    state.memory.length === 0
      ? []
      : ([
          [dataAddress, state.memory],
          [codeAddress, code],
        ] as const);
  return JSON.stringify({
    word: hexWord(word),
    vl: state.vl,
    streaming: state.streaming,
    registers: registersOf(state),
    memory: Object.fromEntries(
      regions.map(([address, bytes]) => [
        `0x${address.toString(16)}`,
        bytesOf(bytes).toString("hex"),
      ]),
    ),
  });
}

const mostShown = 4;

/** A few lines for a person: the instruction, the registers that its text names, and what differs. */
export function describeDifference(
  { case: { encoding, word, state }, expected, actual }: Difference,
  text = "",
): string {
  const before = registersOf(state);
  const named = [...text.matchAll(/\b([xwzpvbhsdq])n?(\d+)\b|\bsp\b/g)].map(
    ([whole, file, number]) =>
      file ? `${"xw".includes(file) ? "x" : file === "p" ? "p" : "z"}${number}` : whole,
  );
  const inputs = [
    ...new Set([...named, "nzcv", "fpcr", "fpsr", ...(state.fpmr ? ["fpmr"] : [])]),
  ].map((name) => `${name}=${before[name]}`);
  const lines =
    expected.outcome === "ok" && actual.outcome === "ok"
      ? stateDifferences(expected.state, actual.state).slice(0, mostShown)
      : [`expected ${outcomeText(expected)}, got ${outcomeText(actual)}`];
  const mode = `vl ${state.vl}${state.streaming ? ", streaming" : ""}`;
  return [
    `${encoding}: ${hexWord(word)} ${text} (${mode})`,
    `from ${inputs.join(" ")}`,
    ...lines,
  ].join("\n  ");
}

function outcomeText(result: Result): string {
  return result.outcome === "ok" ? "ok" : `${result.outcome} (${result.reason})`;
}

function stateDifferences(expected: State, actual: State): string[] {
  const [a, b] = [expected, actual].map((state): Record<string, string> => {
    const rows = bytesOf(state.memory).toString("hex").match(/.{32}/g) ?? [];
    return {
      streaming: String(state.streaming),
      ...registersOf(state),
      ...Object.fromEntries(
        rows.map((row, index) => [`[0x${(Number(dataAddress) + 16 * index).toString(16)}]`, row]),
      ),
    };
  });
  return Object.keys({ ...a, ...b })
    .filter((name) => a[name] !== b[name])
    .map((name) => `${name}: expected ${a[name]}, got ${b[name]}`);
}
