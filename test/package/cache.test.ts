import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { Compiler } from "../../generator/compile/compiler.js";
import { generatePackage, type PackageOptions } from "../../generator/package/generate.js";
import { loadSpec } from "../../generator/read/load.js";
import { Diagnostics } from "../../generator/source/diagnostics.js";
import { scratchFolder, writeFiles } from "../support/scratch.js";
import { edited, original, type Files } from "../support/tiny-spec.js";

function setUp() {
  const folder = scratchFolder();
  const [spec, out, cache] = ["spec", "out", "cache"].map((name) => join(folder, name));
  vi.stubEnv("ASLGEN_CACHE", cache);

  /** Gives the pages that had to be compiled, and the files that changed. */
  async function generate(files: Files, options: Partial<PackageOptions> = {}) {
    writeFiles(spec, files);
    // A whole package would be taken as it is.
    rmSync(join(out, "tsconfig.json"), { force: true });
    const translate = vi.spyOn(Compiler.prototype, "translate");
    const diagnostics = new Diagnostics();
    const loaded = await loadSpec([spec], { diagnostics });
    const generation = await generatePackage(loaded, { out, diagnostics, ...options });
    const compiled = [...new Set(translate.mock.calls.map(([page]) => page.name))];
    translate.mockRestore();
    return { compiled, changed: generation?.files.changed, errors: diagnostics.all.length };
  }

  return { generate, cache };
}

const everyPage = ["bump", "fetch", "turn"];

test("only a changed page is compiled again, and the package is as if all had been", async () => {
  const { generate } = setUp();
  expect((await generate(original)).compiled).toEqual(everyPage);
  expect(await generate(original)).toMatchObject({ compiled: [], changed: [] });
  const files = edited(["ROR(source", "ROL(source"]);
  expect(await generate(files)).toMatchObject({
    compiled: ["turn"],
    changed: [
      "aslgen.json",
      "lib/execute/joined/general.js",
      "lib/execute/pages/turn.js",
      "lib/lift/encodings.js",
      "src/execute/pages/turn.ts",
      "src/lift/encodings.ts",
    ],
  });
  expect(await generate(files, { cache: false })).toMatchObject({
    compiled: everyPage,
    changed: [],
  });
});

test("other libraries or options compile everything again", async () => {
  const { generate } = setUp();
  await generate(original);
  const other = await generate(edited(["STEP : integer = 1", "STEP : integer = 2"]));
  expect(other.changed).toContain("src/execute/shared/stepfor.ts");
  expect((await generate(original, { features: ["none"] })).compiled).toEqual(everyPage);
});

test("a page's errors are reported on every run", async () => {
  const { generate } = setUp();
  const files = edited(["ROR(source", "ROR(amount"]);
  expect([(await generate(files)).errors, (await generate(files)).errors]).toEqual([1, 1]);
});

test("a damaged cache is only slower, and other files in its folder stay", async () => {
  const { generate, cache } = setUp();
  const old = Array.from({ length: 20 }, (_, index) => `${String(index).padStart(32, "0")}.json`);
  writeFiles(cache, Object.fromEntries(["notes.txt", ...old].map((name) => [name, "kept"])));
  await generate(original);
  const names = readdirSync(cache);
  expect(names).toHaveLength(17);
  for (const name of names.filter((each) => each !== "notes.txt"))
    writeFileSync(join(cache, name), '[["');
  expect(await generate(original)).toMatchObject({ compiled: everyPage, changed: [] });
  expect(readFileSync(join(cache, "notes.txt"), "utf8")).toBe("kept");
});

test("an entry that was altered, but is still JSON, is not used", async () => {
  const { generate, cache } = setUp();
  await generate(original);
  const [path] = readdirSync(cache).map((name) => join(cache, name));
  const text = readFileSync(path, "utf8");
  const altered = text.replace("cpu.x[", "cpu.x[1 + ");
  expect([altered === text, typeof JSON.parse(altered)]).toEqual([false, "object"]);
  writeFileSync(path, altered);
  expect(await generate(original)).toMatchObject({ compiled: everyPage, changed: [] });
  expect((await generate(original)).compiled).toEqual([]);
});
