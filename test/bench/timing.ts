import { spawnSync } from "node:child_process";

/** Whether the benchmark's arguments ask for this part. With none, they ask for all. */
export const isWanted = (name: string) => process.argv.length === 2 || process.argv.includes(name);

interface Expectations {
  /** What becomes of standard output, which may be too long to keep. */
  readonly output?: "pipe" | "ignore";
  readonly exitCode?: number;
}

/** Runs a program, which has to succeed, from start-up to exit. */
export function timed(
  program: string,
  args: readonly string[],
  { output = "pipe", exitCode = 0 }: Expectations = {},
) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    stdio: ["pipe", output, "pipe"],
    // Node takes a tenth of a second to read these, and no program here uses a network.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  if (status !== exitCode) throw new Error(`${program} ended with ${status}: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

const reportUsage =
  'process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

/** The same for a script, with its peak memory and its time on all cores. */
export function timedNode(args: readonly string[], expectations?: Expectations) {
  const script = ["--import", `data:text/javascript,${reportUsage}`, ...args];
  const result = timed(process.execPath, script, expectations);
  const usage: NodeJS.ResourceUsage = JSON.parse(result.stderr.trim().split("\n").at(-1)!);
  return {
    ...result,
    megabytes: Math.round(usage.maxRSS / 1024),
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
  };
}

export function fastestOfThree<Result extends { seconds: number }>(run: () => Result): Result {
  return [run(), run(), run()].reduce((a, b) => (a.seconds < b.seconds ? a : b));
}
