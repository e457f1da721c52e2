// The commands that read a spec, run in the test's own process. In a new one most of their time
// goes into loading and warming up the compiler and the formatter.
import { setFlagsFromString } from "node:v8";
import { Command } from "commander";
import { vi } from "vitest";
import { reportFailure } from "../../generator/cli/failure.js";
import type { Finished } from "./cli.js";

const commands: Record<string, () => Promise<{ register(program: Command): void }>> = {
  check: () => import("../../generator/cli/check.js"),
  convert: () => import("../../generator/cli/convert.js"),
  diff: () => import("../../generator/cli/diff.js"),
  generate: () => import("../../generator/cli/generate.js"),
};

let isRunning = false;

/** Gives what `aslgen` would. It takes over the current folder and the output, so one runs at a time. */
export async function aslgenHere(args: readonly string[], { cwd = "." } = {}): Promise<Finished> {
  const { register } = await commands[args[0]]();
  if (isRunning) throw new Error("another command is running in this process");
  isRunning = true;
  const [home, output] = [process.cwd(), { stdout: "", stderr: "" }];
  const spies = (["stdout", "stderr"] as const).map((stream) =>
    vi
      .spyOn(process[stream], "write")
      .mockImplementation((text) => ((output[stream] += text), true)),
  );
  try {
    process.chdir(cwd);
    const program = new Command("aslgen").exitOverride();
    register(program);
    await program.parseAsync(args, { from: "user" });
    return { status: Number(process.exitCode ?? 0), ...output };
  } catch (error) {
    return { status: reportFailure(error), ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.chdir(home);
    process.exitCode = undefined;
    // The commands turn this off, which would slow the emulators of later tests.
    setFlagsFromString("--turbo-inlining");
    isRunning = false;
  }
}
