import type { Command } from "commander";
import type { Spec } from "../model/spec.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { withExamples } from "./help.js";
import { describeSpec, omissionLines, printResult } from "./report.js";
import { withSpecArguments, workOnSpec } from "./spec-arguments.js";
import { showProgress } from "./terminal.js";

interface Options {
  readonly only?: readonly string[];
  readonly syntaxOnly?: boolean;
  readonly strict?: boolean;
}

async function checkAll(spec: Spec, diagnostics: Diagnostics): Promise<string[]> {
  const { checkPackage } = await import("../package/stages.js");
  const omissions = checkPackage(spec, { diagnostics, progress: showProgress });
  return [...omissionLines(omissions), `No errors: ${describeSpec(spec)}`];
}

async function check(
  paths: readonly string[],
  { only, syntaxOnly, strict }: Options,
): Promise<void> {
  const lines = await workOnSpec(paths, { only }, async (spec, diagnostics) => {
    const report = syntaxOnly
      ? [`No syntax errors: ${describeSpec(spec)}`]
      : await checkAll(spec, diagnostics);
    // Only now, so that no warning keeps a later stage from running.
    if (strict) diagnostics.makeStrict();
    return report;
  });
  if (lines) printResult(lines);
}

export function register(program: Command): void {
  const command = withSpecArguments(program.command("check"))
    .description("parse and type-check a spec, and write nothing")
    .option("--syntax-only", "only parse, which needs no shared pseudocode")
    .option("--strict", "count warnings as errors")
    .action(check);
  withExamples(command, [
    "aslgen check --syntax-only ISA_A64_xml_A_profile-2025-03.tar.gz",
    "aslgen check --strict release/ my-instructions.spec",
  ]);
}
