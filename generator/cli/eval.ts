import { statSync } from "node:fs";
import { basename } from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import { Budget, reading, sourceOf } from "../read/input/files.js";
import { diskFile } from "../read/input/folder.js";
import { Diagnostics, InputError } from "../source/diagnostics.js";
import { exitCodes } from "./failure.js";
import { withExamples } from "./help.js";
import { printDiagnostics } from "./terminal.js";

interface Options {
  readonly optimise: boolean;
  readonly check: boolean;
  readonly loopSeconds: number;
}

function seconds(text: string): number {
  if (/^\d{1,6}(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds.");
}

async function evaluate(path: string, options: Options): Promise<void> {
  if (reading(path, () => statSync(path)).isDirectory())
    throw new InputError(`${path} is a folder, and eval runs one file`);
  const file = sourceOf(diskFile(path, basename(path), "asl", new Budget(path)));
  const { compileProgram } = await import("../host/eval/compile.js");
  const { DEEPEST_ON_THREAD, runOnThread } = await import("../host/eval/thread.js");
  const diagnostics = new Diagnostics();
  const program = compileProgram(file, { ...options, deepest: DEEPEST_ON_THREAD }, diagnostics);
  printDiagnostics(diagnostics.inOrder());
  process.exitCode = exitCodes.finding;
  if (!program) return;
  const ending = await runOnThread(program.script, (text) => process.stdout.write(text));
  if ("result" in ending) {
    process.exitCode = Number(BigInt.asUintN(8, ending.result));
    return;
  }
  const { message = ending.reason, location, notes } = program.failures.get(ending.reason) ?? {};
  printDiagnostics([
    { severity: "error", message: location ? message : `${path}: ${message}`, location, notes },
  ]);
}

export function register(program: Command): void {
  const command = program
    .command("eval")
    .description("run an ASL1 program's main, and exit with its result")
    .argument("<file>", "the program")
    .option("--no-check", "run it even if the type checker objects, as a page would be")
    .option("--no-optimise", "compile it plainly, as generate --no-optimise does")
    .option(
      "--loop-seconds <seconds>",
      "end a loop that runs this long, or none with 0",
      seconds,
      5,
    )
    .action(evaluate);
  withExamples(command, ["aslgen eval program.asl"]);
}
