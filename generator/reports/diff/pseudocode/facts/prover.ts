// Proves claims for all the words of a diagram, by fixing the bits that leave one in doubt.

import type { Block } from "../../../../asl/ast.js";
import { splitOn } from "../../../../compile/word-sets.js";
import { highestBit, intersects } from "../../../../model/patterns.js";
import type { BitPattern, Diagram } from "../../../../model/spec.js";
import type { Vocabulary } from "../vocabulary.js";
import type { Claim } from "./evaluate.js";
import { Run, type Inputs } from "./run.js";

/** A claim that needs more runs than this is left unproved. */
const mostRuns = 300;

/** For code that has no word, such as a shared function. */
export const anyWord: Diagram = {
  fixed: { mask: 0, value: 0 },
  shouldBe: { mask: 0, value: 0 },
  excluded: [],
  fields: [],
};

export class Prover {
  private readonly runs = new Map<string, Run>();

  constructor(
    private readonly program: Block,
    private readonly inputs: Inputs,
    private readonly diagram: Diagram,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** Without fixing any bit, which is enough for most of what is only nice to know. */
  plainlyHolds(claim: Claim, node: object): boolean {
    return !this.run(this.diagram.fixed).doubts[claim].has(node);
  }

  holds(claim: Claim, node: object): boolean {
    const pending: BitPattern[] = [this.diagram.fixed];
    for (let count = 0; pending.length > 0; count++) {
      const words = pending.pop()!;
      const doubt = this.run(words).doubts[claim].get(node);
      if (doubt === undefined) continue;
      const open = doubt & ~words.mask || this.constrainedBits(words);
      if (open === 0 || count > mostRuns) return false;
      pending.push(...splitOn(words, highestBit(open), this.diagram));
    }
    return true;
  }

  /** The open bits of a constraint that may yet rule these words out. */
  private constrainedBits(words: BitPattern): number {
    const near = this.diagram.excluded.find((one) => intersects(one, words));
    return near ? near.mask & ~words.mask : 0;
  }

  private run(words: BitPattern): Run {
    const key = `${words.mask} ${words.value}`;
    const { program, inputs, vocabulary } = this;
    if (!this.runs.has(key)) this.runs.set(key, new Run(program, inputs, { vocabulary, words }));
    return this.runs.get(key)!;
  }
}
