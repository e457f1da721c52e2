import type { Omission } from "../emit/common/omission.js";
import { generatePackage } from "../package/generate.js";
import { checkPackage } from "../package/stages.js";
import { reportUnreadable } from "../read/damage.js";
import { Diagnostics } from "../source/diagnostics.js";
import { contentsOf, type ProgressOptions, type Spec } from "./load.js";
import { warningsOrThrow, type Problem } from "./problems.js";

export interface CheckResult {
  /** What a package of this spec lacks. */
  readonly omissions: readonly Omission[];
  readonly warnings: readonly Problem[];
}

export interface CheckOptions extends ProgressOptions {
  /** Counts warnings as errors, those of `load` too. */
  readonly strict?: boolean;
}

export interface GenerateOptions extends ProgressOptions {
  /** The package's folder. */
  readonly out: string;
  /** Its name in package.json; `a64` by default. */
  readonly name?: string;
  /** As `--features` takes them, such as `["all", "-SME*"]`; all by default. */
  readonly features?: readonly string[];
  /** `false` leaves out `createCpu` and `effects`, which is much quicker. */
  readonly execute?: boolean;
  /** `false` reuses nothing from earlier runs, and keeps nothing for later ones. */
  readonly cache?: boolean;
  /** Write nothing, and only find the files that would change. */
  readonly dryRun?: boolean;
  /** Makes errors of warnings, those of `load` too, and of omissions other than what EL0 cannot run. */
  readonly strict?: boolean;
}

export interface GenerateResult extends CheckResult {
  /** Paths from `out`. All three lists are empty where the package was up to date. */
  readonly files: {
    readonly added: readonly string[];
    readonly changed: readonly string[];
    readonly removed: readonly string[];
  };
}

/** Type-checks a spec, and writes nothing. Throws a `SpecError` with all its errors. */
export async function check(spec: Spec, options: CheckOptions = {}): Promise<CheckResult> {
  const diagnostics = new Diagnostics();
  const { model, warnings: ofReading } = contentsOf(spec);
  reportUnreadable(model.unreadable ?? [], "error", diagnostics);
  const omissions = checkPackage(model, { diagnostics, progress: options.onProgress });
  if (options.strict) {
    for (const warning of ofReading) diagnostics.add(warning);
    diagnostics.makeStrict();
  }
  return { omissions, warnings: warningsOrThrow(diagnostics) };
}

/** Writes a spec's package, whole or not at all. It checks the spec as it goes. */
export async function generate(spec: Spec, options: GenerateOptions): Promise<GenerateResult> {
  const { model, only, warnings: ofReading } = contentsOf(spec);
  const { out, name, features, execute, cache, dryRun, strict, onProgress } = options;
  if (typeof out !== "string") throw new TypeError("expected `out`, the package's folder");
  const diagnostics = new Diagnostics();
  if (strict) for (const warning of ofReading) diagnostics.add(warning);
  const settings = { out, name, features, execute, cache, only, strict, check: dryRun };
  const generation = await generatePackage(model, {
    ...settings,
    diagnostics,
    progress: onProgress,
  });
  const warnings = warningsOrThrow(diagnostics);
  const { record, files } = generation!;
  const { added, changed, removed } = files;
  return { omissions: record.omissions, warnings, files: { added, changed, removed } };
}
