import { capabilityTable } from "./capability-table.js";

/** What a package says of itself without running anything. */
export interface Inventory {
  identify(word: number): string | undefined;
  /** All of the spec's, whatever the features. */
  readonly encodingNames: readonly string[];
  /** As aslgen.json records `--features`: `all` or `none`, and then the exceptions. */
  readonly features: readonly string[];
}

/** CRm and op2 of each register, and its value with no feature. All others read as zero. */
const idRegisters: Readonly<Record<string, [CRm: number, op2: number, value: bigint]>> = {
  pfr0: [4, 0, 0xff0011n],
  pfr1: [4, 1, 0n],
  pfr2: [4, 2, 0n],
  zfr0: [4, 4, 0n],
  smfr0: [4, 5, 0n],
  fpfr0: [4, 7, 0n],
  dfr0: [5, 0, 6n],
  isar0: [6, 0, 0n],
  isar1: [6, 1, 0n],
  isar2: [6, 2, 0n],
  isar3: [6, 3, 0n],
  mmfr0: [7, 0, 0xff000000n],
  mmfr1: [7, 1, 0n],
  mmfr2: [7, 2, 0n],
};

/** In these a field is one bit, unless its value needs more. */
const registersOfBits = ["smfr0", "fpfr0"];
const CNTB = 0x0420e3e0;

export class Capabilities {
  /** AT_HWCAP, AT_HWCAP2 and AT_HWCAP3. */
  readonly hwcaps: readonly bigint[];
  /** Whether there are SVE registers outside streaming mode, if not all of SVE. */
  readonly hasVectors: boolean;
  /** The ID fields of each row that holds. */
  private readonly held = new Map<string, string>();

  constructor({ identify, encodingNames, features }: Inventory) {
    const chosen = features.map((feature) => feature.toLowerCase());
    const isChosen = (feature: string): boolean =>
      chosen[0] === "none" ? chosen.includes(feature) : !chosen.includes(`-${feature}`);
    const holds = (evidence: string): boolean => {
      if (/^[0-9a-f]{8}$/.test(evidence)) return identify(parseInt(evidence, 16)) !== undefined;
      if (evidence.startsWith("FEAT_")) return isChosen(evidence.toLowerCase());
      if (evidence.startsWith("@")) return encodingNames.includes(evidence.slice(1));
      return this.held.has(evidence);
    };
    let bits = 0n;
    for (const row of capabilityTable.trim().split("\n")) {
      const [name, bit, fields, ...evidence] = row.split(/ +/);
      if (!evidence.every(holds)) continue;
      this.held.set(name, fields);
      bits |= 1n << BigInt(bit);
    }
    this.hwcaps = [0n, 64n, 128n].map((shift) => BigInt.asUintN(64, bits >> shift));
    this.hasVectors = this.has("sve") || (!this.has("sme") && identify(CNTB) !== undefined);
  }

  /** As /proc/cpuinfo lists them. */
  get names(): string[] {
    return [...this.held.keys()];
  }

  has(name: string): boolean {
    return this.held.has(name);
  }

  /** The register at op0 = 3, op1 = 0 and CRn = 0. */
  idRegister(CRm: number, op2: number): bigint {
    const found = Object.entries(idRegisters).find(([, at]) => at[0] === CRm && at[1] === op2);
    if (!found) return 0n;
    const name = found[0];
    let value = found[1][2];
    const fields = [...this.held.values()].join().matchAll(/(\w+)\.(\d+)=(\d+)/g);
    // A later row has a higher value for its field.
    for (const [, register, low, level] of fields) {
      if (register !== name) continue;
      const mask = registersOfBits.includes(name) && level === "1" ? 1n : 15n;
      value = (value & ~(mask << BigInt(low))) | (BigInt(level) << BigInt(low));
    }
    return value;
  }
}
