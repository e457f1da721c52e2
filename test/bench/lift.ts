// npm run bench -- lift [PACKAGE]: lifting glibc. JavaScript has no other lifter for A64, so the
// peer is Capstone.js, which only prints. PACKAGE is by default that of the whole 2025-09 release.
import { resolve } from "node:path";
import { loadPackage } from "../../generator/host/load-package.js";
import { bestTime, capstonePass } from "../support/capstone.js";
import { releaseFolder } from "../support/packages.js";
import { glibc } from "../support/settings.js";
import { textSection } from "../support/words.js";

const a64 = await loadPackage(resolve(process.argv[2] ?? (await releaseFolder("2025-09"))));
const { words } = textSection(glibc.path);

const start = performance.now();
const lift = await a64.createLifter!();
console.log(`createLifter: ${(performance.now() - start).toFixed(0)} ms`);

function pass(): number {
  let statements = 0;
  for (let index = 0; index < words.length; index++)
    statements += lift(words[index], 4 * index)?.length ?? 0;
  return statements;
}

const rate = (nanoseconds: number): string =>
  `${Math.round(1e6 / nanoseconds).toLocaleString("en")},000 words a second`;
console.log(
  `lift, glibc (${words.length} words), first pass: ${rate(bestTime(pass, words.length, 1))}`,
);
console.log(`lift, best of five: ${rate(bestTime(pass, words.length, 5))}`);
console.log(
  `Capstone.js, text only: ${rate(bestTime(await capstonePass(words), words.length, 5))}`,
);
console.log(`${(pass() / words.length).toFixed(2)} statements a word`);
