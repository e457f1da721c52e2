import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readIfFile } from "../../generator/package/folder/manifest.js";
import { bundledPath } from "../../generator/source/paths.js";

export const cacheFolder = bundledPath("node_modules", ".cache", "aslgen");

/** The files below a folder, as sorted paths from it. */
export function filesIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
}

/** Changes with any file in these folders of the project. */
export function hashOfSources(...folders: readonly string[]): string {
  const hash = createHash("sha256").update(readFileSync(bundledPath("package.json")));
  for (const folder of folders) {
    for (const path of filesIn(bundledPath(folder))) {
      hash.update(path).update(readFileSync(bundledPath(folder, path)));
    }
  }
  return hash.digest("hex").slice(0, 16);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function takeLock(lock: string): Promise<void> {
  for (;;) {
    try {
      return writeFileSync(lock, String(process.pid), { flag: "wx" });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      const holder = Number(readIfFile(lock));
      if (holder && !isRunning(holder)) rmSync(lock, { force: true });
      await sleep(200);
    }
  }
}

/** A folder that `fill` makes once for each `key`, however many test processes ask at a time. */
export async function cached(
  name: string,
  key: string,
  fill: (folder: string) => Promise<unknown>,
): Promise<string> {
  const folder = join(cacheFolder, name);
  const [stamp, lock] = [`${folder}.key`, `${folder}.lock`];
  mkdirSync(cacheFolder, { recursive: true });
  await takeLock(lock);
  try {
    if (readIfFile(stamp) !== key) {
      rmSync(stamp, { force: true });
      await fill(folder);
      writeFileSync(stamp, key);
    }
    return folder;
  } finally {
    rmSync(lock, { force: true });
  }
}
