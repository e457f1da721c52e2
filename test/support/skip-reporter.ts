import type { Reporter, TestModule } from "vitest/node";

/** Names every skipped test. Under ASLGEN_NO_SKIPS, as in CI, a skip fails the run. */
export default class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    for (const { fullName } of skipped) console.log(`skipped: ${fullName}`);
    if (skipped.length > 0 && process.env.ASLGEN_NO_SKIPS) {
      console.error(`${skipped.length} skipped, and ASLGEN_NO_SKIPS makes that a failure`);
      process.exitCode = 1;
    }
  }
}
