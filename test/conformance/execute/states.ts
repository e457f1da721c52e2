import {
  bytesOf,
  dataAddress,
  pageSize,
  spIndex,
  wordAddress,
  type Case,
  type State,
} from "./machine.js";
import { elements, pick, type ElementKind, type Random } from "./values.js";

export interface Mode {
  readonly vl: number;
  /** Streaming mode, with ZA on. */
  readonly streaming: boolean;
}

/** RMode, FZ, DN, FZ16 and AHP. */
const fpcrControls = 0x07c80000;
const newerFpcrControls = 0x2007;
/** FPMR's OSC and OSM. */
const overflowControls = 0xc000;
/** The cumulative flags and QC. */
const fpsrFlags = 0x0800009f;
const inexactFlag = 0x10;

export function drawState(
  random: Random,
  word: number,
  kinds: readonly ElementKind[],
  { vl, streaming }: Mode,
): State {
  const size = vl / 8;
  const kind = random() % 8 === 0 ? "noise" : pick(random, kinds);
  const draw = (bytes: number) => elements(random, kind, bytes);
  const state = {
    vl,
    streaming,
    x: drawGeneralRegisters(random),
    pc: wordAddress,
    nzcv: random() % 16,
    fpcr: random() % 3 === 0 ? 0 : random() & fpcrControls,
    fpsr: pick(random, [0, 0, inexactFlag, random() & fpsrFlags]),
    z: new Uint8Array(draw(32 * size)),
    p: drawPredicates(random, vl / 64),
    za: elements(random, pick(random, kinds), streaming ? size * size : 0),
    memory: draw(mayAccessMemory(word) ? pageSize : 0),
  };
  for (const n of namedRegisters(word)) {
    if (random() % 4 === 0) state.z.set(elements(random, pick(random, kinds), size), n * size);
  }
  if (random() % 8 === 0) makeAlike(state, word, draw(8));
  if (state.memory.length > 0) aimAtMemory(random, state, word);
  if ((word & 0x3b200c00) === 0x19000400 && random() % 4 !== 0) followPrologue(random, state, word);
  return state;
}

/** Sets FPMR, mostly to formats that exist and to modest scales, and FPCR's AH, FIZ, NEP and EBF. */
export function withNewerControls(random: Random, state: State): State {
  const format = () => (random() % 16 === 0 ? random() % 8 : random() % 2);
  const scale = (bits: number) => pick(random, [0, random() % 4, -1, random()]) & (2 ** bits - 1);
  const formats = format() | (format() << 3) | (format() << 6);
  const low = formats | (random() & overflowControls) | (scale(7) << 16) | (scale(8) << 24);
  return {
    ...state,
    fpcr: random() % 4 === 0 ? state.fpcr : state.fpcr | (random() & newerFpcrControls),
    fpmr: (BigInt(scale(6)) << 32n) | BigInt(low >>> 0),
  };
}

/** Most instructions keep their register numbers in these four places. */
function namedRegisters(word: number): number[] {
  return [0, 5, 10, 16].map((low) => (word >>> low) & 31);
}

/** By the top-level groups of A64: loads and stores, SVE and SME memory, and cache maintenance. */
function mayAccessMemory(word: number): boolean {
  const groups = [
    [0x0a000000, 0x08000000],
    [0x9e000000, 0x84000000],
    [0xfe000000, 0xe0000000],
    [0xfff80000, 0xd5080000],
  ];
  return groups.some(([mask, value]) => (word & mask) >>> 0 === value);
}

function drawGeneralRegisters(random: Random): BigUint64Array {
  const x = new BigUint64Array(32);
  bytesOf(x).set(elements(random, pick(random, ["int64", "int64", "int32", "noise"]), 256));
  // QEMU never checks the alignment of sp.
  x[spIndex] &= ~15n;
  return x;
}

function drawPredicates(random: Random, size: number): Uint8Array {
  const p = new Uint8Array(elements(random, "noise", 17 * size));
  const setFirst = (register: Uint8Array, count: number) =>
    register.forEach(
      (_, index) => (register[index] = 2 ** Math.max(0, Math.min(8, count - 8 * index)) - 1),
    );
  for (let n = 0; n < 16; n++) {
    const register = p.subarray(n * size, (n + 1) * size);
    const shape = random() % 10;
    if (shape < 3) register.fill(0xff);
    else if (shape === 3) register.fill(0);
    else if (shape === 4) setFirst(register, random() % (8 * size));
    else if (shape === 5) register.fill(0)[random() % size] = 1;
  }
  setFirst(p.subarray(16 * size), random() % 2 ? 8 * size : random() % (8 * size));
  return p;
}

/** Equal and nearly equal operands, which chance alone would not give to comparisons. */
function makeAlike(
  state: { -readonly [Key in keyof State]: State[Key] },
  word: number,
  value: Uint8Array,
): void {
  const size = state.vl / 8;
  bytesOf(state.x.subarray(0, spIndex)).fill(value);
  state.memory = Buffer.alloc(state.memory.length, value);
  const [, n, , m] = namedRegisters(word);
  state.z.copyWithin(m * size, n * size, (n + 1) * size);
  if (m !== spIndex && state.memory.length === 0) state.x[m] += BigInt(state.nzcv);
}

/** Makes the likely base a pointer and the likely offset small, be they scalars or vectors. */
function aimAtMemory(random: Random, { x, z, vl }: State, word: number): void {
  const [t, n, , m] = namedRegisters(word);
  const size = vl / 8;
  const elementSize = pick(random, [4, 8]);
  const fill = (register: number, value: () => number) => {
    const bytes = bytesOf(z.subarray(register * size, (register + 1) * size));
    for (let offset = 0; offset < size; offset += elementSize) {
      if (elementSize === 4) bytes.writeInt32LE(value(), offset);
      else bytes.writeBigInt64LE(BigInt(value()), offset);
    }
  };
  const lowest = pick(random, [0, -16]);
  const pointer = () => Number(dataAddress) + 1024 + (random() % 512);
  fill(m, () => lowest + (random() % 64));
  fill(n, pointer);
  if (m !== spIndex && random() % 4 !== 0)
    x[m] = pick(random, [0n, BigInt(lowest + (random() % 64))]);
  const alignment = n === spIndex ? 16 : pick(random, [1, 16, 16]);
  const tag = random() % 8 === 0 ? BigInt(random() % 256) << 56n : 0n;
  const isCacheMaintenance = word >>> 24 === 0xd5;
  x[isCacheMaintenance ? t : n] = BigInt(pointer() & -(isCacheMaintenance ? 16 : alignment)) | tag;
}

/** For memory copy and set: two pointers, and the negative count that a prologue leaves. */
function followPrologue(random: Random, { x }: State, word: number): void {
  const [d, n, , s] = namedRegisters(word);
  x[d] = dataAddress + 1024n;
  x[s] = dataAddress + BigInt(1008 + (random() % 64));
  x[n] = -BigInt(pick(random, [0, 0, 48, random() % 100]));
}

/** Moves the scalar base so that the access which faulted is aligned, and within the data page. */
export function steer(missed: Case, faultAddress: bigint): Case {
  const x = missed.state.x.slice();
  const [, n] = namedRegisters(missed.word);
  x[n] += dataAddress + 1024n - faultAddress;
  x[spIndex] &= ~15n;
  return { ...missed, state: { ...missed.state, x } };
}
