// `diff --witness`: a verdict for each changed encoding. Only what the compiler leaves in doubt is
// generated, into a temporary folder, and searched.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadPackage } from "../../../host/load-package.js";
import type { Spec } from "../../../model/spec.js";
import { generatePackage } from "../../../package/generate.js";
import type { Progress } from "../../../package/stages.js";
import type { Diagnostics } from "../../../source/diagnostics.js";
import { wholeFile } from "../../../source/source.js";
import { withBreakages } from "../breaking.js";
import { sideNames } from "../damage.js";
import { lacksLibrary } from "../libraries.js";
import type { Pair } from "../pair.js";
import { verdicts, type SpecDiff, type Verdict, type WitnessSearch } from "../types.js";
import { Examiner, type Examined } from "./examine.js";
import { Search, type Searched } from "./search.js";
import { hasStreamingMode, pagesAround, targetsOf } from "./targets.js";

export interface VerdictOptions {
  readonly diagnostics: Diagnostics;
  readonly progress?: Progress;
}

const needsRunning = ({ doubt, disputed }: Examined): boolean =>
  doubt !== undefined && disputed.length === 0;

const needsPackages = ({ doubt, textMayDiffer }: Examined): boolean =>
  doubt !== undefined || textMayDiffer;

const nothing = { source: wholeFile({ path: "", text: "" }), tree: [] };

/** Pages that are there only to decode and print go without their operations. */
function specToGenerate(spec: Spec, side: number, open: readonly Examined[]): Spec {
  const running = new Set(open.filter(needsRunning).map(({ pair }) => pair[side].page.name));
  const { pages } = pagesAround(
    spec,
    open.map(({ pair }) => pair),
  );
  return {
    ...spec,
    pages: pages.map((page) => (running.has(page.name) ? page : { ...page, operation: nothing })),
  };
}

/** Gives the name of the side that does not generate, if one does not. */
async function searchAll(
  specs: Pair<Spec>,
  diff: SpecDiff,
  open: readonly Examined[],
  { diagnostics, progress }: VerdictOptions,
): Promise<WitnessSearch[] | string> {
  if (open.length === 0) return [];
  const count = open.filter(needsRunning).length;
  const execute = count > 0 && !specs.some(lacksLibrary);
  const folder = mkdtempSync(join(tmpdir(), "aslgen-witness-"));
  try {
    const packages: Searched[] = [];
    for (const [side, name] of sideNames.entries()) {
      const out = join(folder, name);
      const report: Progress = (label, done, total) =>
        progress?.(`${label} (${name})`, done, total);
      const spec = specToGenerate(specs[side], side, open);
      if (!(await generatePackage(spec, { out, execute, diagnostics, progress: report })))
        return name;
      packages.push(await loadPackage(out));
    }
    const search = new Search([packages[0], packages[1]], {
      newNames: new Map(diff.renamed.map(({ from, to }) => [from, to])),
      isStreamingCommon: specs.every(hasStreamingMode),
      count,
    });
    const results: WitnessSearch[] = [];
    for (const examined of open) {
      results.push(await search.run(examined));
      progress?.("Searching for witnesses", results.length, open.length);
    }
    return results;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A helper can make words UNDEFINED without the page showing it, and only compiling finds those. */
function withLostWords(diff: SpecDiff, witnesses: readonly WitnessSearch[]): SpecDiff {
  const oldNames = new Map(diff.renamed.map(({ from, to }) => [to, from]));
  const told = new Set(
    diff.breaking
      .filter(({ reason }) => /of its words(?!.*without)/.test(reason))
      .map(({ encoding }) => encoding),
  );
  const lost = witnesses.flatMap(({ encoding, witness }) =>
    witness?.new === "no instruction" && !told.has(oldNames.get(encoding) ?? encoding)
      ? { encoding, reason: `some of its words are now UNDEFINED, such as ${witness.line}` }
      : [],
  );
  return withBreakages(diff, lost);
}

/** A side that cannot be generated leaves its errors in `diagnostics`, and a note in the diff. */
export async function withVerdicts(
  diff: SpecDiff,
  specs: Pair<Spec>,
  options: VerdictOptions,
): Promise<SpecDiff> {
  const targets = targetsOf(specs, diff);
  const examiner = targets.length > 0 ? new Examiner(specs, targets) : undefined;
  const examined = targets.map((target, index) => {
    options.progress?.("Comparing compiled code", index, targets.length);
    return examiner!.examine(target);
  });
  const searched = await searchAll(specs, diff, examined.filter(needsPackages), options);
  const isFailure = typeof searched === "string";
  const results = new Map(isFailure ? [] : searched.map((search) => [search.encoding, search]));
  const witnesses = examined.map((one): WitnessSearch => {
    const encoding = one.pair[1].form.name;
    const untried = { encoding, wordsTried: 0, statesTried: 0 };
    if (!needsPackages(one)) return { ...untried, verdict: "same" };
    return (
      results.get(encoding) ?? {
        ...untried,
        verdict: "unknown",
        doubt: one.doubt?.reason ?? "its text may differ",
      }
    );
  });
  const counts = verdicts.map((name) => [
    name,
    witnesses.filter(({ verdict }) => verdict === name).length,
  ]);
  const note = `No witnesses were searched for: the ${searched} spec does not generate.`;
  return {
    ...withLostWords(diff, witnesses),
    notes: isFailure ? [...diff.notes, note] : diff.notes,
    witnesses,
    verdicts: Object.fromEntries(counts) as Record<Verdict, number>,
  };
}
