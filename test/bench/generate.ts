// The time and memory of whole commands. Arguments narrow it to some of: parse whole changed no-execute bundled scaling
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { extract } from "tar";
import { randomPages } from "../compile/random-pages.js";
import { cliPath } from "../support/cli.js";
import { releases } from "../support/settings.js";
import { isWanted, timedNode } from "./timing.js";

const cli = await cliPath();
const folder = mkdtempSync(join(tmpdir(), "aslgen-bench-"));
process.env.ASLGEN_CACHE = join(folder, "cache");

function measure(label: string, ...args: string[]): void {
  const { seconds, megabytes } = timedNode([cli, ...args]);
  console.log(
    `${label.padEnd(44)} ${seconds.toFixed(1).padStart(5)} s ${String(megabytes).padStart(5)} MB`,
  );
}

function generate(label: string, out: string, ...args: string[]): void {
  measure(label, "generate", ...args, "--out", join(folder, out));
}

function editPage(release: string, page: string, from: RegExp, to: string): void {
  const file = join(release, `${page}.xml`);
  const text = readFileSync(file, "utf8");
  if (!from.test(text)) throw new Error(`${file} has no ${from}`);
  writeFileSync(file, text.replace(from, to));
}

function regenerate(archive: string): void {
  const unpacked = join(folder, "unpacked");
  mkdirSync(unpacked);
  extract({ file: archive, cwd: unpacked, sync: true });
  const release = join(unpacked, readdirSync(unpacked)[0]);
  editPage(release, "eor_log_shift", /operand1 XOR operand2/, "operand1 OR operand2");
  generate("again, with one operation changed", "whole", release);
  editPage(release, "eor_log_shift", /\bRm\b/g, "Rk");
  generate("again, with one field renamed", "whole", release);
}

try {
  const archive = () => releases["2025-09"].path;
  if (isWanted("parse")) measure("2025-09, parsed", "check", "--syntax-only", archive());
  if (isWanted("whole") || isWanted("changed")) generate("2025-09", "whole", archive());
  if (isWanted("changed")) regenerate(archive());
  if (isWanted("no-execute")) generate("2025-09, --no-execute", "part", archive(), "--no-execute");
  if (isWanted("bundled")) {
    generate("the bundled spec", "first");
    generate("the bundled spec, a second time", "second");
    generate("the bundled spec, --no-cache", "third", "--no-cache");
  }
  for (const count of isWanted("scaling") ? [1, 200, 2000] : []) {
    const spec = join(folder, `${count}.spec`);
    writeFileSync(spec, randomPages(count, 1));
    generate(`random pages: ${count}`, `${count}`, spec, "--no-cache");
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
