// In the manual's examples, the comment after each `console.log` is what it prints.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { runProgram } from "./cli.js";

export function examplesIn(markdown: string): string[] {
  return Array.from(markdown.matchAll(/^```js\n(.*?)^```/gms), ([, code]) => code);
}

/** Runs an example with this package in the place of the bundled one. */
export async function expectToPrintWhatItSays(code: string, packageFolder: string): Promise<void> {
  const said = Array.from(code.matchAll(/console\.log\(.*\); \/\/ (.*\n)/g), ([, line]) => line);
  const entry = pathToFileURL(join(packageFolder, "lib", "index.js"));
  const input = code.replace(`"aslgen/a64"`, JSON.stringify(entry));
  const finished = await runProgram(process.execPath, ["--input-type=module"], { input });
  expect(said).not.toEqual([]);
  expect(finished).toEqual({ status: 0, stdout: said.join(""), stderr: "" });
}
