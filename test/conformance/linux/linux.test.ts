// Programs that use Linux, beside QEMU. They run on the package from 2025-09, or with
// ASLGEN_RUN_ON=bundled on the bundled one.
import { spawn } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import { expect, it } from "vitest";
import { Capabilities } from "../../../generator/host/linux/cpu/capabilities.js";
import { loadProcessor } from "../../../generator/host/linux/processor.js";
import {
  runProgram as runInProcess,
  type ProgramOptions,
} from "../../../generator/host/linux/program.js";
import { bytesSource } from "../../../generator/host/binary/byte-source.js";
import { readElf } from "../../../generator/host/elf/elf.js";
import { recordedStreams } from "../../host/linux/streams.js";
import { aslgen, cliPath, runProgram, type Finished } from "../../support/cli.js";
import { describeWith } from "../../support/needs.js";
import { bundledFolder, releaseFolder } from "../../support/packages.js";
import { buildGoProgram, buildProgram, qemuProcessor } from "../../support/programs.js";
import { scratchFolder } from "../../support/scratch.js";
import {
  crossCompiler,
  crossCxx,
  glibc,
  go,
  googleTest,
  qemu,
  releases,
} from "../../support/settings.js";

const isBundled = process.env.ASLGEN_RUN_ON === "bundled";
const needs = [qemu, crossCompiler, glibc, ...(isBundled ? [] : [releases["2025-09"]])];
const packageFolder = () => (isBundled ? bundledFolder() : releaseFolder("2025-09"));

const sources = "conformance/linux/programs";
const build = (file: string, ...flags: string[]) =>
  buildProgram(
    [`${sources}/${file}`, `${sources}/show.h`],
    [file.endsWith(".c") ? "-O1" : "-O0", ...flags],
  );
const sysroot = () => dirname(dirname(glibc.path));
const input = "abcdefghijkl\n";
const environment = ["GREETING=hi", "HOME=/home"];
const [vl, svl] = [512, 256];

const known: { line: string; ours: string }[] = JSON.parse(
  readFileSync(new URL("../known-differences.json", import.meta.url), "utf8"),
).linux;

/** What QEMU gives, with a pattern for each line that is known to differ. */
async function fromQemu(command: string[], cwd?: string) {
  const variables = environment.flatMap((variable) => ["-E", variable]);
  const flags = [...qemuProcessor(vl, svl), "-L", sysroot(), ...variables];
  const finished = await runProgram(qemu.path, [...flags, ...command], { input, cwd });
  const stdout = finished.stdout.split("\n").map((line) => {
    const difference = known.find((each) => RegExp(each.line).test(line));
    return difference ? expect.stringMatching(`${difference.line}.*${difference.ours}`) : line;
  });
  return { ...finished, stdout };
}

const byLines = (finished: Finished) => ({ ...finished, stdout: finished.stdout.split("\n") });

/** In this process, which loads the package only once. */
async function run(
  args: string[],
  options: Partial<ProgramOptions> = {},
  folder = packageFolder(),
): Promise<Finished> {
  const streams = recordedStreams(input);
  const elf = readElf(bytesSource(args[0], readFileSync(args[0])));
  const settings = { args, streams, environment, vl, svl, sysroot: sysroot(), ...options };
  const ending = await runInProcess(elf, await loadProcessor(await folder), settings);
  const stderr = [streams.written[2], ending.problem ?? [], ending.notes ?? []].flat().join("");
  return { status: ending.exitCode, stdout: streams.written[1], stderr };
}

async function expectAsQemu(command: string[], status = 0, options?: Partial<ProgramOptions>) {
  const expected = await fromQemu(command);
  expect([expected.status, expected.stdout.length > 1]).toEqual([status, true]);
  expect(byLines(await run(command, options))).toEqual(expected);
}

/** Through the command, in a folder that has a file. */
async function expectAsQemuInFolder(program: string) {
  const cwd = realpathSync(scratchFolder({ "input.txt": "one\ntwo\n" }));
  const expected = await fromQemu([program], cwd);
  expect(expected.status).toBe(0);
  const flags = ["--package", await packageFolder(), "--sysroot", sysroot(), "--dir", "."];
  const finished = await aslgen(["run", ...flags, "--env", environment[0], program], { cwd });
  expect(byLines(finished)).toEqual(expected);
}

