import { spawnSync } from "node:child_process";

/** Whether the benchmark's arguments ask for this part. With none, they ask for all. */
export const isWanted = (name: string) => process.argv.length === 2 || process.argv.includes(name);

/** What becomes of a program's standard output, which may be too long to keep. */
type Output = "pipe" | "ignore";

/** Runs a program, which has to succeed, from start-up to exit. */
export function timed(program: string, args: readonly string[], output: Output = "pipe") {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    stdio: ["pipe", output, "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  if (status !== 0) throw new Error(`${program} ended with ${status}: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

const reportPeak = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

/** The same for a script, with its peak memory. */
export function timedNode(args: readonly string[], output?: Output) {
  const result = timed(
    process.execPath,
    ["--import", `data:text/javascript,${reportPeak}`, ...args],
    output,
  );
  return {
    ...result,
    megabytes: Math.round(Number(result.stderr.trim().split("\n").at(-1)) / 1024),
  };
}

export function fastestOfThree<Result extends { seconds: number }>(run: () => Result): Result {
  return [run(), run(), run()].reduce((a, b) => (a.seconds < b.seconds ? a : b));
}
