// Values as ASL prints them.
import { lowestTerms, type Real } from "./real.js";

export function integerText(value: bigint): string {
  return value.toString();
}

export function bitsText(value: bigint, width: number): string {
  return width === 0 ? "0x" : `0x${value.toString(16).padStart(Math.ceil(width / 4), "0")}`;
}

export function realText({ numerator, denominator, exponent }: Real): string {
  const [top, bottom] = lowestTerms(
    numerator << BigInt(Math.max(exponent, 0)),
    denominator << BigInt(Math.max(-exponent, 0)),
  );
  return bottom === 1n ? `${top}` : `${top}/${bottom}`;
}

export function joinText(first: string, second: string): string {
  return first + second;
}
