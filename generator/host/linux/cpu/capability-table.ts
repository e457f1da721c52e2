// What a package has, as Linux tells it to a program: in AT_HWCAP and in the ID registers.

/**
 * A row has Linux's name; the bit, counting on from AT_HWCAP through AT_HWCAP2 and AT_HWCAP3; the
 * ID fields as `register.lowestBit=value`; and what must all hold:
 *
 * - a word decodes. Each is from another page, so that a part of a feature does not pass for it;
 * - an earlier row holds;
 * - `FEAT_X` was not left out by `--features`, where no word shows that;
 * - the spec has the encoding after `@`, and so is new enough to describe the feature.
 *
 * Pointer authentication, branch targets, tagging, the guarded control stack and RNDR have no row,
 * since the platform keeps them turned off.
 */
export const capabilityTable = `
fp            0 pfr0.16=0   1e20c000 1e390000 1e24c000 1e230000
asimd         1 pfr0.20=0   5ee0b800 5ea1f800 7e60b400 0e007800
aes           3 isar0.4=1   4e285800 4e284800 4e287800 4e286800
pmull         4 isar0.4=2   aes 0ee0e000
sha1          5 isar0.8=1   5e000000 5e002000 5e001000 5e281800
sha2          6 isar0.12=1  5e005000 5e004000 5e282800 5e006000
crc32         7 isar0.16=1  1ac04000 1ac05000
atomics       8 isar0.20=2  88a07c00 b8202000 38205000 78208000
fphp          9 pfr0.16=1   fp 1ee0c000 9ed80000 1fe00000 1ee30000
asimdhp      10 pfr0.20=1   asimd 7ec01400 7ef9a800 0ec00c00 7e79d800
cpuid        11 -           d5380000
asimdrdm     12 isar0.28=1  7f40d000 7e408400 7f40f000 7e408c00
jscvt        13 isar1.12=1  1e7e0000
fcma         14 isar1.16=1  2e40e400 2f401000 2e40c400
lrcpc        15 isar1.20=1  b8bfc000 38bfc000 78bfc000
dcpop        16 isar1.0=1   FEAT_DPB d50b7c20
sha3         17 isar0.32=1  ce200000 ce000000 ce608c00 ce800000
sm3          18 isar0.36=1  ce60c000 ce400000 ce408400 ce408c00
sm4          19 isar0.40=1  cec08400 ce60c800
asimddp      20 isar0.44=1  0f80e000 0e809400 2f80e000 2e809400
sha512       21 isar0.12=2  sha2 ce608400 ce608000 cec08000 ce608800
sve          22 pfr0.32=1   04a0a000 25289000 0416a000 04204000 04960000 05206400
asimdfhm     23 isar0.48=1  0f800000 0e20ec00 0f804000 0ea0ec00
dit          24 pfr0.48=1   FEAT_DIT cpuid d503415f
uscat        25 mmfr2.32=1  FEAT_LSE2 atomics
ilrcpc       26 isar1.20=2  lrcpc 99400000 19c00000 99800000 59000000
flagm        27 isar0.52=1  d500401f ba000400 3a00080d
ssbs         28 pfr1.4=2    FEAT_SSBS cpuid d503413f
sb           29 isar1.36=1  d50330ff
dcpodp       64 isar1.0=2   FEAT_DPB2 dcpop
sve2         65 zfr0.0=1    sve 45a0c000 e5402000 4500d000 44201000 04603400
sveaes       66 zfr0.4=1    sve 4522e400 4522e000 4520e400 4520e000
svepmull     67 zfr0.4=2    sveaes 45006800 45006c00
svebitperm   68 zfr0.16=1   sve 4500b400 4500b000 4500b800
svesha3      69 zfr0.32=1   sve 4520f400
svesm4       70 zfr0.40=1   sve 4523e000 4520f000
flagm2       71 isar0.52=2  flagm d500405f d500403f
frint        72 isar1.32=1  2e21e800 0e21e800 1e29c000 1e294000
svei8mm      73 zfr0.44=1   sve 45009800 45809800 44a01c00 44a01800
svef32mm     74 zfr0.52=1   sve 64a0e400
svef64mm     75 zfr0.56=1   sve 64e0e400 a5a00000 a5202000 05a00400
svebf16      76 zfr0.20=1   sve 6460e400 658aa000 64e08000 64e04400
i8mm         77 isar1.52=1  4e80a400 6e80a400 0f80f000 4e80ac00
bf16         78 isar1.44=1  1e634000 0f40f000 0fc0f000 6e40ec00
dgh          79 isar1.48=1  FEAT_DGH @DGH_HI_hints
ecv          83 mmfr0.60=1  FEAT_ECV cpuid
afp          84 mmfr1.44=1  FEAT_AFP fp @WFET_only_systeminstrswithreg
rpres        85 isar2.4=1   FEAT_RPRES afp
sme          87 pfr1.24=1   c0900000 81a00010 c0000000 e0a00000 c0080000
smei16i64    88 smfr0.52=15 sme c0d00000 a0c00010 a1e00000 a1c00010
smef64f64    89 smfr0.48=1  sme 80c00000 80c00010
smei8i32     90 smfr0.36=15 sme a0800000
smef16f32    91 smfr0.35=1  sme 81a00000
smeb16f32    92 smfr0.34=1  sme 81800000
smef32f32    93 smfr0.32=1  sme 80800000
smefa64      94 smfr0.63=1  FEAT_SME_FA64 sme
wfxt         95 isar2.0=2   d5031000 d5031020
ebf16        96 isar1.44=2  FEAT_EBF16 bf16 @WFET_only_systeminstrswithreg
sveebf16     97 zfr0.20=2   svebf16 ebf16
cssc         98 isar2.52=1  5ac02000 11c00000 11c40000 1ac06c00
rprfm        99 isar2.48=1  FEAT_RPRFM @RPRFM_R_ldst_regoff
sve2p1      100 zfr0.0=2    sve2 a5902000 04052000 4400e400 64e0a000 25205410
sme2        101 smfr0.56=1,pfr1.24=2 sme c120a300 a1004008 a1600008 c120d000
sme2p1      102 smfr0.56=2  sme2 c09c4000 c0060200 c0060e00 c00e8000
smei16i32   103 smfr0.44=5  sme2 a0800008
smebi32i32  104 smfr0.33=1  sme2 80800008
smeb16b16   105 smfr0.43=1  sme2 c1e41c00 c1e01008 c1e01018 c1e41c08
smef16f16   106 smfr0.42=1  sme2 c1a0e000 c1201c00 c1201c08 81800018
mops        107 isar2.16=1  19000400 19001400 1d003400 19c03400
hbc         108 isar2.20=1  54000010
sveb16b16   109 zfr0.24=1   sve 65008000 65078000 64200c00 65000400
lrcpc3      110 isar1.20=3  ilrcpc 99c00800 99800800 1d400800 0d418400
lse128      111 isar0.20=3  atomics 19201000 19203000 19208000
fpmr        112 pfr2.32=1   FEAT_FPMR cpuid @BF1CVTL_asimdmisc_V
lut         113 isar2.56=1  4e801000 4e402000
faminmax    114 isar3.4=1   0ec01c00 2ec01c00
f8cvt       115 fpfr0.31=1  2ea17800 2e217800 0e00f400 2ec03c00
f8fma       116 fpfr0.30=1  0fc00000 0ec0fc00 2f008000 0e00c400
f8dp4       117 fpfr0.29=1  0f000000 0e00fc00
f8dp2       118 fpfr0.28=1  0f400000 0e40fc00
f8e4m3      119 fpfr0.1=1   f8cvt
f8e5m2      120 fpfr0.0=1   f8cvt
smelutv2    121 smfr0.60=1  sme2 c08b0000 c04f03e0
smef8f16    122 smfr0.41=1  sme2 c1d00020 c1a01020 c1a00820 c1d01020
smef8f32    123 smfr0.40=1  sme2 c1500038 c1400000 c1a00020 c1d00810
smesf8fma   124 smfr0.30=1  FEAT_SSVE_FP8FMA sme2 64a08800 64a05000
smesf8dp4   125 smfr0.29=1  FEAT_SSVE_FP8DOT4 sme2 64608400 64604400
smesf8dp2   126 smfr0.28=1  FEAT_SSVE_FP8DOT2 sme2 64208400 64204400
cmpbr        33 isar2.52=2  cssc 74008000 75000000 74000000 7400c000
fprcvt       34 isar3.28=1  1efa0000 1eea0000 1ef30000 1efd0000
f8mm8        35 fpfr0.27=1  6e80ec00
f8mm4        36 fpfr0.26=1  6e00ec00
svef16mm     37 zfr0.48=1   sve 6420e400
sveeltperm   38 zfr0.12=1   sve 05218000 05318000
sveaes2      39 zfr0.4=3    svepmull 4522ec00 4522e800 4523e800 4520f800
svebfscale   40 zfr0.24=2   sveb16b16 65098000
sve2p2       41 zfr0.0=3    FEAT_SVE2p2 sve2p1 0406a000 6511a000 0441a000
sme2p2       42 smfr0.56=3  sme2p1 c160e800 c160e400
smesbitperm  43 smfr0.25=1  FEAT_SSVE_BitPerm sme2p1 @fmul_mz_zzv_2x1 4500b400
smeaes       44 smfr0.24=1  FEAT_SSVE_AES sme2p1 4522ec00 4522e400
smesfexpa    45 smfr0.23=1  FEAT_SSVE_FEXPA sme2p1 @fmul_mz_zzv_2x1 0460b800
smestmop     46 smfr0.16=1  sme2 81400000 80408008 80608000 81608000
smesmop4     47 smfr0.0=1   sme2 81100000 80108008 80308010 81108010
lsfe        130 isar3.16=1  3c200000 7c204000 3c20d01f 7c20f01f
ls64        131 isar1.60=1  f83fd000 f83f9000
sveb16mm    132 zfr0.24=3   svebfscale 64e0e000
sve2p3      133 zfr0.0=4    sve2p2 4520ac00 04207800 45a80800 45a81000
sme2p3      135 smfr0.56=4  sme2p2 c120f400 c08a0000 c0c84000
smelut6     134 smfr0.61=1  sme2p3
f16mm       136 fpfr0.15=1  4ec0ec00
f16f32dot   137 isar0.48=2  asimdfhm 0f409000 0e80fc00
f16f32mm    138 isar0.48=3  f16f32dot 4e40ec00
svelut6     139 isar2.56=2  lut sve2p3
`;
