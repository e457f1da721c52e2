// npm run bench -- text [PACKAGE]: text beside Capstone.js and llvm-objdump. PACKAGE is a generated
// folder, by default that of the whole 2025-09 release.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { loadPackage } from "../../generator/host/load-package.js";
import { bestTime, capstonePass } from "../support/capstone.js";
import { cliPath } from "../support/cli.js";
import { releaseFolder } from "../support/packages.js";
import { glibc, llvmObjdump } from "../support/settings.js";
import { textSection } from "../support/words.js";
import { timedNode } from "./timing.js";

const folder = resolve(process.argv[2] ?? (await releaseFolder("2025-09")));
const { disassemble } = await loadPackage(folder);

/** Reading a character makes the engine flatten the string, as printing it would. */
function textPass(words: Uint32Array): () => number {
  return () => {
    let sum = 0;
    for (let index = 0; index < words.length; index++) {
      const text = disassemble(words[index], 4 * index);
      if (text !== undefined) sum += text.length + text.charCodeAt(text.length - 1);
    }
    return sum;
  };
}

async function besideCapstone(label: string, words: Uint32Array): Promise<void> {
  const peer = bestTime(await capstonePass(words), words.length, 5);
  const ours = bestTime(textPass(words), words.length, 20);
  const times = `${ours.toFixed(0)} ns a word, Capstone.js ${peer.toFixed(0)} ns`;
  console.log(`${label} (${words.length} words): ${times}: ${(peer / ours).toFixed(1)} times`);
}

function milliseconds(program: string, args: readonly string[]): string {
  const run = () => execFileSync(program, args, { stdio: "ignore" });
  return `${(bestTime(run, 1, 5) / 1e6).toFixed(0)} ms`;
}

const { words } = textSection(glibc.path);
await besideCapstone("disassemble, glibc", words);
// No word repeats here, so none is answered from the recent texts.
await besideCapstone("disassemble, glibc's distinct words", Uint32Array.from(new Set(words)));

const disasm = [await cliPath(), "disasm", "--package", folder, glibc.path];
console.log(`aslgen disasm, glibc: ${milliseconds(process.execPath, disasm)}`);
console.log(`llvm-objdump -d, glibc: ${milliseconds(llvmObjdump.path, ["-d", glibc.path])}`);

const firstWord = `
  const start = performance.now();
  const { disassemble } = await import(${JSON.stringify(pathToFileURL(join(folder, "lib/index.js")))});
  disassemble(0xd503201f);
  console.log(performance.now() - start);`;
const starts = Array.from({ length: 5 }, () =>
  Number(execFileSync(process.execPath, ["--input-type=module", "--eval", firstWord])),
);
console.log(`import and first word: ${Math.min(...starts).toFixed(0)} ms`);

const scratch = mkdtempSync(join(tmpdir(), "aslgen-bench-"));
try {
  const large = join(scratch, "large.bin");
  writeFileSync(large, Buffer.alloc(100e6, new Uint8Array(words.buffer)));
  const { megabytes } = timedNode([...disasm.slice(0, -1), large], { output: "ignore" });
  console.log(`aslgen disasm, 100 MB: at most ${megabytes} MB of memory`);
} finally {
  rmSync(scratch, { recursive: true });
}
