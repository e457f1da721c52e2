import { readFileSync } from "node:fs";
import { describe, test } from "vitest";
import { bundledPath } from "../../generator/source/paths.js";
import { examplesIn, expectToPrintWhatItSays } from "../support/examples.js";
import { bundledFolder } from "../support/packages.js";

describe.each([
  "README.md",
  "docs/assembler.md",
  "docs/cpu.md",
  "docs/package-api.md",
  "docs/lifting.md",
])("%s", (page) => {
  const examples = examplesIn(readFileSync(bundledPath(page), "utf8"));

  test.each(examples)("example %$ prints what it says", async (code) => {
    await expectToPrintWhatItSays(code, await bundledFolder());
  });
});
