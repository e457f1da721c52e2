import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble, bytesOf, start, toyCpu } from "./toy-machine.js";

const data = 0x8000n;

/** Adds 3 to x1, x0 times. */
const countingLoop = [
  assemble("add", 1, 1, 3),
  assemble("add", 0, 0, -1),
  assemble("jumpIfAny", 0, 0, -2),
  assemble("svc"),
];

describe("run", () => {
  test("does what single steps do", async () => {
    const register = fc.integer({ min: 1, max: 4 });
    const small = (min: number, max: number) => fc.integer({ min, max });
    // x0 counts laps, x8 points at data, x9 at the program, and x10 holds an instruction.
    const instruction = fc.oneof(
      { weight: 6, arbitrary: fc.tuple(fc.constant("add"), register, register, small(-9, 9)) },
      {
        weight: 2,
        arbitrary: fc.tuple(fc.constant("load"), register, fc.constant(8), small(0, 40)),
      },
      {
        weight: 2,
        arbitrary: fc.tuple(fc.constant("store"), register, fc.constant(8), small(0, 40)),
      },
      {
        weight: 4,
        arbitrary: fc.tuple(fc.constant("jumpIfBit"), small(0, 4), small(0, 9), small(1, 3)),
      },
      fc.constant(["add", 8, 8, 7]),
      fc.constant(["skip"]),
      fc.constant(["svc"]),
      fc.constant(["store", 10, 9, 8]),
    );
    const property = fc.asyncProperty(
      fc.array(instruction, { minLength: 3, maxLength: 45, size: "max" }),
      small(500, 2000),
      async (body, maxSteps) => {
        const padding = Array(3).fill(assemble("add", 0, 0, 1));
        const words = body.map((parts) => assemble(...(parts as Parameters<typeof assemble>)));
        const ending = async (options: Parameters<typeof toyCpu>[1]) => {
          const cpu = await toyCpu([...words, ...padding, assemble("jumpTo", 9)], options);
          cpu.hooks.svc = () => void cpu.x[5]++;
          cpu.memory.map(data, 4096);
          cpu.x.set([data, start, BigInt(assemble("add", 6, 6, 1))], 8);
          const result = cpu.run({ maxSteps });
          return { result, x: [...cpu.x], pc: cpu.pc, data: cpu.memory.read(data, 4096)?.join() };
        };
        const stepped = await ending({ hooks: { trace: () => {} } });
        expect(await ending({})).toEqual(stepped);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("stops at exactly maxSteps inside a hot loop", async () => {
    const cpu = await toyCpu(countingLoop);
    cpu.x[0] = 10_000n;
    expect(cpu.run({ maxSteps: 9001 })).toEqual({
      outcome: "ok",
      stoppedBy: "maxSteps",
      steps: 9001,
    });
    expect([cpu.x[0], cpu.x[1], cpu.pc]).toEqual([7000n, 9003n, start + 4n]);
  });

  test("stops at `until`, even in code that is already decoded", async () => {
    const cpu = await toyCpu(countingLoop);
    cpu.x[0] = 10_000n;
    cpu.run({ maxSteps: 9000 });
    expect(cpu.run({ until: start + 8n })).toEqual({ outcome: "ok", stoppedBy: "until", steps: 2 });
    expect(cpu.run()).toMatchObject({ outcome: "trap", steps: 20_998 });
  });

  test("leaves the pc at the instruction that faults in a hot loop", async () => {
    const cpu = await toyCpu([
      assemble("add", 0, 0, 8),
      assemble("load", 1, 0, -8),
      assemble("jumpIfAny", 0, 0, -2),
    ]);
    cpu.memory.map(data, 16384);
    cpu.x[0] = data;
    expect(cpu.run()).toMatchObject({ outcome: "fault", address: data + 16384n, steps: 6145 });
    expect(cpu.pc).toBe(start + 4n);
  });
});

describe("code that changes", () => {
  test("is run anew after the program overwrites it in a hot loop", async () => {
    // Each lap stores one word lower; the last store replaces the instruction that follows it.
    const cpu = await toyCpu([
      assemble("add", 9, 9, -4),
      assemble("store", 10, 9, 0),
      assemble("jumpIfAny", 9, 0, -2),
    ]);
    cpu.memory.map(start + 4096n, 4096);
    cpu.x[9] = start + 8000n;
    cpu.x[10] = BigInt(assemble("svc", 0, 0, 7));
    expect(cpu.run({ maxSteps: 1e5 })).toEqual({ outcome: "trap", reason: "SVC #7", steps: 5993 });
  });

  test("is noticed on a page that was written as data first", async () => {
    const cpu = await toyCpu([
      assemble("store", 10, 9, 0),
      assemble("store", 11, 9, 4),
      assemble("add", 10, 10, 1),
      assemble("jumpTo", 9),
    ]);
    cpu.memory.map(data, 8);
    cpu.x.set([start, data, BigInt(assemble("add", 1, 1, 1)), BigInt(assemble("jumpTo", 8))], 8);
    cpu.run({ maxSteps: 18 });
    expect(cpu.x[1]).toBe(1n + 2n + 3n);
  });

  test("is run anew after the host writes, protects or unmaps it", async () => {
    const cpu = await toyCpu(countingLoop);
    const lap = () => {
      cpu.x.set([2000n, 0n]);
      cpu.pc = start;
      return cpu.run();
    };
    lap();
    cpu.memory.write(start, bytesOf([assemble("add", 1, 1, 5)]));
    lap();
    expect(cpu.x[1]).toBe(10_000n);
    cpu.memory.map(start, 16, "rw");
    expect(lap()).toMatchObject({ outcome: "fault", address: start, steps: 0 });
    cpu.memory.map(start, 16, "rx");
    expect(lap().outcome).toBe("trap");
    cpu.memory.unmap(start, 16);
    expect(lap().outcome).toBe("fault");
  });
});
