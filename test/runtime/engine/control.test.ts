// What a debugger or a fuzzer does with a CPU, while its code is compiled.
import { afterEach, describe, expect, it, vi } from "vitest";
import type { CpuOptions } from "../../../runtime/index.js";
import { compiledSteps } from "../../conformance/engine/compare.js";
import { bundledPackage } from "../../support/packages.js";

const [start, data] = [0x1000n, 0x8000n];

async function cpuWith(source: string, options: CpuOptions = {}) {
  const a64 = await bundledPackage();
  const cpu = await a64.createCpu(options);
  cpu.memory.map(start, a64.assemble(source, start).bytes, "rx");
  cpu.memory.map(data, 0x4000, "rw");
  cpu.pc = start;
  return cpu;
}

/** Stores x0 down to 1 as bytes from 0x8001, and adds them up in x1. */
const countdown = `
        mov x2, #0x8000
  loop: strb w0, [x2, x0]
        add x1, x1, x0
        subs x0, x0, #1
        b.ne loop
        brk #0`;

async function counting(options?: CpuOptions) {
  const cpu = await cpuWith(countdown, options);
  cpu.x[0] = 10_000n;
  return cpu;
}

afterEach(() => vi.unstubAllGlobals());

it("runs hot code as WebAssembly, and keeps the views that it gave out", async () => {
  const cpu = await cpuWith(
    "1: str q0, [x2], #-16; add v0.2d, v0.2d, v1.2d; sub x2, x2, #4080; b 1b",
  );
  const [x, z0] = [cpu.x, cpu.bytes("z0")];
  // Enough pages to make the engine's memory grow.
  cpu.memory.map(0x1000_0000n, 2 ** 24);
  x[2] = 0x1100_0000n - 4096n;
  cpu.set("z1", 1n);
  expect(cpu.run()).toMatchObject({ outcome: "fault", steps: 4 * 4096 });
  expect([x[2], z0[0], z0[1]]).toEqual([0x0fff_f000n, 0, 16]);
  expect(
    [1, 2000, 4095].map((lap) => cpu.memory.read(0x1100_0000n - 4096n * BigInt(lap + 1), 1)![0]),
  ).toEqual([1, 208, 255]);
  expect(compiledSteps(cpu)).toBeGreaterThan(12_000);
});

it.each([
  ["is missing", undefined],
  [
    "is forbidden",
    {
      Module: class {
        constructor() {
          throw new Error("refused");
        }
      },
    },
  ],
])("runs alone where WebAssembly %s", async (_, api) => {
  vi.stubGlobal("WebAssembly", api);
  const cpu = await counting();
  expect([cpu.run().steps, cpu.x[1], compiledSteps(cpu)]).toEqual([40_001, 50_005_000n, 0]);
});

it("lets two CPUs share one memory", async () => {
  const first = await counting({ coverage: true });
  const second = await counting({ memory: first.memory, coverage: true });
  second.x[0] = 5000n;
  for (let turn = 0; turn < 14; turn++)
    for (const cpu of [first, second]) cpu.run({ maxSteps: 3000 });
  expect([first.x[1], second.x[1]]).toEqual([50_005_000n, 12_502_500n]);
  expect([first, second].map((cpu) => cpu.takeCoverage()[1].count)).toEqual([10_000, 5000]);
});

describe("stopping", () => {
  it("stops at a breakpoint in hot code, goes on from it, and runs freely without it", async () => {
    const cpu = await counting();
    cpu.run({ maxSteps: 8001 });
    cpu.breakpoints.add(0x100c);
    expect(cpu.run()).toEqual({ outcome: "ok", stoppedBy: "breakpoint", steps: 2 });
    expect([cpu.run(), cpu.pc, cpu.x[0]]).toEqual([
      { outcome: "ok", stoppedBy: "breakpoint", steps: 4 },
      0x100cn,
      7999n,
    ]);
    cpu.breakpoints.delete(0x100cn);
    const before = compiledSteps(cpu);
    expect([cpu.run().outcome, cpu.x[1]]).toEqual(["trap", 50_005_000n]);
    expect(compiledSteps(cpu) - before).toBeGreaterThan(28_000);
  });

  it("takes `until` as a number", async () => {
    const cpu = await counting();
    expect(cpu.run({ until: 0x1014 })).toEqual({
      outcome: "ok",
      stoppedBy: "until",
      steps: 40_001,
    });
    expect(() => cpu.run({ until: 0.5 })).toThrow("0.5 is no address");
  });

  it("lets a timer halt `runAsync`", async () => {
    const cpu = await cpuWith("1: b 1b", { lazy: true });
    setTimeout(() => cpu.halt(), 5);
    expect(await cpu.runAsync()).toMatchObject({ stoppedBy: "halt" });
  });

  it("halts only the inner of two runs", async () => {
    const cpu = await cpuWith("svc #1; add x0, x0, #1; brk #0; add x1, x1, #1; svc #2");
    cpu.hooks.svc = (number) => {
      if (number === 2) return cpu.halt();
      const back = cpu.pc;
      cpu.pc = 0x100cn;
      expect(cpu.run()).toEqual({ outcome: "ok", stoppedBy: "halt", steps: 2 });
      cpu.pc = back;
    };
    expect([cpu.run(), cpu.x[0], cpu.x[1]]).toEqual([
      expect.objectContaining({ outcome: "trap", steps: 2 }),
      1n,
      1n,
    ]);
  });
});

