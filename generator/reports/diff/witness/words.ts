import { createHash } from "node:crypto";
import { allFields, maskOf } from "../../../model/fields.js";
import { subtract } from "../../../model/patterns.js";
import type { Diagram } from "../../../model/spec.js";

/** Gives unsigned 32-bit numbers. */
export type Random = () => number;

/** Xorshift. Seeded by name, an encoding's search does not depend on which others came before it. */
export function randomFor(name: string): Random {
  let state = createHash("sha256").update(name).digest().readInt32LE() | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
}

/**
 * Words with a diagram's fixed bits. Special cases sit at a field's lowest and highest values, and
 * where two registers are one.
 */
export function* wordsOf(diagram: Diagram, count: number, random: Random): Generator<number> {
  const { fixed, shouldBe } = diagram;
  const masks = allFields(diagram).map(maskOf);
  const registers = allFields(diagram).filter(({ width }) => width === 5);
  for (let index = 0; index < count; index++) {
    let bits = random();
    for (const mask of masks) bits = [bits & ~mask, bits | mask][random() % 8] ?? bits;
    if (registers.length > 1 && random() % 4 === 0) {
      const [from, to] = [0, 1].map(() => registers[random() % registers.length].low);
      bits = (bits & ~(31 << to)) | (((bits >>> from) & 31) << to);
    }
    yield (
      ((bits & ~(fixed.mask | shouldBe.mask)) | fixed.value | (shouldBe.value & ~fixed.mask)) >>> 0
    );
  }
}

/** Visits the words of a diagram until one passes the test, and gives that. */
export function findWord(
  { fixed, excluded }: Diagram,
  test: (word: number) => boolean,
): number | undefined {
  for (const { mask, value } of subtract(fixed, excluded)) {
    // Counts through the open bits alone.
    for (
      let open = 0, isFirst = true;
      isFirst || open !== 0;
      open = (open - ~mask) & ~mask, isFirst = false
    ) {
      if (test((value | open) >>> 0)) return (value | open) >>> 0;
    }
  }
  return undefined;
}
