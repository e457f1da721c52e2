// `diff --witness`: generates both sides into a temporary folder, and searches them.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Pair } from "../reports/diff/pair.js";
import type { SpecDiff } from "../reports/diff/types.js";
import { searchWitnesses } from "../reports/diff/witness/search.js";
import { planSearch } from "../reports/diff/witness/targets.js";
import type { Spec } from "../model/spec.js";
import { generatePackage } from "../package/generate.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { loadPackage, type ExecutablePackage } from "../host/load-package.js";
import { showProgress } from "./terminal.js";

/** A side that cannot be generated leaves its errors in `diagnostics`, and a note in the diff. */
export async function withWitnesses(
  diff: SpecDiff,
  specs: Pair<Spec>,
  diagnostics: Diagnostics,
): Promise<SpecDiff> {
  const plan = planSearch(specs, diff);
  if (plan.targets.length === 0) return { ...diff, witnesses: [] };
  const folder = mkdtempSync(join(tmpdir(), "aslgen-witness-"));
  try {
    const packages: ExecutablePackage[] = [];
    for (const [index, side] of ["old", "new"].entries()) {
      const out = join(folder, side);
      const progress = (label: string, done: number, total: number): void =>
        showProgress(`${label} (${side})`, done, total);
      if (!(await generatePackage(plan.specs[index], { out, diagnostics, progress }))) {
        const note = `No witnesses were searched for: the ${side} spec does not generate.`;
        return { ...diff, notes: [...diff.notes, note] };
      }
      packages.push((await loadPackage(out)) as ExecutablePackage);
    }
    const witnesses = await searchWitnesses(
      [packages[0], packages[1]],
      plan,
      diff.renamed,
      (done, total) => showProgress("Searching for witnesses", done, total),
    );
    return { ...diff, witnesses };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
