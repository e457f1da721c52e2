// npm run bench -- decode [PACKAGE]: `identify` and `decode` beside Capstone.js, on the .text of
// glibc. PACKAGE is a generated folder, by default that of the whole 2025-09 release.
import { resolve } from "node:path";
import { loadPackage } from "../../generator/host/load-package.js";
import { bestTime, capstonePass } from "../support/capstone.js";
import { releaseFolder } from "../support/packages.js";
import { glibc } from "../support/settings.js";
import { textSection } from "../support/words.js";

const folder = resolve(process.argv[2] ?? (await releaseFolder("2025-09")));
const { identify, decode } = await loadPackage(folder);
const { words } = textSection(glibc.path);

function identifyPass(): number {
  let length = 0;
  for (let index = 0; index < words.length; index++) length += identify(words[index])?.length ?? 0;
  return length;
}

/** Results are kept for a while, so that the engine cannot leave out making them. */
const recent = new Array<unknown>(64);

function decodePass(): void {
  for (let index = 0; index < words.length; index++) recent[index & 63] = decode(words[index]);
}

const peer = bestTime(await capstonePass(words), words.length, 5);
console.log(`Capstone.js: ${peer.toFixed(0)} ns a word, on ${words.length} words of glibc`);
for (const [name, pass] of Object.entries({ identify: identifyPass, decode: decodePass })) {
  const ours = bestTime(pass, words.length, 100);
  console.log(`${name}: ${ours.toFixed(1)} ns a word: ${(peer / ours).toFixed(0)} times`);
}
