// Whether two encodings compile to equal code, for all the words that they share.

import type { Compiler } from "../../../compile/compiler.js";
import type { Block } from "../../../compile/ir/ir.js";
import type { Variant } from "../../../compile/variants.js";
import { splitOn } from "../../../compile/word-sets.js";
import {
  countBits,
  firstWord,
  highestBit,
  intersection,
  intersects,
} from "../../../model/patterns.js";
import type { BitPattern, Diagram, Encoding } from "../../../model/spec.js";
import { mapPair, type Pair } from "../pair.js";
import type { Placed } from "../pairing.js";
import { Incomparable } from "./evaluation.js";
import type { Meanings } from "./meaning.js";
import { partsOf, type Term } from "./terms.js";

/** For one encoding. Each costs a compilation of both sides. */
const mostTries = 80;

export interface Doubt {
  readonly reason: string;
  /** Words for which the code is not equal, which is where to look for a witness. */
  readonly words?: BitPattern;
}

/** The bits that a term takes from the word, if nothing else has a say. It only guides the search. */
function wordBitsIn(term: Term, known: Map<Term, number | undefined>): number | undefined {
  if (known.has(term)) return known.get(term);
  const { op, args } = term;
  let bits: number | undefined = op === "constant" ? 0 : op === "word" ? -1 : undefined;
  const source = op === "truncate" && args[0].op === "shiftRight" ? args[0].args : [args[0]];
  if (op === "truncate" && source[0].op === "word" && args[1].op === "constant")
    bits = (2 ** Number(args[1].value) - 1) << Number(source[1]?.value ?? 0);
  else if (op === "shiftRight" && args[0].op === "word") bits = -1 << Number(args[1].value ?? 0);
  else if (args.length > 0) {
    const parts = args.map((arg) => wordBitsIn(arg, known));
    bits = parts.includes(undefined) ? undefined : parts.reduce((a, b) => a! | b!);
  }
  known.set(term, bits);
  return bits;
}

/** The open bits of the narrowest test or shift by the word that just one side makes, or else that both do. */
function bitsToFix(meanings: Pair<Term>, { mask }: BitPattern): number {
  const known = new Map<Term, number | undefined>();
  const [before, after] = mapPair(meanings, partsOf);
  const tests = [...new Set([...before, ...after])]
    .flatMap((term) =>
      /^(?:equal|less)$/.test(term.op) ? term : term.op === "shiftLeft" ? term.args[1] : [],
    )
    .map((test) => ({
      isShared: before.has(test) && after.has(test),
      bits: (wordBitsIn(test, known) ?? 0) & ~mask,
    }))
    .filter(({ isShared, bits }) => bits !== 0 && countBits(bits) <= (isShared ? 2 : 6));
  tests.sort(
    (a, b) => Number(a.isShared) - Number(b.isShared) || countBits(a.bits) - countBits(b.bits),
  );
  return tests[0]?.bits ?? 0;
}

export class Equivalence {
  /** Of the encoding in hand. */
  private isCompiled = true;

  constructor(
    private readonly compilers: Pair<Compiler>,
    private readonly meanings: Meanings,
  ) {}

  /** There is no doubt if the code is equal for all the words of `shared`. */
  compare(pair: Pair<Placed<Encoding>>, shared: Diagram): { doubt?: Doubt; isCompiled: boolean } {
    const pending = [shared.fixed];
    this.isCompiled = true;
    try {
      for (let tries = 0; pending.length > 0; tries++) {
        const words = pending.pop()!;
        if (firstWord(words, shared.excluded) === undefined) continue;
        const { narrower, unequal = words } = this.unsettled(pair, words, shared);
        if (!narrower || tries > mostTries)
          return {
            doubt: { reason: "its compiled code is not equal", words: unequal },
            isCompiled: this.isCompiled,
          };
        pending.push(...narrower);
      }
      return { isCompiled: true };
    } catch (error) {
      if (!(error instanceof Incomparable)) throw error;
      return { doubt: { reason: error.message }, isCompiled: this.isCompiled };
    }
  }

  /** The parts of these words that are worth compiling on their own, or one where that cannot help. */
  private unsettled(
    pair: Pair<Placed<Encoding>>,
    words: BitPattern,
    shared: Diagram,
  ): { narrower?: BitPattern[]; unequal?: BitPattern } {
    const [before, after] = mapPair([0, 1], (side): readonly Variant[] => {
      const { page, form } = pair[side];
      const { variants, errors } = this.compilers[side].translate(page, {
        ...form,
        diagram: { ...form.diagram, fixed: words },
      });
      this.isCompiled &&= errors.length === 0;
      return variants;
    });
    const known = new Map<Block, Term>();
    const meaningOf = ({ body }: Variant): Term =>
      known.get(body) ?? known.set(body, this.meanings.of(body)).get(body)!;
    const narrower: BitPattern[] = [];
    for (const old of before) {
      for (const now of after.filter((one) => intersects(one.words, old.words))) {
        const both = intersection(old.words, now.words);
        if (firstWord(both, shared.excluded) === undefined) continue;
        const meanings = mapPair([old, now], meaningOf);
        if (meanings[0] === meanings[1]) continue;
        if (old.words.mask !== now.words.mask) {
          narrower.push(both);
          continue;
        }
        // One side may still test for words that the other's diagram rules out.
        const hole = shared.excluded.find((one) => intersects(one, both));
        const bits = bitsToFix(meanings, both) || (hole ? hole.mask & ~both.mask : 0);
        if (bits === 0) return { unequal: both };
        narrower.push(...splitOn(both, highestBit(bits), shared));
      }
    }
    return { narrower };
  }
}
