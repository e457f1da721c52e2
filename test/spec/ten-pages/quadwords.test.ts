// Only the quadwords of active lanes are mapped, so an inactive lane that touched memory would fault.
import { beforeAll, describe, expect, test } from "vitest";
import { execute, ones, predicate, quadword, times, vector, vectorLengths } from "./execute.js";
import { describeEachSource, packageOf } from "./sources.js";

const ok = { outcome: "ok" };
const addressesOf = (accesses) => accesses.map(({ address }) => address);

describeEachSource("quadword loads and stores", (source) => {
  let a64;
  beforeAll(async () => void (a64 = await packageOf(source)));

  describe.each(vectorLengths)("with %i bits", (vl) => {
    const all = times(vl / 128, (lane) => lane);
    const active = all.filter((lane) => lane % 3 !== 1);
    const p0 = predicate(
      128,
      all.map((lane) => active.includes(lane)),
    );
    const filled = (tag) =>
      vector(
        128,
        all.map((lane) => quadword(tag + lane)),
      );
    const loaded = (tag) =>
      vector(
        128,
        all.map((lane) => (active.includes(lane) ? quadword(tag + lane) : 0)),
      );

    // Addresses fall from lane to lane, and are odd. A lane's upper half is no part of its address.
    const pointer = (lane) => 0x9001 - 0x100 * lane;
    const pointers = vector(
      64,
      all.flatMap((lane) => [pointer(lane), 0xbad]),
    );

    test.each([
      ["ld1q { z0.q }, p0/z, [z1.d, x1]", { z0: ones(vl), z1: pointers }, 0x30],
      ["ld1q { z0.q }, p0/z, [z0.d, x1]", { z0: pointers }, 0x30],
      ["ld1q { z0.q }, p0/z, [z1.d]", { z0: ones(vl), z1: pointers }, 0],
    ])("%s", async (text, vectors, offset) => {
      const memory = active.map((lane) => [BigInt(pointer(lane) + offset), quadword(lane)]);
      const registers = { ...vectors, p0, x1: 0x30n, sp: 0x40n };
      const { result, changed, accesses } = await execute(a64, text, { vl, registers, memory });
      expect([result, changed]).toEqual([ok, { pc: 4n, z0: loaded(0) }]);
      expect(addressesOf(accesses)).toEqual(memory.map(([address]) => address));
    });

    test.each([
      ["st1q { z0.q }, p0, [z1.d, x1]", 0x30],
      ["st1q { z0.q }, p0, [z1.d]", 0],
    ])("%s", async (text, offset) => {
      const memory = active.map((lane) => [pointer(lane) + offset, 0n]);
      const registers = { z0: filled(0), z1: pointers, p0, x1: 0x30n, sp: 0x40n };
      const { result, changed, stored } = await execute(a64, text, { vl, registers, memory });
      expect([result, changed, stored]).toEqual([ok, { pc: 4n }, active.map(quadword)]);
    });

    test("the last lane wins where a scatter's addresses are the same", async () => {
      const registers = { z0: filled(0), p0: ones(vl / 8), x1: 0x30n };
      const setting = { vl, registers, memory: [[0x30, 0n]] };
      const { stored } = await execute(a64, "st1q { z0.q }, p0, [z1.d, x1]", setting);
      expect(stored).toEqual([quadword(vl / 128 - 1)]);
    });

    /** A lane's two members lie together, tagged 0x20 and 0x40 plus its number. */
    const structures = (start) =>
      active.flatMap((lane) => [
        [BigInt.asUintN(64, BigInt(start + 32 * lane)), quadword(0x20 + lane)],
        [BigInt.asUintN(64, BigInt(start + 32 * lane + 16)), quadword(0x40 + lane)],
      ]);

    test.each([
      ["ld2q { z31.q, z0.q }, p0/z, [x0, x1, lsl #4]", "z31", "z0", 0x8031],
      ["ld2q { z0.q, z1.q }, p0/z, [sp, x1, lsl #4]", "z0", "z1", 0x4030],
      ["ld2q { z0.q, z1.q }, p0/z, [x0]", "z0", "z1", 0x8001],
      ["ld2q { z0.q, z1.q }, p0/z, [x0, #-0x10, mul vl]", "z0", "z1", 0x8001 - 16 * (vl / 8)],
      ["ld2q { z0.q, z1.q }, p0/z, [x0, #0xe, mul vl]", "z0", "z1", 0x8001 + 14 * (vl / 8)],
    ])("%s", async (text, first, second, start) => {
      const memory = structures(start);
      const registers = {
        [first]: ones(vl),
        [second]: ones(vl),
        p0,
        x0: 0x8001n,
        x1: 3n,
        sp: 0x4000n,
      };
      const { result, changed, accesses } = await execute(a64, text, { vl, registers, memory });
      expect([result, changed]).toEqual([
        ok,
        { pc: 4n, [first]: loaded(0x20), [second]: loaded(0x40) },
      ]);
      expect(addressesOf(accesses)).toEqual(memory.map(([address]) => address));
    });

    test.each([
      ["st2q { z31.q, z0.q }, p0, [x0, x1, lsl #4]", "z31", "z0", 0x8031],
      ["st2q { z0.q, z1.q }, p0, [sp, x1, lsl #4]", "z0", "z1", 0x4030],
    ])("%s", async (text, first, second, start) => {
      const memory = structures(start).map(([address]) => [address, 0n]);
      const registers = {
        [first]: filled(0x20),
        [second]: filled(0x40),
        p0,
        x0: 0x8001n,
        x1: 3n,
        sp: 0x4000n,
      };
      const { result, changed, stored } = await execute(a64, text, { vl, registers, memory });
      expect([result, changed]).toEqual([ok, { pc: 4n }]);
      expect(stored).toEqual(structures(start).map(([, value]) => value));
    });

    test("with no active lane, loads give zero and nothing touches memory", async () => {
      const registers = {
        z0: ones(vl),
        z1: ones(vl),
        p0: predicate(
          128,
          all.map(() => false),
        ),
      };
      for (const [text, zeroed] of [
        ["ld1q { z0.q }, p0/z, [z1.d]", { z0: 0n }],
        ["ld2q { z0.q, z1.q }, p0/z, [x0]", { z0: 0n, z1: 0n }],
        ["ld2q { z0.q, z1.q }, p0/z, [sp, x1, lsl #4]", { z0: 0n, z1: 0n }],
        ["st1q { z0.q }, p0, [z1.d]", {}],
        ["st2q { z31.q, z0.q }, p0, [x0, x1, lsl #4]", {}],
      ]) {
        const { result, changed, accesses } = await execute(a64, text, { vl, registers });
        expect([result, changed, accesses], text).toEqual([ok, { pc: 4n, ...zeroed }, []]);
      }
    });

    test("structures wrap from the top of memory to the bottom", async () => {
      // The index is -2 quadwords, and has bits that the shift drops.
      const registers = { p0, x0: 0x10n, x1: 0x5fff_ffff_ffff_fffen };
      const memory = structures(-16);
      const load = await execute(a64, "ld2q { z31.q, z0.q }, p0/z, [x0, x1, lsl #4]", {
        vl,
        registers,
        memory,
      });
      expect(load.changed).toEqual({ pc: 4n, z31: loaded(0x20), z0: loaded(0x40) });
      expect(addressesOf(load.accesses).slice(0, 2)).toEqual([0xffff_ffff_ffff_fff0n, 0n]);

      const store = await execute(a64, "st2q { z31.q, z0.q }, p0, [x0, x1, lsl #4]", {
        vl,
        registers,
        memory,
      });
      expect([store.result, store.stored]).toEqual([ok, memory.map(() => 0n)]);

      const below = await execute(a64, "ld2q { z0.q, z1.q }, p0/z, [x0, #-0x10, mul vl]", {
        vl,
        registers: { p0 },
        memory: structures(-16 * (vl / 8)),
      });
      expect(below.changed).toEqual({ pc: 4n, z0: loaded(0x20), z1: loaded(0x40) });
    });

    test("a gather or scatter wraps too, even within a quadword", async () => {
      const registers = {
        z1: vector(
          128,
          all.map((lane) => 16 * lane),
        ),
        x1: -8n,
        p0,
      };
      const memory = active.map((lane) => [16 * lane - 8, quadword(lane)]);
      const load = await execute(a64, "ld1q { z0.q }, p0/z, [z1.d, x1]", { vl, registers, memory });
      expect(load.changed).toEqual({ pc: 4n, z0: loaded(0) });
      const store = await execute(a64, "st1q { z0.q }, p0, [z1.d, x1]", { vl, registers, memory });
      expect([store.result, store.stored]).toEqual([ok, memory.map(() => 0n)]);
    });

    test("a load that faults at its last quadword changes no register", async () => {
      const registers = { z0: ones(vl), z31: ones(vl), z1: pointers, p0, x0: 0x8000n };
      for (const [text, whole] of [
        ["ld1q { z0.q }, p0/z, [z1.d]", active.map((lane) => [BigInt(pointer(lane)), 1n])],
        ["ld2q { z0.q, z1.q }, p0/z, [x0]", structures(0x8000)],
        ["ld2q { z31.q, z0.q }, p0/z, [x0, x1, lsl #4]", structures(0x8000)],
      ]) {
        const { result, changed } = await execute(a64, text, {
          vl,
          registers,
          memory: whole.slice(0, -1),
        });
        expect(result, text).toMatchObject({ outcome: "fault", address: whole.at(-1)[0] });
        expect(changed, text).toEqual({});
      }
    });
  });

  test("a quadword's lowest byte has the lowest address", async () => {
    const registers = { z0: 0x0f0e0d0c0b0a09080706050403020100n, p0: 1n };
    const { accesses } = await execute(a64, "st1q { z0.q }, p0, [z1.d]", {
      registers,
      memory: [[0, 0n]],
    });
    expect(accesses.map(({ bytes }) => [...bytes])).toEqual([times(16, (byte) => byte)]);
  });
});
