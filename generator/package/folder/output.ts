import { accessSync, constants, existsSync, lstatSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../../source/diagnostics.js";
import { version } from "../../source/version.js";
import { manifestName, readIfFile, readManifest } from "./manifest.js";
import { shortHash } from "../../source/hash.js";
import type { Manifest, Provenance } from "./manifest.js";
import { replaceFiles } from "./replace.js";
import { claimFolder, removeWorkFolder } from "./work-folder.js";

export interface Output<Details extends Provenance = Provenance> {
  /** Goes into the folder's `aslgen.json`. */
  readonly provenance: Details;
  /** Text by path from the folder, with `/` between its parts. */
  readonly files: ReadonlyMap<string, string>;
}

/** How a folder differs from an output, as sorted paths. */
export interface FileChanges {
  readonly added: readonly string[];
  readonly changed: readonly string[];
  readonly removed: readonly string[];
  readonly unchanged: number;
}

function isInside(path: string): boolean {
  return path.split("/").every((part) => !/^\.{0,2}$|[\\:\0]/.test(part));
}

function requireSafePaths(paths: Iterable<string>): void {
  const seen = new Map<string, string>();
  for (const path of paths) {
    if (!isInside(path)) throw new InputError(`${path} cannot be the name of an output file`);
    const twin = seen.get(path.toLowerCase());
    if (twin) {
      throw new InputError(`${twin} and ${path} would be one file where case is ignored`);
    }
    seen.set(path.toLowerCase(), path);
  }
}

function withManifest({ provenance, files }: Output): Map<string, string> {
  const paths = [...files.keys()].sort();
  requireSafePaths([...paths, manifestName]);
  const manifest: Manifest = {
    generator: "aslgen",
    version,
    ...provenance,
    files: Object.fromEntries(paths.map((path) => [path, shortHash(files.get(path)!)])),
  };
  return new Map([...files, [manifestName, `${JSON.stringify(manifest, undefined, 2)}\n`]]);
}

function compare(
  folder: string,
  files: ReadonlyMap<string, string>,
  ours: ReadonlySet<string>,
): FileChanges {
  const added: string[] = [];
  const changed: string[] = [];
  for (const path of [...files.keys()].sort()) {
    const text = readIfFile(join(folder, path));
    if (text !== files.get(path)) (text === undefined ? added : changed).push(path);
  }
  const removed = [...ours].filter(
    (path) => !files.has(path) && readIfFile(join(folder, path)) !== undefined,
  );
  return { added, changed, removed, unchanged: files.size - added.length - changed.length };
}

function pathsWrittenBefore(folder: string, { command }: Provenance): Set<string> {
  const manifest = readManifest(folder, command);
  return new Set(manifest && [...Object.keys(manifest.files).filter(isInside), manifestName]);
}

/** Whether anything stands at a path, or a file where it needs a folder. */
function isTaken(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ENOTDIR";
  }
}

/** What `writeOutput` would change. */
export function compareOutput(folder: string, output: Output): FileChanges {
  return compare(folder, withManifest(output), pathsWrittenBefore(folder, output.provenance));
}

const heldSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `write` as the only run on a folder. An interrupt does not stop it half way. */
function holding<Result>(folder: string, root: string, write: (work: string) => Result): Result {
  const hold = (): void => {};
  let work: string | undefined;
  try {
    work = claimFolder(root);
    for (const signal of heldSignals) process.on(signal, hold);
    return write(work);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new InputError(`cannot write ${folder}, so it is left as it was: ${error.message}`);
  } finally {
    if (work) removeWorkFolder(work);
    for (const signal of heldSignals) process.off(signal, hold);
  }
}

function requireNothingInTheWay(
  folder: string,
  changes: FileChanges,
  ours: ReadonlySet<string>,
): void {
  const foreign = [
    ...changes.added.filter((path) => isTaken(join(folder, path))),
    ...changes.changed.filter((path) => !ours.has(path)),
  ];
  if (foreign.length === 0) return;
  const others = foreign.length > 1 ? ` and ${foreign.length - 1} more` : "";
  throw new InputError(
    `${folder} has files in the way that aslgen did not write: ${foreign[0]}${others}; ` +
      "move them, or name an empty folder",
  );
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return !existsSync(folder);
  }
}

/**
 * Brings a folder up to date, whole or not at all. It touches only the files that differ, and
 * throws an `InputError` rather than replace a file that an earlier run did not write. Another run
 * on the same folder waits until this one is done.
 */
export function writeOutput<Details extends Provenance>(
  folder: string,
  output: Output<Details>,
): FileChanges {
  const files = withManifest(output);
  // This refuses what cannot be an output folder before anything is made beside it.
  const known = pathsWrittenBefore(folder, output.provenance);
  const root = existsSync(folder) ? realpathSync(folder) : resolve(folder);
  if (!isWritable(root)) {
    const changes = compare(folder, files, known);
    if (changes.unchanged === files.size && changes.removed.length === 0) return changes;
  }
  return holding(folder, root, (work) => {
    const ours = pathsWrittenBefore(folder, output.provenance);
    const changes = compare(folder, files, ours);
    requireNothingInTheWay(folder, changes, ours);
    const written = new Map(
      [...changes.added, ...changes.changed].map((path) => [path, files.get(path)!]),
    );
    if (written.size + changes.removed.length > 0)
      replaceFiles(root, work, written, changes.removed);
    return changes;
  });
}
