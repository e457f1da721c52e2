import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../source/diagnostics.js";

export const manifestName = "aslgen.json";

/** What made a folder. Commands add their own details, such as inputs and options. */
export interface Provenance {
  readonly command: "generate" | "convert" | "site";
}

/** The record in an output folder. Only the files that it lists are aslgen's to replace. */
export interface Manifest extends Provenance {
  readonly generator: "aslgen";
  readonly version: string;
  /** The hash of each file, by its path from the folder. */
  readonly files: Readonly<Record<string, string>>;
}

/** A regular file's text, or `undefined` where there is no such file. */
export function readIfFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path, "utf8") : undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw error;
  }
}

function parseManifest(text: string): Manifest | undefined {
  try {
    const manifest = JSON.parse(text) as Manifest;
    return manifest.generator === "aslgen" && Object.keys(manifest.files) ? manifest : undefined;
  } catch {
    return undefined;
  }
}

/** The record of an earlier run, if any. Throws where the folder cannot take this command's output. */
export function readManifest(folder: string, command: Provenance["command"]): Manifest | undefined {
  if (folder === "") throw new InputError("the name of the output folder is empty");
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new InputError(`${folder} is a file, and the output needs a folder`);
  }
  const path = join(folder, manifestName);
  const text = readIfFile(path);
  if (text === undefined) return undefined;
  const manifest = parseManifest(text);
  if (!manifest) {
    throw new InputError(
      `${path} is damaged or is not aslgen's, so it cannot tell which files to replace; ` +
        "restore it, or name an empty folder",
    );
  }
  if (manifest.command !== command) {
    throw new InputError(
      `${folder} holds the output of aslgen ${manifest.command}; name another folder`,
    );
  }
  return manifest;
}
