// The new tree is built beside the old one, from new files and hard links to the rest, and then
// takes its place by a few renames. Until those, a failure or a kill leaves the old one untouched.
import fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../../source/diagnostics.js";

type Move = readonly [from: string, to: string];

const heldSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function exists(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function linkOrCopy(from: string, to: string): void {
  try {
    fs.linkSync(from, to);
  } catch {
    fs.cpSync(from, to, { preserveTimestamps: true });
  }
}

/** Repeats `path` under another root, without the dropped files and the folders that they empty. */
function mirror(roots: Move, path: string, dropped: ReadonlySet<string>): void {
  const [from, to] = roots.map((root) => join(root, path));
  const stats = fs.lstatSync(from, { throwIfNoEntry: false });
  if (!stats || dropped.has(path)) return;
  if (stats.isSymbolicLink()) {
    if ([...dropped].some((file) => file.startsWith(`${path}/`))) {
      throw new InputError(`${from} is a symbolic link, and aslgen does not write through those`);
    }
    return fs.symlinkSync(fs.readlinkSync(from), to);
  }
  if (!stats.isDirectory()) return linkOrCopy(from, to);
  fs.mkdirSync(to);
  const names = fs.readdirSync(from);
  for (const name of names) mirror(roots, `${path}/${name}`, dropped);
  if (names.length > 0 && fs.readdirSync(to).length === 0) fs.rmdirSync(to);
}

function moveAllOrNone(moves: readonly Move[]): void {
  const done: Move[] = [];
  try {
    for (const move of moves) {
      fs.renameSync(...move);
      done.push(move);
    }
  } catch (error) {
    for (const [from, to] of done.reverse()) fs.renameSync(to, from);
    throw error;
  }
}

/** Renames need one file system, so a mount point, or a folder in a closed one, takes it inside. */
function makeWorkFolder(root: string): string {
  const name = `.${basename(root)}.aslgen-`;
  const parent = dirname(root);
  if (!exists(root)) {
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

function stageAndSwap(
  root: string,
  work: string,
  written: ReadonlyMap<string, string>,
  removed: readonly string[],
): void {
  const [fresh, old] = [join(work, "new"), join(work, "old")];
  for (const folder of [fresh, old]) fs.mkdirSync(folder);
  const dropped = new Set([...written.keys(), ...removed]);
  const entries = [...new Set([...dropped].map((path) => path.split("/")[0]))];
  for (const entry of entries) mirror([root, fresh], entry, dropped);
  for (const folder of new Set([...written.keys()].map(dirname))) {
    fs.mkdirSync(join(fresh, folder), { recursive: true });
  }
  for (const [path, text] of written) fs.writeFileSync(join(fresh, path), text, { flag: "wx" });

  if (!exists(root)) return fs.renameSync(fresh, root);
  // The folder itself stays, since it may be a shell's current one or hold a repository.
  const moves = entries.flatMap((entry): Move[] => [
    [join(root, entry), join(old, entry)],
    [join(fresh, entry), join(root, entry)],
  ]);
  moveAllOrNone(moves.filter(([from]) => exists(from)));
}

/** Writes and removes files in a folder, all or none. An interrupt does not stop it half way. */
export function replaceFiles(
  folder: string,
  written: ReadonlyMap<string, string>,
  removed: readonly string[],
): void {
  if (written.size + removed.length === 0) return;
  const root = fs.existsSync(folder) ? fs.realpathSync(folder) : resolve(folder);
  const hold = (): void => {};
  for (const signal of heldSignals) process.on(signal, hold);
  let work: string | undefined;
  try {
    work = makeWorkFolder(root);
    stageAndSwap(root, work, written, removed);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new InputError(`cannot write ${folder}, so it is left as it was: ${error.message}`);
  } finally {
    if (work) fs.rmSync(work, { recursive: true, force: true });
    for (const signal of heldSignals) process.off(signal, hold);
  }
}
