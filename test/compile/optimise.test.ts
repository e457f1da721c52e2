import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCreateCpu } from "../../generator/host/load-package.js";
import { randomCase } from "../../generator/host/step/random-case.js";
import { CaseRunner } from "../../generator/host/step/runner.js";
import { aslgenHere } from "../support/in-process.js";
import { scratchFolder } from "../support/scratch.js";
import { seededRandom } from "../support/words.js";
import { randomPages } from "./random-pages.js";

const pageCount = 150;
const seed = Number(process.env.ASLGEN_SEED ?? 1);

test("random instructions do the same whether or not they are optimised", async () => {
  const folder = scratchFolder({ "random.spec": randomPages(pageCount, seed) });
  async function runnerFor(name: string, ...flags: string[]) {
    const out = join(folder, name);
    const spec = join(folder, "random.spec");
    const { stderr, status } = await aslgenHere(["generate", spec, "--out", out, ...flags]);
    expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
    return new CaseRunner(await loadCreateCpu(out));
  }
  const [optimised, plain] = [
    await runnerFor("optimised"),
    await runnerFor("plain", "--no-optimise"),
  ];

  const random = seededRandom(seed);
  const register = () => [0, 1, 1, 31][random() % 4];
  const outcomes = { ok: 0, fault: 0 };
  for (let round = 0; round < 24 * pageCount; round++) {
    const page = round % pageCount;
    const word =
      (page << 21) | (register() << 16) | ((random() & 63) << 10) | (register() << 5) | register();
    const stepCase = randomCase(word, random, { vl: [128, 384][random() % 2] });
    const expected = await plain.run(stepCase);
    expect(await optimised.run(stepCase), `random${page} ${stepCase.word}`).toEqual(expected);
    outcomes[expected.outcome as "ok" | "fault"]++;
  }
  expect(outcomes.fault).toBeGreaterThan(50);
  expect(outcomes.ok + outcomes.fault).toBe(24 * pageCount);
});
