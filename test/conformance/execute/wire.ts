// Cases and results as guest.c reads and writes them: its `struct header`, then z, p, ZA and memory.
import { constants } from "node:os";
import { bytesOf, type Case, type Result } from "./machine.js";

const headerSize = 304;
const at = {
  pc: 256,
  faultAddress: 264,
  nzcv: 272,
  fpcr: 276,
  fpsr: 280,
  svcr: 284,
  word: 288,
  vectorBytes: 292,
  memoryBytes: 296,
  signal: 300,
};

export function encodeCase({ word, state }: Case): Uint8Array[] {
  const header = Buffer.alloc(headerSize);
  header.set(bytesOf(state.x));
  header.writeUInt32LE(state.nzcv, at.nzcv);
  header.writeUInt32LE(state.fpcr, at.fpcr);
  header.writeUInt32LE(state.fpsr, at.fpsr);
  header.writeUInt32LE((state.streaming ? 1 : 0) | (state.za.length > 0 ? 2 : 0), at.svcr);
  header.writeUInt32LE(word, at.word);
  header.writeUInt32LE(state.vl / 8, at.vectorBytes);
  header.writeUInt32LE(state.memory.length, at.memoryBytes);
  return [header, state.z, state.p, state.za, state.memory];
}

export function* decodeResults(output: Buffer): Generator<Result> {
  let position = 0;
  // Copies, so that a result which is kept does not keep the whole output.
  const take = (length: number) => Buffer.from(output.subarray(position, (position += length)));
  while (position < output.length) {
    const header = take(headerSize);
    const size = header.readUInt32LE(at.vectorBytes);
    const svcr = header.readUInt32LE(at.svcr);
    const state = {
      vl: size * 8,
      streaming: (svcr & 1) !== 0,
      x: new BigUint64Array(Uint8Array.from(header.subarray(0, at.pc)).buffer),
      pc: header.readBigUInt64LE(at.pc),
      nzcv: header.readUInt32LE(at.nzcv),
      fpcr: header.readUInt32LE(at.fpcr),
      fpsr: header.readUInt32LE(at.fpsr),
      z: take(32 * size),
      p: take((17 * size) / 8),
      za: take(svcr & 2 ? size * size : 0),
      memory: take(header.readUInt32LE(at.memoryBytes)),
    };
    const signal = header.readUInt32LE(at.signal);
    yield signal === 0
      ? { outcome: "ok", state }
      : stopped(signal, header.readBigUInt64LE(at.faultAddress));
  }
}

function stopped(signal: number, address: bigint): Result {
  const { SIGSEGV, SIGBUS } = constants.signals;
  if (signal === SIGSEGV) return { outcome: "fault", address, reason: "SIGSEGV" };
  if (signal === SIGBUS) return { outcome: "fault", address, reason: "SIGBUS" };
  return { outcome: "illegal", reason: `signal ${signal}` };
}
