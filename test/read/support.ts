import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { loadSpec } from "../../generator/read/load.js";
import { Diagnostics } from "../../generator/source/diagnostics.js";
import { positionOf } from "../../generator/source/format.js";

/** A folder that holds these files until the test ends. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "aslgen read "));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries<string | Buffer>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Loads SPECs. Each problem reads `line:column message`. */
export async function load(paths, only?) {
  const diagnostics = new Diagnostics();
  const notices: string[] = [];
  const spec = await loadSpec(paths, { diagnostics, only, notify: (text) => notices.push(text) });
  const problems = diagnostics.all.map(({ location, message }) => {
    const place = location && positionOf(location);
    return `${place?.line}:${place?.column} ${message}`;
  });
  return { spec, problems, notices, diagnostics };
}

/** Loads each set of files as one layer. */
export function loadFiles(...layers) {
  return load(layers.map(folderWith));
}

const placeKeys = new Set(["at", "source", "location", "isFromXml", "inputs"]);

/** A model without what says where it was read from. */
export function meaningOf(value) {
  if (Array.isArray(value)) return value.map(meaningOf);
  if (typeof value !== "object" || value === null) return value;
  const kept = Object.entries(value).filter(([key, v]) => !placeKeys.has(key) && v !== undefined);
  kept.sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(kept.map(([key, inner]) => [key, meaningOf(inner)]));
}
