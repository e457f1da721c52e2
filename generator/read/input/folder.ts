import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError } from "../../source/diagnostics.js";
import { limits } from "../../source/limits.js";
import { Budget, isIgnoredFolder, kindOfName, reading } from "./files.js";
import type { FileKind, InputFile, Listing } from "./files.js";

/** The generator applies these folders of aslgen's `spec/` itself, so they are never a layer. */
export function isBuiltIn(folder: string): boolean {
  const isNamedSo = ["platform", "operands"].includes(basename(resolve(folder)));
  return isNamedSo && existsSync(join(folder, "..", "platform", "standard.asl"));
}

export function diskFile(path: string, name: string, kind: FileKind, budget: Budget): InputFile {
  let bytes: Buffer | undefined;
  function read(): Buffer {
    const stats = statSync(path);
    if (!stats.isFile()) throw new InputError(`${path} is not a regular file`);
    budget.countBytes(path, stats.size);
    return readFileSync(path);
  }
  return { path, name, kind, bytes: () => (bytes ??= reading(path, read)) };
}

/** Lists a folder and those below it. Files are read only when they are asked for. */
export function listFolder(root: string): Listing {
  const budget = new Budget(root);
  const files: InputFile[] = [];
  const others: string[] = [];
  const visited = new Set<string>();

  function visit(parts: readonly string[]): void {
    const folder = join(root, ...parts);
    const real = reading(folder, () => realpathSync(folder));
    if (visited.has(real) || isBuiltIn(folder)) return;
    visited.add(real);
    if (parts.length > limits.folderDepth) {
      throw new InputError(`${folder} is nested deeper than the limit of ${limits.folderDepth}`);
    }
    const entries = reading(folder, () => readdirSync(folder, { withFileTypes: true }));
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      budget.countEntry();
      const path = join(folder, entry.name);
      const name = [...parts, entry.name].join("/");
      const kind = kindOfName(name);
      const target = entry.isSymbolicLink() && existsSync(path) ? statSync(path) : entry;
      if (target.isDirectory() && !isIgnoredFolder(entry.name)) visit([...parts, entry.name]);
      else if (kind) files.push(diskFile(path, name, kind, budget));
      else others.push(name);
    }
  }

  visit([]);
  return { files, others };
}
