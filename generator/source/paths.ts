import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json"))) folder = dirname(folder);
  return folder;
}

const packageRoot = findPackageRoot();

/** A file that ships with aslgen, found alike from the sources and from the build. */
export function bundledPath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}
