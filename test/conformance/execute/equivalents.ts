/** Instructions that QEMU lacks or that random words seldom hit, each beside a sequence that QEMU runs. Statements are parted by `;`. */
export interface Equivalent {
  readonly family: string;
  readonly ours: string;
  readonly qemu: string;
  /** Runs first on both. */
  readonly setUp?: string;
  readonly streaming?: boolean;
}

// Sequences may overwrite x28 to x30, z30, z31, p7, p8 and the flags. x1 points at memory.
const row = (family: string, ours: string, qemu: string, setUp?: string): Equivalent => ({
  family,
  ours,
  qemu,
  setUp,
});
const streamingRow = (...args: Parameters<typeof row>): Equivalent => ({
  ...row(...args),
  streaming: true,
});

/** Rows 1 and 1 + VL/16 of ZA, which `za.s[w8, 0, vgx2]` names when w8 is 1. */
const twoRows = "mov w8, #1; mov w12, #1; cnth x13; add w13, w13, #1; ptrue p7.b";
const onTwoRows = (operation: (source: string) => string) =>
  [
    ["w12", "z0"],
    ["w13", "z1"],
  ]
    .map(
      ([index, source]) =>
        `mov z31.b, p7/m, za0h.b[${index}, 0]; ${operation(source)}; mov za0h.b[${index}, 0], p7/m, z31.b`,
    )
    .join("; ");
/** As ZA does floating point: with the default NaN, and no flags. */
const quietly = (sequence: string) =>
  `mrs x28, fpsr; mrs x29, fpcr; orr x30, x29, #0x2000000; msr fpcr, x30; ${sequence}; msr fpcr, x29; msr fpsr, x28`;

