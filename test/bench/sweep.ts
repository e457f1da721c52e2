// npm run bench -- sweep [PACKAGE]: all 2^32 words through `identify`. It fails if that throws, or
// if an encoding has no word. PACKAGE is by default the folder of the whole 2025-09 release.
import { resolve } from "node:path";
import { loadPackage } from "../../generator/host/load-package.js";
import { releaseFolder } from "../support/packages.js";

const folder = resolve(process.argv[2] ?? (await releaseFolder("2025-09")));
const { identify, encodingNames } = await loadPackage(folder);
const unseen = new Set(encodingNames);
const wordsInBlock = 2 ** 20;

/** Gives the number of instructions among the block's words. */
function sweep(start: number): number {
  let instructions = 0;
  let last: string | undefined;
  for (let offset = 0; offset < wordsInBlock; offset++) {
    const name = identify((start + offset) >>> 0);
    if (name === undefined) continue;
    instructions++;
    if (name !== last) unseen.delete((last = name));
  }
  return instructions;
}

let instructions = 0;
for (let start = 0; start < 2 ** 32; start += wordsInBlock) instructions += sweep(start);

const seconds = (process.cpuUsage().user / 1e6).toFixed(0);
const seen = `${encodingNames.length - unseen.size} of ${encodingNames.length} encodings`;
console.log(`${instructions} of 2^32 words are instructions, of ${seen} (${seconds} s of CPU)`);
if (unseen.size > 0) {
  console.error(`no word has these encodings: ${[...unseen].join(" ")}`);
  process.exitCode = 1;
}
