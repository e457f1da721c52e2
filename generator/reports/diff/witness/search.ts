// Looks for a word, or a word and a state, that two generated packages treat differently.

import type { Encoding } from "../../../model/spec.js";
import type { CaseOptions } from "../../../host/step/case.js";
import { randomCase } from "../../../host/step/random-case.js";
import { CaseRunner, type CreateCpu } from "../../../host/step/runner.js";
import { mapPair, type Pair } from "../pair.js";
import type { Rename, Witness, WitnessSearch } from "../types.js";
import { disagree, repliesTo, shrink } from "./states.js";
import type { SearchPlan } from "./targets.js";
import { randomFor, wordsOf, type Random } from "./words.js";

/** What the search needs of a generated package. */
export interface Searched {
  readonly identify: (word: number) => string | undefined;
  readonly disassemble: (word: number) => string | undefined;
  readonly createCpu: CreateCpu;
}

const wordsPerDiagram = 1000;

/** The targets share this many states, within the bounds, so a narrowed diff is searched deeper. */
const states = { inAll: 100_000, fewest: 40, most: 2000 };

const plainModes: readonly CaseOptions[] = [{ vl: 128 }, { vl: 256 }];
const allModes = [...plainModes, { vl: 128, streaming: true }, { vl: 256, streaming: true }];

class Search {
  private readonly runners: Pair<CaseRunner>;
  private readonly newNames: ReadonlyMap<string | undefined, string>;
  private readonly modes: readonly CaseOptions[];
  private readonly statesEach: number;

  constructor(
    private readonly packages: Pair<Searched>,
    { targets, triesStreaming }: SearchPlan,
    renamed: readonly Rename[],
  ) {
    this.runners = mapPair(packages, ({ createCpu }) => new CaseRunner(createCpu));
    this.newNames = new Map(renamed.map(({ from, to }) => [from, to]));
    this.modes = triesStreaming ? allModes : plainModes;
    const share = Math.floor(states.inAll / targets.length);
    this.statesEach = Math.min(Math.max(share, states.fewest), states.most);
  }

  async run(target: Pair<Encoding>): Promise<WitnessSearch> {
    const encoding = target[1].name;
    const random = randomFor(encoding);
    const candidates = new Set(
      target.flatMap(({ diagram }) => [...wordsOf(diagram, wordsPerDiagram, random)]),
    );
    const words = [...candidates].filter((word) =>
      this.packages.some(({ identify }, side) => identify(word) === target[side].name),
    );
    for (const [index, word] of words.entries()) {
      const witness = this.wordWitness(word);
      if (witness) return { encoding, witness, wordsTried: index + 1, statesTried: 0 };
    }
    return { encoding, wordsTried: words.length, ...(await this.tryStates(words, random)) };
  }

  private wordWitness(word: number): Witness | undefined {
    const [oldName, newName] = mapPair(this.packages, ({ identify }) => identify(word));
    const [oldText, newText] = mapPair(this.packages, ({ disassemble }) => disassemble(word));
    const isSameEncoding = (this.newNames.get(oldName) ?? oldName) === newName;
    if (isSameEncoding && oldText === newText) return undefined;
    return {
      kind: isSameEncoding ? "text" : "decode",
      command: "disasm",
      line: word.toString(16).padStart(8, "0"),
      old: oldName ? `${oldName}: ${oldText ?? "(no text)"}` : "no instruction",
      new: newName ? `${newName}: ${newText ?? "(no text)"}` : "no instruction",
    };
  }

  private async tryStates(
    words: readonly number[],
    random: Random,
  ): Promise<Pick<WitnessSearch, "witness" | "statesTried" | "notExecuted">> {
    const { runners, modes } = this;
    if (words.length === 0) return { statesTried: 0, notExecuted: "no word decodes" };
    let statesTried = 0;
    let notExecuted: string | undefined;
    for (let attempt = 0; attempt < this.statesEach; attempt++) {
      const stepCase = randomCase(
        words[random() % words.length],
        random,
        modes[attempt % modes.length],
      );
      const replies = await repliesTo(stepCase, runners);
      const unsupported = replies.find(({ outcome }) => outcome === "unsupported");
      if (unsupported) notExecuted ??= `unsupported: ${unsupported.reason}`;
      else statesTried++;
      if (!disagree(replies)) continue;
      const short = await shrink(stepCase, runners);
      const [old, now] = mapPair(await repliesTo(short, runners), (reply) => JSON.stringify(reply));
      const line = JSON.stringify(short);
      return { statesTried, witness: { kind: "execute", command: "step", line, old, new: now } };
    }
    return { statesTried, notExecuted };
  }
}

export async function searchWitnesses(
  packages: Pair<Searched>,
  plan: SearchPlan,
  renamed: readonly Rename[],
  progress: (done: number, total: number) => void,
): Promise<WitnessSearch[]> {
  const search = new Search(packages, plan, renamed);
  const results: WitnessSearch[] = [];
  for (const target of plan.targets) {
    results.push(await search.run(target));
    progress(results.length, plan.targets.length);
  }
  return results;
}
