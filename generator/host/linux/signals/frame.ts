// Linux's signal frame: a `siginfo_t`, a `ucontext_t`, and at its end a record for each extension.
import { fail, ints, longs } from "../abi.js";
import type { Capabilities } from "../cpu/capabilities.js";
import {
  lengthInForce,
  resetVectors,
  setSimdRegisters,
  simdRegisters,
  type Context,
} from "../cpu/context.js";
import type { GuestMemory } from "../memory/guest-memory.js";
import type { SignalInfo, SignalStack } from "../threads/thread.js";

export const infoSize = 128;
/** From the start of the frame. The mask follows the stack; sp, pc and pstate follow x0 to x30. */
const at = { stack: 144, faultAddress: 304, registers: 312, records: 592 };
const standardSize = at.records + 4096;

const magic = {
  fpsimd: 0x46508001,
  esr: 0x45535201,
  extra: 0x45585401,
  sve: 0x53564501,
  tpidr2: 0x54504902,
  za: 0x54366345,
  zt: 0x5a544e01,
  fpmr: 0x46504d52,
};
const [headSize, extraSize, fpsimdSize, ztSize] = [16, 32, 528, 80];
const SVE_SIG_FLAG_SM = 1;
const largestRecord = 256 * 1024;

export interface Fault {
  readonly address: bigint;
  /** ESR_EL1. */
  readonly syndrome: number;
}

/** What a frame holds beside the registers. */
export interface Interruption {
  readonly info: SignalInfo;
  readonly blocked: bigint;
  readonly stack: SignalStack;
  readonly fault?: Fault;
}

export function infoBytes({ number, code, fields = new Uint8Array() }: SignalInfo): Buffer {
  return Buffer.concat([ints([number, 0, code, 0]), fields], infoSize);
}

function record(kind: number, ...parts: Uint8Array[]): Buffer {
  const size = Math.ceil(parts.reduce((sum, { length }) => sum + length, 8) / 16) * 16;
  return Buffer.concat([ints([kind, size]), ...parts], size);
}

function recordsOf(context: Context, capabilities: Capabilities, fault?: Fault): Buffer[] {
  const { streaming, za, lengths } = context;
  const hasSme = capabilities.has("sme");
  const status = ints([Number(context.fpsr), Number(context.fpcr)]);
  const sveHead = ints([lengthInForce(context) | (streaming ? SVE_SIG_FLAG_SM << 16 : 0), 0]);
  const sveState = capabilities.hasVectors || streaming ? [context.z, context.p] : undefined;
  return [
    record(magic.fpsimd, status, simdRegisters(context)),
    fault && record(magic.esr, longs([fault.syndrome])),
    (sveState || hasSme) && record(magic.sve, sveHead, ...(sveState ?? [])),
    (hasSme || context.tpidr2 !== 0n) && record(magic.tpidr2, longs([context.tpidr2])),
    (hasSme || za) && record(magic.za, ints([lengths.svl / 8, 0]), ...(za ? [za] : [])),
    za && capabilities.has("sme2") && record(magic.zt, ints([1, 0]), context.zt0),
    capabilities.has("fpmr") && record(magic.fpmr, longs([context.fpmr])),
  ].filter((each) => each instanceof Buffer) as Buffer[];
}

/** The frame, for the address at which it ends. */
export function buildFrame(
  context: Context,
  { info, blocked, stack, fault }: Interruption,
  capabilities: Capabilities,
  end: bigint,
): Buffer {
  const records = recordsOf(context, capabilities, fault);
  const inside: Buffer[] = [];
  let used = at.records;
  while (records.length > 0 && used + records[0].length + extraSize + headSize <= standardSize) {
    used += records[0].length;
    inside.push(records.shift()!);
  }
  // What does not fit follows a record that points to it. Each list ends with a head of zeros.
  const beyond = Buffer.concat([...records, Buffer.alloc(headSize)]);
  const beyondAt = used + extraSize + headSize;
  const size = Math.max(standardSize, records.length > 0 ? beyondAt + beyond.length : 0);
  if (records.length > 0) {
    const pointer = longs([end - BigInt(size - beyondAt), beyond.length]);
    inside.push(record(magic.extra, pointer), Buffer.alloc(headSize), beyond);
  }
  const frame = Buffer.alloc(size);
  frame.set(infoBytes(info));
  frame.set(longs([stack.start, stack.flags >>> 0, stack.size, blocked]), at.stack);
  frame.set(longs([fault?.address ?? 0]), at.faultAddress);
  frame.set(longs([...context.x, context.sp, context.pc, context.pstate]), at.registers);
  frame.set(Buffer.concat(inside), at.records);
  return frame;
}

