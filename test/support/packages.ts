// Packages that several tests share. Each is generated once for a state of the project's sources.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { loadPackage, type ExecutablePackage } from "../../generator/host/load-package.js";
import { cached, hashOfSources } from "./cache.js";
import { aslgen } from "./cli.js";
import { releases } from "./settings.js";

/** The folder that `aslgen generate ARGS` writes. Files that ARGS name must not change. */
export async function generatedFolder(name: string, args: readonly string[]): Promise<string> {
  const readyMade = process.env.ASLGEN_PACKAGES && join(process.env.ASLGEN_PACKAGES, name);
  if (readyMade && existsSync(readyMade)) return readyMade;
  const key = JSON.stringify([hashOfSources("generator", "runtime", "spec"), args]);
  return cached(`package-${name}`, key, async (folder) => {
    const { status, stderr } = await aslgen(["generate", ...args, "--out", folder]);
    if (status !== 0) throw new Error(`generating ${name} failed:\n${stderr}`);
  });
}

export async function generatedPackage(
  name: string,
  args: readonly string[],
): Promise<ExecutablePackage> {
  return (await loadPackage(await generatedFolder(name, args))) as ExecutablePackage;
}

/** The releases that have their shared pseudocode. */
export type WholeRelease = "2025-09" | "2019-12";

export function releaseFolder(release: WholeRelease): Promise<string> {
  return generatedFolder(release, [releases[release].path]);
}

export function releasePackage(release: WholeRelease): Promise<ExecutablePackage> {
  return generatedPackage(release, [releases[release].path]);
}

/** From spec/ as it is now, which `generated/` may lag behind. */
export function bundledFolder(): Promise<string> {
  return generatedFolder("bundled", []);
}

export function bundledPackage(): Promise<ExecutablePackage> {
  return generatedPackage("bundled", []);
}
