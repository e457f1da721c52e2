import { setImmediate } from "node:timers/promises";
import { detectDialect } from "../../asl/parse.js";
import type { Dialect } from "../../asl/parse.js";
import type { Unreadable } from "../../model/spec.js";
import { Diagnostics, InputError } from "../../source/diagnostics.js";
import { CodeParser } from "../code.js";
import { pageNameOf, sourceOf } from "../input/files.js";
import type { InputFile } from "../input/files.js";
import { roleOf } from "../input/layout.js";
import type { Layer } from "../layers.js";
import { attempt } from "../mistake.js";
import { attribute, children, descendants, snippetOf, textOf } from "./element.js";
import type { XmlElement } from "./element.js";
import { pseudocodeOf, readPage, relatedFiles } from "./page.js";
import { parseXml } from "./parse.js";
import { readRegisters } from "./registers.js";

export interface ReleaseOptions {
  readonly diagnostics: Diagnostics;
  /** The pages to read, with their aliases. All of them by default. */
  readonly only?: ReadonlySet<string>;
  readonly progress: (done: number, total: number) => void;
}

const dialectVotes = 5;
const filesBetweenPauses = 100;

/** A few pages vote, so that one damaged page cannot mislead. */
function dialectOf(files: readonly InputFile[]): Dialect {
  const votes: Dialect[] = [];
  for (const file of files) {
    const root = parseXml(sourceOf(file), new Diagnostics());
    const sections = root ? descendants(root, "pstext") : [];
    const vote = detectDialect(sections.map((section) => textOf(section)).join("\n"));
    if (vote && votes.push(vote) === dialectVotes) break;
  }
  return votes.filter((vote) => vote === "asl1").length * 2 > votes.length ? "asl1" : "asl0";
}

function requireA64(root: XmlElement): void {
  const isa = children(root, "classes", "iclass").map((iclass) => attribute(iclass, "isa"))[0];
  if (isa !== "A32" && isa !== "T32") return;
  throw new InputError(`${root.file.path} describes ${isa}: aslgen reads the A64 release`);
}

/** Declarations start at the margin, and their names come before a bracket. */
function namesDeclaredIn(text: string): string[] {
  const headers = text.split("\n").filter((line) => /^[\w(]/.test(line));
  const names = headers.join("\n").match(/\b[A-Z][\w.]*(?=\s*[([{])/g) ?? [];
  return names.map((name) => name.replace(".", "_"));
}

/** Adds Arm's XML files to a layer: pages, shared pseudocode and system registers. */
export async function readRelease(
  files: readonly InputFile[],
  layer: Layer,
  { diagnostics, only, progress }: ReleaseOptions,
): Promise<Unreadable[]> {
  const roles = new Map(files.map((file) => [file, roleOf(file)]));
  const withRole = (role: string): InputFile[] => files.filter((file) => roles.get(file) === role);
  const pages = new Map(withRole("page").map((file) => [pageNameOf(file.name), file]));
  const dialect = dialectOf([...pages.values(), ...withRole("library")]);
  const code = new CodeParser(dialect, diagnostics);
  const unreadable: Unreadable[] = [];
  const queue = new Set(
    files.filter(
      (file) => roles.get(file) !== "page" || (only?.has(pageNameOf(file.name)) ?? true),
    ),
  );

  function read(file: InputFile, root: XmlElement): void {
    if (roles.get(file) === "registers") {
      layer.systemRegisters.push(...readRegisters(root));
    } else if (roles.get(file) === "library") {
      for (const section of pseudocodeOf(root)) {
        const [source, found] = [snippetOf(section), new Diagnostics()];
        const library = new CodeParser(dialect, found).declarations(source);
        if (library) layer.libraries.push({ ...library, origin: "release" });
        else unreadable.push({ faults: found.all, names: namesDeclaredIn(source.text) });
      }
    } else {
      requireA64(root);
      const related = relatedFiles(root).flatMap((name) => pages.get(pageNameOf(name)) ?? []);
      for (const other of related) queue.add(other);
      layer.pages.push(readPage(pageNameOf(file.name), root, code, diagnostics));
    }
  }

  let done = 0;
  for (const file of queue) {
    const root = parseXml(sourceOf(file), diagnostics);
    if (root) attempt(diagnostics, () => read(file, root));
    progress(++done, queue.size);
    // Lets an interrupt through.
    if (done % filesBetweenPauses === 0) await setImmediate();
  }
  return unreadable;
}
