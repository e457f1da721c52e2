import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { generatePackage, type PackageOptions } from "../../generator/package/generate.js";
import { generatorHash } from "../../generator/package/generator-hash.js";
import { loadSpec } from "../../generator/read/load.js";
import { Diagnostics } from "../../generator/source/diagnostics.js";
import { bundledPath, runningPath } from "../../generator/source/paths.js";
import { madeUpRelease } from "../compile/fit/support.js";
import { runProgram } from "../support/cli.js";
import { readFiles, scratchFolder, writeFiles } from "../support/scratch.js";
import { edited, original, tinyFolder, type Files } from "../support/tiny-spec.js";

/** Over a copy of the tiny spec's package. */
async function project(files: Files = original) {
  const folder = scratchFolder();
  const [tiny, out] = [join(folder, "tiny"), join(folder, "out")];
  writeFiles(tiny, files);
  cpSync(await tinyFolder(), out, { recursive: true });
  async function generate(options: Partial<PackageOptions> = {}, change = (spec) => spec) {
    const diagnostics = new Diagnostics();
    const spec = change(await loadSpec([tiny], { diagnostics }));
    let worked = false;
    const progress = () => (worked = true);
    const generation = await generatePackage(spec, { out, diagnostics, progress, ...options });
    return { worked, ...generation?.files, told: diagnostics.all.map(({ severity }) => severity) };
  }
  return { out, generate };
}

test("a package that is up to date is known to be, unless the cache is off", async () => {
  const { generate } = await project();
  const same = { added: [], changed: [], removed: [] };
  expect(await generate()).toMatchObject({ worked: false, ...same });
  expect(await generate({ check: true, strict: true })).toMatchObject({ worked: false, ...same });
  expect(await generate({ cache: false })).toMatchObject({ worked: true, ...same });
});

const editRecord = (change: (record) => void) => (out: string) => {
  const record = JSON.parse(readFileSync(join(out, "aslgen.json"), "utf8"));
  change(record);
  writeFileSync(join(out, "aslgen.json"), `${JSON.stringify(record, undefined, 2)}\n`);
};

test.each([
  ["an edited file", (out) => appendFileSync(join(out, "lib/decode.js"), "// an edit\n")],
  ["a missing file", (out) => rmSync(join(out, "src/execute/pages/turn.ts"))],
  ["an edited record", editRecord((record) => record.omissions.push({ part: "text" }))],
  ["a file that is no longer listed", editRecord((record) => delete record.files["lib/index.js"])],
  ["no seal, as earlier versions wrote it", editRecord((record) => delete record.seal)],
])("a package with %s is made again", async (_, damage) => {
  const { out, generate } = await project();
  damage(out);
  expect((await generate()).worked).toBe(true);
  expect(readFiles(out)).toEqual(readFiles(await tinyFolder()));
});

test("so is one for other inputs, other options, or a part of the same inputs", async () => {
  const check = true;
  const stale = { worked: true, changed: expect.arrayContaining(["aslgen.json"]) };
  const other = await project(edited(["STEP : integer = 1", "STEP : integer = 2"]));
  expect(await other.generate({ check })).toMatchObject(stale);
  const { generate } = await project();
  for (const options of [{ name: "b64" }, { execute: false }, { features: ["none"] }])
    expect(await generate({ check, ...options })).toMatchObject(stale);
  const narrow = (spec) => ({ ...spec, pages: spec.pages.slice(1) });
  expect(await generate({ check }, narrow)).toMatchObject(stale);
});

test("warnings are given on every run", async () => {
  const { generate } = await project(
    edited(["return step;", "if FALSE then return stop; end; return step;"]),
  );
  expect([(await generate()).told, (await generate()).told]).toEqual([["warning"], ["warning"]]);
});

test("strict refuses the omissions of a package that is up to date", async () => {
  const { generate } = await project(madeUpRelease("constant A = 1;", ["Absent();"]));
  expect((await generate()).told).toEqual([]);
  expect(await generate({ strict: true })).toEqual({ worked: false, told: ["error"] });
});

test("a build has the hash of its own sources, until it or what it reads is changed", async () => {
  const root = scratchFolder({ "package.json": readFileSync(bundledPath("package.json"), "utf8") });
  for (const part of ["generator/asl", "generator/read", "runtime", "spec"])
    cpSync(bundledPath(part), join(root, part), { recursive: true });
  const filter = (path: string) => !path.endsWith(".map");
  cpSync(runningPath(), join(root, "dist"), { recursive: true, filter });
  const module = pathToFileURL(join(root, "dist/generator/package/generator-hash.js"));
  async function hashAfterEditing(path: string) {
    appendFileSync(join(root, path), "\n");
    const script = `import("${module}").then((found) => console.log(found.generatorHash()))`;
    const env = { NODE_PATH: bundledPath("node_modules") };
    return (await runProgram(process.execPath, ["--eval", script], { env })).stdout.trim();
  }
  // The build does not run this source, so its packages are still those of the old one.
  const hashes = [await hashAfterEditing("generator/read/load.ts")];
  expect(hashes).toEqual([generatorHash()]);
  const read = [
    "spec/platform/standard.asl",
    "runtime/index.ts",
    "generator/asl/grammar/asl0.peggy",
  ];
  for (const path of [...read, "dist/generator/compile/compiler.js"])
    hashes.push(await hashAfterEditing(path));
  expect(new Set(hashes.filter(Boolean)).size).toBe(5);
});
