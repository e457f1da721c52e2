// The registers of a thread that is not on the core, or that a signal has interrupted.
import { SMSTOP_SM, type Machine, type VectorLengths } from "./machine.js";

export interface Context {
  readonly x: BigUint64Array;
  sp: bigint;
  pc: bigint;
  /** NZCV, TCO, DIT and SSBS, where SPSR has them. */
  pstate: bigint;
  fpcr: bigint;
  fpsr: bigint;
  fpmr: bigint;
  tpidr: bigint;
  tpidr2: bigint;
  lengths: VectorLengths;
  streaming: boolean;
  /** Register after register, at the length in force. */
  z: Buffer;
  /** The same, with FFR last. */
  p: Buffer;
  /** Row after row, where ZA is on. */
  za: Buffer | undefined;
  zt0: Buffer;
}

export const PSTATE_TCO = 1n << 25n;

const [SMSTART_SM, SMSTART_ZA, SMSTOP_ZA, CLREX] = [0xd503437f, 0xd503457f, 0xd503447f, 0xd5033f5f];

/** The bit, then `mrs x0, NAME` and `msr NAME, #0`. */
const pstateBits: readonly [bit: bigint, read: number, clear: number][] = [
  [PSTATE_TCO, 0xd53b42e0, 0xd503409f],
  [1n << 24n, 0xd53b42a0, 0xd503405f],
  [1n << 12n, 0xd53b42c0, 0xd503403f],
];
const IMMEDIATE_ONE = 0x100;
/** These load every page that this file uses, whichever of them the package lacks. */
const words = [CLREX, SMSTOP_SM, ...pstateBits.flatMap(([, read, clear]) => [read, clear])];

const rowsOfZa = ({ cpu, lengths }: Machine): Uint8Array[] =>
  Array.from({ length: lengths.svl / 8 }, (_, row) => cpu.bytes(`za${row}`));

function spread(bytes: Buffer, registers: readonly Uint8Array[]): void {
  let at = 0;
  for (const register of registers) {
    const { length } = register;
    // A view costs more than copying a short register by hand, and each change of thread has 49.
    if (length > 64) register.set(bytes.subarray(at, at + length));
    else for (let index = 0; index < length; index++) register[index] = bytes[at + index];
    at += length;
  }
}

function gather(registers: readonly Uint8Array[]): Buffer {
  const bytes = Buffer.allocUnsafe(registers.length * registers[0].length);
  registers.forEach((register, index) => bytes.set(register, index * register.length));
  return bytes;
}

export async function saveContext(machine: Machine): Promise<Context> {
  const { cpu, lengths, vectors } = machine;
  let pstate = cpu.get("nzcv") << 28n;
  await machine.load(words);
  for (const [, read] of pstateBits) pstate |= machine.evaluate(read) ?? 0n;
  return {
    x: cpu.x.slice(),
    sp: cpu.sp,
    pc: cpu.pc,
    pstate,
    fpcr: cpu.get("fpcr"),
    fpsr: cpu.get("fpsr"),
    fpmr: cpu.get("fpmr"),
    tpidr: cpu.get("tpidr_el0"),
    tpidr2: cpu.get("tpidr2_el0"),
    lengths,
    streaming: cpu.streaming,
    z: gather(vectors.z),
    p: gather(vectors.p),
    za: cpu.zaEnabled ? gather(rowsOfZa(machine)) : undefined,
    zt0: Buffer.from(cpu.bytes("zt0")),
  };
}

/** Gives false where the context has a mode that the package cannot enter. */
export async function restoreContext(machine: Machine, context: Context): Promise<boolean> {
  await machine.load(words);
  if (context.lengths !== machine.lengths) await machine.useLengths(context.lengths);
  const { cpu } = machine;
  const { streaming, za, pstate } = context;
  // Else a store-exclusive could succeed after another thread's store.
  if (!machine.perform(CLREX)) cpu.reset();
  if (cpu.streaming !== streaming) machine.perform(streaming ? SMSTART_SM : SMSTOP_SM);
  if (cpu.zaEnabled !== Boolean(za)) machine.perform(za ? SMSTART_ZA : SMSTOP_ZA);
  if (cpu.streaming !== streaming || cpu.zaEnabled !== Boolean(za)) return false;
  for (const [bit, , clear] of pstateBits)
    machine.perform(pstate & bit ? clear | IMMEDIATE_ONE : clear);
  cpu.x.set(context.x);
  cpu.sp = context.sp;
  cpu.pc = context.pc;
  cpu.set("nzcv", (pstate >> 28n) & 15n);
  cpu.set("fpcr", context.fpcr);
  cpu.set("fpsr", context.fpsr);
  cpu.set("fpmr", context.fpmr);
  cpu.set("tpidr_el0", context.tpidr);
  cpu.set("tpidr2_el0", context.tpidr2);
  spread(context.z, machine.vectors.z);
  spread(context.p, machine.vectors.p);
  if (za) spread(za, rowsOfZa(machine));
  cpu.bytes("zt0").set(context.zt0);
  return true;
}

/** In bytes. */
export function lengthInForce({ lengths, streaming }: Context): number {
  return (streaming ? lengths.svl : lengths.vl) / 8;
}

/** V0 to V31, one after the other. */
export function simdRegisters({ z }: Context): Buffer {
  const starts = Array.from({ length: 32 }, (_, n) => (n * z.length) / 32);
  return Buffer.concat(starts.map((start) => z.subarray(start, start + 16)));
}

export function setSimdRegisters({ z }: Context, bytes: Buffer): void {
  for (let n = 0; n < 32; n++) bytes.copy(z, (n * z.length) / 32, 16 * n, 16 * n + 16);
}

/** Zeroes Z and P, at the length that the context's mode now has. */
export function resetVectors(context: Context): void {
  context.z = Buffer.alloc(32 * lengthInForce(context));
  context.p = Buffer.alloc((17 * lengthInForce(context)) / 8);
}
