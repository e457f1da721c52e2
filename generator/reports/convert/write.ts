import { join } from "node:path";
import { readIfFile, readManifest } from "../../package/folder/manifest.js";
import { shortHash } from "../../source/hash.js";
import { compareOutput, writeOutput } from "../../package/folder/output.js";
import type { Output } from "../../package/folder/output.js";
import type { Spec } from "../../model/spec.js";
import { InputError } from "../../source/diagnostics.js";
import { convertSpec } from "./convert.js";

/** Converted files are there to be edited, so a later run must not undo that. */
function requireNoEditsLost(folder: string, output: Output): void {
  const hashes = new Map(Object.entries(readManifest(folder, "convert")?.files ?? {}));
  const { changed, removed } = compareOutput(folder, output);
  const edited = [...changed, ...removed].filter(
    (path) =>
      hashes.has(path) && hashes.get(path) !== shortHash(readIfFile(join(folder, path)) ?? ""),
  );
  if (edited.length === 0) return;
  const others = edited.length > 1 ? ` and ${edited.length - 1} more` : "";
  throw new InputError(
    `converting again would undo the edits in ${join(folder, edited[0])}${others}; ` +
      "move or delete what was edited, or name another folder",
  );
}

/** Writes a spec in our text format, whole or not at all. */
export function writeConverted(spec: Spec, folder: string): void {
  const provenance = { command: "convert", inputs: spec.inputs } as const;
  const output = { provenance, files: convertSpec(spec) };
  requireNoEditsLost(folder, output);
  writeOutput(folder, output);
}
