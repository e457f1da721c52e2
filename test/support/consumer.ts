// A project that depends on a generated package, under the name a64.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

export function dependOn(packageFolder: string, project: string): string {
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  mkdirSync(join(project, "node_modules"));
  symlinkSync(packageFolder, join(project, "node_modules", "a64"), "junction");
  return project;
}

/** One minified script for a browser, with these exports of the package. */
export async function bundle(project: string, names: readonly string[]) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names.join(", ")} } from "a64";`, resolveDir: project },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const modules = inputs.filter(([, input]) => input.bytesInOutput > 0).map(([path]) => path);
  return { code: outputFiles[0].text, modules };
}

/** Builds for a browser with code splitting, and gives the folder and how many files are in it. */
export async function bundleInChunks(project: string, names: readonly string[]) {
  const outdir = join(project, "chunks");
  const { metafile } = await build({
    stdin: { contents: `export { ${names.join(", ")} } from "a64";`, resolveDir: project },
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    platform: "browser",
    outdir,
    metafile: true,
  });
  return { entry: join(outdir, "stdin.js"), count: Object.keys(metafile.outputs).length };
}
