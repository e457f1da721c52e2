import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundledPath } from "../../generator/source/paths.js";
import { cliPath, runProgram } from "../support/cli.js";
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

test("the tutorial can be followed, and its commands print what it shows", async () => {
  const cwd = scratchFolder();
  cpSync(bundledPath("spec"), join(cwd, "spec"), { recursive: true });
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
