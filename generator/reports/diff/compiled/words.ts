// The words that each side's decoder gives to an encoding, as sets that can be compared exactly.

import type { Compiler } from "../../../compile/compiler.js";
import { notAccepted } from "../../../emit/decode/check.js";
import { collectClaims, type Claim } from "../../../emit/decode/claims.js";
import { firstWord } from "../../../model/patterns.js";
import type { Diagram, Encoding, Spec } from "../../../model/spec.js";
import { lostWords } from "../diagram.js";
import type { Pair } from "../pair.js";

export class Decoder {
  private readonly claims: ReadonlyMap<Encoding, Claim>;

  constructor(spec: Spec, compiler: Compiler) {
    const { claims } = collectClaims(spec, compiler, compiler.diagnostics);
    this.claims = new Map(claims.map((claim) => [claim.encoding, claim]));
  }

  /** Its diagram, with all that it does not get as constraints. Absent if its decode does not compile. */
  wordsOf(encoding: Encoding): Diagram | undefined {
    const claim = this.claims.get(encoding)!;
    return claim.diagramOnly ? undefined : { ...encoding.diagram, excluded: notAccepted(claim) };
  }
}

/** A word from each set that just one side has, those that are lost first. */
export function disputedWords([before, after]: Pair<Diagram>): number[] {
  return [[before, after] as const, [after, before] as const].flatMap((pair) =>
    lostWords(pair).map((words) => {
      const { excluded, shouldBe } = pair[0];
      const wanted = {
        mask: (words.mask | shouldBe.mask) >>> 0,
        value: (words.value | (shouldBe.value & ~words.mask)) >>> 0,
      };
      return firstWord(wanted, excluded) ?? firstWord(words, excluded)!;
    }),
  );
}
