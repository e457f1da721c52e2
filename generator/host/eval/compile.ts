// From an ASL1 program's text to JavaScript.
import { printStructure } from "ts-morph";
import { parseDeclarations } from "../../asl/parse.js";
import { checkProgram } from "../../compile/check/check.js";
import type { CompileError } from "../../compile/error.js";
import { compileMain, type MainOptions } from "../../compile/main-program.js";
import { Program } from "../../compile/program.js";
import { PROGRAM_FUNCTION, programModule } from "../../emit/execute/program-module.js";
import { eraseTypes } from "../../package/erase-types.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { wholeFile, type SourceFile } from "../../source/source.js";

export interface ProgramOptions extends MainOptions {
  /** Whether to refuse what the type checker objects to. A page would only get warnings. */
  readonly check: boolean;
}

export interface CompiledProgram {
  /** For `runScript`. */
  readonly script: string;
  /** The error behind each reason that it may stop with. */
  readonly failures: ReadonlyMap<string, CompileError>;
}

/** Gives nothing for a program that is refused, and `diagnostics` say why. */
export function compileProgram(
  file: SourceFile,
  options: ProgramOptions,
  diagnostics: Diagnostics,
): CompiledProgram | undefined {
  const source = wholeFile(file);
  const tree = parseDeclarations(source, "asl1", diagnostics);
  if (!tree) return undefined;
  const libraries = [{ source, tree, origin: "own" } as const];
  const program = new Program(libraries, false, false);
  diagnostics.makeStrict();
  if (options.check) checkProgram(program, libraries, diagnostics);
  if (diagnostics.hasErrors) return undefined;
  const { body, failures } = compileMain(program, file, options);
  const code = programModule(body, options.optimise)
    .statements.map((each) => (typeof each === "string" ? each : printStructure(each)))
    .join("\n");
  const script = eraseTypes(code)!.replace(/^export /gm, "");
  return { script: `${script}\nreturn [createGlobals, ${PROGRAM_FUNCTION}];`, failures };
}
