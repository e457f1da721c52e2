// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Memory as the pseudocode writes it. Sizes are in bits, and `access` is a sum of these flags.
import type { Vector } from "./vector.js";

/** The processor's loads and stores. */
export interface Accesses {
  load8(address: bigint, access: number): number;
  load16(address: bigint, access: number): number;
  load32(address: bigint, access: number): number;
  load64(address: bigint, access: number): bigint;
  loadVector(address: bigint, bytes: number, access: number): Vector;
  store8(address: bigint, value: number, access: number): void;
  store16(address: bigint, value: number, access: number): void;
  store32(address: bigint, value: number, access: number): void;
  store64(address: bigint, value: bigint, access: number): void;
  storeVector(address: bigint, bytes: number, value: Vector, access: number): void;
}

export const PLAIN = 0;
export const CONTIGUOUS = 1;
export const NON_TEMPORAL = 2;
export const TAG_CHECKED = 4;

export function Mem(cpu: Accesses, size: 8 | 16 | 32, address: bigint, access: number): number;
export function Mem(cpu: Accesses, size: 64, address: bigint, access: number): bigint;
export function Mem(cpu: Accesses, size: number, address: bigint, access: number): number | bigint {
  if (size === 64) return cpu.load64(address, access);
  if (size === 32) return cpu.load32(address, access);
  return size === 16 ? cpu.load16(address, access) : cpu.load8(address, access);
}

export function setMem(
  cpu: Accesses,
  size: 8 | 16 | 32,
  address: bigint,
  value: number,
  access: number,
): void;
export function setMem(
  cpu: Accesses,
  size: 64,
  address: bigint,
  value: bigint,
  access: number,
): void;
export function setMem(
  cpu: Accesses,
  size: number,
  address: bigint,
  value: number | bigint,
  access: number,
): void {
  if (size === 64) cpu.store64(address, value as bigint, access);
  else if (size === 32) cpu.store32(address, value as number, access);
  else if (size === 16) cpu.store16(address, value as number, access);
  else cpu.store8(address, value as number, access);
}

export function MemVector(cpu: Accesses, size: number, address: bigint, access: number): Vector {
  return cpu.loadVector(address, size / 8, access);
}

export function setMemVector(
  cpu: Accesses,
  size: number,
  address: bigint,
  value: Vector,
  access: number,
): void {
  cpu.storeVector(address, size / 8, value, access);
}
