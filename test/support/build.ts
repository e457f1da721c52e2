// The sources as they are now, built for the tests. `dist/` may be older.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { bundledPath } from "../../generator/source/paths.js";
import { cached, filesIn, hashOfSources } from "./cache.js";

const sourceFolders = ["generator", "runtime"];

async function buildSources(outdir: string): Promise<void> {
  const entryPoints = sourceFolders.flatMap((folder) =>
    filesIn(bundledPath(folder))
      .filter((path) => path.endsWith(".ts"))
      .map((path) => bundledPath(folder, path)),
  );
  rmSync(outdir, { recursive: true, force: true });
  const layout = { outdir, outbase: bundledPath(), sourcemap: true, sourcesContent: false };
  await build({ entryPoints, ...layout, format: "esm", target: "es2022" });
  writeFileSync(join(outdir, "package.json"), '{ "type": "module" }');
  execFileSync(process.execPath, [join(outdir, "generator", "package", "finish-build.js")]);
}

export function builtFolder(): Promise<string> {
  return cached("build", hashOfSources(...sourceFolders), buildSources);
}