describe("memory", () => {
  it("reports a watched range, with the pc at the instruction, and can halt there", async () => {
    const cpu = await counting();
    const seen = [];
    const unwatch = cpu.watch(0x8100, 2, "write", ({ address, bytes }) => {
      seen.push([cpu.pc, address, ...bytes]);
      cpu.halt();
    });
    cpu.watch(0x8000, 0x4000, "read", () => seen.push("read"));
    expect(cpu.run()).toMatchObject({ stoppedBy: "halt", steps: 2 + 4 * (10_000 - 0x101) });
    unwatch();
    expect([cpu.run().outcome, seen]).toEqual(["trap", [[0x1004n, 0x8101n, 1]]]);
    expect(compiledSteps(cpu)).toBeGreaterThan(36_000);
  });

  it("gives a device each access to its pages", async () => {
    const cpu = await counting();
    const written: number[] = [];
    const device = {
      read: () => undefined,
      write: (address: bigint, [byte]) => written.push(byte) > 0 && address !== 0x8001n,
    };
    cpu.memory.mapDevice(data, 1, device);
    expect(cpu.run()).toMatchObject({ outcome: "fault", address: 0x8001n });
    expect([written.length, written[0]]).toEqual([4095, 255]);
    expect(cpu.memory.regions()).toEqual([
      { address: start, length: 4096, permissions: "rx" },
      { address: data, length: 4096, permissions: "rw", device },
      { address: 0x9000n, length: 0x3000, permissions: "rw" },
    ]);
  });

  it("calls a subclass's own methods", async () => {
    const { PagedMemory } = await bundledPackage();
    let [reads, fetches] = [0, 0];
    class Reading extends PagedMemory {
      read(address, length) {
        return (reads++, super.read(address, length));
      }
    }
    class Fetching extends PagedMemory {
      fetch(address) {
        return (fetches++, super.fetch(address));
      }
    }
    for (const memory of [new Reading(), new Fetching()])
      (await cpuWith("mov x2, #0x8000; 1: ldr x0, [x2]; b 1b", { memory })).run({ maxSteps: 4001 });
    expect([reads, fetches]).toEqual([2000, 4001]);
  });

  it("runs read-only code anew once the host has patched it", async () => {
    const cpu = await counting();
    const { bytes } = (await bundledPackage()).assemble("mov x1, #7");
    cpu.run({ maxSteps: 8001 });
    expect([
      cpu.memory.write(0x1008n, bytes),
      cpu.memory.patch(0x1008n, bytes),
      cpu.memory.patch(0n, bytes),
    ]).toEqual([false, true, false]);
    expect([cpu.run().outcome, cpu.x[1]]).toEqual(["trap", 7n]);
  });
});

it("counts blocks", async () => {
  const cpu = await counting({ coverage: true });
  cpu.run();
  expect(cpu.takeCoverage()).toEqual([
    { address: start, length: 4, count: 1 },
    { address: 0x1004n, length: 16, count: 10_000 },
  ]);
  expect(cpu.takeCoverage()).toEqual([]);
  const other = await counting();
  expect(() => other.takeCoverage()).toThrow("coverage: true");
});

it("restores registers, modes, monitors and memory, and keeps its compiled code", async () => {
  const cpu = await cpuWith(`mov x2, #0x8000; ldxr x5, [x2]; stxr w6, x0, [x2]; ${countdown}`, {
    streaming: true,
  });
  cpu.x[0] = 10_000n;
  cpu.set("za3", 9n);
  cpu.run({ maxSteps: 2 });
  const snapshot = cpu.snapshot();
  for (let round = 0; round < 3; round++) {
    const before = compiledSteps(cpu);
    cpu.run();
    expect([cpu.x[1], cpu.x[6], cpu.memory.read(0x9001n, 1)![0]]).toEqual([50_005_000n, 0n, 1]);
    expect(compiledSteps(cpu) - before).toBeGreaterThan(round ? 39_900 : 30_000);
    cpu.reset();
    cpu.memory.unmap(0xa000n, 1);
    cpu.restore(snapshot);
    expect([cpu.pc, cpu.get("za3"), cpu.memory.read(data, 0x4000)?.some(Boolean)]).toEqual([
      0x1008n,
      9n,
      false,
    ]);
  }
  expect(() => cpu.restore({ kind: "snapshot" })).toThrow("no snapshot of this CPU");
});

it("offers system registers to a hook, also in hot code", async () => {
  const cpu = await cpuWith(
    "1: mrs x1, S3_0_C0_C0_0; add x2, x2, x1; msr tpidr_el0, x2; msr S3_3_C15_C2_1, x2; b 1b",
  );
  let last;
  cpu.hooks.systemRegister = (access) => {
    if (access.CRn === 13) return undefined;
    last = access;
    return access.kind === "read" ? 3n : true;
  };
  expect(cpu.run({ maxSteps: 5000 }).outcome).toBe("ok");
  expect([cpu.get("tpidr_el0"), last]).toEqual([
    3000n,
    { kind: "write", op0: 3, op1: 3, CRn: 15, CRm: 2, op2: 1, value: 3000n },
  ]);
  cpu.hooks = {};
  expect(cpu.run()).toMatchObject({ steps: 3, outcome: "undefined" });
});
