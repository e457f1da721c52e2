// Random programs with branches, calls, faults and stores to their own code, on every engine.
import { expect, it } from "vitest";
import type { CpuOptions } from "../../../runtime/index.js";
import { compiledSteps } from "../../conformance/engine/compare.js";
import { bundledPackage } from "../../support/packages.js";
import { seededRandom } from "../../support/words.js";

const [code, data] = [0x1_0000_0f00n, 0xffff_8000_0000_0000n];

/** x0 to x5 hold values, x8 points into data, x9 at the program, and w10 is an instruction. */
function randomProgram(random: () => number): string {
  const pick = <Item>(...items: Item[]) => items[random() % items.length];
  const length = 6 + (random() % 90);
  const label = () => `l${random() % length}`;
  const line = (): string => {
    const size = pick("x", "w");
    const [a, b, c] = [0, 0, 0].map(() => `${size}${random() % 6}`);
    const [vector, condition] = [
      `${random() % 3}`,
      pick("eq", "ne", "lo", "hi", "lt", "ge", "mi", "vs"),
    ];
    return pick(
      `${pick("add", "adds", "subs", "eor", "ands", "adcs", "sbc", "mul", "udiv", "sdiv", "lsl", "ror", "asr")} ${a}, ${b}, ${c}`,
      `${pick("add", "adds", "subs")} ${a}, ${b}, #${random() % 4096}`,
      `eor ${a}, ${a}, ${b}, ${pick("lsl", "lsr", "ror")} #${random() % 32}`,
      pick(
        `cmp ${a}, ${b}`,
        `ccmp ${a}, ${b}, #${random() % 16}, ${condition}`,
        `csinc ${a}, ${b}, ${c}, ${condition}`,
      ),
      pick(`b.${condition} ${label()}`, `tbz ${a}, #${random() % 8}, ${label()}`),
      pick(
        `b.${condition} ${label()}`,
        `cbz ${a}, ${label()}`,
        `bl ${pick("leaf", "skipper")}`,
        "svc #0",
      ),
      `${pick("ldr", "str", "ldur", "stur")} ${a}, [x8, #${(random() % 64) - 32}]`,
      pick(
        `ldp x1, x2, [x8, #8]`,
        `stp ${a}, ${b}, [x8], #16`,
        `ldrb w3, [x8, #-3]!`,
        `add x8, x8, #5`,
      ),
      pick(
        `ldr q${vector}, [x8, #3]`,
        `str q${vector}, [x8]`,
        `add v${vector}.8h, v0.8h, v1.8h`,
        `mov v${vector}.d[1], x${vector}`,
      ),
      random() % 8
        ? `umulh x${vector}, x3, x4`
        : pick("str w10, [x9, #4]", "mrs x4, nzcv", "ldxr x5, [x11]; stxr w4, x3, [x11]"),
    );
  };
  const lines = Array.from({ length }, (_, index) => `l${index}: ${line()}`);
  return `${lines.join("\n")}
    br x9
  leaf: add x0, x0, x1; ret
  skipper: eor x2, x2, x0; add x30, x30, #0; tbz x2, #3, leaf; ret`;
}

it.each(Array.from({ length: Number(process.env.ASLGEN_CASES || 15) }, (_, seed) => seed))(
  "program %i ends the same",
  async (seed) => {
    const a64 = await bundledPackage();
    const random = seededRandom(`program ${seed}`);
    const { bytes } = a64.assemble(randomProgram(random), code);
    const values = Array.from({ length: 6 }, () => BigInt(random()) * BigInt(random()));
    const slices = Array.from({ length: 4 }, () => 1 + (random() % 5000));

    async function ending(options: CpuOptions) {
      const cpu = await a64.createCpu({ ...options, coverage: true });
      const results = [];
      cpu.memory.map(code, bytes);
      cpu.memory.map(data, 3 * 4096, "rw");
      cpu.x.set([
        ...values,
        0n,
        0n,
        data + 4000n,
        code,
        BigInt(a64.assembleWord("add x3, x3, #1")),
        data,
      ]);
      cpu.pc = code;
      cpu.hooks.svc = () => void cpu.x[5]++;
      cpu.watch(data + 4200n, 4, "write", () => void cpu.x[6]++);
      for (const maxSteps of slices) {
        const result = cpu.run({ maxSteps });
        results.push(
          result,
          cpu.pc,
          cpu.x.join(),
          ...["nzcv", "z0", "z1", "z2"].map((name) => cpu.get(name)),
        );
        if (result.outcome === "fault") cpu.x[8] = data + 4000n;
      }
      const memory = Buffer.from(cpu.memory.read(data, 3 * 4096)!).toString("hex");
      return [{ results, memory, coverage: cpu.takeCoverage() }, compiledSteps(cpu)] as const;
    }

    const [stepped] = await ending({ hooks: { trace: () => {} } });
    expect(await ending({ compile: false })).toEqual([stepped, 0]);
    expect((await ending({}))[0]).toEqual(stepped);
    const [eager, steps] = await ending({ compile: "eager" });
    expect(eager).toEqual(stepped);
    expect(steps).toBeGreaterThan(0);
  },
);
