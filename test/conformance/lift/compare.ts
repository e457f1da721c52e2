// Runs each case twice: by `execute`, and by lifting its word and evaluating the statements.
import { isDeepStrictEqual } from "node:util";
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import type { Cpu, Outcome } from "../../../runtime/index.js";
import { hexWord } from "../../support/words.js";
import { draftCases, type CompareOptions } from "../execute/compare.js";
import type { Case, State } from "../execute/machine.js";
import { capture, restore } from "../execute/package-machine.js";
import { steer } from "../execute/states.js";
import { checkForm } from "./well-formed.js";

export async function compareLifted(a64: ExecutablePackage, options: CompareOptions) {
  const evaluate = await a64.createEvaluator();
  const machines = new Map();
  const differences = new Map<string, string>();
  /** The encodings that call each helper. */
  const callers = new Map<string, Set<string>>();
  let cases = 0;

  async function machineFor({ vl, streaming }: State) {
    const key = `${vl} ${streaming}`;
    if (!machines.has(key)) {
      const cpu = await a64.createCpu({ vl, streaming, lazy: true });
      machines.set(key, { cpu, lift: await a64.createLifter({ vl, streaming }) });
    }
    return machines.get(key);
  }

  /** All that can be seen afterwards, whatever the outcome. */
  async function ending(cpu: Cpu, { word, state }: Case, act: () => Outcome | Promise<Outcome>) {
    const events: object[] = [];
    restore(cpu, word, state);
    cpu.set("zt0", BigInt(word) * 3n ** 300n);
    cpu.set("fpmr", state.x[7] & 0x3f_ff7f_c049n);
    cpu.hooks = { prefetch: (event) => events.push(event) };
    const result = await act();
    const others = (["zt0", "fpmr", "tpidr_el0", "tpidr2_el0"] as const).map((name) =>
      cpu.get(name),
    );
    // `execute` puts the encoding's name before the reason where no word of it executes.
    const reason = "reason" in result ? result.reason.replace(`${a64.identify(word)}: `, "") : "";
    return { ...capture(cpu), ...result, reason, others, events };
  }

  async function compare(each: Case) {
    const { encoding, word, state } = each;
    const { cpu, lift } = await machineFor(state);
    const expected = await ending(cpu, each, () => cpu.executeAsync(word));
    let problem: string;
    try {
      const statements = lift(word, state.pc);
      for (const helper of checkForm(statements, state.vl))
        callers.set(helper, (callers.get(helper) ?? new Set()).add(encoding));
      const actual = await ending(cpu, each, () => evaluate(statements, cpu));
      problem = Object.keys(expected)
        .filter((key) => !isDeepStrictEqual(expected[key], actual[key]))
        .join();
      if (problem.includes("reason")) problem += ` (${expected.reason}; ${actual.reason})`;
    } catch (error) {
      problem = (error as Error).stack!.split("\n", 3).join();
    }
    cases++;
    if (problem)
      differences.set(
        encoding,
        `${hexWord(word)} ${a64.disassemble(word)} at ${state.vl}: ${problem}`,
      );
    return expected;
  }

  for (const encoding of options.encodings ?? a64.encodingNames) {
    for (const draft of draftCases(a64, encoding, options)) {
      const first = draft();
      const result = await compare(first);
      // A fault shows little, so it is followed by a case that is more likely to reach memory.
      if (result.outcome === "fault") await compare(steer(first, result.address));
    }
  }
  return { cases, differences: [...differences.values()], callers };
}
