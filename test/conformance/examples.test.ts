// In the manual's examples, the comment after each `console.log` is what it prints.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { bundledPath } from "../../generator/source/paths.js";
import { runProgram } from "../support/cli.js";
import { bundledFolder } from "../support/packages.js";

describe.each(["README.md", "docs/cpu.md", "docs/package-api.md"])("%s", (page) => {
  const text = readFileSync(bundledPath(page), "utf8");
  const examples = Array.from(text.matchAll(/^```js\n(.*?)^```/gms), ([, code]) => code);

  test.each(examples)("example %$ prints what it says", async (code) => {
    const said = Array.from(code.matchAll(/console\.log\(.*\); \/\/ (.*\n)/g), ([, line]) => line);
    const entry = pathToFileURL(join(await bundledFolder(), "lib", "index.js"));
    const input = code.replace(`"aslgen/a64"`, JSON.stringify(entry));
    const finished = await runProgram(process.execPath, ["--input-type=module"], { input });
    expect(said).not.toEqual([]);
    expect(finished).toEqual({ status: 0, stdout: said.join(""), stderr: "" });
  });
});
