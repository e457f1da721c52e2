// A vector's lanes, and the ways to write one.

export const notations = ["hex", "unsigned", "signed", "float", "text"] as const;

export type Notation = (typeof notations)[number];

/** Lane 0 first. */
export function lanesOf(value: bigint, bits: number, laneBits: number): bigint[] {
  return Array.from({ length: bits / laneBits }, (_, lane) =>
    BigInt.asUintN(laneBits, value >> BigInt(lane * laneBits)),
  );
}

function halfToNumber(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction : fraction + 1024) * 2 ** (Math.max(exponent, 1) - 25);
}

/** With the fewest digits that tell it from its neighbours. */
function floatText(lane: bigint, bits: number): string | undefined {
  const { buffer } = BigUint64Array.of(lane);
  if (bits !== 16 && bits !== 32 && bits !== 64) return undefined;
  const value =
    bits === 16
      ? halfToNumber(Number(lane))
      : new (bits === 32 ? Float32Array : Float64Array)(buffer)[0];
  if (Object.is(value, -0)) return "-0";
  for (let digits = 1; bits === 32 && digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return String(value);
}

export function characterOf(byte: number): string {
  return byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·";
}

/** Hex stands in for floating point of a size that has none. */
export function laneText(lane: bigint, bits: number, notation: Notation): string {
  const inHex = lane.toString(16);
  switch (notation) {
    case "hex":
      return inHex;
    case "unsigned":
      return String(lane);
    case "signed":
      return String(BigInt.asIntN(bits, lane));
    case "float":
      return floatText(lane, bits) ?? `0x${inHex}`;
    case "text":
      return lanesOf(lane, bits, 8).map(Number).map(characterOf).join("");
  }
}
