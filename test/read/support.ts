import { loadSpec } from "../../generator/read/load.js";
import { Diagnostics } from "../../generator/source/diagnostics.js";
import { positionOf } from "../../generator/source/format.js";
import { scratchFolder } from "../support/scratch.js";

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
  return load(layers.map((files) => scratchFolder(files)));
}

const placeKeys = new Set(["at", "source", "location", "isFromXml", "inputs", "notices"]);

/** A model without what says where it was read from. */
export function meaningOf(value) {
  if (Array.isArray(value)) return value.map(meaningOf);
  if (typeof value !== "object" || value === null) return value;
  const kept = Object.entries(value).filter(([key, v]) => !placeKeys.has(key) && v !== undefined);
  kept.sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(kept.map(([key, inner]) => [key, meaningOf(inner)]));
}
