import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { shortHash } from "../source/hash.js";
import type { Module } from "../emit/common/module.js";
import { bundledPath } from "../source/paths.js";
import { intactFile, type Donor } from "./donors.js";
import { entryPath } from "./entry.js";
import { runtimeHeader } from "./header.js";
import { declarationFile, importedBy, scriptFile, sourceFile } from "./layout.js";
import type { RenderPool } from "./pool.js";
import type { Task } from "./render.js";
import { runtimeSource } from "./runtime-source.js";

const require = createRequire(import.meta.url);

/** Another version of a tool, or of our own code that drives it, may lay out a module differently. */
const renderer = shortHash(
  JSON.stringify([
    ["prettier", "ts-morph"].map(
      (tool) => (require(`${tool}/package.json`) as { version: string }).version,
    ),
    // The sources, not the build, so that both ways of running record the same hashes.
    ["render", "format", "erase-types", "layout"].map((name) =>
      readFileSync(bundledPath("generator", "package", `${name}.ts`), "utf8"),
    ),
  ]),
);

/** A header has no blank line. */
const withHeader = (text: string, header: string): string =>
  header + text.slice(text.indexOf("\n\n"));

/** Collects the source, script and declarations of each module, and renders only what changed. */
export class CodeFiles {
  readonly files = new Map<string, string>();
  /** The hash of each module before rendering. Its header does not count, as that names the inputs. */
  readonly hashes = new Map<string, string>();
  private readonly headers = new Map<string, string>();
  private readonly declared = new Set<string>();

  constructor(
    private readonly pool: RenderPool,
    private readonly donors: readonly Donor[],
  ) {}

  add(module: Module, header: string): void {
    this.addSource(module.path, { kind: "render", header, module });
    for (const { from } of module.imports) this.addRuntime(from);
  }

  /** Adds declarations for the modules that the public types reach, and waits for all the files. */
  async finish(progress: (done: number, total: number) => void): Promise<void> {
    await this.pool.drain(progress);
    this.declare(entryPath);
    await this.pool.drain();
  }

  private addRuntime(path: string): void {
    if (!path.startsWith("runtime/") || this.hashes.has(path)) return;
    if (!existsSync(bundledPath(`${path}.ts`))) return;
    const code = runtimeSource(path);
    this.addSource(path, { kind: "transpile", header: runtimeHeader, code });
  }

  private addSource(path: string, task: Task): void {
    if (this.hashes.has(path)) throw new Error(`two modules are named ${path}`);
    this.hashes.set(path, shortHash(JSON.stringify([renderer, { ...task, header: undefined }])));
    this.headers.set(path, task.header);
    this.produce(path, task, [sourceFile(path), scriptFile(path)], (source) => {
      for (const imported of importedBy(path, source)) this.addRuntime(imported);
    });
  }

  private declare(path: string): void {
    const header = this.headers.get(path);
    if (header === undefined || this.declared.has(path)) return;
    this.declared.add(path);
    const code = this.files.get(sourceFile(path))!.slice(header.length).trimStart();
    this.produce(path, { kind: "declare", header, code }, [declarationFile(path)], (text) => {
      for (const imported of importedBy(path, text)) this.declare(imported);
    });
  }

  /** Takes a module's files from an earlier package, or has them made. `then` gets the first. */
  private produce(
    path: string,
    task: Task,
    names: readonly string[],
    then: (text: string) => void,
  ): void {
    const take = (texts: readonly string[]): void => {
      names.forEach((name, index) => this.files.set(name, texts[index]));
      then(texts[0]);
    };
    for (const donor of this.donors) {
      if (donor.manifest.modules?.[path] !== this.hashes.get(path)) continue;
      const kept = names.flatMap((name) => intactFile(donor, name) ?? []);
      if (kept.length === names.length)
        return take(kept.map((text) => withHeader(text, task.header)));
    }
    this.pool.submit(task, take);
  }
}
