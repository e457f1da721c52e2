import type { Input, Spec as Model } from "../model/spec.js";
import { loadSpec } from "../read/load.js";
import { Diagnostics } from "../source/diagnostics.js";
import { warningsOrThrow, type Problem } from "./problems.js";

export interface ProgressOptions {
  /** Hears how far each stage is. The labels are for people, and may change. */
  readonly onProgress?: (label: string, done: number, total: number) => void;
}

export interface LoadOptions extends ProgressOptions {
  /** Just these pages, with their aliases. */
  readonly only?: readonly string[];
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
 * Throws a `SpecError` for syntax errors, and an `InputError` for what cannot be read at all.
 */
export async function load(
  paths: string | readonly string[] = [],
  { only, onProgress }: LoadOptions = {},
): Promise<Spec> {
  const diagnostics = new Diagnostics();
  const model = await loadSpec([paths].flat(), { diagnostics, only, progress: onProgress });
  const spec: Spec = {
    inputs: model.inputs,
    pages: model.pages.map(({ name }) => name),
    encodings: model.pages.flatMap((page) => page.encodings.map(({ name }) => name)),
    warnings: warningsOrThrow(diagnostics),
  };
  contents.set(spec, { model, only });
  return spec;
}
