import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "spec", "platform"))) {
    if (folder === dirname(folder)) throw new Error("aslgen's own spec/platform is missing");
    folder = dirname(folder);
  }
  return folder;
}

const packageRoot = findPackageRoot();

/** A file that ships with aslgen, found alike from the sources and from the build. */
export function bundledPath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}

/** Whether the running code is a build, and not the sources. */
export const isBuilt: boolean = import.meta.url.endsWith(".js");

/** A file beside the running code: in its build, or among the sources. */
export function runningPath(...parts: string[]): string {
  return join(dirname(fileURLToPath(import.meta.url)), "..", "..", ...parts);
}
