import { readManifest } from "../emit/manifest.js";
import type { Omission } from "../emit/module.js";
import { compareOutput, writeOutput, type FileChanges } from "../emit/output.js";
import type { Spec } from "../model/spec.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { CodeFiles } from "./code-files.js";
import { chooseFeatures, knownFeatures } from "./features.js";
import { headersFor } from "./header.js";
import { defaultName, metadataFiles, requirePackageName } from "./metadata.js";
import { RenderPool } from "./pool.js";
import {
  encodingHashes,
  sortedRecord,
  type PackageManifest,
  type PackageRecord,
} from "./record.js";
import { emitPackage, type Progress } from "./stages.js";

export interface PackageOptions {
  /** The package's folder. */
  readonly out: string;
  /** Its name in package.json; `a64` by default. */
  readonly name?: string;
  /** The items of a `--features` list; all features by default. */
  readonly features?: readonly string[];
  /** `false` leaves out `createCpu` and `effects`. */
  readonly execute?: boolean;
  /** `false` gives the plain translation, which is the reference for every optimisation. */
  readonly optimise?: boolean;
  /** Write nothing, and only find the files that would change. */
  readonly check?: boolean;
}

export interface GenerationOptions extends PackageOptions {
  readonly diagnostics: Diagnostics;
  /** The pages that the spec was narrowed to. */
  readonly only?: readonly string[];
  readonly progress?: Progress;
}

export interface Generation {
  readonly record: PackageRecord;
  /** That of the package that was in the folder before. */
  readonly earlier?: PackageManifest;
  readonly files: FileChanges;
}

/** Writes a spec's package. Where `diagnostics` has errors, or gets any, it writes and gives nothing. */
export async function generatePackage(
  spec: Spec,
  options: GenerationOptions,
): Promise<Generation | undefined> {
  const { out, name = defaultName, execute = true, optimise = true } = options;
  const { diagnostics, only, progress } = options;
  requirePackageName(name);
  const features = options.features && chooseFeatures(options.features, knownFeatures(spec));
  const earlier: PackageManifest | undefined = readManifest(out, "generate");

  const pool = new RenderPool();
  const code = new CodeFiles(pool, out, earlier);
  const headerOf = headersFor(spec);
  let omissions: Omission[];
  try {
    omissions = emitPackage(
      spec,
      { diagnostics, features: features?.has, execute, optimise, strict: !!only, progress },
      (module) => code.add(module, headerOf(module.path)),
    );
    if (diagnostics.hasErrors) return undefined;
    await code.finish((done, total) => progress?.("Formatting", done, total));
  } finally {
    await pool.close();
  }

  const record: PackageRecord = {
    command: "generate",
    inputs: spec.inputs,
    options: {
      name,
      only: only && [...new Set(only)].sort(),
      features: features?.items ?? ["all"],
      execute,
      optimise,
    },
    omissions,
    encodings: encodingHashes(spec),
    modules: sortedRecord(code.hashes),
  };
  const output = {
    provenance: record,
    files: new Map([...metadataFiles(spec, name), ...code.files]),
  };
  const files = options.check ? compareOutput(out, output) : writeOutput(out, output);
  return { record, earlier, files };
}
