import type { Input, Spec as Model } from "../model/spec.js";
import { loadSpec } from "../read/load.js";
import { Diagnostics, type Diagnostic } from "../source/diagnostics.js";
import { warningsOrThrow, type Problem } from "./problems.js";

export interface ProgressOptions {
  /** Hears how far each stage is. The labels are for people, and may change. */
  readonly onProgress?: (label: string, done: number, total: number) => void;
}

export interface LoadOptions extends ProgressOptions {
  /** Just these pages, with their aliases. */
  readonly only?: readonly string[];
  /** Makes errors of warnings, such as those of damage in a release. */
  readonly strict?: boolean;
}

/** What `load` gives, and the other functions take. */
export interface Spec {
  /** The releases or files that were read, earlier layers first. */
  readonly inputs: readonly Input[];
  /** The names of the pages, sorted. */
  readonly pages: readonly string[];
  /** The names of the encodings that are not aliases, in the order of their pages. */
  readonly encodings: readonly string[];
  readonly warnings: readonly Problem[];
}

interface Contents {
  readonly model: Model;
  /** Those of reading it, which a strict `check` or `generate` counts too. */
  readonly warnings: readonly Diagnostic[];
  readonly only?: readonly string[];
}

/** The model is kept out of sight, so that it stays free to change. */
const contents = new WeakMap<Spec, Contents>();

export function contentsOf(spec: Spec): Contents {
  const found = contents.get(spec);
  if (!found) throw new TypeError("expected a spec: pass the result of `await load(…)`");
  return found;
}

/**
 * Reads folders, archives or files, later ones layered over earlier; with none, the bundled spec.
 * Throws a `SpecError` for syntax errors in the user's own files, and an `InputError` for what
 * cannot be read at all. Damage in a release gives warnings.
 */
export async function load(
  paths: string | readonly string[] = [],
  { only, strict, onProgress }: LoadOptions = {},
): Promise<Spec> {
  const diagnostics = new Diagnostics();
  if (strict) diagnostics.makeStrict();
  const model = await loadSpec([paths].flat(), { diagnostics, only, progress: onProgress });
  const spec: Spec = {
    inputs: model.inputs,
    pages: model.pages.map(({ name }) => name),
    encodings: model.pages.flatMap((page) => page.encodings.map(({ name }) => name)),
    warnings: warningsOrThrow(diagnostics),
  };
  contents.set(spec, { model, only, warnings: diagnostics.all });
  return spec;
}
