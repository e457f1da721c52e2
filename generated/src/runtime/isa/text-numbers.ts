// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Address } from "./text.js";

// Number.prototype.toString(16) costs more than the rest of a line, so digits come in threes.
const digits: string[] = [];
for (const high of "0123456789abcdef") {
  for (const middle of "0123456789abcdef") {
    for (const low of "0123456789abcdef") digits.push(high + middle + low);
  }
}
const leadingDigits = digits.map((three, n) => `0x${three.slice(n < 16 ? 2 : n < 256 ? 1 : 0)}`);

const smallDecimals = Array.from({ length: 256 }, (_, value) => String(value));

export function formatDecimal(value: number): string {
  return value >= 0 && value < smallDecimals.length ? smallDecimals[value] : String(value);
}

export function formatHex(value: number): string {
  if (value < 0) return `-${formatHex(-value)}`;
  if (value < 0x1000) return leadingDigits[value];
  if (value < 0x1000000) return leadingDigits[value >>> 12] + digits[value & 0xfff];
  return formatHex(Math.floor(value / 0x1000)) + digits[value & 0xfff];
}

export function formatLongHex(value: bigint): string {
  return value < 0n ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`;
}

function formatHalves(high: number, low: number): string {
  if (high === 0) return formatHex(low);
  const rest = digits[(low >>> 12) & 0xfff] + digits[low & 0xfff];
  return formatHex(high * 0x100 + (low >>> 24)) + rest;
}

/** Below this, adding an offset to a number is exact. */
const exactLimit = 2 ** 52;

function formatTarget(address: Address, alignment: number, offset: number): string {
  const start = Number(address);
  const target = Math.floor(start / alignment) * alignment + offset;
  if (Math.abs(start) < exactLimit && target >= 0) return formatHex(target);
  const base = typeof address === "bigint" ? address : BigInt(Math.floor(address));
  return formatLongHex(BigInt.asUintN(64, (base & BigInt(-alignment)) + BigInt(offset)));
}

export function formatLabel(offset: number, address: Address): string {
  return formatTarget(address, 1, offset);
}

export function formatPage(offset: number, address: Address): string {
  return formatTarget(address, 0x1000, offset);
}

/** Sign, three bits of exponent and four of fraction. */
export function formatFloat(code: number): string {
  const exponent = (((code >> 4) & 7) ^ 4) - 3;
  const magnitude = (1 + (code & 15) / 16) * 2 ** exponent;
  return (code & 0x80 ? -magnitude : magnitude).toFixed(8);
}

/** Eight places hold every such number exactly. */
export function floatOf(code: number): number {
  return Number(formatFloat(code));
}

/** The size of the repeating element of the logical immediate N:immr:imms. */
export function bitmaskElement(code: number): number {
  return code & 0x1000 ? 64 : 0x80000000 >>> Math.clz32(~code & 0x3f);
}

/** The 32 bits from bit `low` up of a logical immediate. */
export function bitmaskHalf(code: number, low: number): number {
  const size = bitmaskElement(code);
  const ones = (code & (size - 1)) + 1;
  const rotation = (code >> 6) + low;
  let half = 0;
  for (let bit = 0; bit < 32; bit++) {
    if (((bit + rotation) & (size - 1)) < ones) half |= 1 << bit;
  }
  return half >>> 0;
}

export function formatBitmask32(code: number): string {
  return formatHex(bitmaskHalf(code, 0));
}

export function formatBitmask64(code: number): string {
  return formatHalves(bitmaskHalf(code, 32), bitmaskHalf(code, 0));
}

export function formatSignedBitmask32(code: number): string {
  return formatHex(bitmaskHalf(code, 0) | 0);
}

export function formatSignedBitmask64(code: number): string {
  const bits = (BigInt(bitmaskHalf(code, 32)) << 32n) | BigInt(bitmaskHalf(code, 0));
  return formatLongHex(BigInt.asIntN(64, bits));
}

/** One element of a logical immediate, or a byte of smaller ones. */
export function formatBitmask(code: number): string {
  const size = Math.max(bitmaskElement(code), 8);
  return size === 64 ? formatBitmask64(code) : formatHex(bitmaskHalf(code, 0) % 2 ** size);
}

/** A byte of ones for each set bit, padded as LLVM pads it. */
export function formatBytemask(code: number): string {
  if (code === 0) return "0".repeat(16);
  const bytes = [...code.toString(2)].map((bit) => (bit === "1" ? "ff" : "00"));
  return `0x${bytes.join("").padStart(14, "0")}`;
}

// The code of a wide immediate is hw:imm16.

export function formatWide32(code: number): string {
  return formatHex((code & 0xffff) << ((code >> 16) * 16));
}

export function formatInverse32(code: number): string {
  return formatHex(~((code & 0xffff) << ((code >> 16) * 16)));
}

/** Sixteen bits times a power of two: exact as a number. */
export function wide64(code: number): number {
  const place = code >> 16;
  return place === 3 ? ((code << 16) >> 16) * 2 ** 48 : (code & 0xffff) * 2 ** (place * 16);
}

export function formatWide64(code: number): string {
  return code < 0x10000 ? formatHex(code) : formatHex(wide64(code));
}

export function formatInverse64(code: number): string {
  const value = wide64(code);
  return Math.abs(value) < exactLimit ? formatHex(-value - 1) : formatLongHex(~BigInt(value));
}
