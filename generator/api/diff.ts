import { diffSpecs } from "../reports/diff/diff.js";
import type { DiffOptions, SpecDiff } from "../reports/diff/types.js";
import { contentsOf, type Spec } from "./load.js";

/** Compares two specs by meaning. The result is what `aslgen diff --format json` prints. */
export async function diff(before: Spec, after: Spec, options?: DiffOptions): Promise<SpecDiff> {
  return diffSpecs(contentsOf(before).model, contentsOf(after).model, options);
}
