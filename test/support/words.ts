import { openFile } from "../../generator/host/binary/byte-source.js";
import { codeRanges } from "../../generator/host/elf/code.js";
import { readElf } from "../../generator/host/elf/elf.js";
import type { Diagram } from "../../generator/model/spec.js";

/** An encoding or alias of a `Spec`, or what a package's `describeEncoding` gives. */
export interface Sampled {
  readonly name: string;
  readonly diagram: Diagram;
}

export interface SampleOptions {
  readonly seed?: number;
  /** Let should-be bits vary too. By default they are as the diagram asks. */
  readonly wrongShouldBe?: boolean;
  /** Keep only such words, for example those that `identify` gives to this encoding. */
  readonly accept?: (word: number) => boolean;
}

/** Unsigned 32-bit numbers, the same for the same seed. */
export function seededRandom(seed: number | string): () => number {
  let state = 0;
  for (const character of String(seed)) state = scramble(state + character.charCodeAt(0));
  return () => scramble((state = (state + 0x9e3779b9) | 0));
}

function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}

export function randomWords(count: number, seed = 1): number[] {
  return Array.from({ length: count }, seededRandom(seed));
}

/**
 * Up to `count` different words that fit a diagram and its constraints; the decode pseudocode may
 * still reject them. The first two tried have every field all zeros and all ones. After that each
 * field is all zeros one time in five, and all ones as often. One encoding's words do not depend on
 * which others are sampled.
 */
export function sampleWords(
  { name, diagram }: Sampled,
  count: number,
  { seed = 1, wrongShouldBe = false, accept = () => true }: SampleOptions = {},
): number[] {
  const random = seededRandom(`${seed} ${name}`);
  const { fixed, shouldBe, excluded, fields } = diagram;
  const draw = () =>
    fields.reduce((bits, { low, width }) => {
      const mask = (2 ** width - 1) << low;
      return [bits & ~mask, bits | mask][random() % 5] ?? bits;
    }, random());

  const words = new Set<number>();
  for (let attempt = 0; words.size < count && attempt < count * 8 + 200; attempt++) {
    let bits = attempt < 2 ? -attempt : draw();
    if (!wrongShouldBe) bits = (bits & ~shouldBe.mask) | shouldBe.value;
    const word = ((bits & ~fixed.mask) | fixed.value) >>> 0;
    const isExcluded = excluded.some(({ mask, value }) => (word & mask) >>> 0 === value);
    if (!isExcluded && accept(word)) words.add(word);
  }
  return [...words];
}

/** The `.text` section of an ELF file, such as arm64 glibc. */
export function textSection(path: string): { address: bigint; words: Uint32Array } {
  const source = openFile(path);
  try {
    const text = codeRanges(readElf(source)).find(({ name }) => name === ".text");
    if (!text) throw new Error(`${path} has no .text section`);
    const bytes = Uint8Array.from(source.read(text.offset, text.size));
    return { address: text.address, words: new Uint32Array(bytes.buffer) };
  } finally {
    source.close();
  }
}

export function hexWord(word: number): string {
  return (word >>> 0).toString(16).padStart(8, "0");
}
