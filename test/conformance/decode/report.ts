// npx tsx test/conformance/decode/report.ts: the figures for decoding, with each cause of a difference.
import { releasePackage } from "../../support/packages.js";
import { compareVerdicts, wordSets } from "./verdicts.js";

for (const release of ["2025-09", "2019-12"] as const) {
  const a64 = await releasePackage(release);
  for (const [name, words] of Object.entries(wordSets(a64))) {
    const { compared, setAside, share, known, unlisted } = compareVerdicts(a64, release, words);
    const figure = `${(100 * share).toFixed(3)}% of ${compared} words agree, ${setAside} set aside`;
    console.log(`${release}, ${name}: ${figure}`);
    for (const [cause, count] of Object.entries(known)) console.log(`  ${count}: ${cause}`);
    for (const difference of unlisted) console.log(`  unlisted ${difference}`);
  }
}
