// Copies of a CPU's registers and memory, and how two of them differ.
import type { Cpu, RegisterName, VectorRegisterName } from "../../../../../runtime/cpu/cpu.js";
import type { Program } from "./program.js";

const rowBytes = 16;

export interface State {
  readonly registers: ReadonlyMap<string, bigint>;
  readonly regions: readonly { readonly address: number; readonly bytes: Uint8Array }[];
}

export interface RegisterView {
  readonly name: string;
  readonly before: bigint;
  readonly after: bigint;
  /** For a vector, predicate or row of ZA: its length, and that of a lane as the program has it. */
  readonly vector?: { readonly bits: number; readonly laneBits: number };
}

export interface MemoryRow {
  readonly address: number;
  readonly labels: readonly string[];
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

/** A list of which only the start is kept. */
export interface Some<Item> {
  readonly items: Item[];
  leftOut: number;
}

export interface Compared<Item> {
  readonly changed: Some<Item>;
  /** Those that are as they were, and worth showing. */
  readonly others: Some<Item>;
}

const mostItems = 64;

function numbered<Prefix extends string>(prefix: Prefix, length: number): `${Prefix}${number}`[] {
  return Array.from({ length }, (_, number) => `${prefix}${number}` as const);
}

const scalarNames: readonly RegisterName[] = [
  ...numbered("x", 31),
  ...(["sp", "nzcv", "fpcr", "fpsr", "fpmr", "tpidr_el0", "tpidr2_el0"] as const),
];

function vectorNames(cpu: Cpu): VectorRegisterName[] {
  const rows = numbered("za", cpu.bytes("za0").length);
  return [...numbered("z", 32), ...numbered("p", 16), "ffr", ...rows, "zt0"];
}

export function stateOf(cpu: Cpu): State {
  const { memory } = cpu;
  const registers = [...scalarNames, ...vectorNames(cpu)].map((name): [string, bigint] => [
    name,
    cpu.get(name),
  ]);
  const modes = Object.entries({
    "pstate.sm": BigInt(cpu.streaming),
    "pstate.za": BigInt(cpu.zaEnabled),
  });
  return {
    registers: new Map([...modes, ...registers]),
    regions: memory.regions().map(({ address, length }) => ({
      address: Number(address),
      bytes: memory.read(address, length)!,
    })),
  };
}

function nothingYet<Item>(): Compared<Item> {
  return { changed: { items: [], leftOut: 0 }, others: { items: [], leftOut: 0 } };
}

function add<Item>(list: Some<Item>, make: () => Item): void {
  if (list.items.length < mostItems) list.items.push(make());
  else list.leftOut++;
}

/** A register that is as it was at the start is left out, but for the stack pointer. */
export function compareRegisters(
  [start, earlier, now]: readonly [State, State, State],
  cpu: Cpu,
  laneSizes: ReadonlyMap<string, number>,
): Compared<RegisterView> {
  const compared = nothingYet<RegisterView>();
  const vectors = new Map<string, number>(
    vectorNames(cpu).map((name) => [name, 8 * cpu.bytes(name).length]),
  );
  for (const [name, after] of now.registers) {
    const before = earlier.registers.get(name)!;
    if (before === after && after === start.registers.get(name) && name !== "sp") continue;
    const bits = vectors.get(name);
    const laneBits = laneSizes.get(name.replace(/^za\d+/, "za")) ?? (/^[pf]/.test(name) ? 8 : 64);
    const vector = bits === undefined ? undefined : { bits, laneBits };
    add(before === after ? compared.others : compared.changed, () => ({
      name,
      before,
      after,
      vector,
    }));
  }
  return compared;
}

/** Rows of zeros and of instructions are left out, unless they changed. */
export function compareMemory(earlier: State, now: State, program: Program): Compared<MemoryRow> {
  const compared = nothingYet<MemoryRow>();
  const code = new Set(program.instructions.map(({ address }) => address));
  const labelsAt = (address: number): string[] =>
    Object.entries(program.labels).flatMap(([name, at]) =>
      at >= address && at < address + rowBytes && !code.has(Number(at)) ? name : [],
    );
  for (const [index, { address: start, bytes }] of now.regions.entries()) {
    const old = earlier.regions[index].bytes;
    for (let offset = 0; offset < bytes.length; offset += rowBytes) {
      const [address, end] = [start + offset, offset + rowBytes];
      let [isChanged, hasData] = [false, false];
      for (let at = offset; at < end; at++) {
        isChanged ||= bytes[at] !== old[at];
        hasData ||= bytes[at] !== 0 && !code.has(start + (at & ~3));
      }
      if (!isChanged && !hasData) continue;
      add(isChanged ? compared.changed : compared.others, () => ({
        address,
        labels: labelsAt(address),
        before: old.slice(offset, end),
        after: bytes.slice(offset, end),
      }));
    }
  }
  return compared;
}
