// Whole programs in assembly, so that they need no compiler and run on the oldest package.
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { bytesSource } from "../../../generator/host/binary/byte-source.js";
import { readElf } from "../../../generator/host/elf/elf.js";
import { assembleProgram } from "../../../generator/host/linux/assembled-program.js";
import { loadProcessor } from "../../../generator/host/linux/processor.js";
import { runProgram, type ProgramOptions } from "../../../generator/host/linux/program.js";
import { historyWith, releasedFolder } from "../../promises/released.js";
import { describeWith } from "../../support/needs.js";
import { bundledFolder, bundledPackage } from "../../support/packages.js";
import { buildElf } from "../elf/build.js";
import { recordedStreams } from "./streams.js";

async function run(source: string, options: Partial<ProgramOptions> = {}, folder?: string) {
  const elf = assembleProgram("a.s", source, (await bundledPackage()).assemble);
  const processor = await loadProcessor(folder ?? (await bundledFolder()));
  const streams = recordedStreams();
  const ending = await runProgram(elf, processor, { args: ["a.s"], streams, ...options });
  return { ...ending, stderr: streams.written[2] };
}

const call = (number: number, ...args: (number | string)[]) =>
  `${args.map((arg, n) => (typeof arg === "number" ? `ldr x${n}, =${arg}` : `adr x${n}, ${arg}`)).join(";")}
  mov x8, #${number}; svc #0`;
const exit = "mov x8, #94; svc #0";
const handle = (signal: number) => `${call(134, signal, "action", 0, 8)}`;
const data = ".balign 8; action: .quad handler, 4, 0, 0; word: .quad 0";
const startThread = `${call(220, 0x10f00, 0)}; cbz x0, child`;

/** The child spins until the parent's handler has run, and then wakes the parent with 40. */
const threadsAndSignals = `
  _start: ${handle(4)}; ${startThread}
  mov x20, #1; movi v9.2d, #0xffffffffffffffff
  udf #0
  ${call(98, "word", 0, 0, 0)}
  ldr x0, word; add x0, x0, x20; umov w1, v9.b[15]; add x0, x0, x1, lsr #7; ${exit}
  handler: ldr x0, [x2, #440]; add x0, x0, #4; str x0, [x2, #440]
  adr x0, flag; str x0, [x0]; mov x20, #0; movi v9.2d, #0; ret
  child: movi v9.2d, #0; ldr x0, flag; cbz x0, child
  adr x0, word; mov x20, #40; str x20, [x0]; ${call(98, "word", 1, 1)}; ${call(93)}
  ${data}; flag: .quad 0`;

describeWith([historyWith("973880a")], "the first release's package", () => {
  it("runs threads and signal handlers", async () => {
    const folder = join(await releasedFolder("973880a"), "generated");
    expect(await run(threadsAndSignals, {}, folder)).toMatchObject({ exitCode: 42 });
  });
});

describe("a program", () => {
  it("has the same trace on every run, with its threads and signals marked", async () => {
    const [first, second] = [
      await run(threadsAndSignals, { trace: true, maxSteps: 200 }),
      await run(threadsAndSignals, { trace: true, maxSteps: 200 }),
    ];
    expect(first.stderr).toMatch(/udf #\w+\nsignal 4\n[^]*svc #0\nthread 101\n/);
    expect(second).toEqual(first);
  });

  it("fails a store-exclusive that another thread's turn came before", async () => {
    const source = `_start: ${startThread}; adr x9, word; ldxr x1, [x9]
      1: ldr x1, [x9]; cbz x1, 1b; stxr w0, x1, [x9]; ${exit}
      child: adr x9, word; str x9, [x9]; ldxr x1, [x9]; b .; handler: ${data}`;
    expect(await run(source)).toMatchObject({ exitCode: 1 });
  });

  it("is stopped when all its threads wait for ever", async () => {
    const source = `_start: ${startThread}; child: ${call(98, "word", 0, 0, 0)}; handler: ${data}`;
    expect(await run(source)).toMatchObject({
      exitCode: 124,
      problem: expect.stringMatching(/^deadlock.*\n.*thread 100 is in futex.*\n.*thread 101 /),
    });
  });

  it("is stopped by --max-steps where its handler faults for ever", async () => {
    const source = `_start: ${handle(4)}; udf #0; handler: ret; ${data}`;
    expect(await run(source, { maxSteps: 500 })).toMatchObject({ exitCode: 124 });
  });

  it.each([
    ["damages its frame", "str xzr, [x2, #464]; ret", "returned to a damaged frame"],
    ["faults with the signal blocked", "udf #0", "undefined"],
  ])("ends when its handler %s", async (_, handler, problem) => {
    const source = `_start: ${handle(4)}; udf #0; handler: ${handler}; ${data}`;
    expect((await run(source)).problem).toContain(problem);
  });

  it("is told of, if it fails after catching a word that is no instruction", async () => {
    const source = `_start: ${handle(4)}; .inst 0x02000000; handler: ${exit}; ${data}`;
    expect((await run(source)).notes).toEqual([expect.stringMatching(/caught SIGILL .*02000000/)]);
  });

  it("is told of a stack that overflowed, and of no other fault as one", async () => {
    const overflow = await run("1: sub sp, sp, #0x100, lsl #12; str x0, [sp]; b 1b");
    expect(overflow).toMatchObject({ exitCode: 139, notes: [expect.stringContaining("overflow")] });
    expect(await run("mov x0, #8; str x0, [x0]")).toMatchObject({ exitCode: 139, notes: [] });
  });

  it("has a missing call named only if it fails", async () => {
    const ending = (code: number) => run(`${call(221, 0)}; mov x0, #${code}; ${exit}`);
    expect((await ending(0)).notes).toBeUndefined();
    expect((await ending(1)).notes).toEqual([expect.stringMatching(/not implemented: execve$/)]);
  });

  it("is told which path it was kept from", async () => {
    const path = join(import.meta.dirname, "boot.ts");
    const source = `${call(56, -100, "path", 0)}; ${exit}; path: .asciz "${path}"`;
    expect((await run(source)).notes).toEqual([`it asked for ${path}, which no --dir opens to it`]);
  });

  it("is ended by a timer that it does not handle", async () => {
    const source = `${call(103, 0, "time", 0)}; b .; .balign 8; time: .quad 0, 0, 0, 100`;
    expect(await run(source, { clock: "steps" })).toMatchObject({ exitCode: 128 + 14 });
  });

  it("is refused if it is dynamic and its loader is not there", async () => {
    const file = buildElf([0xd503201f]);
    // A second segment, which names the path at byte 200.
    file.writeUInt16LE(2, 56);
    file.set(new Uint8Array(BigUint64Array.of(3n, 200n, 0n, 0n, 11n).buffer), 120);
    file.write("/lib/ld.so", 200);
    const elf = readElf(bytesSource("a.out", file));
    const options = { args: ["a.out"], streams: recordedStreams() };
    await expect(
      runProgram(elf, await loadProcessor(await bundledFolder()), options),
    ).rejects.toThrow("a.out is dynamically linked: give --sysroot a folder that has /lib/ld.so");
  });
});
