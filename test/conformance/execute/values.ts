// Long seeded runs of elements, rich in edge values. States are slices of them, which is cheap.
import { seededRandom } from "../../support/words.js";

export type Random = () => number;

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random() % items.length];
}

function randomBits(random: Random, bits: number): bigint {
  return BigInt.asUintN(bits, (BigInt(random()) << 32n) | BigInt(random()));
}

function integer(random: Random, bits: number): bigint {
  const nudge = BigInt((random() % 3) - 1);
  const sign = pick(random, [1n, -1n]);
  // Bounds of this width and of the narrower ones that results saturate to.
  const bound = 1n << BigInt(pick(random, [bits, bits, bits / 2, bits / 4]) - (random() % 2));
  return pick(random, [
    () => nudge,
    () => sign * bound + nudge,
    () => (1n << BigInt(bits - 1)) - BigInt(random() % 2),
    () => sign * (1n << BigInt(random() % bits)) + nudge,
    () => sign * BigInt(random() % (bits + 3)),
    () => sign * randomBits(random, random() % bits),
    () => randomBits(random, bits),
    () => randomBits(random, bits),
  ])();
}

function float(random: Random, bits: number, fractionBits: number): bigint {
  const top = 2 ** (bits - fractionBits - 1) - 1;
  const bias = top >> 1;
  const one = 1n << BigInt(fractionBits);
  const anyFraction = randomBits(random, fractionBits);
  const shortFraction = BigInt.asUintN(
    fractionBits,
    anyFraction << BigInt(random() % fractionBits),
  );
  const fraction = pick(random, [
    0n,
    1n,
    one - 1n,
    one / 2n,
    shortFraction,
    anyFraction,
    anyFraction,
  ]);
  const [exponent, digits] = pick(random, [
    [0, 0n],
    [0, fraction],
    [top, 0n],
    [top, fraction],
    [pick(random, [1, 2, top - 1, bias >> 1, bias + (bias >> 1)]), fraction],
    // Near the bounds of integers and of narrower formats.
    [
      bias +
        pick(random, [7, 15, 16, 23, 31, 32, 52, 63, 64, 127, -14, -24, -126]) -
        (random() % 2),
      fraction,
    ],
    [random() % top, fraction],
    [bias + (random() % 3) - 1, fraction],
    [bias + (random() % 12) - 4, shortFraction],
    [bias + (random() % 12) - 4, anyFraction],
    [bias + (random() % 12) - 4, anyFraction],
  ] as const);
  return BigInt((random() % 2) * (top + 1) + (exponent & top)) * one + digits;
}

const elementKinds = {
  int8: [8, (random) => integer(random, 8)],
  int16: [16, (random) => integer(random, 16)],
  int32: [32, (random) => integer(random, 32)],
  int64: [64, (random) => integer(random, 64)],
  float16: [16, (random) => float(random, 16, 10)],
  bfloat16: [16, (random) => float(random, 16, 7)],
  float32: [32, (random) => float(random, 32, 23)],
  float64: [64, (random) => float(random, 64, 52)],
  noise: [32, (random) => BigInt(random())],
} satisfies Record<string, [number, (random: Random) => bigint]>;

export type ElementKind = keyof typeof elementKinds;

const runLength = 32768;
const longestSlice = 65536;
const runs = new Map<ElementKind, Uint8Array>();

function makeRun(kind: ElementKind): Uint8Array {
  const [bits, draw] = elementKinds[kind];
  const random = seededRandom(kind);
  const run = Buffer.alloc(runLength + 8);
  for (let offset = 0; offset < runLength; offset += bits / 8) {
    run.writeBigUInt64LE(BigInt.asUintN(bits, draw(random)), offset);
  }
  return Buffer.alloc(runLength + longestSlice, run.subarray(0, runLength));
}

/** A view that must not be written to. */
export function elements(random: Random, kind: ElementKind, bytes: number): Uint8Array {
  const run = runs.get(kind) ?? makeRun(kind);
  runs.set(kind, run);
  const start = (random() % runLength) & ~7;
  return run.subarray(start, start + bytes);
}

/** The kinds of element that an instruction's text suggests, so that its edge values are met. */
export function likelyKinds(text: string): ElementKind[] {
  const sizes = [...text.matchAll(/\.\d*([bhsd])\b|\b([bhsdwx])\d+\b/g)].map(
    ([, suffix, register]) => suffix ?? register,
  );
  const integers = {
    b: "int8",
    h: "int16",
    s: "int32",
    w: "int32",
    d: "int64",
    x: "int64",
  } as const;
  const floats = {
    ...integers,
    h: text.startsWith("bf") ? "bfloat16" : "float16",
    s: "float32",
    d: "float64",
  } as const;
  const table: Record<string, ElementKind> = /^(f|bf(?!x|i|c\b|m\b))/.test(text)
    ? floats
    : integers;
  return sizes.length > 0
    ? sizes.map((size) => table[size])
    : (Object.keys(elementKinds) as ElementKind[]);
}