function readRecords(memory: GuestMemory, frame: bigint): Map<number, Buffer> {
  const records = new Map<number, Buffer>();
  const readList = (start: bigint, room: number): bigint => {
    for (let offset = 0; ;) {
      const head = memory.read(start + BigInt(offset), 8);
      const [kind, size] = [head.readUInt32LE(0), head.readUInt32LE(4)];
      if (kind === 0 && size === 0) return start + BigInt(offset + headSize);
      const isKnown = Object.values(magic).includes(kind) && !records.has(kind);
      if (!isKnown || size < headSize || size % 16 !== 0 || offset + size > room) fail("EINVAL");
      records.set(kind, memory.read(start + BigInt(offset), size));
      offset += size;
    }
  };
  const next = readList(frame + BigInt(at.records), standardSize - at.records);
  const extra = records.get(magic.extra);
  if (extra && (extra.length < extraSize || extra.readBigUInt64LE(8) !== next)) fail("EINVAL");
  if (extra) readList(next, Math.min(extra.readUInt32LE(16), largestRecord));
  return records;
}

/** The state after a record's head, if it has any. Its vector length must be the thread's. */
function payloadOf(record: Buffer, length: number, size: number): Buffer | undefined {
  if (record.readUInt16LE(8) !== length) fail("EINVAL");
  if (record.length === headSize) return undefined;
  return record.length < headSize + size ? fail("EINVAL") : record.subarray(headSize);
}

/** Changes a context to what a frame says. Throws a `SystemCallError` where Linux would refuse it. */
export function readFrame(
  memory: GuestMemory,
  context: Context,
): Pick<Interruption, "blocked" | "stack"> {
  const frame = context.sp % 16n === 0n ? context.sp : fail("EINVAL");
  const records = readRecords(memory, frame);
  const registers = memory.readLongs(frame + BigInt(at.registers), 34);
  context.x.set(registers.slice(0, 31));
  [context.sp, context.pc, context.pstate] = registers.slice(31);

  const sve = records.get(magic.sve);
  context.streaming = sve !== undefined && (sve.readUInt16LE(10) & SVE_SIG_FLAG_SM) !== 0;
  resetVectors(context);
  const vectors =
    sve && payloadOf(sve, lengthInForce(context), context.z.length + context.p.length);
  if (context.streaming && !vectors) fail("EINVAL");
  vectors?.copy(context.z);
  vectors?.copy(context.p, 0, context.z.length);

  // Where the two records differ about V0 to V31, this one wins.
  const fpsimd = records.get(magic.fpsimd);
  if (fpsimd?.length !== fpsimdSize) return fail("EINVAL");
  context.fpsr = BigInt(fpsimd.readUInt32LE(8));
  context.fpcr = BigInt(fpsimd.readUInt32LE(12));
  setSimdRegisters(context, fpsimd.subarray(headSize));

  const [za, zt, rows] = [records.get(magic.za), records.get(magic.zt), context.lengths.svl / 8];
  if (za) context.za = payloadOf(za, rows, rows * rows);
  if (zt && (!context.za || zt.length !== ztSize)) fail("EINVAL");
  if (zt) context.zt0 = zt.subarray(headSize);
  context.tpidr2 = records.get(magic.tpidr2)?.readBigUInt64LE(8) ?? context.tpidr2;
  context.fpmr = records.get(magic.fpmr)?.readBigUInt64LE(8) ?? context.fpmr;

  const [start, flags, size, blocked] = memory.readLongs(frame + BigInt(at.stack), 4);
  return { blocked, stack: { start, flags: Number(BigInt.asIntN(32, flags)), size } };
}
