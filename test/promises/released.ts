// What users have from a released main, taken from the project's own history.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { extract } from "tar";
import { bundledPath } from "../../generator/source/paths.js";
import { cached, filesIn } from "../support/cache.js";
import { git, type Need } from "../support/settings.js";

const cwd = bundledPath();

export function historyWith(commit: string): Need {
  return {
    isPresent:
      git.isPresent && spawnSync(git.path, ["cat-file", "-e", commit], { cwd }).status === 0,
    description: `Git (ASLGEN_GIT), and a clone that has commit ${commit}`,
    path: cwd,
  };
}

/** Only the first release committed its package's JavaScript. */
async function addScripts(folder: string): Promise<void> {
  const [outbase, outdir] = [join(folder, "src"), join(folder, "lib")];
  if (existsSync(outdir)) return;
  const entryPoints = filesIn(outbase).map((path) => join(outbase, path));
  await build({ entryPoints, outbase, outdir, format: "esm", target: "es2022" });
}

/** A folder with a commit's README.md, docs/, spec/ and generated/. */
export function releasedFolder(commit: string): Promise<string> {
  return cached(`released-${commit}`, commit, async (folder) => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    const file = `${folder}.tar`;
    const parts = ["README.md", "docs", "spec", "generated"];
    execFileSync(git.path, ["archive", "--output", file, commit, ...parts], { cwd });
    await extract({ file, cwd: folder });
    await addScripts(join(folder, "generated"));
  });
}
