// Programs under `aslgen run` beside qemu-aarch64, start-up included, and vector lengths.
// Arguments narrow it to some of: integer scalar-fp simd sve library large sme freestanding
// no-wasm hello maps lengths
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { cliPath } from "../support/cli.js";
import { bundledFolder, releaseFolder, releasePackage } from "../support/packages.js";
import { assemble, buildProgram, qemuProcessor } from "../support/programs.js";
import { qemu } from "../support/settings.js";
import { inChromium } from "./in-chromium.js";
import { fastestOfThree, isWanted, timed, timedNode } from "./timing.js";

const programs = {
  integer: ["integer.c", "-O2 -fno-tree-vectorize"],
  "scalar-fp": ["scalar-fp.c", "-O2 -fno-tree-vectorize -fno-math-errno"],
  simd: ["vector.c", "-O3"],
  sve: ["vector.c", "-O3 -march=armv8.2-a+sve"],
  library: ["library.c", "-O2"],
  large: ["large.c", "-O2"],
  sme: ["matrix.c", "-O2"],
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

/** How long QEMU is to take. Start-up and compiling weigh more in the shorter run. */
const qemuSeconds = [0.5, 2];
const runWith = async (folder: string) => [await cliPath(), "run", "--package", folder];
const folders = { "2025-09": await releaseFolder("2025-09"), bundled: await bundledFolder() };
const run = await runWith(folders["2025-09"]);
const commands = [
  ["2025-09", run],
  ["bundled", await runWith(folders.bundled)],
] as const;

// Streaming vectors are as long as the others under `aslgen run`.
const processor = qemuProcessor(128).map((part) =>
  part.startsWith("max") ? `${part},sme-default-vector-length=16` : part,
);

const lastLine = (text: string) => text.trimEnd().split("\n").at(-1);

function report(
  name: string,
  ours: { seconds: number; stdout: string },
  theirs: typeof ours,
): void {
  if (lastLine(ours.stdout) !== lastLine(theirs.stdout))
    throw new Error(`${name} gave ${ours.stdout}, not ${theirs.stdout}`);
  console.log(
    `${name.padEnd(32)} aslgen ${ours.seconds.toFixed(2)} s, QEMU ${theirs.seconds.toFixed(2)} s: ` +
      `${(ours.seconds / theirs.seconds).toFixed(1)} times`,
  );
}

function compareProgram(name: string, file: string, flags: string): void {
  const program = buildProgram([`bench/programs/${file}`], flags.split(" "));
  const secondsEach = timed(qemu.path, [...processor, program, "30"]).seconds / 30;
  for (const seconds of qemuSeconds) {
    const args = [program, String(Math.ceil((1.1 * seconds) / secondsEach))];
    const theirs = fastestOfThree(() => timed(qemu.path, [...processor, ...args]));
    // The bundled spec has no SME arithmetic.
    for (const [on, command] of commands.slice(0, name === "sme" ? 1 : 2))
      report(
        `${name}, ${on}`,
        fastestOfThree(() => timedNode([...command, ...args])),
        theirs,
      );
  }
}

async function compareFreestanding(): Promise<void> {
  const flags = "-O2 -fno-tree-vectorize -ffreestanding -nostdlib -DROUNDS=150".split(" ");
  const program = buildProgram(["bench/programs/freestanding.c"], flags);
  const exit = { exitCode: 41 };
  const theirs = fastestOfThree(() => timed(qemu.path, [program], exit));
  for (const [name, folder] of Object.entries(folders)) {
    const args = [...(await runWith(folder)), program];
    report(
      `freestanding, ${name}`,
      fastestOfThree(() => timedNode(args, exit)),
      theirs,
    );
    report(`  in Chromium`, await inChromium(folder, program), theirs);
  }
  // It takes minutes, so it has to be asked for.
  if (!process.argv.includes("no-wasm")) return;
  report(
    "  bundled, without WebAssembly",
    timedNode(["--no-expose-wasm", ...(await runWith(await bundledFolder())), program], exit),
    theirs,
  );
}

function timeMappings(): void {
  const program = buildProgram(["bench/programs/mappings.c"], ["-O2"]);
  for (const count of [8000, 32_000])
    console.log(
      `${count} mappings: ${timedNode([...run, program, `${count}`]).seconds.toFixed(2)} s`,
    );
}

function timeHello(): void {
  const program = buildProgram(["conformance/programs/hello.c"], ["-O2"]);
  const theirs = fastestOfThree(() => timed(qemu.path, [program]));
  for (const [on, command] of commands) {
    const ours = fastestOfThree(() => timedNode([...command, program]));
    const entry = pathToFileURL(join(folders[on], "lib", "index.js"));
    const script = `await (await import("${entry}")).createCpu()`;
    const ready = fastestOfThree(() => timedNode(["--input-type=module", "-e", script]));
    console.log(
      `hello, ${on}: aslgen ${ours.seconds.toFixed(2)} s and ${ours.megabytes} MB, QEMU ${theirs.seconds.toFixed(2)} s; ` +
        `a script that awaits createCpu(): ${ready.seconds.toFixed(2)} s`,
    );
  }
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
if (isWanted("freestanding") || isWanted("no-wasm")) await compareFreestanding();
if (isWanted("maps")) timeMappings();
if (isWanted("hello")) timeHello();
for (const instruction of isWanted("lengths") ? vectorInstructions : [])
  await compareLengths(instruction);
