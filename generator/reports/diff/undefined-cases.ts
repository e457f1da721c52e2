// Looks for words that the new pseudocode makes UNDEFINED, and the old did not.

import type { Block, Call } from "../../asl/ast.js";
import { namesIn } from "../../asl/walk.js";
import { splitOn } from "../../compile/word-sets.js";
import {
  countBits,
  firstWord,
  highestBit,
  intersection,
  intersects,
  wordDigits,
} from "../../model/patterns.js";
import type { BitPattern, Diagram, Encoding } from "../../model/spec.js";
import { readableBlocks } from "./aspects.js";
import { mapPair, type Pair } from "./pair.js";
import type { Placed } from "./pairing.js";
import { Run } from "./pseudocode/facts/run.js";
import type { Source as Decider } from "./pseudocode/facts/values.js";
import { isFamiliar } from "./pseudocode/familiar.js";
import { resolved } from "./pseudocode/program.js";
import { statementsIn } from "./pseudocode/uses.js";
import type { Vocabulary } from "./pseudocode/vocabulary.js";

const mostRuns = 2000;

/** A case that more than the word decides is worth splitting on only so many bits. */
const fewBits = 4;

const isCertain = ({ open, isOpaque }: Decider): boolean => open === 0 && !isOpaque;

export interface UndefinedCase {
  /** A word that is now always UNDEFINED. Absent where state or a helper has a say. */
  readonly word?: number;
  /** Only on a processor without this. */
  readonly feature?: string;
}

/** Every feature is there, but for one. With one missing, the older `Have…()` are left open. */
function featuresWithout(missing?: string): (call: Call) => boolean | undefined {
  return ({ name, args: [feature] }) => {
    if (name === "IsFeatureImplemented" && feature?.kind === "name")
      return feature.name !== missing;
    return /^Have(?!EL|AArch|Any|Secure)/.test(name) && !feature && !missing ? true : undefined;
  };
}

/** The word-set that both diagrams have. */
function overlapOf([before, after]: Pair<Diagram>): Diagram | undefined {
  if (!intersects(before.fixed, after.fixed)) return undefined;
  const fixed = intersection(before.fixed, after.fixed);
  return { ...after, fixed, excluded: [...before.excluded, ...after.excluded] };
}

export class UndefinedCases {
  private readonly programs: Pair<Block> | undefined;
  private readonly diagrams: Pair<Diagram>;

  constructor(
    pair: Pair<Placed<Encoding>>,
    private readonly vocabulary: Vocabulary,
  ) {
    const blocks = mapPair(readableBlocks(pair), (side) => untilLastRefusal(side.flat()));
    this.diagrams = mapPair(pair, ({ form }) => form.diagram);
    const resolve = (side: number): Block =>
      resolved({ blocks: [blocks[side]], fields: this.diagrams[side].fields }, vocabulary)[0];
    this.programs = isFamiliar(blocks) ? mapPair([0, 1], resolve) : undefined;
  }

  /** Whether the old side surely rejects every word of a pattern that its diagram has. */
  oldRejects(pattern: BitPattern): boolean {
    const [diagram] = this.diagrams;
    const pending = [pattern];
    for (let count = 0; pending.length > 0; count++) {
      const words = pending.pop()!;
      if (firstWord(words, diagram.excluded) === undefined) continue;
      const cases = this.casesOf(0, words);
      if (cases.some(isCertain)) continue;
      const open = cases.find(({ isOpaque }) => !isOpaque)?.open;
      if (!open || count > mostRuns) return false;
      pending.push(...splitOn(words, highestBit(open), diagram));
    }
    return true;
  }

  find(): UndefinedCase | undefined {
    const overlap = overlapOf(this.diagrams);
    if (!this.programs || !overlap) return undefined;
    const features = [...namesIn(this.programs[1])].filter((name) => name.startsWith("FEAT_"));
    for (const feature of [undefined, ...features]) {
      const found = this.search(overlap, feature);
      if (found) return found;
    }
    return undefined;
  }

  private search(diagram: Diagram, feature: string | undefined): UndefinedCase | undefined {
    const pending = [diagram.fixed];
    let possible: UndefinedCase | undefined;
    for (let count = 0; pending.length > 0 && count < mostRuns; count++) {
      const words = pending.pop()!;
      const now = this.casesOf(1, words, feature);
      const old = now.length > 0 ? this.casesOf(0, words, feature) : [];
      if (now.length === 0 || old.some(isCertain)) continue;
      const isSure = now.some(isCertain);
      const open = (isSure ? old : now).find(
        (one) => one.open !== 0 && (!one.isOpaque || countBits(one.open) <= fewBits),
      )?.open;
      if (open) {
        pending.push(...splitOn(words, highestBit(open), diagram));
        continue;
      }
      const word = firstWord(words, diagram.excluded);
      if (word === undefined) continue;
      if (isSure && old.length === 0)
        return { word: withWantedBits(word, words, diagram), feature };
      if (!feature && now.length > old.length) possible = {};
    }
    return possible;
  }

  private casesOf(side: number, words: BitPattern, feature?: string): readonly Decider[] {
    if (!this.programs) return [];
    const setting = { vocabulary: this.vocabulary, words, hasFeature: featuresWithout(feature) };
    return new Run(this.programs[side], this.diagrams[side], setting).undefinedCases;
  }
}

function untilLastRefusal(program: Block): Block {
  const last = program.findLastIndex((statement) =>
    statementsIn([statement]).some(
      (one) => one.kind === "call" && /^(?:Undefined|EndOfDecode)$/.test(one.name),
    ),
  );
  return program.slice(0, last + 1);
}

function withWantedBits(word: number, { mask }: BitPattern, { shouldBe }: Diagram): number {
  return (word | (shouldBe.value & ~mask)) >>> 0;
}

export function describeCase({ word, feature }: UndefinedCase): string {
  if (feature) return `some or all of its words are now UNDEFINED without ${feature}`;
  return word === undefined
    ? "it has a new UNDEFINED case"
    : `some of its words are now UNDEFINED, such as ${wordDigits(word)}`;
}
