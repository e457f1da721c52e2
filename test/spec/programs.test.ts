import { expect, test } from "vitest";
import { aslgen, runProgram } from "../support/cli.js";
import { describeWith } from "../support/needs.js";
import { buildProgram, qemuProcessor } from "../support/programs.js";
import { crossCompiler, qemu } from "../support/settings.js";

// libgcc's atomics ask the C library what the processor has, so they are written in line.
const freestanding = ["-ffreestanding", "-nostdlib", "-mno-outline-atomics"];

describeWith([qemu, crossCompiler], "run with no --package", () => {
  test.each([
    ["integers.c", "-O0", 7],
    ["integers.c", "-O1", 7],
    ["integers.c", "-O2", 7],
    ["integers.c", "-O3", 7],
    ["integers.c", "-Os -mbranch-protection=standard", 7],
    ["loops.c", "-O3", 241],
    ["system.c", "-O1", 5],
  ])("runs %s at %s as QEMU does", async (file, flags, lines) => {
    const program = buildProgram(
      [`spec/programs/${file}`],
      [...freestanding, ...flags.split(" "), "-lgcc"],
    );
    const expected = await runProgram(qemu.path, [...qemuProcessor(128), program, "hello"]);
    expect([expected.status, expected.stdout.match(/\n/g)?.length]).toEqual([42, lines]);
    expect(await aslgen(["run", program, "hello"])).toEqual(expected);
  });
});
