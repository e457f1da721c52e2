// Whether a word is an instruction: a package's verdict beside LLVM's.
import { readFileSync } from "node:fs";
import type { GeneratedPackage } from "../../../generator/host/load-package.js";
import { llvmDisassemble } from "../../support/llvm.js";
import type { WholeRelease } from "../../support/packages.js";
import { hexWord, randomWords, sampleWords } from "../../support/words.js";

interface KnownDifference {
  readonly cause: string;
  /** What we decode, where `*` stands for any text. Empty for words that only LLVM takes. */
  readonly encodings: readonly string[];
  /** For words that only LLVM takes: a regular expression for its text. */
  readonly llvm?: string;
  readonly release?: WholeRelease;
  readonly when?: keyof typeof conditions;
  /** Left out of the agreement figure. */
  readonly setAside?: boolean;
}

const conditions = {
  shouldBeIsWrong: (word, a64) => a64.decode(word)!.unpredictable,
  registersOverlapOrAre31: (word) => {
    const registers = [0, 5, 16].map((low) => (word >>> low) & 31);
    return registers.includes(31) || new Set(registers).size < 3;
  },
} satisfies Record<string, (word: number, a64: GeneratedPackage) => boolean>;

const listPath = new URL("../known-differences.json", import.meta.url);
const listed: readonly KnownDifference[] = JSON.parse(readFileSync(listPath, "utf8")).decode;

/** LLVM is given the features that the release has. */
const llvmFeatures: Record<WholeRelease, string> = {
  "2025-09": "+all",
  "2019-12": "+v8.6a,+sve,+f32mm,+f64mm,+fullfp16,+fp16fml,+aes,+sha2,+sha3,+sm4,+mte,+rand,+spe",
};

export interface Agreement {
  readonly compared: number;
  readonly setAside: number;
  readonly share: number;
  /** How many words differ, by cause. */
  readonly known: Record<string, number>;
  readonly unlisted: string[];
}

/** The words that the figures are for. The decode pseudocode has no say in choosing them. */
export function wordSets(a64: GeneratedPackage): Record<"sampled" | "random", number[]> {
  return {
    sampled: a64.encodingNames.flatMap((name) => sampleWords(a64.describeEncoding(name), 32)),
    random: randomWords(500_000),
  };
}

export function compareVerdicts(
  a64: GeneratedPackage,
  release: WholeRelease,
  words: readonly number[],
): Agreement {
  const texts = llvmDisassemble(words, { features: llvmFeatures[release] });
  const known: Record<string, number> = {};
  const unlisted: string[] = [];
  let differing = 0;
  let setAside = 0;
  words.forEach((word, index) => {
    const [ours, theirs] = [a64.identify(word), texts[index]];
    if ((ours === undefined) === (theirs === undefined)) return;
    const entry = listed.find(
      ({ encodings, llvm, when, release: only = release }) =>
        only === release &&
        (ours === undefined
          ? llvm !== undefined && RegExp(llvm).test(theirs!)
          : encodings.some((name) => RegExp(`^${name.replaceAll("*", ".*")}$`).test(ours))) &&
        (when === undefined || conditions[when](word, a64)),
    );
    if (entry) known[entry.cause] = (known[entry.cause] ?? 0) + 1;
    else unlisted.push(`${hexWord(word)}: ours ${ours}, LLVM ${theirs}`);
    if (entry?.setAside) setAside++;
    else differing++;
  });
  const compared = words.length - setAside;
  return { compared, setAside, share: 1 - differing / compared, known, unlisted };
}
