// The new tree is built beside the old one, from new files and hard links to the rest, and then
// takes its place by a few renames. Until those, a failure or a kill leaves the old one untouched.
import fs from "node:fs";
import { dirname, join, sep } from "node:path";
import { InputError } from "../../source/diagnostics.js";

type Move = readonly [from: string, to: string];

/** All that a work folder holds: the two trees, and the entries that are being exchanged. */
export const workEntries: readonly string[] = ["new", "old", "swap.json"];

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

/** Writes and removes files in a folder, all or none. */
export function replaceFiles(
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
  const swap: Swap = {
    leaving: entries.filter((entry) => exists(join(root, entry))),
    coming: entries.filter((entry) => exists(join(fresh, entry))),
  };
  fs.writeFileSync(join(work, "swap.json"), JSON.stringify(swap));
  moveAllOrNone(movesOf(swap, root, work));
  fs.rmSync(join(work, "swap.json"));
}

interface Swap {
  readonly leaving: readonly string[];
  readonly coming: readonly string[];
}

function movesOf({ leaving, coming }: Swap, root: string, work: string): Move[] {
  return [...new Set([...leaving, ...coming])].flatMap((entry): Move[] => [
    ...(leaving.includes(entry) ? [[join(root, entry), join(work, "old", entry)] as const] : []),
    ...(coming.includes(entry) ? [[join(work, "new", entry), join(root, entry)] as const] : []),
  ]);
}

function readSwap(work: string): Swap | undefined {
  try {
    const swap = JSON.parse(fs.readFileSync(join(work, "swap.json"), "utf8")) as Swap;
    const isEntry = (name: string): boolean => /^(?!\.\.?$)[^/\\]+$/.test(name);
    return [...swap.leaving, ...swap.coming].every(isEntry) ? swap : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A run that was killed among its renames has left the folder half old and half new, and the
 * user's own files perhaps only in its work folder. This makes the renames that are still due.
 */
export function finishSwap(root: string, work: string): void {
  const swap = readSwap(work);
  if (!swap || !exists(root)) return;
  const moves = movesOf(swap, root, work);
  const isMade = ([from, to]: Move): boolean =>
    from.startsWith(work + sep) ? !exists(from) : exists(to);
  if (!moves.some(isMade)) return;
  for (const move of moves) {
    if (!isMade(move) && exists(move[0]) && !exists(move[1])) fs.renameSync(...move);
  }
}
