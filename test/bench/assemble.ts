// npm run bench -- assemble [PACKAGE]: the assembler beside Keystone.js. PACKAGE is a generated
// folder, by default that of the whole 2025-09 release.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { loadPackage, type ExecutablePackage } from "../../generator/host/load-package.js";
import { bundle, dependOn } from "../support/consumer.js";
import { releaseFolder } from "../support/packages.js";
import { glibc } from "../support/settings.js";
import { textSection } from "../support/words.js";

const folder = resolve(process.argv[2] ?? (await releaseFolder("2025-09")));
const { assemble, assembleWord, disassemble } = (await loadPackage(folder)) as ExecutablePackage;

const peer = await createRequire(import.meta.url)("@alexaltea/keystone-js")();
const keystone = new peer.Keystone(peer.ARCH_ARM64, peer.MODE_LITTLE_ENDIAN);

function keystoneBytes(text: string, address: number): number {
  try {
    const { failed, mc } = keystone.asm(text, address);
    return failed ? 0 : mc.length;
  } catch {
    return 0;
  }
}

// Both get the same text, so a kind of line that Keystone.js refuses becomes a nop.
const { words } = textSection(glibc.path);
const isTaken = new Map<string, boolean>();
let replaced = 0;
const lines = Array.from(words, (word, index) => {
  const text = disassemble(word, 4 * index) ?? "";
  const kind = text.replace(/0x[\da-f]+|\d+/g, "");
  if (!isTaken.has(kind)) isTaken.set(kind, keystoneBytes(text, 4 * index) === 4);
  if (!isTaken.get(kind)) replaced++;
  return isTaken.get(kind) ? text : "nop";
});
console.log(`glibc: ${lines.length} lines, of which Keystone.js refuses ${replaced}`);

function compare(
  label: string,
  lines: readonly string[],
  size: number,
  ours: (text: string, address: number) => number,
) {
  const batches = Array.from({ length: Math.floor(lines.length / size) }, (_, index) => ({
    text: lines.slice(index * size, (index + 1) * size).join("\n"),
    address: 4 * index * size,
  })).filter(({ text, address }) => keystoneBytes(text, address) === 4 * size);
  // Each stretch of 500 lines counts with its fastest pass, as a busy machine seldom spares a whole one.
  const stretch = 500 / size;
  const total = batches.length * size;
  function nanoseconds(bytesOf: typeof ours, passes: number): number {
    const best: number[] = [];
    for (let pass = 0; pass < passes; pass++) {
      for (let index = 0; index * stretch < batches.length; index++) {
        const some = batches.slice(index * stretch, (index + 1) * stretch);
        const start = performance.now();
        for (const { text, address } of some) {
          if (bytesOf(text, address) !== 4 * size) throw new Error("a line was left out");
        }
        best[index] = Math.min(best[index] ?? Infinity, performance.now() - start);
      }
    }
    return (1e6 * best.reduce((sum, time) => sum + time)) / total;
  }
  const [theirs, own] = [nanoseconds(keystoneBytes, 5), nanoseconds(ours, 5)];
  const times = `${own.toFixed(0)} ns a line, Keystone.js ${theirs.toFixed(0)} ns`;
  console.log(
    `${label}, ${size} a call (${total} lines): ${times}: ${(theirs / own).toFixed(1)} times`,
  );
}

const lengthOf = (text: string, address: number) => assemble(text, address).bytes.length;
compare("glibc", lines, 500, lengthOf);
// No line repeats here, so none is answered from the recent ones. Targets would be out of reach.
const distinct = [...new Set(lines)].filter((line) => !/ 0x[\da-f]+$/.test(line));
compare("glibc's distinct lines", distinct, 500, lengthOf);
compare("glibc's distinct lines", distinct.slice(0, 10_000), 1, (text) => (assembleWord(text), 4));

const firstLine = `
  const start = performance.now();
  const { assembleWord } = await import(${JSON.stringify(pathToFileURL(join(folder, "lib/index.js")))});
  const imported = performance.now();
  assembleWord("ldr x0, [x1, #8]");
  console.log(JSON.stringify([imported - start, performance.now() - imported]));`;
const starts = Array.from({ length: 7 }, () =>
  JSON.parse(String(execFileSync(process.execPath, ["--input-type=module", "--eval", firstLine]))),
);
const least = (column: number) => Math.min(...starts.map((times) => times[column])).toFixed(0);
console.log(`import: ${least(0)} ms, and then the first line: ${least(1)} ms`);

const project = dependOn(folder, mkdtempSync(join(tmpdir(), "aslgen-bench-")));
try {
  for (const names of [
    ["assemble", "assembleWord"],
    ["disassemble"],
    ["disassemble", "assemble"],
  ]) {
    const { code } = await bundle(project, names);
    console.log(
      `bundle of ${names.join(", ")}: ${Math.round(gzipSync(code).length / 1000)} kB gzipped`,
    );
  }
} finally {
  rmSync(project, { recursive: true });
}
