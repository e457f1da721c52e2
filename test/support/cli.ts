import { spawn } from "node:child_process";
import { join } from "node:path";
import { isBuilt, runningPath } from "../../generator/source/paths.js";

export interface Finished {
  /** `null` where a signal ended it. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly input?: string | Uint8Array;
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

let built: Promise<string> | undefined;

/** The command's script, built from the sources as they are now. Under Vitest that build is running. */
export async function cliPath(): Promise<string> {
  const folder = isBuilt
    ? runningPath()
    : await (built ??= (await import("./build.js")).builtFolder());
  return join(folder, "generator", "cli", "main.js");
}

/** Runs a program to its end, whatever its exit code. */
export function runProgram(
  program: string,
  args: readonly string[],
  { input, cwd, env }: RunOptions = {},
): Promise<Finished> {
  // Node reads these certificates as it starts, which only npm has a use for.
  const unused = /^np[mx]$/.test(program) ? {} : { NODE_EXTRA_CA_CERTS: undefined };
  const child = spawn(program, args, { cwd, env: { ...process.env, ...unused, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text: string) => (output[stream] += text));
  }
  // A program may end without reading its input.
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status) => resolve({ status, ...output }));
  });
}

/** Runs `aslgen` as a user would. */
export async function aslgen(args: readonly string[], options?: RunOptions): Promise<Finished> {
  return runProgram(process.execPath, [await cliPath(), ...args], options);
}
