import { createHash } from "node:crypto";
import { allFields } from "../../../model/fields.js";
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

/** Words with a diagram's fixed bits. Special cases sit at a field's lowest and highest values. */
export function* wordsOf(diagram: Diagram, count: number, random: Random): Generator<number> {
  const { fixed, shouldBe } = diagram;
  const masks = allFields(diagram).map(({ low, width }) => (2 ** width - 1) << low);
  for (let index = 0; index < count; index++) {
    let bits = random();
    for (const mask of masks) bits = [bits & ~mask, bits | mask][random() % 8] ?? bits;
    yield ((bits & ~(fixed.mask | shouldBe.mask)) | fixed.value | shouldBe.value) >>> 0;
  }
}
