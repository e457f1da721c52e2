// Executes one word through a package's public API, and gives all that could be seen of it.
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import type { CpuOptions, MemoryAccess, Prefetch, RegisterValues } from "../../../runtime/index.js";
import { words, type Text } from "./words.js";

export const vectorLengths = Array.from({ length: 16 }, (_, index) => 128 * (index + 1));
export const streamingLengths = [128, 256, 512, 1024, 2048];

export const times = <Item>(count: number, item: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => item(index));

export const ones = (bits: number): bigint => (1n << BigInt(bits)) - 1n;

/** Lane 0 lowest. Negative values are in two's complement. */
export function vector(size: number, lanes: readonly (bigint | number)[]): bigint {
  return lanes.reduceRight<bigint>(
    (above, lane) => (above << BigInt(size)) | BigInt.asUintN(size, BigInt(lane)),
    0n,
  );
}

/** Sets every bit that does not count as well, since only a lane's lowest may decide. */
export function predicate(size: number, active: readonly boolean[]): bigint {
  return vector(
    size / 8,
    active.map((isActive) => (isActive ? -1 : -2)),
  );
}

/** Sixteen different bytes, of which the lowest is `tag`. */
export const quadword = (tag: number): bigint =>
  (0xfffefdfcfbfaf9f8f7f6f5f4f3f2f1n << 8n) | BigInt(tag);

/** Quadwords by address. */
export type Quadwords = readonly (readonly [address: bigint | number, value: bigint])[];

export interface Setting extends CpuOptions {
  readonly registers?: RegisterValues;
  /** Any other address faults. */
  readonly memory?: Quadwords;
}

function memoryOf(quadwords: Quadwords) {
  const bytes = new Map<bigint, number>();
  const at = (address: bigint | number, offset: number): bigint =>
    BigInt.asUintN(64, BigInt(address) + BigInt(offset));
  for (const [address, value] of quadwords) {
    times(16, (byte) => bytes.set(at(address, byte), Number((value >> BigInt(8 * byte)) & 255n)));
  }
  const read = (address: bigint | number, length: number): Uint8Array | undefined => {
    const found = times(length, (byte) => bytes.get(at(address, byte)));
    return found.includes(undefined) ? undefined : Uint8Array.from(found as number[]);
  };
  const write = (address: bigint, data: Uint8Array): boolean => {
    if (!read(address, data.length)) return false;
    data.forEach((value, byte) => bytes.set(at(address, byte), value));
    return true;
  };
  return { read, write };
}

export async function execute(a64: ExecutablePackage, text: Text, setting: Setting) {
  const { registers = {}, memory: quadwords = [], ...options } = setting;
  const memory = memoryOf(quadwords);
  const accesses: MemoryAccess[] = [];
  const prefetches: Prefetch[] = [];
  let changed: RegisterValues = {};
  const cpu = await a64.createCpu({
    ...options,
    lazy: true,
    memory,
    hooks: {
      memory: (access) => accesses.push(access),
      prefetch: (prefetch) => prefetches.push(prefetch),
      trace: (entry) => (changed = entry.changed),
    },
  });
  for (const [name, value] of Object.entries(registers)) {
    cpu.set(name as keyof RegisterValues, value < 0n ? BigInt.asUintN(64, value) : value);
  }
  const result = await cpu.executeAsync(words[text]);
  return {
    result,
    changed,
    accesses,
    prefetches,
    /** What the setting's quadwords hold now. */
    stored: quadwords.map(([address]) => vector(8, [...memory.read(address, 16)!])),
  };
}
