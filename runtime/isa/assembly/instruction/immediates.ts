// From an immediate as it is written to the codes that stand for it. These undo text-numbers.ts.
import { formatFloat } from "../../text-numbers.js";
import { fitsIn, unsigned, type Value } from "../text/values.js";

export function countOnes(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function highHalf(value: Value): number {
  return typeof value === "number" ? Math.floor(value / 2 ** 32) | 0 : Number(value >> 32n);
}

function lowHalf(value: Value): number {
  return typeof value === "number" ? value | 0 : Number(BigInt.asIntN(32, value));
}

/** N:immr:imms, with the size of the repeating element. */
function bitmask(value: Value, width: number): { code: number; size: number } | undefined {
  if (!fitsIn(value, width)) return undefined;
  let high = highHalf(value);
  let low = lowHalf(value);
  if (width <= 8) low = (low & 0xff) * 0x101;
  if (width <= 16) low = Math.imul(low & 0xffff, 0x10001);
  if (width <= 32) high = low;
  // Each run of ones starts once in an element.
  const lowStarts = low & ~((low << 1) | (high >>> 31));
  const highStarts = high & ~((high << 1) | (low >>> 31));
  const size = 64 / (countOnes(lowStarts) + countOnes(highStarts));
  if (!Number.isInteger(size)) return undefined;
  if (size < 64 && (high !== low || low !== ((low << size) | (low >>> (32 - size))))) {
    return undefined;
  }
  const start = lowStarts ? countOnes((lowStarts & -lowStarts) - 1) : 63 - Math.clz32(highStarts);
  const ones = ((countOnes(low) + countOnes(high)) * size) / 64;
  const rotation = -start & (size - 1);
  return { code: ((size & 64) << 6) | (rotation << 6) | ((-2 * size) & 63) | (ones - 1), size };
}

export function bitmaskCodes(value: Value, width: number, isInverted: boolean): number[] {
  if (!fitsIn(value, width)) return [];
  const bits = isInverted ? BigInt.asIntN(width, ~BigInt(value)) : value;
  const found = bitmask(bits, width);
  return found ? [found.code] : [];
}

/** Of a value that is one element, or a byte of smaller ones. Another operand tells the size. */
export function elementBitmaskCodes(value: Value): number[] {
  return [8, 16, 32, 64].flatMap((width) => {
    const found = bitmask(value, width);
    return found && Math.max(found.size, 8) === width ? [found.code] : [];
  });
}

/** hw:imm16. */
export function wideCodes(value: Value, width: number, isInverted: boolean): number[] {
  if (!fitsIn(value, width)) return [];
  const flip = isInverted ? -1 : 0;
  const high = width === 32 ? 0 : highHalf(value) ^ flip;
  const low = lowHalf(value) ^ flip;
  const codes: number[] = [];
  if (high === 0 && low >>> 16 === 0) codes.push(low);
  if (high === 0 && (low & 0xffff) === 0) codes.push(0x10000 | (low >>> 16));
  if (width === 32 || low !== 0) return codes;
  if (high >>> 16 === 0) codes.push(0x20000 | high);
  if ((high & 0xffff) === 0) codes.push(0x30000 | (high >>> 16));
  return codes;
}

export function bytemaskCodes(value: Value): number[] {
  let code = 0;
  for (let at = 0, bits = unsigned(value); at < 8; at++, bits >>= 8n) {
    if ((bits & 0xffn) === 0xffn) code |= 1 << at;
    else if ((bits & 0xffn) !== 0n) return [];
  }
  return [code];
}

let floatValues: readonly number[] | undefined;

export function floatOf(code: number): number | undefined {
  floatValues ??= Array.from({ length: 256 }, (_, each) => Number(formatFloat(each)));
  return floatValues[code];
}

export function floatCodes(value: Value): number[] {
  floatOf(0);
  const code = floatValues!.indexOf(Number(value));
  return code < 0 ? [] : [code];
}
