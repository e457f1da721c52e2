// What QEMU 7.2 lacks, and cases of the kinds that emulators get wrong.
import { expect, it } from "vitest";
import type { RegisterName } from "../../../runtime/cpu/cpu.js";
import { describeWith } from "../../support/needs.js";
import { releasePackage } from "../../support/packages.js";
import { assemble } from "../../support/programs.js";
import { crossCompiler, llvmMc, qemu, releases } from "../../support/settings.js";
import { seededRandom } from "../../support/words.js";
import { describeDifference, differingAspects } from "./differences.js";
import { equivalents } from "./equivalents.js";
import {
  bytesOf,
  dataAddress,
  pageSize,
  vectorRegisters,
  wordAddress,
  type Machine,
  type State,
} from "./machine.js";
import { packageMachine } from "./package-machine.js";
import { qemuMachine } from "./qemu-machine.js";
import { drawState } from "./states.js";
import { elements, likelyKinds } from "./values.js";
import { data, workedExamples } from "./worked-examples.js";

const families2019 = ["base", "PAuth"];
const examples = [
  ...workedExamples.map((each) => ({ ...each, release: "2025-09" as const })),
  ...workedExamples
    .filter(({ family }) => families2019.includes(family))
    .map((each) => ({ ...each, release: "2019-12" as const })),
];

describeWith(
  [releases["2025-09"], releases["2019-12"], llvmMc],
  "values worked out by hand",
  () => {
    it.each(examples)(
      "$release, $family: $program",
      async ({ release, program, options, given = {}, expected = {}, memory }) => {
        const cpu = await (await releasePackage(release)).createCpu({ ...options, lazy: true });
        const code = bytesOf(Uint32Array.from(assemble(program)));
        const [before, after] = (memory ?? ["", ""]).map((hex) => Buffer.from(hex, "hex"));
        cpu.memory.map(0n, code);
        cpu.memory.map(data, before);
        for (const [name, value] of Object.entries(given)) cpu.set(name as RegisterName, value!);

        const result = await cpu.runAsync({ until: BigInt(code.length), maxSteps: 10 });
        expect(result).toMatchObject({ outcome: "ok", stoppedBy: "until" });
        const names = Object.keys(expected) as RegisterName[];
        expect(Object.fromEntries(names.map((name) => [name, cpu.get(name)]))).toEqual(expected);
        expect(Buffer.from(cpu.memory.read(data, after.length)!)).toEqual(after);
      },
    );

    it.each(["2025-09", "2019-12"] as const)(
      "%s reads memory for a load into the zero register",
      async (release) => {
        const cpu = await (await releasePackage(release)).createCpu({ lazy: true });
        cpu.x[30] = data;
        expect(await cpu.executeAsync(0xf8bfc3df)).toMatchObject({
          outcome: "fault",
          address: data,
        });
      },
    );
  },
);

async function runSequence(machine: Machine, statements: string, states: readonly State[]) {
  for (const word of assemble(statements)) {
    const results = await machine(states.map((state) => ({ encoding: "", word, state })));
    states = results.map((result) => {
      if (result.outcome !== "ok") throw new Error(`${word.toString(16)}: ${result.reason}`);
      return { ...result.state, pc: wordAddress };
    });
  }
  return states;
}

function withoutScratch(state: State) {
  state.x.fill(0n, 28, 31);
  for (const [name, bytes] of vectorRegisters(state)) {
    if (["z30", "z31", "p7", "p8"].includes(name)) bytes.fill(0);
  }
  return { outcome: "ok", state: { ...state, nzcv: 0 } } as const;
}

const nop = 0xd503201f;

describeWith([releases["2025-09"], llvmMc, qemu, crossCompiler], "equivalent sequences", () => {
  it.each(equivalents)(
    "$family: $ours",
    async ({ ours, qemu: theirs, setUp, streaming = false }) => {
      const random = seededRandom(ours);
      const kinds = likelyKinds(ours);
      const drawn = Array.from({ length: 16 }, (_, index) => {
        const state = drawState(random, nop, kinds, { vl: index % 2 ? 512 : 128, streaming });
        state.x[1] = dataAddress + 1024n;
        return { ...state, memory: elements(random, kinds[0], pageSize) };
      });
      const machine = packageMachine(await releasePackage("2025-09"));
      const states = setUp ? await runSequence(machine, setUp, drawn) : drawn;
      const expected = (await runSequence(qemuMachine(), theirs, states)).map(withoutScratch);
      const actual = (await runSequence(machine, ours, states)).map(withoutScratch);
      const differences = states
        .map((state, index) => ({
          case: { encoding: "", word: nop, state },
          aspects: differingAspects(expected[index], actual[index]),
          expected: expected[index],
          actual: actual[index],
        }))
        .filter(({ aspects }) => aspects.length > 0);
      expect(differences.map((each) => describeDifference(each, ours)).slice(0, 1)).toEqual([]);
    },
  );
});
