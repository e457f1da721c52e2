// What is checked before an access, and how the access is described to the memory hook.
import { beforeAll, expect, test } from "vitest";
import { execute, ones, streamingLengths, times, vectorLengths } from "./execute.js";
import { describeEachSource, packageOf } from "./sources.js";
import { words } from "./words.js";

const memory = times(34, (index) => [16 * index, 0n]);
const modes = [
  ...vectorLengths.map((vl) => ({ vl, streaming: false })),
  ...streamingLengths.map((vl) => ({ vl, streaming: true })),
];
const modesFor = (text) => modes.filter(({ streaming }) => streaming || !text.includes("{za"));

describeEachSource("checks and descriptors", (source) => {
  let a64;
  beforeAll(async () => void (a64 = await packageOf(source)));

  test.each([
    "ld2q { z0.q, z1.q }, p0/z, [sp]",
    "ld2q { z0.q, z1.q }, p0/z, [sp, x1, lsl #4]",
    "st2q { z0.q, z1.q }, p0, [sp, x1, lsl #4]",
    "ld1q {za0h.q[w12, 0]}, p0/z, [sp]",
  ])("SP must be aligned for %s", async (text) => {
    for (const mode of modesFor(text)) {
      const lastLane = 1n << BigInt(mode.vl / 8 - 16);
      const noLane = 0xfffen;
      const outcome = async (sp, p0, options = {}) =>
        (await execute(a64, text, { ...mode, ...options, registers: { sp, p0 }, memory })).result
          .outcome;
      expect([
        await outcome(16n, lastLane),
        await outcome(8n, lastLane),
        await outcome(8n, lastLane, { checkSpAlignment: false }),
        await outcome(8n, noLane),
        await outcome(8n, noLane, { checkSpWhenNoneActive: true }),
        await outcome(16n, noLane, { checkSpWhenNoneActive: true }),
      ]).toEqual(["ok", "fault", "ok", "ok", "fault", "ok"]);
    }
  });

  test.each(streamingLengths)(
    "streaming mode needs FA64 for just the gathers and scatters, with %i bits",
    async (vl) => {
      for (const text of Object.keys(words)) {
        const outcome = async (options) =>
          (await execute(a64, text, { vl, ...options })).result.outcome;
        const hasVectorOfAddresses = /\[.*z\d\.[sd]/.test(text);
        expect(await outcome({ streaming: true, fa64: true }), text).toBe("ok");
        expect(await outcome({ streaming: true, fa64: false }), text).toBe(
          hasVectorOfAddresses ? "trap" : "ok",
        );
        if (hasVectorOfAddresses) expect(await outcome({ fa64: false }), text).toBe("ok");
      }
    },
  );

  // Of these, only SP plus an immediate goes without a tag check.
  test.each([
    ["ld1q { z0.q }, p0/z, [z1.d]", "read", 1, false, true],
    ["st1q { z0.q }, p0, [z1.d]", "write", 1, false, true],
    ["ld1q {za0h.q[w12, 0]}, p0/z, [sp]", "read", 1, true, true],
    ["ld2q { z0.q, z1.q }, p0/z, [x0]", "read", 2, true, true],
    ["ld2q { z0.q, z1.q }, p0/z, [sp]", "read", 2, true, false],
    ["ld2q { z0.q, z1.q }, p0/z, [sp, x1, lsl #4]", "read", 2, true, true],
    ["st2q { z0.q, z1.q }, p0, [sp, x1, lsl #4]", "write", 2, true, true],
  ])("the hook is told what %s does", async (text, kind, perLane, contiguous, tagChecked) => {
    for (const mode of modesFor(text)) {
      const { accesses } = await execute(a64, text, {
        ...mode,
        registers: { p0: ones(mode.vl / 8) },
        memory,
      });
      expect(accesses).toMatchObject(
        times((perLane * mode.vl) / 128, () => ({
          kind,
          contiguous,
          nonTemporal: false,
          tagChecked,
        })),
      );
    }
  });
});
