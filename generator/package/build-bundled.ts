// Builds generated/lib from the committed TypeScript, to the same bytes as `aslgen generate` writes.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundledPath } from "../source/paths.js";
import { readManifest } from "./folder/manifest.js";
import { joinedScripts } from "./join-scripts.js";
import { declarationFile, scriptFile, sourceFile } from "./layout.js";
import type { PackageManifest } from "./record.js";
import { perform } from "./render.js";

const folder = bundledPath("generated");
const manifest: PackageManifest | undefined = readManifest(folder, "generate");
if (!manifest?.modules) throw new Error(`${folder} has no aslgen.json: restore it from Git`);

const written = new Map<string, string>();

function write(name: string, text: string): void {
  written.set(name, text);
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

// A build for another commit may have left modules that this one does not have.
rmSync(join(folder, "lib"), { recursive: true, force: true });
for (const module of Object.keys(manifest.modules)) {
  const source = readFileSync(join(folder, sourceFile(module)), "utf8");
  const headerEnd = source.indexOf("\n\n");
  const parts = { header: source.slice(0, headerEnd), code: source.slice(headerEnd + 2) };
  const [, script] = await perform({ kind: "transpile", ...parts });
  write(scriptFile(module), script);
  if (!Object.hasOwn(manifest.files, declarationFile(module))) continue;
  const [declarations] = await perform({ kind: "declare", ...parts });
  write(declarationFile(module), declarations);
}
for (const [name, text] of joinedScripts(written)) write(name, text);
