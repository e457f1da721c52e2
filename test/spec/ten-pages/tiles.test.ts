// Row n of the quadword tile ZA3 is row 16n + 3 of the array. Its column n is lane n of those rows.
import { beforeAll, describe, expect, test } from "vitest";
import { execute, ones, predicate, quadword, streamingLengths, times, vector } from "./execute.js";
import { describeEachSource, packageOf } from "./sources.js";

const horizontal = "ld1q {za3h.q[w13, 0]}, p0/z, [x0, x1, lsl #4]";
const vertical = "ld1q {za3v.q[w13, 0]}, p0/z, [x0, x1, lsl #4]";

describeEachSource("loading a slice of ZA", (source) => {
  let a64;
  beforeAll(async () => void (a64 = await packageOf(source)));

  describe.each(streamingLengths)("with %i bits", (vl) => {
    const all = times(vl / 128, (lane) => lane);
    const active = all.filter((lane) => lane % 3 !== 1);
    const loaded = all.map((lane) => (active.includes(lane) ? quadword(lane) : 0n));
    // W13 is 0x8000_002b, modulo the tile's side.
    const slice = { 128: 0, 256: 1, 512: 3, 1024: 3, 2048: 11 }[vl];
    const registers = {
      ...Object.fromEntries(times(vl / 8, (row) => [`za${row}`, ones(vl)])),
      p0: predicate(
        128,
        all.map((lane) => active.includes(lane)),
      ),
      x0: 0x8001n,
      x1: 3n,
      x13: 0x7_8000_002bn,
    };
    const memory = active.map((lane) => [0x8031 + 16 * lane, quadword(lane)]);
    const setting = { vl, streaming: true, registers, memory };
    const rowChanged = { pc: 4n, [`za${16 * slice + 3}`]: vector(128, loaded) };

    test("a horizontal slice is one row of the array", async () => {
      expect((await execute(a64, horizontal, setting)).changed).toEqual(rowChanged);
    });

    test("a vertical slice is one lane of every sixteenth row", async () => {
      const rows = all.map((row) => [
        `za${16 * row + 3}`,
        vector(
          128,
          all.map((lane) => (lane === slice ? loaded[row] : -1)),
        ),
      ]);
      expect((await execute(a64, vertical, setting)).changed).toEqual({
        pc: 4n,
        ...Object.fromEntries(rows),
      });
    });

    test("the streaming length counts, not the other", async () => {
      const { changed } = await execute(a64, horizontal, { ...setting, vl: 384, svl: vl });
      expect(changed).toEqual(rowChanged);
    });

    test("addresses wrap", async () => {
      const { changed } = await execute(a64, horizontal, {
        ...setting,
        registers: { ...registers, x0: 8n, x1: -1n },
        memory: active.map((lane) => [16 * lane - 8, quadword(lane)]),
      });
      expect(changed).toEqual(rowChanged);
    });

    test.each([horizontal, vertical])("a fault leaves ZA as it was: %s", async (text) => {
      const { result, changed } = await execute(a64, text, {
        ...setting,
        memory: memory.slice(0, -1),
      });
      expect(result).toMatchObject({ outcome: "fault", address: BigInt(memory.at(-1)[0]) });
      expect(changed).toEqual({});
    });

    test.each([
      [true, false],
      [false, true],
      [false, false],
    ])("it traps with streaming mode %s and ZA %s", async (streaming, za) => {
      const { result, changed } = await execute(a64, horizontal, { vl, streaming, za });
      expect([result.outcome, changed]).toEqual(["trap", {}]);
    });
  });
});
