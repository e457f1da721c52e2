import type { Command } from "commander";
import { InputError } from "../source/diagnostics.js";
import { parseJsonLine, type StepCase } from "../host/step/case.js";
import { CaseRunner } from "../host/step/runner.js";
import { exitCodes } from "./failure.js";
import { withExamples } from "./help.js";
import { lineBatches } from "../host/lines.js";
import { loadCreateCpu, packageOption } from "../host/load-package.js";
import { writeOutput } from "./terminal.js";

const longestLine = 64 * 2 ** 20;

async function answer(runner: CaseRunner, line: string, lineNumber: number): Promise<object> {
  try {
    if (line.length > longestLine) {
      throw new InputError(`a case can be at most ${longestLine / 2 ** 20} MB long`);
    }
    return await runner.run(parseJsonLine(line) as StepCase);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    process.exitCode = exitCodes.badInput;
    return { error: `line ${lineNumber}: ${error.message}` };
  }
}

async function step(options: { readonly package?: string }): Promise<void> {
  const runner = new CaseRunner(await loadCreateCpu(options.package));
  let lineNumber = 0;
  for await (const lines of lineBatches(process.stdin, longestLine)) {
    let replies = "";
    try {
      for (const line of lines) {
        lineNumber++;
        if (line.trim() === "") continue;
        replies += `${JSON.stringify(await answer(runner, line, lineNumber))}\n`;
      }
    } finally {
      // Whatever goes wrong with one case, those before it have their replies.
      await writeOutput(replies);
    }
  }
}

export function register(program: Command): void {
  const command = program
    .command("step")
    .description("execute single instructions: one JSON case a line in, one reply a line out")
    .option(...packageOption)
    .action(step);
  withExamples(command, [
    `echo '{"word":"39c00020","registers":{"x1":"0x10"},"memory":{"0x10":"80"}}' | aslgen step`,
  ]);
}
