// npm run bench -- inspect [PACKAGE]: `inspect` and `disassembleBuffer` beside Capstone.js, on the
// .text of glibc. PACKAGE is a generated folder, by default that of the whole 2025-09 release.
import { resolve } from "node:path";
import { loadPackage, type ExecutablePackage } from "../../generator/host/load-package.js";
import { bestTime, capstonePass } from "../support/capstone.js";
import { releaseFolder } from "../support/packages.js";
import { glibc } from "../support/settings.js";
import { textSection } from "../support/words.js";

const folder = resolve(process.argv[2] ?? (await releaseFolder("2025-09")));
const { inspect, disassembleBuffer } = (await loadPackage(folder)) as ExecutablePackage;

/** Results are kept for a while, so that the engine cannot leave out making them. */
const recent = new Array<unknown>(64);

function inspectAll(words: Uint32Array): void {
  for (let at = 0; at < words.length; at++) recent[at & 63] = inspect(words[at], 4 * at);
}

const all = textSection(glibc.path).words;
// No word repeats in the second, so no line is answered from the recent ones.
const inputs = { glibc: all, "glibc's distinct words": Uint32Array.from(new Set(all)) };
for (const [label, words] of Object.entries(inputs)) {
  const peer = bestTime(await capstonePass(words), words.length, 5);
  console.log(`Capstone.js: ${peer.toFixed(0)} ns a word, on ${words.length} words of ${label}`);
  for (const [name, pass] of Object.entries({ inspect: inspectAll, disassembleBuffer })) {
    const ours = bestTime(() => pass(words), words.length, 30);
    console.log(`${name}: ${ours.toFixed(1)} ns a word: ${(peer / ours).toFixed(1)} times`);
  }
}
