// Looks for a word, or a word and a state, that two generated packages treat differently.

import type { Disassemble } from "../../../../runtime/isa/text.js";
import { CaseRunner, type CreateCpu } from "../../../host/step/runner.js";
import { countBits, wordDigits } from "../../../model/patterns.js";
import { mapPair, type Pair } from "../pair.js";
import type { Witness, WitnessSearch } from "../types.js";
import type { Examined } from "./examine.js";
import { hasStackBase, stagesFor, stateFor, stillNeeds, type Stage } from "./stages.js";
import { disagree, repliesTo, shrink } from "./states.js";
import { findWord, randomFor, wordsOf, type Random } from "./words.js";

/** What the search needs of a generated package. */
export interface Searched {
  readonly identify: (word: number) => string | undefined;
  readonly disassemble: Disassemble;
  readonly createCpu?: CreateCpu;
}

export interface SearchOptions {
  /** From the old name of each renamed encoding to the new. */
  readonly newNames: ReadonlyMap<string | undefined, string>;
  /** Whether both sides have streaming mode. */
  readonly isStreamingCommon: boolean;
  /** How many encodings have states to be tried. */
  readonly count: number;
}

const wordsPerDiagram = 1000;

/** With no more open bits than this, every word's text is compared. */
const mostOpenBits = 22;

/** The encodings share this many states, within the bounds, so a narrowed diff is searched deeper. */
const states = { inAll: 600_000, fewest: 400, most: 2000 };

/** Every stage has its share of these before any has more. */
const firstRound = 80;

const withoutAliases = { aliases: false };

type Tried = Pick<WitnessSearch, "witness" | "statesTried" | "notExecuted">;

export class Search {
  private readonly runners?: Pair<CaseRunner>;
  private readonly stages: readonly Stage[];
  private readonly statesEach: number;

  constructor(
    private readonly packages: Pair<Searched>,
    private readonly options: SearchOptions,
  ) {
    if (packages.every(({ createCpu }) => createCpu))
      this.runners = mapPair(packages, ({ createCpu }) => new CaseRunner(createCpu!));
    const { isStreamingCommon, count } = options;
    this.stages = stagesFor(isStreamingCommon);
    this.statesEach = Math.min(
      Math.max(Math.floor(states.inAll / count), states.fewest),
      states.most,
    );
  }

  async run(examined: Examined): Promise<WitnessSearch> {
    const { pair, shared, disputed, textMayDiffer, doubt } = examined;
    const encoding = pair[1].form.name;
    const random = randomFor(encoding);
    const sampled = pair.flatMap(({ form }) => [...wordsOf(form.diagram, wordsPerDiagram, random)]);
    const words = [...new Set([...sampled, ...disputed])].filter((word) =>
      this.packages.some(({ identify }, side) => identify(word) === pair[side].form.name),
    );
    let wordsTried = 0;
    const differs = (word: number): boolean => (wordsTried++, this.wordWitness(word) !== undefined);
    // A word that is no longer the encoding says more than another spelling.
    let word = [...disputed, ...words].find(differs);
    const isCountable = shared && 32 - countBits(shared.fixed.mask) <= mostOpenBits;
    if (word === undefined && textMayDiffer && isCountable) {
      wordsTried = 0;
      const [{ disassemble: old }, { disassemble: now }] = this.packages;
      const printsApart = (one: number): boolean =>
        old(one) !== now(one) || old(one, 0, withoutAliases) !== now(one, 0, withoutAliases);
      word = findWord(shared, (one) => (wordsTried++, printsApart(one)));
    }
    if (word !== undefined)
      return {
        encoding,
        verdict: "differs",
        witness: this.wordWitness(word),
        wordsTried,
        statesTried: 0,
      };

    const textDoubt =
      textMayDiffer && !isCountable ? "it has too many words to print them all" : undefined;
    const tried = doubt ? await this.tryStates(examined, words, random) : { statesTried: 0 };
    if (tried.witness) return { encoding, verdict: "differs", wordsTried, ...tried };
    const reason = doubt?.reason ?? textDoubt;
    return { encoding, verdict: reason ? "unknown" : "same", doubt: reason, wordsTried, ...tried };
  }

  private wordWitness(word: number): Witness | undefined {
    const [before, after] = this.packages;
    const names = [before.identify(word), after.identify(word)];
    const isSameEncoding = (this.options.newNames.get(names[0]) ?? names[0]) === names[1];
    for (const aliases of [true, false]) {
      const texts = [
        before.disassemble(word, 0, { aliases }),
        after.disassemble(word, 0, { aliases }),
      ];
      if (isSameEncoding && texts[0] === texts[1]) continue;
      const [old, now] = names.map((name, side) =>
        name ? `${name}: ${texts[side] ?? "(no text)"}` : "no instruction",
      );
      const line = wordDigits(word);
      const needs = aliases ? undefined : "--no-aliases";
      return {
        kind: isSameEncoding ? "text" : "decode",
        command: "disasm",
        line,
        old,
        new: now,
        needs,
      };
    }
    return undefined;
  }

  private async tryStates(
    { pair, doubt, isCompiled }: Examined,
    all: readonly number[],
    random: Random,
  ): Promise<Tried> {
    const { runners } = this;
    if (!runners) return { statesTried: 0 };
    if (all.length === 0) return { statesTried: 0, notExecuted: "no word decodes" };
    const { form } = pair[1];
    const suspects = [
      ...wordsOf({ ...form.diagram, fixed: doubt?.words ?? form.diagram.fixed }, 100, random),
    ].filter((word) => this.packages[1].identify(word) === form.name);
    const based = all.filter(hasStackBase);
    let statesTried = 0;
    let notExecuted: string | undefined;
    for (const [stage, attempt] of this.attempts()) {
      const preferred = stage.isCorner ? based : random() % 4 === 0 ? suspects : all;
      const words = preferred.length > 0 ? preferred : all;
      const stepCase = stateFor(words[random() % words.length], stage, attempt, random);
      const replies = await repliesTo(stepCase, runners);
      const unsupported = replies.find(({ outcome }) => outcome === "unsupported");
      // Where all of both sides is compiled, this is the pseudocode's own failure, and an outcome.
      if (unsupported && !isCompiled) {
        notExecuted ??= `unsupported: ${unsupported.reason}`;
        continue;
      }
      statesTried++;
      if (!disagree(replies)) continue;
      const short = await shrink(stepCase, runners);
      const [old, now] = mapPair(await repliesTo(short, runners), (reply) => JSON.stringify(reply));
      const needs = stillNeeds(short, stage) ? stage.needs : undefined;
      const line = JSON.stringify(short);
      return {
        statesTried,
        witness: { kind: "execute", command: "step", line, old, new: now, needs },
      };
    }
    return { statesTried, notExecuted };
  }

  private *attempts(): Generator<[Stage, number]> {
    for (const count of [firstRound, this.statesEach - firstRound]) {
      for (const stage of this.stages) {
        for (let attempt = 0; attempt < Math.round(stage.share * count); attempt++)
          yield [stage, attempt];
      }
    }
  }
}
