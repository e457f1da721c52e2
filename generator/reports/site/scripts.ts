// Joins the code in browser/ with a package, into plain scripts.
import { resolve } from "node:path";
import { build, type BuildFailure, type Plugin } from "esbuild";
import { InputError } from "../../source/diagnostics.js";
import { bundledPath } from "../../source/paths.js";

export interface Scripts {
  readonly page: string;
  /** By the names of their parts. */
  readonly workers: ReadonlyMap<string, string>;
}

/** The workbench turns the engine off, and so can do without a second copy of the semantics. */
const withoutEngine: Plugin = {
  name: "without-engine",
  setup(bundler) {
    const filter = /\/(runtime\/engine\/engine|lift\/semantics)\.js$/;
    bundler.onResolve({ filter }, ({ kind }) =>
      kind === "dynamic-import" ? { external: true } : undefined,
    );
  },
};

function isBuildFailure(error: unknown): error is BuildFailure {
  return error instanceof Error && "errors" in error;
}

/** A script that calls a module's `start` with these exports of the package. */
async function bundle(
  module: string,
  folder: string,
  exports: readonly string[],
  plugins: Plugin[] = [],
): Promise<string> {
  const contents = [
    `import { ${exports.join(", ")} } from ${JSON.stringify(resolve(folder, "lib", "index.js"))};`,
    `import { start } from "./${module}.ts";`,
    `start({ ${exports.join(", ")} });`,
  ].join("\n");
  try {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: bundledPath("generator", "reports", "site", "browser") },
      bundle: true,
      write: false,
      minify: true,
      format: "iife",
      target: "es2022",
      banner: { js: '"use strict";' },
      // A tsconfig.json of the user's project must not change the site.
      tsconfigRaw: {},
      logLevel: "silent",
      plugins,
    });
    return outputFiles[0].text;
  } catch (error) {
    const [first] = isBuildFailure(error) ? error.errors : [];
    if (!first?.location || !resolve(first.location.file).startsWith(resolve(folder))) throw error;
    throw new InputError(
      `the package is damaged, so generate it again: ${first.location.file}: ${first.text}`,
    );
  }
}

export async function scriptsFor(folder: string, executes: boolean): Promise<Scripts> {
  const forText = ["identify", "disassemble", "assembleWord"];
  if (!executes) return { page: await bundle("main", folder, forText), workers: new Map() };
  const forMachine = ["assemble", "createCpu", "inspect"];
  const [page, lifter, machine] = await Promise.all([
    bundle("main", folder, [...forText, "effects", "inspect"]),
    bundle("explorer/lifter-worker", folder, ["createLifter"]),
    bundle("workbench/machine-worker", folder, forMachine, [withoutEngine]),
  ]);
  return { page, workers: new Map(Object.entries({ lifter, machine })) };
}
