import { lstatSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../source/diagnostics.js";
import { version } from "../../source/version.js";
import { manifestName, readIfFile, readManifest } from "./manifest.js";
import { shortHash } from "../../source/hash.js";
import type { Manifest, Provenance } from "./manifest.js";
import { replaceFiles } from "./replace.js";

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

/**
 * Brings a folder up to date, whole or not at all. It touches only the files that differ, and
 * throws an `InputError` rather than replace a file that an earlier run did not write.
 */
export function writeOutput<Details extends Provenance>(
  folder: string,
  output: Output<Details>,
): FileChanges {
  const files = withManifest(output);
  const ours = pathsWrittenBefore(folder, output.provenance);
  const changes = compare(folder, files, ours);
  const foreign = [
    ...changes.added.filter((path) => isTaken(join(folder, path))),
    ...changes.changed.filter((path) => !ours.has(path)),
  ];
  if (foreign.length > 0) {
    const others = foreign.length > 1 ? ` and ${foreign.length - 1} more` : "";
    throw new InputError(
      `${folder} has files in the way that aslgen did not write: ${foreign[0]}${others}; ` +
        "move them, or name an empty folder",
    );
  }
  const written = [...changes.added, ...changes.changed];
  replaceFiles(folder, new Map(written.map((path) => [path, files.get(path)!])), changes.removed);
  return changes;
}
