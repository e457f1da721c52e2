import { basename } from "node:path";
import { formsOf } from "../model/forms.js";
import type { Spec } from "../model/spec.js";
import { bundledPath } from "../source/paths.js";
import { InputError, type Diagnostics } from "../source/diagnostics.js";
import { inReadingOrder, reportUnreadable, unreadableBlocksOf } from "./damage.js";
import { givingWay } from "./give-way.js";
import { pageNameOf, sourceOf } from "./input/files.js";
import type { FileKind, InputFile } from "./input/files.js";
import { roughText } from "./input/layout.js";
import { openSpec } from "./input/open.js";
import type { OpenedSpec } from "./input/open.js";
import { layerPages, layerRegisters, layerUnreadable, withoutOrphans } from "./layers.js";
import type { Layer } from "./layers.js";
import { readLibraryFile } from "./library.js";
import { correctSyntax } from "./operands/corrections.js";
import { requireKnownPages, selectPages } from "./select.js";
import { TextReader } from "./own/reader.js";
import { readRelease } from "./xml/release.js";

export interface LoadOptions {
  /** Takes the faults in the spec. Input that cannot be read at all throws an `InputError`. */
  readonly diagnostics: Diagnostics;
  /** Page names. Their aliases come with them. */
  readonly only?: readonly string[];
  readonly progress?: (label: string, done: number, total: number) => void;
  /** Is told which release of a download was taken. */
  readonly notify?: (message: string) => void;
  /** Makes errors of the damage in a release, which is otherwise a warning. */
  readonly strict?: boolean;
  /** Leaves it to the caller to report `Spec.unreadable`. */
  readonly keepsUnreadable?: boolean;
}

function ofKind(kind: FileKind, ...specs: OpenedSpec[]): InputFile[] {
  return specs.flatMap(({ files }) => files.filter((file) => file.kind === kind));
}

/** Damage is passed over only where something is left. */
function isEmpty({ pages, libraries, systemRegisters }: Layer): boolean {
  const forms = pages.flatMap(formsOf);
  return forms.length + libraries.length + systemRegisters.length === 0;
}

/** Reads and layers SPECs, later over earlier. With none, it reads the bundled spec. */
export async function loadSpec(paths: readonly string[], options: LoadOptions): Promise<Spec> {
  const { diagnostics, notify = (): void => {} } = options;
  if (options.only?.length === 0) throw new InputError("the list of pages is empty");
  const only = options.only && new Set(options.only.map(pageNameOf));
  const specs: OpenedSpec[] = [];
  for (const path of paths.length > 0 ? paths : [bundledPath("spec")]) {
    const label = `Opening ${basename(path)}`;
    options.progress?.(label, 0, 1);
    specs.push(await openSpec(path, notify));
    options.progress?.(label, 1, 1);
  }

  const textReader = new TextReader(diagnostics);
  const layers: Layer[] = [];
  for (const spec of specs) {
    const layer: Layer = { pages: [], libraries: [], systemRegisters: [], unreadable: [] };
    const progress = (done: number, total: number): void =>
      options.progress?.(`Reading ${spec.input.name}`, done, total);
    await readRelease(ofKind("xml", spec), layer, { diagnostics, only, progress });
    for (const file of ofKind("asl", spec))
      readLibraryFile(sourceOf(file), layer, diagnostics, notify);
    textReader.read(ofKind("spec", spec).map(sourceOf), layer, progress);
    if (isEmpty(layer)) reportUnreadable(inReadingOrder(layer.unreadable), "error", diagnostics);
    layers.push(layer);
  }

  let pages = givingWay(layerPages(layers, diagnostics), diagnostics);
  // A page with errors may be missing, and what follows from that would only mislead.
  if (only && !diagnostics.hasErrors) {
    const unread = ofKind("xml", ...specs).map(({ name }) => pageNameOf(name));
    requireKnownPages(only, new Set([...unread, ...pages.map(({ name }) => name)]));
  }
  if (only) pages = selectPages(pages, only);
  const unreadable = inReadingOrder([
    ...layerUnreadable(layers),
    ...pages.flatMap(unreadableBlocksOf),
  ]);
  if (options.strict || !options.keepsUnreadable)
    reportUnreadable(unreadable, options.strict ? "error" : "warning", diagnostics);
  pages = withoutOrphans(pages, unreadable, diagnostics);
  return {
    pages: correctSyntax(pages, ofKind("operands", ...specs).map(sourceOf), diagnostics),
    libraries: layers.flatMap((layer) => layer.libraries),
    systemRegisters: layerRegisters(layers),
    inputs: specs.map(({ input }) => input),
    notices: specs
      .flatMap(({ notices = [] }) => notices)
      .map((file) => ({ path: file.path, text: roughText(file) })),
    unreadable,
  };
}
