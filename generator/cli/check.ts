import type { Command } from "commander";
import { withExamples } from "./help.js";
import { describeSpec, omissionLines, printResult } from "./report.js";
import { withSpecArguments, workOnSpec } from "./spec-arguments.js";
import { showProgress } from "./terminal.js";

interface Options {
  readonly only?: readonly string[];
  readonly syntaxOnly?: boolean;
}

async function check(paths: readonly string[], { only, syntaxOnly }: Options): Promise<void> {
  const lines = await workOnSpec(paths, { only }, async (spec, diagnostics) => {
    if (syntaxOnly) return [`No syntax errors: ${describeSpec(spec)}`];
    const { checkPackage } = await import("../package/stages.js");
    const omissions = checkPackage(spec, { diagnostics, progress: showProgress });
    return [...omissionLines(omissions), `No errors: ${describeSpec(spec)}`];
  });
  if (lines) printResult(lines);
}

export function register(program: Command): void {
  const command = withSpecArguments(program.command("check"))
    .description("parse and type-check a spec, and write nothing")
    .option("--syntax-only", "only parse, which needs no shared pseudocode")
    .action(check);
  withExamples(command, [
    "aslgen check --syntax-only ISA_A64_xml_A_profile-2025-03.tar.gz",
    "aslgen check release/ my-instructions.spec",
  ]);
}
