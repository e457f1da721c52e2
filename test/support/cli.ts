import { spawn } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import { bundledPath } from "../../generator/source/paths.js";
import { cached, filesIn, hashOfSources } from "./cache.js";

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

const sourceFolders = ["generator", "runtime"];

async function buildSources(outdir: string): Promise<void> {
  const entryPoints = sourceFolders.flatMap((folder) =>
    filesIn(bundledPath(folder))
      .filter((path) => path.endsWith(".ts"))
      .map((path) => bundledPath(folder, path)),
  );
  await build({ entryPoints, outdir, outbase: bundledPath(), format: "esm", target: "es2022" });
}

let built: Promise<string> | undefined;

/** The command's script, built from the sources as they are now; `dist/` may be older. */
export async function cliPath(): Promise<string> {
  built ??= cached("build", hashOfSources(...sourceFolders), buildSources);
  return join(await built, "generator", "cli", "main.js");
}

/** Runs a program to its end, whatever its exit code. */
export function runProgram(
  program: string,
  args: readonly string[],
  { input, cwd, env }: RunOptions = {},
): Promise<Finished> {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env } });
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
