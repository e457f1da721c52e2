import { hex } from "../../../runtime/cpu/outcome.js";
import { wordDigits } from "../../model/patterns.js";
import type { CaseOptions, StepCase } from "./case.js";

/** Gives unsigned 32-bit numbers. */
type Random = () => number;

/** One region around address 0, so that small bases, offsets and negative offsets all land in it. */
const memoryStart = BigInt.asUintN(64, -0x400n);
const memoryWords = 0x400;

/** Zeros, ones, bounds, infinities, NaNs and denormals, as 16-, 32- and 64-bit elements see them. */
const edgeWords = [
  0, 1, 0xffffffff, 0x80000000, 0x7fffffff, 0x00008000, 0x7fff7fff, 0x807f00ff, 0x3f800000,
  0xbfc00000, 0x7f800000, 0x7fc00001, 0x7f800001, 0x007fffff, 0x3ff00000, 0x7ff00000, 0xfff80000,
  0x7ff40000, 0x3c00bc00, 0x7c007e00, 0x7d0003ff,
];

function pick<Item>(items: readonly Item[], random: Random): Item {
  return items[random() % items.length];
}

/** Hex digits of `count` words. `word` is told each one's place, from the lowest. */
function digits(count: number, word: (place: number) => number): string {
  const bytes = Buffer.allocUnsafe(4 * count);
  for (let place = 0; place < count; place++) {
    bytes.writeUInt32BE(word(place), 4 * (count - 1 - place));
  }
  return bytes.toString("hex");
}

function register(bits: number, random: Random): string {
  const small = (place: number): number => (place % 2 === 0 ? random() & 0x1f0 : 0);
  const tiny = (place: number): number => (place % 2 === 0 ? random() & 0x3f : 0);
  const edge = (): number => pick(edgeWords, random);
  return `0x${digits(bits / 32, pick([small, small, tiny, edge, random], random))}`;
}

function predicate(bits: number, random: Random): string {
  const all = digits(
    Math.ceil(bits / 32),
    pick([random, random, () => 0xffffffff, () => 0], random),
  );
  return `0x${all.slice(-bits / 4)}`;
}

/** A case for a word, with registers rich in edge values and in pointers to its memory. */
export function randomCase(word: number, random: Random, options: CaseOptions = {}): StepCase {
  const { vl = 128, streaming = false } = options;
  const registers: Record<string, string> = {
    pc: hex(random() & 0x7fc),
    sp: hex(random() & 0x7f0),
    nzcv: hex(random() & 0xf),
    fpcr: hex(random() % 2 === 0 ? 0 : random() & 0x07c80000),
  };
  for (let n = 0; n < 31; n++) registers[`x${n}`] = register(64, random);
  for (let n = 0; n < 32; n++) registers[`z${n}`] = register(vl, random);
  for (let n = 0; n < 16; n++) registers[`p${n}`] = predicate(vl / 8, random);
  if (streaming) for (let n = 0; n < vl / 8; n++) registers[`za${n}`] = register(vl, random);
  return {
    word: wordDigits(word),
    ...options,
    registers,
    memory: { [hex(memoryStart)]: digits(memoryWords, random) },
  };
}
