// Runs each case twice: by the TypeScript, and with compilation to WebAssembly forced.
import { isDeepStrictEqual } from "node:util";
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import type { Cpu } from "../../../runtime/index.js";
import { hexWord } from "../../support/words.js";
import { draftCases, type CompareOptions } from "../execute/compare.js";
import type { Case, State } from "../execute/machine.js";
import { capture, restore } from "../execute/package-machine.js";
import { steer } from "../execute/states.js";

/** Each package has its own copy of the class. */
export const compiledSteps = (cpu: Cpu): number =>
  (cpu.constructor as never as { compiledSteps }).compiledSteps(cpu);

const INEXACT = 0x10;

/** Seeded states nearly always have some lane that compiled code declines, so these make it accept. */
function calmed({ state, ...rest }: Case, turn: number): Case {
  if (turn % 3 === 0) return { ...rest, state };
  const z = Uint8Array.from(state.z);
  // Exponents near the middle for singles and doubles alike, and in some cases few digits.
  for (let at = 0; at < z.length; at += 4) {
    z[at + 3] = (z[at + 3] & 0x80) | (z[at] & 1 ? 0x3f : 0x40);
    if (z[at + 3] & 1) z[at + 2] |= 0xe0;
  }
  const isDense = turn % 3 === 2;
  const p = isDense ? new Uint8Array(state.p.length).fill(0xff) : state.p;
  const za = state.za.map((_, at) => z[(7 * (at >> 3) * 8 + (at & 7)) % z.length]);
  return {
    ...rest,
    state: { ...state, z, p, za, fpcr: state.fpcr & 0x03000000, fpsr: state.fpsr | INEXACT },
  };
}

export async function compareEngines(a64: ExecutablePackage, options: CompareOptions) {
  const machines = new Map<string, Cpu>();
  const differences = new Map<string, string>();
  const [compiled, completed] = [new Set<string>(), new Set<string>()];
  let cases = 0;

  async function cpuFor({ vl, streaming }: State, compile: false | "eager") {
    const key = `${vl} ${streaming} ${compile}`;
    if (!machines.has(key))
      machines.set(key, await a64.createCpu({ vl, streaming, compile, lazy: true }));
    return machines.get(key)!;
  }

  async function ending(cpu: Cpu, { word, state }: Case) {
    restore(cpu, word, state);
    cpu.set("zt0", BigInt(word) * 3n ** 300n);
    const result = await cpu.runAsync({ maxSteps: 1 });
    const others = (["zt0", "fpmr", "tpidr_el0", "tpidr2_el0"] as const).map((name) =>
      cpu.get(name),
    );
    return { ...capture(cpu), result, others };
  }

  async function compare(each: Case) {
    const { encoding, word, state } = each;
    const expected = await ending(await cpuFor(state, false), each);
    const cpu = await cpuFor(state, "eager");
    const before = compiledSteps(cpu);
    const problem = await ending(cpu, each).then(
      (actual) =>
        Object.keys(expected)
          .filter((key) => !isDeepStrictEqual(expected[key], actual[key]))
          .join(),
      (error) => error.stack.split("\n", 3).join(),
    );
    cases++;
    if (expected.result.outcome === "ok") completed.add(encoding);
    if (compiledSteps(cpu) > before) compiled.add(encoding);
    if (problem)
      differences.set(
        encoding,
        `${hexWord(word)} ${a64.disassemble(word)} at ${state.vl}: ${problem}`,
      );
    return expected.result;
  }

  for (const encoding of options.encodings ?? a64.encodingNames) {
    for (const [turn, draft] of draftCases(a64, encoding, options).entries()) {
      const first = calmed(draft(), turn + 2);
      const result = await compare(first);
      // A fault shows little, so it is followed by a case that is more likely to reach memory.
      if (result.outcome === "fault") await compare(steer(first, result.address));
    }
  }
  const neverCompiled = [...completed].filter((encoding) => !compiled.has(encoding));
  return { cases, differences: [...differences.values()], compiled: compiled.size, neverCompiled };
}
