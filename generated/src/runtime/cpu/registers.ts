// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { FFR, PC, SP, type Core } from "./core.js";
import { hex } from "./outcome.js";
import type { RegisterName, RegisterValues } from "./register-names.js";

/** Floating-point exceptions never trap, so these bits of FPCR read as zero. */
const TRAP_ENABLES = 0x9f00;

interface Storage {
  bits(): number;
  get(): bigint;
  set(value: bigint): void;
}

interface Register extends Storage {
  readonly name: RegisterName;
}

interface VectorRegister extends Register {
  readonly bytes: Uint8Array;
  readonly words: Uint32Array;
}

function scalar(
  name: RegisterName,
  bits: number,
  get: () => bigint,
  set: (value: bigint) => void,
): Register {
  return { name, bits: () => bits, get, set };
}

function scalarRegisters(core: Core): Register[] {
  const general = (name: RegisterName, index: number): Register =>
    scalar(
      name,
      64,
      () => core.x[index],
      (value) => (core.x[index] = value),
    );
  const narrow = (name: "fpcr" | "fpsr", alwaysZero = 0): Register =>
    scalar(
      name,
      32,
      () => BigInt(core[name]),
      (value) => (core[name] = (Number(value) & ~alwaysZero) >>> 0),
    );
  const wide = (name: RegisterName, field: "fpmr" | "tpidr" | "tpidr2"): Register =>
    scalar(
      name,
      64,
      () => core[field],
      (value) => (core[field] = value),
    );
  const flags = scalar(
    "nzcv",
    4,
    () => BigInt((core.flagN << 3) | (core.flagZ << 2) | (core.flagC << 1) | core.flagV),
    (value) => {
      const nzcv = Number(value);
      core.flagN = nzcv >> 3;
      core.flagZ = (nzcv >> 2) & 1;
      core.flagC = (nzcv >> 1) & 1;
      core.flagV = nzcv & 1;
    },
  );
  return [
    ...Array.from({ length: 31 }, (_, index) => general(`x${index}`, index)),
    general("sp", SP),
    general("pc", PC),
    flags,
    narrow("fpcr", TRAP_ENABLES),
    narrow("fpsr"),
    wide("fpmr", "fpmr"),
    wide("tpidr_el0", "tpidr"),
    wide("tpidr2_el0", "tpidr2"),
  ];
}

function vector(
  name: RegisterName,
  storage: Core["z"][number],
  bits: () => number,
): VectorRegister {
  const { u8: bytes, u32: words, u64: lanes } = storage;
  return {
    name,
    bits,
    bytes,
    words,
    get() {
      let value = 0n;
      for (let lane = (bits() - 1) >> 6; lane >= 0; lane--) value = (value << 64n) | lanes[lane];
      return BigInt.asUintN(bits(), value);
    },
    set(value) {
      bytes.fill(0);
      for (let lane = 0, rest = value; rest !== 0n; lane++, rest >>= 64n) lanes[lane] = rest;
    },
  };
}

function vectorRegisters(core: Core): VectorRegister[] {
  return [
    ...core.z.map((z, index) => vector(`z${index}`, z, () => core.vl)),
    ...core.p.map((p, index) => vector(index === FFR ? "ffr" : `p${index}`, p, () => core.vl / 8)),
    ...core.za.map((row, index) => vector(`za${index}`, row, () => core.streamingVl)),
    vector("zt0", core.zt[0], () => 512),
  ];
}

/** The names of `effects` that are no register of their own. */
function viewOf(name: string, core: Core): (Storage & { readonly bytes?: Uint8Array }) | undefined {
  const [, number] = /^v([12]?\d|3[01])$/.exec(name) ?? [];
  // Setting it clears the rest of the Z register, as an instruction's write does.
  if (number) return vector(`z${Number(number)}`, core.z[Number(number)], () => 128);
  if (name !== "za") return undefined;
  const width = BigInt(core.streamingVl);
  const rows = core.za.map((row, index) => vector(`za${index}`, row, () => core.streamingVl));
  return {
    bits: () => rows.length * core.streamingVl,
    get: () => rows.reduceRight((value, row) => (value << width) | row.get(), 0n),
    set: (value) =>
      rows.forEach((row, index) =>
        row.set(BigInt.asUintN(core.streamingVl, value >> (BigInt(index) * width))),
      ),
  };
}

/** A CPU's registers by name. */
export class Registers {
  private readonly scalars: readonly Register[];
  private readonly vectors: readonly VectorRegister[];
  private readonly byName: ReadonlyMap<string, Register | VectorRegister>;
  private readonly savedScalars: BigUint64Array;
  private readonly savedVectors: readonly Uint32Array[];

  constructor(private readonly core: Core) {
    this.scalars = scalarRegisters(core);
    this.vectors = vectorRegisters(core);
    this.byName = new Map([...this.scalars, ...this.vectors].map((each) => [each.name, each]));
    this.savedScalars = new BigUint64Array(this.scalars.length);
    // No mode uses more of a register than this, so no more needs comparing.
    const wordsInUse = (register: VectorRegister): number =>
      Math.ceil(
        (register.bits() * Math.max(1, Math.max(core.sveVl, core.streamingVl) / core.vl)) / 32,
      );
    this.savedVectors = this.vectors.map(
      (register) => new Uint32Array(Math.min(register.words.length, wordsInUse(register))),
    );
  }

  get(name: string): bigint {
    return this.find(name).get();
  }

  set(name: string, value: bigint): void {
    const register = this.find(name);
    const bits = register.bits();
    if (BigInt.asUintN(bits, value) !== value) {
      const shown = value < 0n ? String(value) : hex(value);
      throw new RangeError(`${shown} does not fit in the ${bits} unsigned bits of ${name}`);
    }
    register.set(value);
  }

  bytes(name: string): Uint8Array {
    const register = this.find(name);
    if (name === "za") throw new RangeError("the rows of za are not adjacent: use za0 and up");
    if (!register.bytes) throw new RangeError(`${name} is not a vector register`);
    return register.bytes.subarray(0, register.bits() / 8);
  }

  /** Notes every value, for `changes` to compare with. */
  save(): void {
    this.scalars.forEach((register, index) => (this.savedScalars[index] = register.get()));
    this.vectors.forEach(({ words }, index) => {
      const saved = this.savedVectors[index];
      for (let word = 0; word < saved.length; word++) saved[word] = words[word];
    });
  }

  changes(): RegisterValues {
    const changed: RegisterValues = {};
    this.scalars.forEach((register, index) => {
      const value = register.get();
      if (value !== this.savedScalars[index]) changed[register.name] = value;
    });
    this.vectors.forEach((register, index) => {
      if (!startsWith(register.words, this.savedVectors[index])) {
        changed[register.name] = register.get();
      }
    });
    return changed;
  }

  private find(name: string): Storage & { readonly bytes?: Uint8Array } {
    const register = this.byName.get(name) ?? viewOf(name, this.core);
    if (!register) throw new RangeError(`this CPU has no register ${JSON.stringify(name)}`);
    return register;
  }
}

function startsWith(words: Uint32Array, prefix: Uint32Array): boolean {
  for (let word = 0; word < prefix.length; word++) if (words[word] !== prefix[word]) return false;
  return true;
}
