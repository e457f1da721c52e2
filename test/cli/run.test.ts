import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { buildElf } from "../host/elf/build.js";
import { aslgen } from "../support/cli.js";
import { bundledFolder } from "../support/packages.js";
import { scratchFolder } from "../support/scratch.js";

async function run(file: Uint8Array, flags: readonly string[] = [], args: readonly string[] = []) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "a.out"), file);
  return aslgen(["run", "--package", await bundledFolder(), ...flags, "a.out", ...args], { cwd });
}

const svc = 0xd4000001;
const exit = [0xd2800ba8 /* mov x8, #93 */, svc];
const spin = buildElf([0x14000000 /* b . */]);

describe("aslgen run", () => {
  it("passes on arguments, output and the exit code", async () => {
    const echoAndCount = buildElf([
      0xd2800020, // mov x0, #1
      0xf9400be1, // ldr x1, [sp, #16]
      0xd2800082, // mov x2, #4
      0xd2800808, // mov x8, #64
      svc,
      0xf94003e0, // ldr x0, [sp]
      ...exit,
    ]);
    expect(await run(echoAndCount, [], ["--vl", "x"])).toEqual({
      status: 3,
      stdout: "--vl",
      stderr: "",
    });
  });

  it("traces each instruction with what it changed", async () => {
    const program = buildElf([
      0xd28000e0 /* mov x0, #7 */,
      0x781f0fe0 /* strh w0, [sp, #-16]! */,
      ...exit,
    ]);
    const { status, stdout, stderr } = await run(program, ["--trace"]);
    expect([status, stdout]).toEqual([7, ""]);
    expect(stderr.trimEnd().split("\n")).toEqual([
      expect.stringMatching(/^0x400100: d28000e0 {2}mov x0, #\w+ +x0=0x7$/),
      expect.stringMatching(/^0x400104: 781f0fe0 {2}strh .* sp=(0x\w+) \[\1\]=0700$/),
      expect.stringMatching(/ x8=0x5d$/),
      expect.stringMatching(/ svc #0$/),
    ]);
  });

  it("sets the vector length", async () => {
    const { status } = await run(buildElf([0x0420e3e0 /* cntb x0 */, ...exit]), ["--vl", "512"]);
    expect(status).toBe(64);
  });

  it("passes on the environment, and lists the system calls", async () => {
    const echoVariable = buildElf([
      0xd2800020, // mov x0, #1
      0xf9400fe1, // ldr x1, [sp, #24]
      0xd2800062, // mov x2, #3
      0xd2800808, // mov x8, #64
      svc,
      0xd28018c8, // mov x8, #198
      svc,
      ...exit,
    ]);
    const { status, stdout, stderr } = await run(echoVariable, [
      "--env",
      "A=1",
      "--env",
      "A=2",
      "--strace",
    ]);
    expect([status, stdout]).toEqual([256 - 38, "A=2"]);
    expect(stderr.split("\n")).toEqual([
      'write(1, "A=2", 3) = 3',
      expect.stringMatching(/^socket\(3, -?\d+, 3\) = -1 ENOSYS$/),
      "exit(-38) = ?",
      "a.out: note: it made system calls that are not implemented: socket",
      "",
    ]);
  });

  it("stops after --max-steps", async () => {
    const { status, stderr } = await run(spin, ["--max-steps", "1000"]);
    expect(status).toBe(124);
    expect(stderr).toContain("after 1000 steps, at pc 0x400100");
  });

  it("names the pc, the instruction and the address of a fault", async () => {
    const { status, stderr } = await run(buildElf([0xf9400420]));
    expect(status).toBe(139);
    expect(stderr).toMatch(
      /^a.out: fault: .* at 0x8\n {2}at pc 0x400100: f9400420 {2}ldr x0, \[x1, #(0x)?8\]\n$/,
    );
  });

  it.each([
    ["an undefined word", 0x02000000, 132],
    ["a breakpoint", 0xd4200000, 133],
    ["a jump to nowhere", 0xd61f0000, 139],
  ])("ends %s as its signal would", async (_, word, status) => {
    expect(await run(buildElf([word]))).toMatchObject({
      status,
      stderr: expect.stringContaining("at pc 0x"),
    });
  });

  it.each([
    ["--vl", "100"],
    ["--svl", "384"],
    ["--env", "NAME"],
    ["--max-steps", "-1"],
    ["--max-steps", "many"],
  ])("refuses %s %s", async (...flags) => {
    expect(await run(spin, flags)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("It must be"),
    });
  });
});
