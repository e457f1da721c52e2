// What the compiler alone can tell of each changed encoding, before any package is made.

import { Compiler } from "../../../compile/compiler.js";
import { intersection, intersects } from "../../../model/patterns.js";
import type { Diagram, Spec } from "../../../model/spec.js";
import { withStandIns } from "../../../package/stand-ins.js";
import { Diagnostics } from "../../../source/diagnostics.js";
import { pseudocodeOf } from "../aspects.js";
import { Equivalence, type Doubt } from "../compiled/equivalence.js";
import { Meanings } from "../compiled/meaning.js";
import { Texts } from "../compiled/text.js";
import { Decoder, disputedWords } from "../compiled/words.js";
import { sideNames } from "../damage.js";
import { lacksLibrary } from "../libraries.js";
import { mapPair, type Pair } from "../pair.js";
import { pagesAround, type Target } from "./targets.js";

export interface Examined {
  readonly pair: Target;
  /** Its templates or compiled operands are not equal, though they may yet print alike. */
  readonly textMayDiffer: boolean;
  /** The words that both sides give to it. */
  readonly shared?: Diagram;
  /** Some that just one side does. */
  readonly disputed: readonly number[];
  /** Absent if it has the same words on both sides, and equal code for them. */
  readonly doubt?: Doubt;
  /** Whether both sides have code for every path. */
  readonly isCompiled: boolean;
}

export class Examiner {
  private readonly compilers: Pair<Compiler>;
  private readonly decoders: Pair<Decoder>;
  private readonly equivalence: Equivalence;
  private readonly texts: Pair<Texts>;
  private readonly lacking?: string;

  constructor(specs: Pair<Spec>, targets: readonly Target[]) {
    this.lacking = sideNames.find((_, side) => lacksLibrary(specs[side]));
    // Generating reports the same faults, where they matter.
    const diagnostics = new Diagnostics();
    const compiled = mapPair(specs, (spec) =>
      withStandIns(pagesAround(spec, targets), false, diagnostics)!,
    );
    this.compilers = mapPair(
      compiled,
      (spec) => new Compiler(spec, { optimise: true }, diagnostics),
    );
    this.decoders = mapPair([0, 1], (side) => new Decoder(compiled[side], this.compilers[side]));
    const meanings = new Meanings();
    this.equivalence = new Equivalence(this.compilers, meanings);
    this.texts = mapPair(
      [0, 1],
      (side) => new Texts(compiled[side], this.compilers[side], meanings),
    );
  }

  examine(pair: Target): Examined {
    const [oldText, newText] = mapPair([0, 1], (side) => this.texts[side].keyOf(pair[side].form));
    const target = { pair, textMayDiffer: oldText === undefined || oldText !== newText };
    const [before, after] = mapPair([0, 1], (side) => this.decoders[side].wordsOf(pair[side].form));
    const unsure = (reason: string, more?: Partial<Examined>): Examined => ({
      ...target,
      disputed: [],
      doubt: { reason },
      isCompiled: false,
      ...more,
    });
    if (
      pair
        .flatMap(pseudocodeOf)
        .flat()
        .some(({ fault }) => fault)
    )
      return unsure("some of its pseudocode cannot be read");
    if (!before || !after) return unsure(`its ${before ? "new" : "old"} decode does not compile`);
    const disputed = disputedWords([before, after]);
    if (disputed.length > 0) return unsure("its words are not the same", { disputed });
    // Only two sides that both reject every word can be apart.
    const fixed = intersects(before.fixed, after.fixed)
      ? intersection(before.fixed, after.fixed)
      : after.fixed;
    const shared = { ...after, fixed };
    if (this.lacking)
      return unsure(`the ${this.lacking} spec has no shared pseudocode to run`, { shared });
    const { doubt, isCompiled } = this.equivalence.compare(pair, shared);
    return { ...target, shared, disputed, doubt, isCompiled };
  }
}