describeWith(needs, "C programs give QEMU's output", () => {
  it.each([
    ...["execstack.c", "mem.c", "maps.c 3000", "signals.c", "threads.c"],
    ...[..."jbhsimk"].map((mode) => `sigs.c ${mode}`),
    ...(isBundled ? [] : ["hwcap.c", "svc-sm.c", "scalable.c"]),
  ])("%s", async (line) => {
    const [file, ...args] = line.split(" ");
    await expectAsQemu([build(file), ...args]);
  });

  it("sleep.c, by a clock that a busy host cannot change", async () => {
    expect((await run([build("sleep.c")], { clock: "steps" })).stdout).toBe(
      "cpu seconds while blocked in read: 0.00\nsleep(2) returned 0 after 2s\n",
    );
  });

  it("a dynamic one that reads and writes files", () =>
    expectAsQemuInFolder(build("files.c", "-pie")));

  it("one with locks, timers, files in memory and a map of its own", () =>
    expectAsQemuInFolder(build("descriptors.c", "-pie")));
});

describeWith(needs, "threads", () => {
  it("race in the same way on every run, whatever is compiled by then", async () => {
    const command = [build("threads.c"), "race"];
    const first = await run(command);
    expect(first).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\w+\n$/) });
    expect(await run(command)).toEqual(first);
  });

  it("that deadlock are reported", async () => {
    expect(await run([build("threads.c"), "deadlock"])).toMatchObject({
      status: 124,
      stderr: expect.stringContaining("deadlock"),
    });
  });

  it("go on while one waits for input", async () => {
    const flags = ["--package", await packageFolder(), build("threads.c"), "input"];
    const child = spawn(process.execPath, [await cliPath(), "run", ...flags]);
    child.stdout.once("data", () => child.stdin.write("abc"));
    expect(await new Promise((resolve) => child.on("exit", resolve))).toBe(3);
  });
});

describeWith([qemu, crossCompiler, glibc, releases["2019-12"]], "a package with no SME", () => {
  it("runs signal handlers as QEMU does", async () => {
    const command = [build("signals.c")];
    expect(byLines(await run(command, {}, releaseFolder("2019-12")))).toEqual(
      await fromQemu(command),
    );
  });
});

describeWith([qemu, crossCompiler, glibc, releases["2025-09"]], "HWCAP of 2025-09", () => {
  it("has all of QEMU's bits but those that the platform keeps off", async () => {
    const bitsIn = ({ stdout }: Finished) => stdout.match(/0x\w+/g)!.map(BigInt);
    const theirs = bitsIn(await runProgram(qemu.path, ["-cpu", "max", build("hwcap.c")]));
    const { hwcaps } = new Capabilities(await loadProcessor(await releaseFolder("2025-09")));
    // PACA and PACG; RNG, BTI and MTE.
    expect(theirs.map((bits, index) => bits & ~hwcaps[index])).toEqual([3n << 30n, 7n << 16n]);
  });
});

describeWith([...needs, crossCxx, googleTest], "C++ programs give QEMU's output", () => {
  it("threads, exceptions and std::filesystem", () => expectAsQemuInFolder(build("library.cc")));

  it("GoogleTest", async () => {
    const includes = [`-I${googleTest.path}`, `-I${googleTest.path}/include`];
    await expectAsQemu([build("googletest.cc", "-pie", ...includes), "--gtest_print_time=0"], 1);
  });
});

describeWith([...needs, go], "Go programs give QEMU's output", () => {
  it.each(["hello.go", "goroutines.go"])("%s", (file) =>
    expectAsQemu([buildGoProgram(`${sources}/${file}`)], 0, { sysroot: undefined }),
  );

  it("and make the same calls on every run", async () => {
    const calls = () => run([buildGoProgram(`${sources}/hello.go`)], { strace: true });
    const first = await calls();
    expect(first.stderr).toMatch(/^\[101\] /m);
    expect(await calls()).toEqual(first);
  });
});
