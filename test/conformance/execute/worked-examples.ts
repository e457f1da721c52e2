import type { CpuOptions, RegisterValues } from "../../../runtime/cpu/cpu.js";

/** Values worked out by hand. Statements are parted by `;`. */
export interface WorkedExample {
  readonly family: string;
  readonly program: string;
  readonly options?: CpuOptions;
  readonly given?: RegisterValues;
  readonly expected?: RegisterValues;
  /** The bytes at `data`, before and after. */
  readonly memory?: readonly [string, string];
}

export const data = 0x20_0000_0001_0000n;
const streaming = { streaming: true };

export const workedExamples: readonly WorkedExample[] = [
  {
    family: "base",
    program: "rmif x30, #63, #15",
    given: { x30: 0x5f6d9d6c85ec78e5n },
    expected: { nzcv: 0xan },
  },
  {
    family: "base",
    program: "ldrsb w0, [x1]",
    given: { x1: data },
    memory: ["80", "80"],
    expected: { x0: 0xffffff80n },
  },
  {
    family: "base",
    program: "ldaxr x8, [x11]",
    given: { x11: data + 8n },
    memory: ["00000000000000002a", "00000000000000002a"],
    expected: { x8: 42n },
  },
  {
    family: "base",
    program: "strb w0, [x1, #1]!",
    given: { x0: 7n, x1: data },
    memory: ["0000", "0007"],
    expected: { x1: data + 1n },
  },
  {
    // Exponents of 2^63 - 1 and -2^63 overflow and underflow, inexactly.
    family: "base",
    program: "fscale z0.d, p0/m, z0.d, z1.d",
    given: {
      p0: 0xffffn,
      z0: 0x3ff0000000000000_3ff0000000000000n,
      z1: 0x8000000000000000_7fffffffffffffffn,
    },
    expected: { z0: 0x7ff0000000000000n, fpsr: 0x1cn },
  },
  {
    // Row 0 has -1 × 3 and -1 × -2; row 1, which is za4, has 2 × 3 and 2 × -2.
    family: "QEMU faults",
    program: "smopa za0.s, p0/m, p0/m, z0.b, z1.b",
    options: streaming,
    given: { p0: 0xffffn, z0: 0x00000002_000000ffn, z1: 0x000000fe_00000003n },
    expected: { za0: 0x00000002_fffffffdn, za4: 0xfffffffc_00000006n },
  },
  {
    family: "QEMU faults",
    program: "ldff1b {z0.b}, p0/z, [x1]",
    given: { p0: 0x0100n, x1: data },
    memory: ["11111111111111112a11", "11111111111111112a11"],
    expected: { z0: 0x2an << 64n, ffr: 0xffffn },
  },
  {
    // -2.0 with one fraction bit is -4, in 16 bits.
    family: "QEMU faults",
    program: "fcvtzs h0, h1, #1",
    given: { z1: 0xc000n },
    expected: { z0: 0xfffcn },
  },
  {
    family: "QEMU faults",
    program: "uqxtnb z0.s, z1.d",
    given: { z1: (5n << 64n) | (1n << 63n) },
    expected: { z0: (5n << 64n) | 0xffffffffn },
  },
  {
    // Keys that are off leave pointers as they are.
    family: "PAuth",
    program: "paciasp; pacia x0, x1; autdb x2, x1; ldraa x3, [x4]",
    given: { x0: 0x1234n, x1: 5n, x2: 0x5678n, x4: data, x30: 0x9abcn },
    memory: ["2a", "2a"],
    expected: { x0: 0x1234n, x2: 0x5678n, x3: 42n, x30: 0x9abcn },
  },
  {
    family: "LSE2",
    program: "ldadd w0, w2, [x1]",
    given: { x0: 1n, x1: data + 1n },
    memory: ["11ff00000022", "110001000022"],
    expected: { x2: 0xffn },
  },
  {
    family: "MOPS",
    program: "cpyp [x0]!, [x1]!, x2!; cpym [x0]!, [x1]!, x2!; cpye [x0]!, [x1]!, x2!",
    given: { x0: data + 2n, x1: data, x2: 5n },
    memory: ["0102030405060708", "0102010203040508"],
    expected: { x2: 0n },
  },
  {
    family: "MOPS",
    program: "cpyfp [x0]!, [x1]!, x2!; cpyfm [x0]!, [x1]!, x2!; cpyfe [x0]!, [x1]!, x2!",
    given: { x0: data, x1: data + 1n, x2: 17n },
    memory: ["000102030405060708090a0b0c0d0e0f1011", "0102030405060708090a0b0c0d0e0f101111"],
    expected: { x0: data + 17n, x1: data + 18n, x2: 0n },
  },
  {
    family: "MOPS",
    program: "setp [x0]!, x2!, x3; setm [x0]!, x2!, x3; sete [x0]!, x2!, x3",
    given: { x0: data + 1n, x2: 3n, x3: 0x1abn },
    memory: ["0102030405", "01ababab05"],
    expected: { x0: data + 4n, x2: 0n },
  },
  {
    // -1 is less than 1 when signed, and higher when not.
    family: "CMPBR",
    program: "cbgt x0, x1, .+8; mov x2, #1; cbhi x0, x1, .+8; mov x3, #1",
    given: { x0: 2n ** 64n - 1n, x1: 1n },
    expected: { x2: 1n, x3: 0n },
  },
  { family: "HBC", program: "bc.eq .+8; mov x2, #1", given: { nzcv: 4n }, expected: { x2: 0n } },
  {
    // With AH a NaN keeps its sign; with NEP a scalar result keeps the rest of its first operand.
    family: "AFP",
    program: "fneg s0, s0; fadd s1, s2, s2",
    given: { fpcr: 0b110n, z0: 0x7fc00000n, z2: 0x1234_3f800000n },
    expected: { z0: 0x7fc00000n, z1: 0x1234_40000000n },
  },
  {
    // |-3| beats 2, and |-4| beats 1.
    family: "FAMINMAX",
    program: "famax v0.2s, v1.2s, v2.2s",
    given: { z1: 0x3f800000_c0400000n, z2: 0xc0800000_40000000n },
    expected: { z0: 0x40800000_40400000n },
  },
  {
    family: "LUT",
    program: "luti2 v0.16b, {v1.16b}, v2[0]",
    given: { z1: 0x44332211n, z2: 0b00_01_10_11_11_10_01_00n },
    expected: { z0: 0x1111111111111111_1122334444332211n },
  },
  {
    // E4M3's 1, -3, 448 and 2^-9.
    family: "FP8",
    program: "msr fpmr, x0; f1cvtl v0.8h, v1.8b",
    given: { x0: 1n, z1: 0x01_7e_c4_38n },
    expected: { z0: 0x1800_5f00_c200_3c00n },
  },
  {
    // To E5M2: 1, then 1.375, which is a tie and goes to 1.5, then -2.
    family: "FP8",
    program: "fcvtn v0.8b, v1.4h, v2.4h",
    given: { z1: 0x3d80_3c00n, z2: 0xc000n },
    expected: { z0: 0xc0_00_00_3e_3cn },
  },
  {
    // 1 + (1 + 2 + 3 + 4) × 2 = 21
    family: "FP8",
    program: "fdot z0.s, z1.b, z2.b",
    given: { z0: 0x3f800000n, z1: 0x44_42_40_3cn, z2: 0x40_40_40_40n },
    expected: { z0: 0x41a80000n },
  },
  {
    // 1 + 2 × 3 = 7
    family: "FP8",
    program: "fmlalb v0.8h, v1.16b, v2.16b",
    given: { z0: 0x3c00n, z1: 0x40n, z2: 0x42n },
    expected: { z0: 0x4700n },
  },
  {
    // (1 + 2 + 3 + 4) × 2 = 20
    family: "SME_F8F32",
    program: "fmopa za0.s, p0/m, p0/m, z1.b, z2.b",
    options: streaming,
    given: { p0: 0xffffn, z1: 0x44_42_40_3cn, z2: 0x40_40_40_40n },
    expected: { za0: 0x41a00000n },
  },
  {
    // 1 + 2 = 3; and 256 + 1 is a tie, which stays at 256.
    family: "SVE_B16B16",
    program: "bfadd z0.h, z1.h, z2.h",
    given: { z1: 0x4380_3f80n, z2: 0x3f80_4000n },
    expected: { z0: 0x4380_4040n, fpsr: 0x10n },
  },
  {
    // The last element is inactive.
    family: "SVE2.1",
    program: "addqv v0.2d, p0, z1.d",
    options: { vl: 256 },
    given: { p0: 0x00010101n, z1: (8n << 192n) | (4n << 128n) | (2n << 64n) | 1n },
    expected: { z0: (2n << 64n) | 5n },
  },
  {
    family: "SVE2.2",
    program: "compact z0.b, p0, z1.b; lastp x0, p0, p0.b",
    given: { p0: 0b11010n, z1: 0x55_44_33_22_11n },
    expected: { z0: 0x55_44_22n, x0: 4n },
  },
  {
    family: "SME2",
    program: "ldr zt0, [x1]; luti2 z0.s, zt0, z1[0]",
    options: streaming,
    given: { x1: data, z1: 0b00_01_10_11n },
    memory: ["0a0000000b0000000c0000000d", "0a0000000b0000000c0000000d"],
    expected: { z0: 0x0000000a_0000000b_0000000c_0000000dn },
  },
  {
    // 2 × 5 + (-3) × 7 = -11
    family: "SME2",
    program: "smopa za1.s, p0/m, p0/m, z0.h, z1.h",
    options: streaming,
    given: { p0: 0xffffn, z0: 0xfffd_0002n, z1: 0x0007_0005n },
    expected: { za1: 0xfffffff5n },
  },
];
