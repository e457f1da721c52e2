import { readManifest } from "./folder/manifest.js";
import { Memo } from "../emit/common/memo.js";
import type { Omission } from "../emit/common/module.js";
import { compareOutput, writeOutput, type FileChanges, type Output } from "./folder/output.js";
import type { Spec } from "../model/spec.js";
import { reportUnreadable } from "../read/damage.js";
import { InputError, type Diagnostics } from "../source/diagnostics.js";
import { openCache } from "./cache.js";
import { CodeFiles } from "./code-files.js";
import { donorsFor, type Donor } from "./donors.js";
import { featuresOf, type FeatureChoice } from "./features.js";
import { generatorHash } from "./generator-hash.js";
import { headersFor } from "./header.js";
import { joinedScripts } from "./join-scripts.js";
import { defaultName, metadataFiles, requirePackageName } from "./metadata.js";
import { RenderPool } from "./pool.js";
import {
  encodingHashes,
  sortedRecord,
  type PackageManifest,
  type PackageRecord,
  type RecordedOptions,
} from "./record.js";
import { refuseOmissions } from "./remedies.js";
import { ingredientsOf, sealed, sealedOutput } from "./seal.js";
import { emitPackage, type Progress } from "./stages.js";
import { costsEverything, unreadForms, withPlaces } from "./unreadable.js";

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
  /** `false` reuses nothing from earlier runs, and keeps nothing for later ones. */
  readonly cache?: boolean;
  /** Makes errors of warnings, and of omissions other than what EL0 cannot run. */
  readonly strict?: boolean;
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

/** The main thread formats fewer pages than this in about the time that a worker needs to warm up. */
const pagesWorthAWorker = 64;

/** A library or a list of registers alone would put an empty package in place of a good one. */
function requireInstructions({ pages, inputs }: Spec): void {
  if (pages.length > 0) return;
  const names = inputs.map(({ name }) => name).join(", ");
  throw new InputError(`there are no instructions in ${names}: name a SPEC with pages as well`);
}

/** One run, with its options settled. */
interface Run extends Pick<GenerationOptions, "diagnostics" | "progress"> {
  readonly spec: Spec;
  readonly recorded: RecordedOptions;
  readonly features: FeatureChoice | undefined;
  readonly strict: boolean;
  readonly reuses: boolean;
  readonly donors: readonly Donor[];
  readonly generator: string;
}

/** Gives nothing where there are errors. */
async function makeOutput(run: Run): Promise<Output<PackageRecord> | undefined> {
  const { spec, recorded, features, strict, diagnostics, progress, generator } = run;
  const { name, execute, optimise } = recorded;
  const { unreadable = [] } = spec;
  const cache = run.reuses
    ? openCache(spec, { ...recorded, name: undefined, tests: features?.tests, generator })
    : undefined;
  const memo = cache?.memo ?? new Memo();

  const pool = new RenderPool(spec.pages.length >= pagesWorthAWorker);
  const code = new CodeFiles(pool, run.donors);
  const headerOf = headersFor(spec);
  let omissions: Omission[];
  try {
    const emitted = emitPackage(
      spec,
      { diagnostics, features: features?.has, execute, optimise, strict, memo, progress },
      (module) => code.add(module, headerOf(module.path)),
    );
    omissions = [...unreadForms(spec), ...emitted.map((omission) => withPlaces(omission, spec))];
    const isHopeless = unreadable.length > 0 && costsEverything(spec, omissions);
    reportUnreadable(unreadable, isHopeless ? "error" : "warning", diagnostics);
    if (strict) refuseOmissions(omissions, spec, features !== undefined, diagnostics);
    if (diagnostics.hasErrors) return undefined;
    cache?.save();
    await code.finish((done, total) => progress?.("Formatting", done, total));
  } finally {
    await pool.close();
  }

  const record: PackageRecord = {
    command: "generate",
    inputs: spec.inputs,
    options: recorded,
    omissions,
    encodings: encodingHashes(spec),
    modules: sortedRecord(code.hashes),
  };
  return {
    provenance: record,
    files: new Map([...metadataFiles(spec, name), ...code.files, ...joinedScripts(code.files)]),
  };
}

/** Takes the whole of a package that is just what the run would make, or else makes it. */
async function outputOf(run: Run): Promise<Output<PackageRecord> | undefined> {
  const { spec, recorded, features, strict, diagnostics } = run;
  if (diagnostics.hasErrors || spec.unreadable?.length) return makeOutput(run);
  const ingredients = ingredientsOf(spec, recorded, run.generator);
  for (const donor of run.donors) {
    const output = sealedOutput(donor, ingredients);
    if (!output) continue;
    const { omissions } = output.provenance;
    if (strict) refuseOmissions(omissions, spec, features !== undefined, diagnostics);
    return diagnostics.hasErrors ? undefined : output;
  }
  const told = diagnostics.all.length;
  const output = await makeOutput(run);
  return output && diagnostics.all.length === told ? sealed(output, ingredients) : output;
}

/** Writes a spec's package. Where `diagnostics` has errors, or gets any, it writes and gives nothing. */
export async function generatePackage(
  spec: Spec,
  options: GenerationOptions,
): Promise<Generation | undefined> {
  const { out, name = defaultName, execute = true, optimise = true } = options;
  const { diagnostics, only, progress, strict = false } = options;
  if (strict) diagnostics.makeStrict();
  const { unreadable = [] } = spec;
  if (spec.pages.length === 0 && unreadForms(spec).length > 0)
    reportUnreadable(unreadable, "error", diagnostics);
  if (!diagnostics.hasErrors) requireInstructions(spec);
  requirePackageName(name);
  const features = options.features && featuresOf(spec, options.features);
  const earlier: PackageManifest | undefined = readManifest(out, "generate");

  const reuses = options.cache ?? true;
  const recorded: RecordedOptions = {
    name,
    only: only && [...new Set(only)].sort(),
    features: features?.items ?? ["all"],
    execute,
    optimise,
  };
  const donors = reuses ? donorsFor(out, earlier) : [];
  const settled = { recorded, features, strict, reuses, donors, generator: generatorHash() };
  const output = await outputOf({ spec, diagnostics, progress, ...settled });
  if (!output) return undefined;
  const files = options.check ? compareOutput(out, output) : writeOutput(out, output);
  return { record: output.provenance, earlier, files };
}
