import { join } from "node:path";
import type { Command } from "commander";
import type { PackageOptions } from "../package/generate.js";
import { changeLines, isUpToDate, staleFileLines } from "./changes.js";
import { exitCodes } from "./failure.js";
import { commaList, withExamples } from "./help.js";
import { describeSpec, omissionLines, printResult } from "./report.js";
import { withSpecArguments, workOnSpec } from "./spec-arguments.js";
import { showProgress } from "./terminal.js";

interface Options extends PackageOptions {
  readonly only?: readonly string[];
}

async function generate(paths: readonly string[], options: Options): Promise<void> {
  const { out } = options;
  const { generatePackage } = await import("../package/generate.js");
  const { remedyFor } = await import("../package/remedies.js");
  const result = await workOnSpec(
    paths,
    { only: options.only, keepsUnreadable: true },
    async (spec, diagnostics) => {
      return {
        spec,
        generation: await generatePackage(spec, {
          ...options,
          diagnostics,
          progress: showProgress,
        }),
      };
    },
  );
  if (!result?.generation) return;

  const { spec, generation } = result;
  const isCurrent = isUpToDate(generation.files);
  const conclusion = `${isCurrent ? `${out} is up to date` : `Generated ${out}`}: ${describeSpec(spec)}`;
  if (!options.check) {
    printResult([
      ...omissionLines(generation.record.omissions, {
        remedyFor: (loss) => remedyFor(loss, spec),
        record: join(out, "aslgen.json"),
      }),
      ...changeLines(generation),
      conclusion,
    ]);
  } else if (isCurrent) {
    printResult([conclusion]);
  } else {
    process.exitCode = exitCodes.finding;
    printResult([
      ...staleFileLines(out, generation.files),
      ...changeLines(generation),
      `${out} is out of date: run this command without --check`,
    ]);
  }
}

export function register(program: Command): void {
  const command = withSpecArguments(program.command("generate"))
    .description("write a package that decodes, prints and executes a spec's instructions")
    .requiredOption("--out <dir>", "the package's folder")
    .option(
      "--features <list>",
      "the processor's features: FP,AdvSIMD,SVE gives just those, and all,-SME* all but those (default: all)",
      commaList,
    )
    .option("--name <name>", "the package's name in its package.json (default: a64)")
    .option("--no-execute", "leave out createCpu and effects, which is much quicker")
    .option("--no-optimise", "translate the pseudocode plainly, as a reference")
    .option("--no-cache", "reuse nothing from earlier runs, and keep nothing for later ones")
    .option("--strict", "make errors of warnings, and of omissions other than what EL0 cannot run")
    .option("--check", "write nothing; name the stale files, and exit with 1 if there are any")
    .action(generate);
  withExamples(command, [
    "aslgen generate --out a64",
    "aslgen generate ISA_A64_xml_A_profile-2025-09_ASL1.tar.gz --out a64",
    "aslgen generate release/ my-instructions.spec --features 'all,-SME*' --out a64",
  ]);
}
