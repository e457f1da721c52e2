/** A bit of AT_HWCAP, or 64 plus a bit of AT_HWCAP2, and an instruction that shows the feature. */
type Capability = readonly [bit: number, witness: number];

// Those that need help from a kernel are left out: ID registers, pointer authentication, branch
// targets, tagging and the event stream.
const capabilities = {
  fp: [0, 0x1e602800],
  asimd: [1, 0x4e20d400],
  aes: [3, 0x4e284800],
  pmull: [4, 0x0ee0e000],
  sha1: [5, 0x5e280800],
  sha2: [6, 0x5e004000],
  crc32: [7, 0x1ac04000],
  atomics: [8, 0xb8200000],
  fphp: [9, 0x1ee02800],
  asimdhp: [10, 0x4e401400],
  asimdrdm: [12, 0x6e808400],
  jscvt: [13, 0x1e7e0000],
  fcma: [14, 0x6e80c400],
  lrcpc: [15, 0xb8bfc000],
  sha3: [17, 0xce000000],
  sm3: [18, 0xce400000],
  sm4: [19, 0xcec08400],
  asimddp: [20, 0x4e809400],
  sha512: [21, 0xce608000],
  sve: [22, 0x04200000],
  asimdfhm: [23, 0x4e20ec00],
  ilrcpc: [26, 0x99400000],
  flagm: [27, 0xba000400],
  sve2: [64 + 1, 0x04206000],
  sveaes: [64 + 2, 0x4522e000],
  svebitperm: [64 + 4, 0x4500b000],
  frint: [64 + 8, 0x1e284000],
  svei8mm: [64 + 9, 0x45009800],
  svebf16: [64 + 12, 0x64608000],
  i8mm: [64 + 13, 0x4e80a400],
  bf16: [64 + 14, 0x6e40fc00],
  sme: [64 + 23, 0xc0080000],
} satisfies Record<string, Capability>;

/** AT_HWCAP and AT_HWCAP2, so that a program picks only code that the package can run. */
export function hardwareCapabilities(
  identify: (word: number) => string | undefined,
): [bigint, bigint] {
  let bits = 0n;
  for (const [bit, witness] of Object.values(capabilities)) {
    if (identify(witness) !== undefined) bits |= 1n << BigInt(bit);
  }
  return [BigInt.asUintN(64, bits), bits >> 64n];
}
