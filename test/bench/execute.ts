// Programs under `aslgen run` beside qemu-aarch64, start-up included, and vector lengths.
// Arguments narrow it to some of: integer scalar-fp simd sve library hello lengths
import { cliPath } from "../support/cli.js";
import { releaseFolder, releasePackage } from "../support/packages.js";
import { assemble, buildProgram, qemuProcessor } from "../support/programs.js";
import { qemu } from "../support/settings.js";
import { fastestOfThree, isWanted, timed, timedNode } from "./timing.js";

const programs = {
  integer: ["integer.c", "-O2 -fno-tree-vectorize"],
  "scalar-fp": ["scalar-fp.c", "-O2 -fno-tree-vectorize -fno-math-errno"],
  simd: ["vector.c", "-O3"],
  sve: ["vector.c", "-O3 -march=armv8.2-a+sve"],
  library: ["library.c", "-O2"],
};

const vectorInstructions = [
  "add z0.b, z1.b, z2.b",
  "mul z0.d, p0/m, z0.d, z1.d",
  "fmla z0.s, p0/m, z1.s, z2.s",
  "cmpgt p1.h, p0/z, z1.h, z2.h",
  "tbl z0.b, {z1.b}, z2.b",
  "uaddv d0, p0, z1.s",
  "ld1w {z0.s}, p0/z, [x1]",
  "st2d {z1.d, z2.d}, p0, [x1]",
];

const leastQemuSeconds = 0.5;
const run = [await cliPath(), "run", "--package", await releaseFolder("2025-09")];

function compareProgram(name: string, file: string, flags: string): void {
  const program = buildProgram([`bench/programs/${file}`], flags.split(" "));
  const underQemu = (rounds: number) =>
    fastestOfThree(() => timed(qemu.path, [...qemuProcessor(128), program, `${rounds}`]));
  let rounds = 50;
  let theirs = underQemu(rounds);
  while (theirs.seconds < leastQemuSeconds) {
    rounds = Math.ceil((rounds * 1.1 * leastQemuSeconds) / theirs.seconds);
    theirs = underQemu(rounds);
  }
  const ours = fastestOfThree(() => timedNode([...run, program, `${rounds}`]));
  if (ours.stdout !== theirs.stdout)
    throw new Error(`${name} gave ${ours.stdout}, not ${theirs.stdout}`);
  console.log(
    `${name.padEnd(10)} aslgen ${ours.seconds.toFixed(2)} s, QEMU ${theirs.seconds.toFixed(2)} s: ` +
      `${(ours.seconds / theirs.seconds).toFixed(1)} times (${rounds} rounds)`,
  );
}

function timeHello(): void {
  const program = buildProgram(["conformance/programs/hello.c"], ["-O2"]);
  const ours = fastestOfThree(() => timedNode([...run, program]));
  const theirs = fastestOfThree(() => timed(qemu.path, [program]));
  console.log(
    `hello      aslgen ${ours.seconds.toFixed(2)} s and ${ours.megabytes} MB, QEMU ${theirs.seconds.toFixed(2)} s`,
  );
}

/** A loop of eight copies and a branch, with every element active. Gives a way to time one copy. */
async function loopOf(instruction: string, vl: number): Promise<() => Promise<number>> {
  const cpu = await (await releasePackage("2025-09")).createCpu({ vl, lazy: true });
  // A quotient, so that sums are inexact from the start, as they are in real programs.
  const values =
    "fmov z1.s, #1.125; fmov z2.s, #0.375; fmov z3.s, #7.0; fdiv z2.s, p0/m, z2.s, z3.s";
  const words = assemble(
    `ptrue p0.b; ${values}; mov x1, #0x10000; 1: ${`${instruction};`.repeat(8)} b 1b`,
  );
  cpu.memory.map(0n, new Uint8Array(Uint32Array.from(words).buffer));
  cpu.memory.map(0x10000n, 4096);
  const laps = Math.ceil(2e6 / vl);
  return async () => {
    const start = performance.now();
    const result = await cpu.runAsync({ maxSteps: 9 * laps });
    if (result.outcome !== "ok") throw new Error(`${instruction}: ${result.reason}`);
    return ((performance.now() - start) * 1e6) / (8 * laps);
  };
}

/** The two lengths take turns, so that both meet the machine in the same states. */
async function compareLengths(instruction: string): Promise<void> {
  const [timeShort, timeLong] = [await loopOf(instruction, 128), await loopOf(instruction, 2048)];
  let [short, long] = [Infinity, Infinity];
  for (const end = performance.now() + 2000; performance.now() < end;) {
    short = Math.min(short, await timeShort());
    long = Math.min(long, await timeLong());
  }
  console.log(
    `${instruction.padEnd(30)} ${short.toFixed(0)} ns at 128 bits, ${long.toFixed(0)} ns at 2048: ${(long / short).toFixed(1)} times`,
  );
}

for (const [name, [file, flags]] of Object.entries(programs)) {
  if (isWanted(name)) compareProgram(name, file, flags);
}
if (isWanted("hello")) timeHello();
for (const instruction of isWanted("lengths") ? vectorInstructions : [])
  await compareLengths(instruction);
