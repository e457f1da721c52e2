// How a package differs from the one that was in its folder.
import { join } from "node:path";
import type { FileChanges } from "../package/folder/output.js";
import type { Generation } from "../package/generate.js";
import { compareHashes, type PackageManifest, type PackageRecord } from "../package/record.js";
import { version } from "../source/version.js";
import { nameLines } from "../source/wording.js";

const kinds = ["added", "changed", "removed"] as const;

/** A summary stays short. `aslgen diff` has the whole story. */
const maxNames = 50;

export function isUpToDate(files: FileChanges): boolean {
  return kinds.every((kind) => files[kind].length === 0);
}

export function staleFileLines(folder: string, { added, changed, removed }: FileChanges): string[] {
  return [
    ...changed.map((path) => `stale: ${join(folder, path)}`),
    ...added.map((path) => `missing: ${join(folder, path)}`),
    ...removed.map((path) => `no longer generated: ${join(folder, path)}`),
  ];
}

function settingsOf({ inputs = [], options }: Partial<PackageRecord>): Record<string, string> {
  return {
    inputs: inputs.map(({ name, sha256 }) => `${name} (${sha256.slice(0, 8)})`).join(", "),
    name: String(options?.name),
    pages: options?.only?.join(",") ?? "all",
    features: String(options?.features),
    execute: String(options?.execute),
    optimise: String(options?.optimise),
  };
}

function settingLines(earlier: PackageManifest, record: PackageRecord): string[] {
  const before: Record<string, string> = { aslgen: earlier.version, ...settingsOf(earlier) };
  return Object.entries({ aslgen: version, ...settingsOf(record) })
    .filter(([name, value]) => before[name] !== value)
    .map(([name, value]) => `  ${name}: ${before[name]} -> ${value}`);
}

export function changeLines({ earlier, record, files }: Generation): string[] {
  if (!earlier || isUpToDate(files)) return [];
  const encodings = compareHashes(earlier.encodings ?? {}, record.encodings);
  const encodingLines = kinds.flatMap((kind) => {
    const names = encodings[kind];
    const shown = names.length > maxNames ? [...names.slice(0, maxNames), "…"] : names;
    return names.length > 0 ? [`  encodings ${kind} (${names.length}):`, ...nameLines(shown)] : [];
  });
  const fileCounts = kinds.map((kind) => `${files[kind].length} ${kind}`);
  return [
    "Changes from the earlier package:",
    ...settingLines(earlier, record),
    ...encodingLines,
    `  files: ${fileCounts.join(", ")}, ${files.unchanged} unchanged`,
  ];
}
