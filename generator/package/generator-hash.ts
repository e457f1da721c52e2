// A hash of all in aslgen itself that a package's bytes depend on. A build has that of its sources,
// so the two make the same packages and can take each other's.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import { shortHash } from "../source/hash.js";
import { bundledPath, isBuilt, runningPath } from "../source/paths.js";
import { version } from "../source/version.js";
import { readIfFile } from "./folder/manifest.js";

/** The pipeline up to this folder. What comes after it only uses packages. */
const codeFolders = ["source", "asl", "model", "read", "compile", "emit", "package"]
  .map((part) => `generator/${part}`)
  .concat("runtime");

const tools = ["peggy", "prettier", "ts-morph"];

function hashOfFiles(root: string, folders: readonly string[], names: RegExp): string {
  const hash = createHash("sha256");
  for (const folder of folders) {
    const paths = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((path) => names.test(path))
      .map((path) => `${folder}/${path.replaceAll(sep, "/")}`);
    for (const path of paths.sort())
      hash.update(`\0${path}\0`).update(readFileSync(join(root, path)));
  }
  return hash.digest("hex");
}

const hashOfSources = (): string => hashOfFiles(bundledPath(), codeFolders, /\.ts$/);
const hashOfBuild = (): string => hashOfFiles(runningPath(), codeFolders, /\.js$/);

/** Two lines: the hash of a build, and that of the sources that it was made from. */
const originFile = runningPath("origin.txt");

/** Notes that the running build was made from the sources as they are now. */
export function recordOrigin(): void {
  writeFileSync(originFile, `${hashOfBuild()}\n${hashOfSources()}\n`);
}

/** The sources may have been edited since a build was made, or the build since its origin was noted. */
function hashOfRunningCode(): string {
  if (!isBuilt) return hashOfSources();
  const [build, sources] = readIfFile(originFile)?.split("\n") ?? [];
  const actual = hashOfBuild();
  return actual === build ? sources : actual;
}

let runningCode: string | undefined;

export function generatorHash(): string {
  const require = createRequire(import.meta.url);
  return shortHash(
    JSON.stringify([
      version,
      tools.map((tool) => (require(`${tool}/package.json`) as { version: string }).version),
      (runningCode ??= hashOfRunningCode()),
      // What the running code reads as text. Of spec/, only the pages are never more than an input.
      hashOfFiles(bundledPath(), ["generator/asl", "generator/read"], /\.peggy$/),
      hashOfFiles(bundledPath(), ["runtime", "spec"], /\.(ts|asl|operands|txt)$/),
    ]),
  );
}
