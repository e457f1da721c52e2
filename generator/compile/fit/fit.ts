// Fits the platform to a release that it was not written for, by rewriting the trees of both.
import type { Library } from "../../model/spec.js";
import { followAdditions, followOrder } from "./arguments.js";
import { layerFiles, type Files, type Misfit, type Step } from "./files.js";
import { withoutAbsentLabels } from "./labels.js";
import { withOpenFunctionsSettled } from "./open-functions.js";
import { withExpectedFields, withoutUndefinedFields } from "./records.js";
import { withArraysAsAccessors, withoutReplacedState } from "./state.js";

export interface Fit {
  readonly files: Files;
  readonly misfits: readonly Misfit[];
}

const steps: readonly Step[] = [
  withoutAbsentLabels,
  withoutUndefinedFields,
  withExpectedFields,
  // Order comes first, so that a reordered function does not pass for another one.
  followOrder,
  // This reads the release's bodies, so it comes before the steps that change them.
  followAdditions,
  withoutReplacedState,
  withArraysAsAccessors,
  withOpenFunctionsSettled,
];

const fits = new WeakMap<readonly Library[], Fit>();

export function fitPlatform(libraries: readonly Library[]): Fit {
  const known = fits.get(libraries);
  if (known) return known;
  const misfits: Misfit[] = [];
  const files = steps.reduce((before, step) => step(before, misfits), layerFiles(libraries));
  fits.set(libraries, { files, misfits });
  return { files, misfits };
}
