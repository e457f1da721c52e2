// What users have from a released main, taken from the project's own history.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { extract } from "tar";
import { bundledPath } from "../../generator/source/paths.js";
import { cached } from "../support/cache.js";
import { git, type Need } from "../support/settings.js";

export const releasedCommit = "973880a";

const cwd = bundledPath();

export const history: Need = {
  isPresent:
    git.isPresent && spawnSync(git.path, ["cat-file", "-e", releasedCommit], { cwd }).status === 0,
  description: `Git (ASLGEN_GIT), and a clone that has commit ${releasedCommit}`,
  path: cwd,
};

/** A folder with that commit's README.md, docs/, spec/ and generated/. */
export function releasedFolder(): Promise<string> {
  return cached("released", releasedCommit, async (folder) => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    const file = `${folder}.tar`;
    const parts = ["README.md", "docs", "spec", "generated"];
    execFileSync(git.path, ["archive", "--output", file, releasedCommit, ...parts], { cwd });
    await extract({ file, cwd: folder });
  });
}
