// A run that writes to a folder has a work folder beside it, which is also its claim on the folder.
// It goes ahead once it sees no other run's. No claim is ever taken over, so two cannot both win.
import fs from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { InputError } from "../../source/diagnostics.js";
import { shortHash } from "../../source/hash.js";
import { finishSwap, workEntries } from "./replace.js";

/** Writing takes seconds. */
const longestWait = 60_000;
/** A claim this old is dead, even if its process number is in use again or is another machine's. */
const oldestClaim = 15 * 60_000;

const machine = shortHash(hostname()).slice(0, 8);
/** Earlier versions wrote only the random part. */
const claimName = /^(?:([\da-f]{8})-(\d+)-(\d+)-)?[A-Za-z\d]{6}$/;

const prefixOf = (root: string): string => `.${basename(root)}.aslgen-`;

interface Claim {
  readonly path: string;
  readonly pid?: number;
  readonly isLive: boolean;
}

function namesIn(folder: string): string[] | undefined {
  try {
    return fs.readdirSync(folder);
  } catch {
    return undefined;
  }
}

function isRunning(pid: number, thread: number): boolean {
  // This thread writes without a pause, so another claim with its numbers is from an earlier life.
  if (pid === process.pid) return thread !== threadId;
  try {
    process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
  return true;
}

function claimsOn(root: string): Claim[] {
  const prefix = prefixOf(root);
  return [dirname(root), root].flatMap((folder) =>
    (namesIn(folder) ?? []).flatMap((name) => {
      const match = name.startsWith(prefix) && claimName.exec(name.slice(prefix.length));
      const path = join(folder, name);
      const stats = match && fs.lstatSync(path, { throwIfNoEntry: false });
      if (!stats || !stats.isDirectory()) return [];
      if (!namesIn(path)?.every((entry) => workEntries.includes(entry))) return [];
      const [, host, pid, thread] = match;
      const isRecent = Date.now() - stats.mtimeMs < oldestClaim;
      const mayRun = host !== undefined && (host !== machine || isRunning(+pid, +thread));
      return [{ path, pid: +pid, isLive: isRecent && mayRun }];
    }),
  );
}

/** Renames need one file system, so a mount point, or a folder in a closed one, takes it inside. */
function makeWorkFolder(root: string): string {
  const name = `${prefixOf(root)}${machine}-${process.pid}-${threadId}-`;
  const parent = dirname(root);
  if (!fs.existsSync(root)) {
    fs.mkdirSync(parent, { recursive: true });
    return fs.mkdtempSync(join(parent, name));
  }
  const inside = fs.mkdtempSync(join(root, name));
  const beside = join(parent, basename(inside));
  try {
    fs.renameSync(inside, beside);
    return beside;
  } catch {
    return inside;
  }
}

export function removeWorkFolder(work: string): void {
  fs.rmSync(work, { recursive: true, force: true });
}

/** Waits for the other runs on a folder, and tidies up after those that were killed. */
export function claimFolder(root: string, patience = longestWait): string {
  const deadline = Date.now() + patience;
  for (;;) {
    const work = makeWorkFolder(root);
    const others = claimsOn(root).filter(({ path }) => path !== work);
    const rival = others.find(({ isLive }) => isLive);
    try {
      for (const { path } of rival ? [] : others) {
        finishSwap(root, path);
        removeWorkFolder(path);
      }
    } catch (error) {
      removeWorkFolder(work);
      throw error;
    }
    if (!rival) return work;
    removeWorkFolder(work);
    if (Date.now() >= deadline) {
      throw new InputError(
        `another run of aslgen (process ${rival.pid}) is writing to ${root}; ` +
          `try again when it has ended, or remove ${rival.path} if there is no such run`,
      );
    }
    // Two that see each other both step back, for different times.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20 + 100 * Math.random());
  }
}
