import { setImmediate } from "node:timers/promises";
import { detectDialect } from "../../asl/parse.js";
import type { Dialect } from "../../asl/parse.js";
import type { Unreadable } from "../../model/spec.js";
import { Diagnostics, InputError } from "../../source/diagnostics.js";
import type { SourceFile } from "../../source/source.js";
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
import { formNamesIn, salvageSections } from "./salvage.js";

export interface ReleaseOptions {
  readonly diagnostics: Diagnostics;
  /** The pages to read, with their aliases. All of them by default. */
  readonly only?: ReadonlySet<string>;
  readonly progress: (done: number, total: number) => void;
}

const dialectVotes = 5;
const filesBetweenPauses = 100;

/** One file that is not text must not stop the others. */
function textOfFile(file: InputFile, found: Diagnostics): SourceFile | undefined {
  file.bytes();
  try {
    return sourceOf(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = error.message.replace(file.path, "this file");
    found.error(message, { file: { path: file.path, text: "" }, offset: 0 });
    return undefined;
  }
}

/** A few pages vote, so that one damaged page cannot mislead. */
function dialectOf(files: readonly InputFile[]): Dialect {
  const votes: Dialect[] = [];
  for (const file of files) {
    const ignored = new Diagnostics();
    const source = textOfFile(file, ignored);
    const root = source && parseXml(source, ignored);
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

/** Adds Arm's XML files to a layer: pages, shared pseudocode and system registers. */
export async function readRelease(
  files: readonly InputFile[],
  layer: Layer,
  { diagnostics, only, progress }: ReleaseOptions,
): Promise<void> {
  const roles = new Map(files.map((file) => [file, roleOf(file)]));
  const withRole = (role: string): InputFile[] => files.filter((file) => roles.get(file) === role);
  const pages = new Map(withRole("page").map((file) => [pageNameOf(file.name), file]));
  const dialect = dialectOf([...pages.values(), ...withRole("library")]);
  const code = new CodeParser(dialect, "release", diagnostics);
  const { unreadable } = layer;
  const queue = new Set(
    files.filter(
      (file) => roles.get(file) !== "page" || (only?.has(pageNameOf(file.name)) ?? true),
    ),
  );

  /** Where the file is not well-formed, its sections still are, but for the damaged one. */
  function readLibrary(source: SourceFile | undefined, found: Diagnostics): void {
    const root = source && parseXml(source, found);
    const { sections, lost } = root
      ? { sections: pseudocodeOf(root), lost: [] }
      : salvageSections(source);
    for (const section of sections) code.library(snippetOf(section), layer);
    const whole: Unreadable = { part: "definition", names: [], faults: found.all };
    unreadable.push(...(root || lost.length > 0 ? lost : [whole]));
  }

  function readInstruction(page: string, root: XmlElement): void {
    requireA64(root);
    const related = relatedFiles(root).flatMap((name) => pages.get(pageNameOf(name)) ?? []);
    for (const other of related) queue.add(other);
    layer.pages.push(readPage(page, root, { code, diagnostics, unreadable }));
  }

  function read(file: InputFile): void {
    const [role, page, found] = [roles.get(file), pageNameOf(file.name), new Diagnostics()];
    const source = textOfFile(file, found);
    if (role === "library") return readLibrary(source, found);
    const root = source && parseXml(source, found);
    if (root && role === "page") attempt(found, () => readInstruction(page, root));
    else if (root) attempt(found, () => layer.systemRegisters.push(...readRegisters(root)));
    const faults = found.all;
    if (faults.length === 0) return;
    if (role === "registers") unreadable.push({ part: "registers", names: [], faults });
    else unreadable.push({ part: "page", page, names: formNamesIn(source?.text ?? ""), faults });
  }

  let done = 0;
  for (const file of queue) {
    read(file);
    progress(++done, queue.size);
    // Lets an interrupt through.
    if (done % filesBetweenPauses === 0) await setImmediate();
  }
}