// prettier-ignore
export const equivalents: readonly Equivalent[] = [
  ...["msr nzcv, x2; mrs x0, nzcv", "msr fpsr, x2; mrs x0, fpsr", "mrs x0, fpcr", "mrs x0, dczid_el0", "mrs x0, ctr_el0", "dc zva, x1", "dc civac, x1"]
    .map((rare) => row("system", rare, rare)),
  row("CSSC", "abs x0, x2", "cmp x2, #0; cneg x0, x2, mi"),
  row("CSSC", "smax w0, w2, w3", "cmp w2, w3; csel w0, w2, w3, gt"),
  row("CSSC", "umin x0, x2, #200", "mov x30, #200; cmp x2, x30; csel x0, x2, x30, lo"),
  row("CSSC", "ctz x0, x2", "rbit x0, x2; clz x0, x0"),
  row("CSSC", "cnt x0, x2", "fmov d31, x2; cnt v31.8b, v31.8b; addv b31, v31.8b; fmov x0, d31"),
  row("CPA", "maddpt x0, x2, x3, x4", "madd x0, x2, x3, x4"),
  row("LSE128", "swpp x0, x2, [x1]", "ldp x29, x30, [x1]; stp x0, x2, [x1]; mov x0, x29; mov x2, x30"),
  row("LSE128", "ldsetp x0, x2, [x1]", "ldset x0, x0, [x1]; add x30, x1, #8; ldset x2, x2, [x30]"),
  row("LRCPC3", "ldiapp x0, x2, [x1], #16", "ldp x0, x2, [x1], #16"),
  row("LRCPC3", "stlur q0, [x1, #-32]", "stur q0, [x1, #-32]"),
  row("LSUI", "ldtadd x2, x0, [x1]", "ldadd x2, x0, [x1]"),
  row("LSUI", "ldtp q0, q1, [x1, #32]!", "ldp q0, q1, [x1, #32]!"),
  row("LSFE", "ldfmaxnm s2, s0, [x1]", quietly("ldr s0, [x1]; fmaxnm s31, s0, s2; str s31, [x1]")),
  row("FPRCVT", "fcvtzs s0, d1", "fcvtzs w30, d1; fmov s0, w30"),
  row("FPRCVT", "ucvtf s0, d1", "fmov x30, d1; ucvtf s0, x30"),
  row("SVE2.1", "sdot z0.s, z1.h, z2.h", "smlalb z0.s, z1.h, z2.h; smlalt z0.s, z1.h, z2.h"),
  row("SVE2.1", "sqcvtn z0.h, {z2.s, z3.s}", "sqxtnb z0.h, z2.s; sqxtnt z0.h, z3.s"),
  row("SVE2.1", "bfmlslb z0.s, z1.h, z2.h", "mov z31.d, z1.d; eor z31.h, z31.h, #0x8000; bfmlalb z0.s, z31.h, z2.h"),
  row("SVE2.1", "dupq z0.s, z1.s[2]", "index z31.s, #0, #1; and z31.s, z31.s, #0xfc; orr z31.s, z31.s, #2; tbl z0.s, {z1.s}, z31.s"),
  row("SVE2.1", "fclamp z0.s, z1.s, z2.s", "ptrue p7.s; mov z31.d, z1.d; fmaxnm z31.s, p7/m, z31.s, z0.s; fminnm z31.s, p7/m, z31.s, z2.s; mov z0.d, z31.d"),
  row("SVE2.1", "ptrue pn8.s; ld1w {z0.s, z1.s}, pn8/z, [x1]", "ldr z0, [x1]; ldr z1, [x1, #1, mul vl]"),
  row("SVE2.1", "whilelo {p0.s, p1.s}, x2, x3", "whilelo p0.s, x2, x3; mov x30, x2; incw x30; whilelo p1.s, x30, x3", "and x2, x2, #7; and x3, x3, #63"),
  row("SVE2.2", "abs z0.s, p0/z, z1.s", "mov z0.s, #0; abs z0.s, p0/m, z1.s"),
  row("SVE2.2", "fcvtzs z0.d, p0/z, z1.d", "mov z0.s, #0; fcvtzs z0.d, p0/m, z1.d"),
  row("SVE_AES2", "pmull {z0.q, z1.q}, z2.d, z3.d", "pmullb z0.q, z2.d, z3.d; pmullt z1.q, z2.d, z3.d"),
  streamingRow("SME2", "add {z0.s, z1.s}, {z0.s, z1.s}, z4.s", "add z0.s, z0.s, z4.s; add z1.s, z1.s, z4.s"),
  streamingRow("SME2", "zip {z0.h, z1.h}, z2.h, z3.h", "zip1 z0.h, z2.h, z3.h; zip2 z1.h, z2.h, z3.h"),
  streamingRow("SME2", "sunpk {z0.s, z1.s}, z2.h", "sunpklo z0.s, z2.h; sunpkhi z1.s, z2.h"),
  streamingRow("SME2", "scvtf {z0.s, z1.s}, {z2.s, z3.s}", "ptrue p7.b; scvtf z0.s, p7/m, z2.s; scvtf z1.s, p7/m, z3.s"),
  streamingRow("SME2", "mov {z0.s, z1.s}, za1v.s[w12, 2:3]", "mov z0.s, p7/m, za1v.s[w12, 2]; mov z1.s, p7/m, za1v.s[w12, 3]", "and w12, w12, #0xfe; ptrue p7.b"),
  streamingRow("SME2", "ptrue pn8.b; st1b {z0.b, z8.b}, pn8, [x1]", "str z0, [x1]; str z8, [x1, #1, mul vl]"),
  streamingRow("SME2", "sdot za.s[w8, 0, vgx2], {z0.b, z1.b}, z4.b", onTwoRows((source) => `sdot z31.s, ${source}.b, z4.b`), twoRows),
  streamingRow("SME2", "fmla za.s[w8, 0, vgx2], {z0.s, z1.s}, z4.s", quietly(onTwoRows((source) => `fmla z31.s, p7/m, ${source}.s, z4.s`)), twoRows),
  streamingRow("SME_F16F16", "fadd za.h[w8, 0, vgx2], {z0.h, z1.h}", quietly(onTwoRows((source) => `fadd z31.h, z31.h, ${source}.h`)), twoRows),
  streamingRow("SME2.1", "movaz z0.d, za3h.d[w12, 1]", "mov z0.d, p7/m, za3h.d[w12, 1]; mov z31.d, #0; mov za3h.d[w12, 1], p7/m, z31.d", "ptrue p7.b"),
  streamingRow("SME_MOP4", "smop4a za0.d, z0.h, z16.h", "smopa za0.d, p7/m, p7/m, z0.h, z16.h", "ptrue p7.b"),
];
