// `aslgen diff` on whole releases, from their archives, beside a textual diff of the same XML.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { extract } from "tar";
import { cliPath } from "../support/cli.js";
import { releases } from "../support/settings.js";

const pairs = [
  ["2025-03", "2025-09"],
  ["2019-12", "2025-09"],
] as const;

/** Makes the child report on itself as it exits. */
const reportUsage = `data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;

function timed(program: string, args: readonly string[]) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 1) throw new Error(`${program} did not report a difference:\n${stderr}`);
  const seconds = Number(((performance.now() - start) / 1000).toFixed(1));
  return { stderr, figures: { seconds, "lines printed": stdout.split("\n").length - 1 } };
}

/** The folder of the release's own pages; a download may also hold the release before. */
async function unpack(date: keyof typeof releases, scratch: string): Promise<string> {
  const cwd = join(scratch, date);
  mkdirSync(cwd, { recursive: true });
  await extract({ file: releases[date].path, cwd });
  const folders = readdirSync(cwd, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return join(
    cwd,
    folders.map(({ name }) => name).find((name) => name.includes(date))!,
  );
}

const scratch = mkdtempSync(join(tmpdir(), "aslgen-bench-"));
try {
  const rows: Record<string, object> = {};
  for (const [before, after] of pairs) {
    const archives = [releases[before].path, releases[after].path];
    const ours = timed(process.execPath, [
      "--import",
      reportUsage,
      await cliPath(),
      "diff",
      ...archives,
    ]);
    const usage = JSON.parse(ours.stderr.trim().split("\n").at(-1)!) as NodeJS.ResourceUsage;
    rows[`${before} to ${after}, aslgen diff`] = {
      ...ours.figures,
      "CPU seconds": Math.round((usage.userCPUTime + usage.systemCPUTime) / 1e5) / 10,
      "peak MB": Math.round(usage.maxRSS / 1024),
    };
    const folders = [await unpack(before, scratch), await unpack(after, scratch)];
    rows[`${before} to ${after}, diff -u (unpacked)`] = timed("diff", ["-u", ...folders]).figures;
  }
  console.table(rows);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
