// Packages from which a run can take files, in place of making them.
import { join } from "node:path";
import { shortHash } from "../source/hash.js";
import { bundledPath } from "../source/paths.js";
import { readIfFile, readManifest } from "./folder/manifest.js";
import type { PackageManifest } from "./record.js";

export interface Donor {
  readonly folder: string;
  readonly manifest: PackageManifest;
}

/** The package that is being replaced, and the bundled one. */
export function donorsFor(out: string, earlier: PackageManifest | undefined): Donor[] {
  const bundled = bundledPath("generated");
  return [
    { folder: out, manifest: earlier },
    { folder: bundled, manifest: readManifest(bundled, "generate") },
  ].filter((donor): donor is Donor => donor.manifest !== undefined);
}

/** `undefined` where it is missing or has been edited. */
export function intactFile({ folder, manifest }: Donor, name: string): string | undefined {
  const text = readIfFile(join(folder, name));
  return text !== undefined && shortHash(text) === manifest.files[name] ? text : undefined;
}
