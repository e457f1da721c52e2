import { join } from "node:path";
import { Option, type Command } from "commander";
import type { SiteOptions } from "../reports/site/site.js";
import { isUpToDate } from "./changes.js";
import { commaList, withExamples } from "./help.js";
import { describeSpec, omissionLines, printResult } from "./report.js";
import { withSpecArguments, workOnSpec } from "./spec-arguments.js";
import { showProgress } from "./terminal.js";

type Options = Omit<SiteOptions, "diagnostics" | "progress">;

async function site(paths: readonly string[], options: Options): Promise<void> {
  const { writeSite } = await import("../reports/site/site.js");
  const { remedyFor } = await import("../package/remedies.js");
  const choices = { only: options.only, keepsUnreadable: true };
  const result = await workOnSpec(paths, choices, async (spec, diagnostics) => {
    const written = await writeSite(spec, { ...options, diagnostics, progress: showProgress });
    return written && { ...written, spec };
  });
  if (!result) return;

  const { spec, files, omissions, executes, isArms } = result;
  const page = join(options.out, "index.html");
  printResult([
    ...omissionLines(omissions, { remedyFor: (loss) => remedyFor(loss, spec) }),
    ...(executes ? [] : ["With --no-execute there are no effects, lifted forms or workbench"]),
    ...(isArms ? [`The site holds Arm's material: read ${join(options.out, "NOTICE")}`] : []),
    `${isUpToDate(files) ? `${page} is up to date` : `Wrote ${page}`}: ${describeSpec(spec)}`,
  ]);
}

export function register(program: Command): void {
  const features = new Option("--features <list>", "the processor's features, as for generate");
  const command = withSpecArguments(program.command("site"))
    .description("write a static site to explore a spec and run its instructions in")
    .requiredOption("--out <dir>", "the site's folder")
    .option("--package <dir>", "a package of the same SPECs, which saves generating one")
    .addOption(features.argParser(commaList).conflicts("package"))
    .option("--no-execute", "leave out effects, lifted forms and the workbench")
    .action(site);
  withExamples(command, [
    "aslgen site --out site",
    "aslgen site ISA_A64_xml_A_profile-2025-09_ASL1.tar.gz my-instructions.spec --out site",
    "aslgen site ISA_A64_xml_A_profile-2025-09_ASL1.tar.gz --package a64 --out site",
  ]);
}
