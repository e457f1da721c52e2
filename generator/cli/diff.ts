import { Option, type Command } from "commander";
import { diffSpecs, isEmpty } from "../reports/diff/diff.js";
import { diffFormats, formatDiff, type DiffFormat } from "../reports/diff/format/format.js";
import type { Pair } from "../reports/diff/pair.js";
import { aspectsOf } from "../reports/diff/selection.js";
import { aspects, type DiffOptions, type SpecDiff } from "../reports/diff/types.js";
import type { Spec } from "../model/spec.js";
import { Diagnostics, InputError } from "../source/diagnostics.js";
import { exitCodes } from "./failure.js";
import { commaList, withExamples } from "./help.js";
import { clearProgress, printDiagnostics, printMessage, showProgress } from "./terminal.js";

interface Options extends DiffOptions {
  readonly format: DiffFormat;
  readonly with?: readonly string[];
  readonly witness?: boolean;
  readonly strict?: boolean;
}

async function compare(
  paths: Pair<string>,
  options: Options,
  diagnostics: Diagnostics,
): Promise<SpecDiff | undefined> {
  const { loadSpec } = await import("../read/load.js");
  const load = (path: string): Promise<Spec> =>
    loadSpec([...(options.with ?? []), path], {
      diagnostics,
      strict: options.strict,
      progress: showProgress,
      notify: printMessage,
    });
  const specs: Pair<Spec> = [await load(paths[0]), await load(paths[1])];
  // A page of a user's own that failed to load would be reported as added or removed.
  if (diagnostics.hasErrors) return undefined;
  showProgress("Comparing", 0, 1);
  const found = diffSpecs(...specs, options);
  if (!options.witness) return found;
  const { withVerdicts } = await import("../reports/diff/witness/verdicts.js");
  return withVerdicts(found, specs, { diagnostics, progress: showProgress });
}

async function diff(oldPath: string, newPath: string, options: Options): Promise<void> {
  if (options.only?.length === 0) throw new InputError("--only names no page");
  if (options.features?.length === 0) throw new InputError("--features names no feature");
  // Reading two releases takes a while, so a mistyped aspect is refused first.
  aspectsOf(options);
  const diagnostics = new Diagnostics();
  let found: SpecDiff | undefined;
  try {
    found = await compare([oldPath, newPath], options, diagnostics);
  } finally {
    clearProgress();
    printDiagnostics(diagnostics.inOrder());
  }
  if (!found || !isEmpty(found)) process.exitCode = exitCodes.finding;
  const colour = process.stdout.isTTY && process.stdout.hasColors();
  if (found) process.stdout.write(formatDiff(found, options.format, { colour }));
}

export function register(program: Command): void {
  const command = program
    .command("diff")
    .description("compare two specs by meaning; exit with 1 if they differ")
    .argument("<old>", "a folder, an archive or a file")
    .argument("<new>", "the same, of any kind and dialect")
    .addOption(
      new Option("--format <format>", "how to print the result")
        .choices(diffFormats)
        .default("text"),
    )
    .option("--only <pages>", "just these pages, such as adc,ld2q_z_p_br", commaList)
    .option(
      "--features <list>",
      "just the encodings that name one of these, such as SVE2,LSE",
      commaList,
    )
    .option("--aspects <list>", `just these of ${aspects.join(", ")}`, commaList)
    .option("--descriptions", "also compare titles, summaries and descriptions")
    .option(
      "--witness",
      "compile both sides, and call each changed encoding same, differs (with a witness) or unknown",
    )
    .option("--strict", "make an error of any part of a release that cannot be read")
    .option(
      "--with <spec>",
      "layer both sides over this spec, such as a library that they need; may be repeated",
      (path: string, earlier: readonly string[] = []) => [...earlier, path],
    )
    .action(diff);
  withExamples(command, [
    "aslgen diff old.tar.gz new.tar.gz",
    "aslgen diff old.tar.gz new.tar.gz --format html > changes.html",
    "aslgen diff old.tar.gz new.tar.gz --aspects fixed-bits,fields,syntax",
    "aslgen diff old.tar.gz new.tar.gz --only prfm_reg,fmax_float --witness",
  ]);
}
