// `aslgen diff` on whole releases, from their archives, beside a textual diff of the same XML.
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { extract } from "tar";
import { cliPath } from "../support/cli.js";
import { releases } from "../support/settings.js";
import { timed, timedNode } from "./timing.js";

const pairs = [
  ["2025-03", "2025-09"],
  ["2019-12", "2025-09"],
] as const;

const differs = { exitCode: 1 };

function figures({ seconds, stdout }: { seconds: number; stdout: string }) {
  return { seconds: Number(seconds.toFixed(1)), "lines printed": stdout.split("\n").length - 1 };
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
    const ours = timedNode([await cliPath(), "diff", ...archives], differs);
    rows[`${before} to ${after}, aslgen diff`] = {
      ...figures(ours),
      "CPU seconds": Number(ours.cpuSeconds.toFixed(1)),
      "peak MB": ours.megabytes,
    };
    const folders = [await unpack(before, scratch), await unpack(after, scratch)];
    rows[`${before} to ${after}, diff -u (unpacked)`] = figures(
      timed("diff", ["-u", ...folders], differs),
    );
  }
  console.table(rows);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
