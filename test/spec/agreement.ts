// Compares two packages on the encodings that both have.
import { isDeepStrictEqual, inspect } from "node:util";
import type { ExecutablePackage } from "../../generator/host/load-package.js";
import { compareMachines } from "../conformance/execute/compare.js";
import { depth } from "../conformance/execute/depth.js";
import { packageMachine } from "../conformance/execute/package-machine.js";
import { report } from "../conformance/execute/report.js";
import { hexWord } from "../support/words.js";

type Aspect = (a64: ExecutablePackage, word: number) => unknown;

/** Fields are left out: a diagram may give a name to bits that another leaves fixed. */
export const aspects = {
  verdict: (a64, word) => a64.identify(word),
  decode: (a64, word) => {
    const { mnemonic, unpredictable, operands } = a64.decode(word) ?? {};
    return { mnemonic, unpredictable, operands };
  },
  features: (a64, word) => a64.decode(word)?.features,
  text: (a64, word) => [true, false].map((aliases) => a64.disassemble(word, 0x1000, { aliases })),
  effects: (a64, word) => a64.effects(word),
} satisfies Record<string, Aspect>;

/** One line for each encoding that has a word on which the packages differ. */
export function differencesIn(
  aspect: Aspect,
  reference: ExecutablePackage,
  subject: ExecutablePackage,
  words: readonly number[],
): string[] {
  const lines = new Map<string | undefined, string>();
  for (const word of words) {
    const values = [aspect(reference, word), aspect(subject, word)];
    if (isDeepStrictEqual(values[0], values[1])) continue;
    const [expected, actual] = values.map((value) =>
      inspect(value, { depth: 4, breakLength: Infinity }),
    );
    lines.set(subject.identify(word), `${hexWord(word)}: expected ${expected}, got ${actual}`);
  }
  return [...lines.values()];
}

/** Whether the subject's `encode` makes a word from the fields that the reference found in it. */
export function takesFields(
  reference: ExecutablePackage,
  subject: ExecutablePackage,
  word: number,
): boolean {
  const decoded = reference.decode(word);
  return decoded === undefined || subject.encode(decoded.encoding, decoded.fields) === word;
}

export async function compareExecution(
  name: string,
  reference: ExecutablePackage,
  subject: ExecutablePackage,
  cases: number,
) {
  const options = { ...depth(subject.encodingNames, cases), newerControls: true };
  const comparisons = await compareMachines(
    subject,
    packageMachine(reference),
    packageMachine(subject),
    options,
  );
  const total = comparisons.reduce((sum, each) => sum + each.cases, 0);
  console.log(`${name}: ${total} cases of ${comparisons.length} encodings executed`);
  return {
    differences: report(
      name,
      subject,
      comparisons.flatMap(({ differences }) => differences),
    ),
    neverCompleted: comparisons
      .filter((each) => each.completedBySubject === 0)
      .map(({ encoding }) => encoding),
  };
}
