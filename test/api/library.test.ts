import { cpSync, rmSync, existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import * as library from "../../generator/api/index.js";
import { bundledPath } from "../../generator/source/paths.js";
import { cliPath, runProgram } from "../support/cli.js";
import { readFiles, scratchFolder, writeFiles } from "../support/scratch.js";
import { edited, original, tinyFolder, type Files } from "../support/tiny-spec.js";

const { check, diff, generate, InputError, load, SpecError } = library;

function specFolder(files: Files): string {
  const folder = join(scratchFolder(), "tiny");
  writeFiles(folder, files);
  return folder;
}

it("exports just what the manual lists", async () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "InputError SpecError check diff formatDiff generate load",
  );
  expect(Object.keys(await import("../../runtime/index.js"))).toEqual([
    "AssemblyError",
    "PagedMemory",
  ]);
});

describe("the manual's example", () => {
  async function runExample(after: Files) {
    const manual = readFileSync(bundledPath("docs", "library.md"), "utf8");
    const entry = pathToFileURL(join(dirname(await cliPath()), "..", "api", "index.js"));
    const example = /```js\n([^]*?)```/.exec(manual)![1].replace('"aslgen"', `"${entry}"`);
    const cwd = scratchFolder({ "example.mjs": example });
    writeFiles(join(cwd, "old"), original);
    writeFiles(join(cwd, "new"), after);
    const { stdout, stderr } = await runProgram(process.execPath, ["example.mjs"], { cwd });
    expect(stderr).toBe("");
    return [stdout, existsSync(join(cwd, "a64", "package.json"))];
  }

  it.each([
    ["generates", ["ROR(", "LSR("], /^3 encodings, 0 omissions\n$/, true],
    ["shows a breaking change", ["FETCH_64", "COPY_64"], /FETCH.?_64.*renamed/, false],
    ["lists errors", ["mode:2", "mode:3"], /^23 this diagram has 33 bits/, false],
  ] as const)("%s", async (_, edit, output, isWritten) => {
    expect(await runExample(edited(edit))).toEqual([expect.stringMatching(output), isWritten]);
  });
});

it("checks and generates one spec again and again, to the command's bytes", async () => {
  const labels = new Set<string>();
  const onProgress = (label: string) => void labels.add(label);
  const spec = await load(specFolder(original), { onProgress });
  expect(spec).toMatchObject({
    inputs: [{ name: "tiny" }],
    pages: ["bump", "fetch", "turn"],
    encodings: ["BUMP_64", "FETCH_64", "TURN_64"],
    warnings: [],
  });
  expect(await check(spec)).toEqual({ omissions: [], warnings: [] });

  const out = scratchFolder();
  cpSync(await tinyFolder(), out, { recursive: true });
  const before = readFiles(out);
  const smaller = await generate(spec, { out, execute: false, dryRun: true });
  expect(smaller.files.removed.join()).toContain("execute");
  // With all its files, the package would be taken as it is.
  rmSync(join(out, "package.json"));
  expect((await generate(spec, { out, onProgress })).files.added).toEqual(["package.json"]);
  const same = await generate(spec, { out });
  expect(same.files).toEqual({ added: [], changed: [], removed: [] });
  expect(readFiles(out)).toEqual(before);
  expect([...labels]).toEqual(expect.arrayContaining(["Opening tiny", "Compiling pseudocode"]));
});

it("throws a spec's errors with their places, and writes nothing", async () => {
  const folder = specFolder(edited(["ROR(source, amount)", "amount"]));
  const spec = await load(folder);
  const out = join(scratchFolder(), "out");
  for (const attempt of [() => check(spec), () => generate(spec, { out })]) {
    const error = await attempt().catch((error) => error);
    expect(error).toBeInstanceOf(SpecError);
    expect(error.problems).toMatchObject([
      { severity: "error", place: { file: join(folder, "pages.spec"), line: 19, column: 5 } },
    ]);
    expect(error.message).toContain("19 |     X{64}(d) = amount;");
  }
  expect(existsSync(out)).toBe(false);
});

it("makes errors of warnings in a strict check", async () => {
  const gate = "if !IsFeatureImplemented(FEAT_BUMP) then Undefined(); end;";
  const spec = await load(specFolder(edited([gate, ""])));
  const message = "BUMP_64 lists FEAT_BUMP, but its decode does not test it";
  expect((await check(spec)).warnings).toMatchObject([{ severity: "warning", message }]);
  const error = await check(spec, { strict: true }).catch((error) => error);
  expect(error).toBeInstanceOf(SpecError);
  expect(error.problems).toMatchObject([{ severity: "error", message }]);
  expect((await check(await load(specFolder(original)), { strict: true })).warnings).toEqual([]);
});

it("narrows to pages", async () => {
  const before = await load(specFolder(original), { only: ["turn", "bump"] });
  const after = await load(specFolder(edited(["ROR(", "LSR("])));
  expect((await diff(before, after)).added).toEqual(["FETCH_64"]);
  expect((await diff(before, after, { only: ["turn"] })).added).toEqual([]);
});

it("says what is wrong with a call", async () => {
  await expect(load(join(scratchFolder(), "absent"))).rejects.toBeInstanceOf(InputError);
  await expect(check("spec" as never)).rejects.toThrow("pass the result of `await load(…)`");
  await expect(generate(await load(specFolder(original)), {} as never)).rejects.toThrow("`out`");
});
