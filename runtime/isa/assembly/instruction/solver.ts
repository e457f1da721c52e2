// Finds a word in which every operand has the value that was written.
import type { Value } from "../text/values.js";
import type { Form } from "./form.js";
import { countOnes } from "./immediates.js";
import type { Spelling, Test, Way } from "./operands.js";

/** The operands of one reading of a statement, in order. */
export interface Written {
  readonly spellings: Spelling[];
  readonly values: Value[];
  count: number;
}

/** Up to so many bits that no operand settles are all tried; of more, only those that are tested. */
const fewOpenBits = 12;
const mostTrials = 1 << 16;

/** Pseudocode may throw for the words that its encoding rejects. */
function holds(test: Test | undefined, word: number): boolean {
  try {
    return !test || Boolean(test(word >>> 0));
  } catch {
    return false;
  }
}

export class Solver {
  /** The latest solution, signed. */
  word = 0;
  /** Whether text would print the word in this form, as far as an alias's condition tells. */
  isPreferred = false;
  private isSolved = false;
  private form!: Form;
  private written!: Written;
  private readonly tests: Test[] = [];

  /** Without `encodingIndex`, it takes any word of the form's diagram. */
  constructor(private readonly encodingIndex?: (word: number) => number) {}

  solve(form: Form, written: Written): boolean {
    this.form = form;
    this.written = written;
    this.isSolved = false;
    this.isPreferred = false;
    this.assign(0, form.fixedValue, form.fixedMask, 0);
    return this.isSolved;
  }

  /** Like the methods that it calls, it gives true once there is nothing better to look for. */
  private assign(index: number, word: number, known: number, tests: number): boolean {
    const { spellings, values, count } = this.written;
    for (; index < count; index++) {
      const way = spellings[index].direct;
      if (!way) return this.search(index, word, known, tests);
      if (((word ^ way.bits) & known & way.mask) !== 0) return false;
      word |= way.bits;
      known |= way.mask;
      if (!way.inverse) continue;
      const bits = way.inverse.place(values[index]);
      if (bits === undefined || ((word ^ bits) & known & way.inverse.mask) !== 0) return false;
      word |= bits;
      known |= way.inverse.mask;
    }
    return this.finish(word, known, tests);
  }

  private search(index: number, word: number, known: number, tests: number): boolean {
    const { ways, notation } = this.written.spellings[index];
    const value = this.written.values[index];
    const codes = notation?.codes?.(value);
    for (const way of ways) {
      if (((word ^ way.bits) & known & way.mask) !== 0) continue;
      if (!codes && this.follow(way, value, index, word, known, tests)) return true;
      if (codes)
        for (const code of codes)
          if (this.follow(way, code, index, word, known, tests)) return true;
    }
    return false;
  }

  private follow(
    way: Way,
    value: Value,
    index: number,
    word: number,
    known: number,
    tests: number,
  ): boolean {
    const { inverse, test } = way;
    word |= way.bits;
    known |= way.mask;
    if (test) this.tests[tests++] = test;
    if (!inverse) return this.assign(index + 1, word, known, tests);
    for (const bits of inverse.solutions(value)) {
      if (((word ^ bits) & known & inverse.mask) !== 0) continue;
      if (this.assign(index + 1, word | bits, known | inverse.mask, tests)) return true;
    }
    return false;
  }

  /** Bits that are still open are tried in turn: `ror` has to repeat a register, for one. */
  private finish(settled: number, known: number, tests: number): boolean {
    const { preferredBits, testedBits } = this.form;
    const open = countOnes(~known) > fewOpenBits ? ~known & testedBits : ~known;
    // Otherwise the condition is part of what the alias means, and no mere preference.
    const mayDisagree = (preferredBits & open) === 0;
    let bits = 0;
    let trials = 0;
    do {
      const word = settled | bits;
      const isPreferred = holds(this.form.preferred, word);
      if ((isPreferred || (mayDisagree && !this.isSolved)) && this.isSound(word, tests)) {
        this.word = word;
        this.isSolved = true;
        this.isPreferred = isPreferred;
        return isPreferred;
      }
    } while ((bits = (bits - open) & open) !== 0 && ++trials < mostTrials);
    return false;
  }

  private isSound(word: number, tests: number): boolean {
    const { when, excluded, encoding, overlaps } = this.form;
    if (!holds(when, word)) return false;
    for (let at = 0; at < tests; at++) if (!holds(this.tests[at], word)) return false;
    for (const pattern of excluded) if ((word & pattern[0]) === pattern[1]) return false;
    const found = this.encodingIndex ? this.encodingIndex(word) : encoding;
    return found === encoding || (overlaps && found >= 0);
  }
}
