// The package that a site runs: a finished one of the same spec, or else a new one.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadPackage, type GeneratedPackage } from "../../host/load-package.js";
import type { Input, Spec } from "../../model/spec.js";
import { readManifest, type Manifest } from "../../package/folder/manifest.js";
import type { GenerationOptions } from "../../package/generate.js";
import type { PackageManifest, PackageRecord } from "../../package/record.js";
import { reportUnreadable } from "../../read/damage.js";
import { pageNameOf } from "../../read/input/files.js";
import { InputError } from "../../source/diagnostics.js";
import { bundledPath } from "../../source/paths.js";

export interface PackageChoice extends Pick<
  GenerationOptions,
  "diagnostics" | "only" | "features" | "execute" | "progress"
> {
  /** The folder of a finished package. */
  readonly package?: string;
}

export interface SitePackage extends Pick<PackageRecord, "options" | "omissions"> {
  readonly folder: string;
  readonly a64: GeneratedPackage;
}

function describePages(only: readonly string[] | undefined): string {
  return only ? `--only ${[...new Set(only.map(pageNameOf))].sort().join(",")}` : "all pages";
}

function describeInputs(inputs: readonly Input[]): string {
  return inputs.map(({ name, sha256 }) => `${name} (${sha256.slice(0, 8)})`).join(", ");
}

/** Why a package is not of this spec, if it is not. Its pages would then tell of other code than it runs. */
function mismatchOf(
  { inputs = [], options }: PackageManifest,
  spec: Spec,
  only: PackageChoice["only"],
): string | undefined {
  const hashes = (all: readonly Input[]): string => all.map(({ sha256 }) => sha256).join();
  if (hashes(inputs) !== hashes(spec.inputs))
    return `was generated from ${describeInputs(inputs)}, not from ${describeInputs(spec.inputs)}`;
  const [has, wanted] = [options?.only, only].map(describePages);
  return has === wanted ? undefined : `was generated with ${has}, not with ${wanted}`;
}

async function openPackage(folder: string): Promise<SitePackage & PackageManifest> {
  const a64 = await loadPackage(folder);
  return { ...(readManifest(folder, "generate") as Manifest & PackageRecord), folder, a64 };
}

async function bundledPackage(spec: Spec, choice: PackageChoice): Promise<SitePackage | undefined> {
  const folder = bundledPath("generated");
  const manifest = readManifest(folder, "generate");
  if (!manifest || choice.features || mismatchOf(manifest, spec, choice.only)) return undefined;
  const found = await openPackage(folder);
  return found.a64.assemble && found;
}

async function finishedPackage(
  spec: Spec,
  choice: PackageChoice,
): Promise<SitePackage | undefined> {
  const { package: folder, only } = choice;
  if (folder === undefined) return bundledPackage(spec, choice);
  const found = await openPackage(folder);
  if (!found.a64.assemble) throw new InputError(`${folder} has no assembler: generate it again`);
  const mismatch = mismatchOf(found, spec, only);
  if (!mismatch) return found;
  throw new InputError(
    `${folder} ${mismatch}; give the same SPECs as to generate, or leave out --package`,
  );
}

/** Gives nothing where the spec has errors. A new package lasts only until `use` ends. */
export async function withPackage<Result>(
  spec: Spec,
  choice: PackageChoice,
  use: (found: SitePackage) => Promise<Result>,
): Promise<Result | undefined> {
  const { diagnostics, only, features, execute, progress } = choice;
  const finished = diagnostics.hasErrors ? undefined : await finishedPackage(spec, choice);
  if (finished) {
    reportUnreadable(spec.unreadable ?? [], "warning", diagnostics);
    return use(finished);
  }
  const { generatePackage } = await import("../../package/generate.js");
  const scratch = mkdtempSync(join(tmpdir(), "aslgen-site-"));
  try {
    const out = join(scratch, "package");
    const options = { out, diagnostics, only, features, execute, progress };
    return (await generatePackage(spec, options)) && (await use(await openPackage(out)));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
