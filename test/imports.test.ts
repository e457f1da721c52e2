// The linter holds the direction of imports.
import { ESLint } from "eslint";
import { expect, it } from "vitest";
import { bundledPath } from "../generator/source/paths.js";

const linter = new ESLint({ cwd: bundledPath() });

it.each([
  ["generator/model/new.ts", "../source/source.js", []],
  ["generator/model/new.ts", "../read/load.js", ["read comes after model"]],
  ["generator/emit/print/new.ts", "../common/module.js", []],
  ["generator/emit/print/new.ts", "../decode/emit.js", ["emitters share code through emit/common"]],
  ["generator/model/syntax.ts", "./spec.js", ["this import closes a circle"]],
  ["runtime/asl/new.ts", "../cpu/core.js", ["cpu comes after asl"]],
  [
    "runtime/cpu/new.ts",
    "../../generator/model/spec.js",
    ["runtime/ may not import from generator/"],
  ],
])("%s importing %s", async (file, imported, objections) => {
  const [{ messages }] = await linter.lintText(`import "${imported}";`, {
    filePath: bundledPath(file),
  });
  expect(messages.map(({ message }) => message)).toEqual(objections);
});
