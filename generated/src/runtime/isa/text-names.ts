// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

function generalNames(prefix: string, last: string): readonly string[] {
  return Array.from({ length: 32 }, (_, number) => (number === 31 ? last : prefix + number));
}

export const xNames: readonly string[] = generalNames("x", "xzr");
export const wNames: readonly string[] = generalNames("w", "wzr");
export const xOrSpNames: readonly string[] = generalNames("x", "sp");
export const wOrSpNames: readonly string[] = generalNames("w", "wsp");
/** What follows a `w` or `x` that another operand has written. */
export const generalSuffixes: readonly string[] = generalNames("", "zr");

export const conditionNames: readonly string[] =
  "eq ne hs lo mi pl vs vc hi ls ge lt gt le al nv".split(" ");

export function formatGeneralOrSp(width: string, number: number): string {
  return (width === "w" ? wOrSpNames : xOrSpNames)[number];
}

/** The inside of a list of scalable vectors: a range where more than two count up by one. */
export function formatVectors(suffix: string, numbers: readonly number[]): string {
  const names = numbers.map((number) => `z${number}${suffix}`);
  const isRange = numbers.length > 2 && numbers.every((number, at) => number === numbers[0] + at);
  return isRange ? `${names[0]} - ${names[names.length - 1]}` : names.join(", ");
}

export function formatVectorRange(suffix: string, first: number, last: number): string {
  const count = ((last - first) & 31) + 1;
  return formatVectors(
    suffix,
    Array.from({ length: count }, (_, at) => (first + at) & 31),
  );
}

/** One bit for each 64-bit tile. Wider tiles are named where those of one size make up the mask. */
export function formatTiles(mask: number): string {
  if (mask === 0xff) return "za";
  const list = (count: number, size: string): string[] =>
    Array.from({ length: count }, (_, tile) => tile)
      .filter((tile) => (mask >> tile) & 1)
      .map((tile) => `za${tile}.${size}`);
  if (mask === 0x55 || mask === 0xaa) return list(2, "h").join(", ");
  return mask >> 4 === (mask & 15) ? list(4, "s").join(",") : list(8, "d").join(", ");
}

/** `code` is op0:op1:CRn:CRm:op2. */
export function formatSystemRegister(names: ReadonlyMap<number, string>, code: number): string {
  return (
    names.get(code) ??
    `S${code >> 14}_${(code >> 11) & 7}_C${(code >> 7) & 15}_C${(code >> 3) & 15}_${code & 7}`
  );
}
