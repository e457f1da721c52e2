import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Cpu, type MemoryAccess, type TraceEntry } from "../../../runtime/cpu/cpu.js";
import {
  assemble,
  bytesOf,
  start,
  toyCpu,
  toyInstructionSet,
  unsupportedWord,
} from "./toy-machine.js";

describe("outcomes", () => {
  test.each([
    [0, { outcome: "undefined", reason: "0x0 is not an instruction" }],
    [unsupportedWord, { outcome: "unsupported", reason: "halt: it needs a debugger" }],
    [assemble("svc", 0, 0, 3), { outcome: "trap", reason: "SVC #3" }],
    [
      assemble("load", 1, 0, 16),
      { outcome: "fault", reason: "cannot read 8 bytes at 0x10", address: 16n },
    ],
  ])("word %i stops step and run, and leaves the pc on it", async (word, expected) => {
    const cpu = await toyCpu([assemble("skip"), word]);
    expect(cpu.run()).toEqual({ ...expected, steps: 1 });
    expect(cpu.step()).toEqual(expected);
    expect(cpu.pc).toBe(start + 4n);
  });

  test("a misaligned pc faults when it is fetched from", async () => {
    const cpu = await toyCpu([assemble("jumpTo", 0)]);
    cpu.x[0] = start + 2n;
    expect(cpu.run()).toMatchObject({ reason: "misaligned pc at 0x1002", steps: 1 });
  });
});

describe("hooks", () => {
  test("svc sees the return address, and may halt", async () => {
    const cpu = await toyCpu([assemble("svc", 0, 0, 1), assemble("svc", 0, 0, 2)]);
    const calls: unknown[] = [];
    cpu.hooks.svc = (immediate) => {
      calls.push([immediate, cpu.pc]);
      if (immediate === 2) cpu.halt();
    };
    expect(cpu.run()).toEqual({ outcome: "ok", stoppedBy: "halt", steps: 2 });
    expect(calls).toEqual([
      [1, start + 4n],
      [2, start + 8n],
    ]);
  });

  test("memory sees accesses to a page that was cached before it was set", async () => {
    const cpu = await toyCpu([]);
    cpu.memory.map(0n, 8);
    cpu.x[1] = 0x04030201n;
    cpu.execute(assemble("store", 1, 0, 4));
    const seen: MemoryAccess[] = [];
    cpu.hooks.memory = (access) => seen.push(access);
    cpu.execute(assemble("store", 1, 0, 4));
    const descriptor = { contiguous: true, nonTemporal: false, tagChecked: true };
    expect(seen).toEqual([
      { kind: "write", address: 4n, bytes: Uint8Array.of(1, 2, 3, 4), ...descriptor },
    ]);
  });

  test("trace gives what each instruction changed", async () => {
    const entries: TraceEntry[] = [];
    const word = assemble("add", 2, 2, -1);
    const cpu = await toyCpu([word], { hooks: { trace: (entry) => entries.push(entry) } });
    cpu.run({ maxSteps: 1 });
    const changed = { x2: 2n ** 64n - 1n, pc: start + 4n };
    expect(entries).toEqual([{ address: start, word, result: { outcome: "ok" }, changed }]);
  });
});

test("a lazy CPU loads only the pages that it meets", async () => {
  const loaded: string[] = [];
  const program = [assemble("add", 1, 1, 1), assemble("skip"), assemble("add", 1, 1, 1)];
  const cpu = await toyCpu(program, { lazy: true }, toyInstructionSet(loaded));
  expect(() => cpu.step()).toThrow("add is not loaded");
  expect(await cpu.runAsync()).toMatchObject({ outcome: "undefined", steps: 3 });
  expect([cpu.x[1], loaded]).toEqual([2n, ["add", "skip"]]);
});

test("any object with read and write serves as memory, and sees no tags", async () => {
  const program = bytesOf([assemble("store", 1, 0, 0)]);
  const writes: unknown[] = [];
  const memory = {
    read: (address: bigint) => (address === 0n ? program : undefined),
    write: (address: bigint, bytes: Uint8Array) => writes.push([address, ...bytes]) > 0,
  };
  const cpu = await Cpu.create(toyInstructionSet(), { memory });
  cpu.x.set([0xab20_0000_0000_0001n, 7n]);
  expect(cpu.run()).toMatchObject({ outcome: "fault", address: 4n, steps: 1 });
  expect(writes).toEqual([[0x20_0000_0000_0001n, 7, 0, 0, 0]]);
});

describe("registers", () => {
  test("hold what is set, with element 0 lowest, until reset", async () => {
    const cpu = await toyCpu([], { vl: 384, svl: 256 });
    const widths = { x30: 64, sp: 64, nzcv: 4, z31: 384, p15: 48, za31: 256, zt0: 512 } as const;
    const names = Object.keys(widths) as (keyof typeof widths)[];
    const values = fc.tuple(...names.map((name) => fc.bigInt(0n, 2n ** BigInt(widths[name]) - 1n)));
    const property = fc.property(values, (given) => {
      names.forEach((name, index) => cpu.set(name, given[index]));
      expect(names.map((name) => cpu.get(name))).toEqual(given);
      expect(cpu.bytes("z31")[1]).toBe(Number((given[3] >> 8n) & 0xffn));
      cpu.reset();
      expect(names.filter((name) => cpu.get(name) !== 0n)).toEqual([]);
      expect(cpu.get("ffr")).toBe(2n ** 48n - 1n);
    });
    fc.assert(property, { seed: 1 });
  });

  test("refuse a value that does not fit and a name that does not exist", async () => {
    const cpu = await toyCpu([]);
    expect(() => cpu.set("p0", 0x10000n)).toThrow(
      "0x10000 does not fit in the 16 unsigned bits of p0",
    );
    expect(() => cpu.set("x0", -1n)).toThrow(RangeError);
    expect(() => cpu.get("za16")).toThrow('no register "za16"');
  });
});

test.each([{ vl: 0 }, { vl: 192 }, { vl: 2176 }, { vl: NaN }, { svl: 384 }])(
  "the options %o are refused",
  async (options) => {
    await expect(toyCpu([], options)).rejects.toThrow(/from 128 to 2048/);
  },
);
