import { readFileSync } from "node:fs";
import type { GeneratedPackage } from "../../../generator/host/load-package.js";
import { llvmDisassemble } from "../../support/llvm.js";
import { hexWord, sampleWords } from "../../support/words.js";
import { llvmAssemble } from "./assemble.js";

interface KnownDifference {
  readonly cause: string;
  /** Names, in which `*` stands for anything. */
  readonly encodings: readonly string[];
  /** Patterns for our text, and for LLVM's text or its assembler's message. */
  readonly ours?: string;
  readonly llvm?: string;
  /** Only for this release. */
  readonly release?: string;
}

interface Difference {
  readonly word: number;
  readonly encoding: string;
  readonly ours: string;
  readonly llvm: string;
}

export interface Agreement {
  readonly compared: number;
  readonly share: number;
  /** Differences by their listed cause. */
  readonly known: Record<string, number>;
  readonly unlisted: readonly string[];
}

const listPath = new URL("../known-differences.json", import.meta.url);
const listed: readonly KnownDifference[] = JSON.parse(readFileSync(listPath, "utf8")).text;

function causeOf({ encoding, ours, llvm }: Difference, release: string): string | undefined {
  return listed.find(
    (known) =>
      (known.release ?? release) === release &&
      known.encodings.some((name) => RegExp(`^${name.replaceAll("*", ".*")}$`).test(encoding)) &&
      RegExp(known.ours ?? "").test(ours) &&
      RegExp(known.llvm ?? "").test(llvm),
  )?.cause;
}

function agreement(differences: Difference[], compared: number, release: string): Agreement {
  const known: Record<string, number> = {};
  const unlisted: string[] = [];
  for (const difference of differences) {
    const cause = causeOf(difference, release);
    const { word, encoding, ours, llvm } = difference;
    if (cause) known[cause] = (known[cause] ?? 0) + 1;
    else unlisted.push(`${hexWord(word)} ${encoding}: ${ours} | LLVM: ${llvm}`);
  }
  return { compared, share: 1 - differences.length / compared, known, unlisted };
}

/** Words of every encoding, with all-zero and all-one fields well represented. */
export function sampleEncodings(a64: GeneratedPackage, each: number): number[] {
  return a64.encodingNames.flatMap((name) =>
    sampleWords(a64.describeEncoding(name), each, {
      accept: (word) => a64.identify(word) === name,
    }),
  );
}

/**
 * Case, base and spacing count, but for runs of spaces. Words that either side takes for no
 * instruction are left to the comparison of verdicts.
 */
export function compareText(
  a64: GeneratedPackage,
  release: string,
  words: ArrayLike<number>,
  address = 0n,
): Agreement {
  const differences: Difference[] = [];
  let compared = 0;
  llvmDisassemble(words, { address }).forEach((text, index) => {
    const word = words[index];
    const encoding = a64.identify(word);
    if (text === undefined || encoding === undefined) return;
    compared++;
    const ours = String(a64.disassemble(word, address + BigInt(4 * index)));
    const llvm = text.replace(/ +/g, " ");
    if (ours !== llvm) differences.push({ word, encoding, ours, llvm });
  });
  return agreement(differences, compared, release);
}

/** The same instruction is one that LLVM prints alike, since a word may have bits that do not count. */
export function compareRoundTrip(
  a64: GeneratedPackage,
  release: string,
  words: readonly number[],
  aliases: boolean,
): Agreement {
  const texts = words.map((word) => String(a64.disassemble(word, 0, { aliases })));
  const changed = llvmAssemble(texts)
    .map((result, index) => ({ result, word: words[index], ours: texts[index] }))
    .filter(({ result, word }) => result !== word);
  const before = llvmDisassemble(changed.map(({ word }) => word));
  const after = llvmDisassemble(changed.map(({ result }) => Number(result) || 0));
  const differences = changed.flatMap(({ result, word, ours }, index) => {
    const llvm = typeof result === "string" ? result : String(after[index]);
    const isSame = before[index] === undefined || llvm === before[index];
    return isSame ? [] : [{ word, encoding: String(a64.identify(word)), ours, llvm }];
  });
  const unknownToLlvm = before.filter((text) => text === undefined).length;
  return agreement(differences, words.length - unknownToLlvm, release);
}
