import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { bundledPath } from "../../generator/source/paths.js";
import { version } from "../../generator/source/version.js";
import { aslgen } from "../support/cli.js";

const commands = [
  "generate",
  "check",
  "eval",
  "disasm",
  "asm",
  "explain",
  "lift",
  "step",
  "run",
  "diff",
  "convert",
  "site",
];

it("lists the commands, and gives its version", async () => {
  const { status, stdout } = await aslgen(["--help"]);
  expect(status).toBe(0);
  expect(stdout.split("Commands:")[1].match(/(?<=^ {2})[a-z]+/gm)).toEqual([...commands, "help"]);
  expect((await aslgen(["--version"])).stdout).toBe(`${version}\n`);
});

it.each(commands)("%s --help has an example, and the manual has its options", async (command) => {
  const { status, stdout } = await aslgen([command, "--help"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`^Examples?:\\n(.*\\n)* {2}\\$ .*aslgen ${command}\\b`, "m"));
  const manual = readFileSync(bundledPath("docs", "commands.md"), "utf8");
  const section = manual.split(`\n## ${command}\n`)[1].split("\n## ")[0];
  const options = stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
  expect(options.filter((option) => !section.includes(option))).toEqual([]);
});

it.each([
  [["generat"], "Did you mean generate?"],
  [["generate"], "--out"],
  [["check", "--syntax"], "unknown option"],
])("%s is bad usage", async (args, message) => {
  expect(await aslgen(args)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
