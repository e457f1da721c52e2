import { expect, it } from "vitest";
import { asset } from "../../../generator/reports/common/assets.js";
import { laneText } from "../../../generator/reports/site/browser/workbench/lanes.js";
import { createMachine } from "../../../generator/reports/site/browser/workbench/machine.js";
import { bundledPackage } from "../../support/packages.js";

async function machineFor(source: string, vl = 128) {
  const answer = createMachine(await bundledPackage());
  return async (from: number, to: number) => {
    for (;;) {
      const reply = await answer({ source, vl, from, to });
      if (reply.isSettled !== false) return reply;
    }
  };
}

const changed = ({ registers }) =>
  Object.fromEntries(registers.changed.items.map(({ name, after }) => [name, after]));
const example = (name: string) => asset(`site/content/examples/${name}.s`);

it("goes forwards and back", async () => {
  const view = await machineFor(example("call"));
  expect(changed(await view(0, 1))).toEqual({ x0: 5n });
  // One move, four calls of eight instructions, and the three of the last call.
  const whole = await view(1, Infinity);
  expect(whole).toMatchObject({ from: 1, steps: 36, ending: { outcome: "ok" } });
  expect(changed(whole).x0).toBe(120n);
  const push = await view(3, 4);
  expect(changed(push)).toEqual({ sp: 0x1ffff0n });
  expect(push.memory.changed.items).toMatchObject([
    { address: 0x1ffff0, after: { 0: 5, 8: 0x24, 9: 0x10 } },
  ]);
  expect(await view(99, 100)).toMatchObject({ steps: 36 });
});

it.each([128, 384, 2048])("runs the first example at %d bits", async (vl) => {
  const view = await machineFor(example("quadwords"), vl);
  const load = await view(5, 6);
  expect(load.events).toEqual([`read ${vl / 4} bytes at 0x1040`]);
  expect(load.registers.changed.items).toMatchObject([
    { name: "z0", vector: { bits: vl, laneBits: 128 } },
    { name: "z1" },
  ]);
  expect(await view(6, Infinity)).toMatchObject({ steps: 13, ending: { outcome: "ok" } });
});

it("sees a change of mode, and starts at _start", async () => {
  const view = await machineFor("udf #0\n_start: smstart");
  expect(changed(await view(0, 1))).toMatchObject({ "pstate.sm": 1n, "pstate.za": 1n });
});

it.each([
  ["", { steps: 0, ending: { outcome: "ok" } }],
  ["nop\nldr x0, [x0]", { steps: 2, pc: 0x1004n, ending: { outcome: "fault" } }],
  ["br x0", { steps: 2, pc: 0n, ending: { outcome: "fault" } }],
  ["ldr x0, =0x123456789", { steps: 1, ending: { outcome: "ok" } }],
  [
    "1: str x0, [sp, #-16]!; b 1b",
    { steps: 8193, hasMoreEvents: true, ending: { outcome: "fault" } },
  ],
  ["nop\n  mvo x0, x1", { problems: [{ line: 2, column: 3 }] }],
  [".space 0x100001", { problems: [{ message: expect.stringContaining("has room for") }] }],
])("ends %j", async (source, reply) => {
  expect(await (await machineFor(source))(0, Infinity)).toMatchObject(reply);
});

it.each([
  [0xffn, 8, "signed", "-1"],
  [0xffn, 8, "float", "0xff"],
  [0xbe00n, 16, "float", "-1.5"],
  [0x0001n, 16, "float", String(2 ** -24)],
  [0x7c00n, 16, "float", "Infinity"],
  [0x3dcccccdn, 32, "float", "0.1"],
  [1n << 63n, 64, "float", "-0"],
  [0x0a6968n, 32, "text", "hi··"],
] as const)("writes the lane %s of %d bits as %s", (lane, bits, notation, text) => {
  expect(laneText(lane, bits, notation)).toBe(text);
});
