// No memory is mapped in any of these, so each also shows that a prefetch cannot fault.
import { beforeAll, expect, test } from "vitest";
import { execute, ones, predicate, times, vector, vectorLengths } from "./execute.js";
import { describeEachSource, packageOf } from "./sources.js";

describeEachSource("prefetches", (source) => {
  let a64;
  beforeAll(async () => void (a64 = await packageOf(source)));

  async function prefetchesOf(text, setting) {
    const { result, changed, accesses, prefetches } = await execute(a64, text, setting);
    expect([result, changed, accesses]).toEqual([{ outcome: "ok" }, { pc: 4n }, []]);
    return prefetches;
  }

  // x0 is 0x1000, and SP is 0x2001, which a load would refuse.
  test.each([
    ["prfm pldl1keep, [x0, x1]", 0x1_0000_0020n, 0x1_0000_1020n, "read", 0, false],
    ["prfm pldl1keep, [x0, x1, sxtx]", -0x1001n, 0xffff_ffff_ffff_ffffn, "read", 0, false],
    ["prfm pldl1strm, [x0, x1, lsl #3]", 0x2000_0000_0000_0002n, 0x1010n, "read", 0, true],
    ["prfm pstl2strm, [x0, w1, sxtw #3]", 0x7_ffff_fffen, 0xff0n, "write", 1, true],
    ["prfm plil3keep, [sp, w1, uxtw]", 0x7_ffff_fffen, 0x1_0000_1fffn, "exec", 2, false],
  ])("%s", async (text, x1, address, hint, level, stream) => {
    for (const vl of vectorLengths) {
      expect(await prefetchesOf(text, { vl, registers: { x0: 0x1000n, x1, sp: 0x2001n } })).toEqual(
        [{ kind: "prefetch", address, hint, level, stream }],
      );
    }
  });

  // From the top, x1 has 4 bits of reuse, 22 of stride, 16 of count and 22 of length.
  test.each([
    ["rprfm pldkeep, x1, [x0]", 0x0000_2000_003f_ffc0n, 0x1000n, -64, 128, 1, -1, 0],
    ["rprfm pststrm, x1, [sp]", 0x1fff_ffc0_00c0_0100n, 0x2001n, 256, -1, 4, 512 << 20, 5],
    [
      "rprfm #0x3f, x1, [x0]",
      0xf800_003f_ffdf_ffffn,
      0x1000n,
      0x1fffff,
      -0x200000,
      65536,
      32 << 10,
      63,
    ],
  ])("%s", async (text, x1, address, length, stride, count, reuse, operation) => {
    for (const vl of vectorLengths) {
      expect(await prefetchesOf(text, { vl, registers: { x0: 0x1000n, x1, sp: 0x2001n } })).toEqual(
        [{ kind: "rangePrefetch", address, length, stride, count, reuse, operation }],
      );
    }
  });

  // Lane n holds 0x1_ffff_ff00 + n, or as much of that as fits, and every third lane is inactive.
  // Its low word is -0x100 + n when signed. The first address and the step follow.
  test.each([
    ["prfw pldl1keep, p0, [x0, z1.s, sxtw #2]", 32, 0xc00n, 4, "read", 0, false],
    ["prfw pldl1keep, p0, [x0, z1.s, uxtw #2]", 32, 0x4_0000_0c00n, 4, "read", 0, false],
    ["prfw pstl3strm, p0, [x0, z1.d, sxtw #2]", 64, 0xc00n, 4, "write", 2, true],
    ["prfw pldl1keep, p0, [x0, z1.d, uxtw #2]", 64, 0x4_0000_0c00n, 4, "read", 0, false],
    ["prfw #0x6, p0, [x0, z1.d, lsl #2]", 64, 0x8_0000_0c00n, 4, "read", 3, false],
    ["prfh pldl2strm, p0, [x0, z1.s, uxtw #1]", 32, 0x2_0000_0e00n, 2, "read", 1, true],
    ["prfh pldl1keep, p0, [x0, z1.d, sxtw #1]", 64, 0xe00n, 2, "read", 0, false],
    ["prfh pstl1keep, p0, [sp, z1.d, lsl #1]", 64, 0x4_0000_1e01n, 2, "write", 0, false],
  ])("%s", async (text, size, first, step, hint, level, stream) => {
    for (const vl of vectorLengths) {
      const active = times(vl / size, (lane) => lane % 3 !== 2);
      const z1 = vector(
        size,
        times(vl / size, (lane) => 0x1_ffff_ff00 + lane),
      );
      const registers = { x0: 0x1000n, sp: 0x2001n, z1, p0: predicate(size, active) };
      const addresses = active.flatMap((isActive, lane) =>
        isActive ? [first + BigInt(step * lane)] : [],
      );
      expect(await prefetchesOf(text, { vl, registers })).toEqual(
        addresses.map((address) => ({ kind: "prefetch", address, hint, level, stream })),
      );
      const idle = {
        ...registers,
        p0: predicate(
          size,
          active.map(() => false),
        ),
      };
      expect(await prefetchesOf(text, { vl, registers: idle })).toEqual([]);
    }
  });

  test("a lane's address wraps at 64 bits", async () => {
    const registers = { x0: -4n, z1: vector(64, [2, 0x4000_0000_0000_0000n]), p0: ones(16) };
    const prefetches = await prefetchesOf("prfw #0x6, p0, [x0, z1.d, lsl #2]", { registers });
    expect(prefetches.map(({ address }) => address)).toEqual([4n, 0xffff_ffff_ffff_fffcn]);
  });
});
