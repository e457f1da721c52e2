import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { bundledPath } from "../../generator/source/paths.js";
import { cliPath, runProgram } from "../support/cli.js";
import { bundledPackage } from "../support/packages.js";
import { scratchFolder } from "../support/scratch.js";

const tutorial = readFileSync(bundledPath("docs", "tutorial.md"), "utf8");

/** Each block is either a session, or a file that the text before it names. */
const blocks = tutorial.matchAll(/(?:as\s`([\w.]+)`:\n\n)?^```(\w*)\n(.*?)^```$/gms);

/** In what a command prints, `…` stands for any text. */
const patternOf = (output) =>
  RegExp(
    `^${output
      .replace(/[^\w\s…]/g, "\\$&")
      .replace(/^…\n/gm, "(.*\\n)*")
      .replaceAll("…", ".*")}$`,
  );

/** The pages that the tutorial's programs use, since generating all the others takes a minute. */
function isNeeded(path: string): boolean {
  const name = relative(bundledPath("spec", "instructions"), path).replaceAll("\\", "/");
  const files =
    /^(operands|integer\/(arithmetic|branches|constants|logic|multiply)|memory\/immediate|system\/exceptions)\.spec$/;
  return !name.endsWith(".spec") || files.test(name);
}

test("no word of the tutorial's instruction is one of the bundled spec's", async () => {
  expect(tutorial).toContain("bits 10011010110 Rm:5 100000 Rn:5 Rd:5");
  const { identify } = await bundledPackage();
  const words = Array.from(
    { length: 2 ** 15 },
    (_, n) => 0x9ac08000 + (n >> 10) * 2 ** 16 + (n & 1023),
  );
  expect(words.filter((word) => identify(word) !== undefined)).toEqual([]);
});

test("the tutorial can be followed, and its commands print what it shows", async () => {
  const cwd = scratchFolder();
  cpSync(bundledPath("spec"), join(cwd, "spec"), { recursive: true, filter: isNeeded });
  const env = { NODE: process.execPath, ASLGEN: await cliPath() };
  let commands = 0;

  for (const [, file, language, text] of blocks) {
    if (file) {
      writeFileSync(join(cwd, file), text);
      continue;
    }
    expect(language).toBe("console");
    for (const [, command, output] of text.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
      const script = command.replace("npx aslgen", '"$NODE" "$ASLGEN"');
      const finished = await runProgram("sh", ["-c", script], { cwd, env });
      expect(finished, command).toEqual({
        status: 0,
        stdout: expect.stringMatching(patternOf(output)),
        stderr: "",
      });
      commands++;
    }
  }
  expect(commands).toBe(5);
});
