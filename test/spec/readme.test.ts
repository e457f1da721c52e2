import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bundledPath } from "../../generator/source/paths.js";
import { aslgen, runProgram } from "../support/cli.js";
import { describeWith } from "../support/needs.js";
import { scratchFolder } from "../support/scratch.js";
import { crossCompiler } from "../support/settings.js";

describeWith([crossCompiler], "the README's C program", () => {
  test("builds, runs and is listed as shown", async () => {
    const [, shown] = /```console\n([^`]*)```/.exec(readFileSync(bundledPath("README.md"), "utf8"));
    const [source, build, ...steps] = shown
      .split(/^\$ /m)
      .slice(1)
      .map((step) => ({ words: step.split("\n")[0].split(" "), output: step.replace(/.*\n/, "") }));
    const cwd = scratchFolder({ [source.words[1]]: source.output });
    expect((await runProgram(crossCompiler.path, build.words.slice(1), { cwd })).status).toBe(0);
    expect(steps).toHaveLength(2);
    for (const { words, output } of steps) {
      const finished = await aslgen(words.slice(2), { cwd });
      expect(finished).toEqual({ status: 0, stdout: output, stderr: "" });
    }
  });
});
