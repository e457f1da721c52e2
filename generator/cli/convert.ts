import type { Command } from "commander";
import { Diagnostics } from "../source/diagnostics.js";
import { count } from "../source/wording.js";
import { exitCodes } from "./failure.js";
import { commaList, withExamples } from "./help.js";
import { printDiagnostics, printMessage, showProgress } from "./terminal.js";

interface ConvertOptions {
  readonly out: string;
  readonly only?: readonly string[];
  readonly strict?: boolean;
}

async function convert(
  paths: readonly string[],
  { out, only, strict }: ConvertOptions,
): Promise<void> {
  const { loadSpec } = await import("../read/load.js");
  const { writeConverted } = await import("../reports/convert/write.js");
  const diagnostics = new Diagnostics();
  if (strict) diagnostics.makeStrict();
  const spec = await loadSpec(paths, {
    diagnostics,
    only,
    progress: showProgress,
    notify: printMessage,
  });
  printDiagnostics(diagnostics.inOrder());
  if (diagnostics.hasErrors) {
    printMessage("The spec has errors, so nothing was written.");
    process.exitCode = exitCodes.finding;
    return;
  }
  writeConverted(spec, out);
  const lost = spec.unreadable?.length ?? 0;
  const without = lost > 0 ? `, without ${count(lost, "part")} that could not be read` : "";
  printMessage(
    `Converted ${spec.pages.length} page${spec.pages.length === 1 ? "" : "s"} to ${out}${without}`,
  );
}

export function register(program: Command): void {
  const command = program
    .command("convert")
    .description("write a spec in aslgen's own text format, to read, search or edit")
    .argument("<SPEC...>", "a folder, a .tar.gz or one file; several layer, later over earlier")
    .requiredOption("--out <DIR>", "the folder to write, with one file a page")
    .option("--only <PAGE,...>", "just these pages, their aliases and the library", commaList)
    .option("--strict", "make errors of warnings, such as those of damage in a release")
    .action(convert);
  withExamples(command, [
    "aslgen convert ISA_A64_xml_A_profile-2025-09_ASL1.tar.gz --out a64-text",
    "aslgen convert ISA_A64_xml_v86A-2019-12 --only ldr_imm_gen --out ldr",
  ]);
}
