// The files of each layer, and what the steps of fitting share.
import { readdirSync, readFileSync } from "node:fs";
import type { Block, Declaration, FunctionDeclaration } from "../../asl/ast.js";
import { parseDeclarations } from "../../asl/parse.js";
import type { Code } from "../../model/code.js";
import type { Library } from "../../model/spec.js";
import { Diagnostics, type Diagnostic } from "../../source/diagnostics.js";
import { formatDiagnostic } from "../../source/format.js";
import { bundledPath } from "../../source/paths.js";
import { wholeFile, type Location } from "../../source/source.js";

/** Lowest first. `defaults` fill in what no release defines; `fast` only restates for speed. */
export const LAYERS = ["defaults", "release", "standard", "platform", "fast", "own"] as const;
export type Layer = (typeof LAYERS)[number];

export type DeclarationFile = Code<readonly Declaration[]>;
export type Files = Readonly<Record<Layer, readonly DeclarationFile[]>>;

/** A way in which a release differs from what the platform expects. */
export interface Misfit {
  readonly warning: Diagnostic;
  /** It matters only where one of these calls is reached. */
  readonly calls: readonly string[];
}

export type Step = (files: Files, misfits: Misfit[]) => Files;

const STANDARD_FILE = "standard.asl";
const folders = new Map<string, DeclarationFile[]>();

/** One of aslgen's own `.asl` files, by its path from the project's root. */
export function readBundled(path: string): DeclarationFile {
  const source = wholeFile({ path, text: readFileSync(bundledPath(path), "utf8") });
  const diagnostics = new Diagnostics();
  const tree = parseDeclarations(source, "asl1", diagnostics);
  if (!tree) throw new Error(formatDiagnostic(diagnostics.all[0]));
  return { source, tree };
}

/** The `.asl` files of a folder in spec/platform. */
export function readPlatform(folder: string): DeclarationFile[] {
  if (!folders.has(folder)) {
    const path = `spec/platform${folder}`;
    const names = readdirSync(bundledPath(path)).filter((name) => name.endsWith(".asl"));
    folders.set(
      folder,
      names.sort().map((name) => readBundled(`${path}/${name}`)),
    );
  }
  return folders.get(folder)!;
}

export function layerFiles(libraries: readonly Library[]): Files {
  const isStandard = ({ source }: DeclarationFile): boolean =>
    source.locate(0).file.path.endsWith(STANDARD_FILE);
  return {
    defaults: [
      ...readPlatform("/defaults"),
      ...libraries.filter(({ origin }) => origin === "defaults"),
    ],
    release: libraries.filter(({ origin }) => origin === "release"),
    standard: readPlatform("").filter(isStandard),
    platform: readPlatform("").filter((file) => !isStandard(file)),
    fast: readPlatform("/fast"),
    own: libraries.filter(({ origin }) => origin === "own"),
  };
}

export interface Placed<D extends Declaration = Declaration> {
  readonly declaration: D;
  readonly file: DeclarationFile;
  readonly layer: Layer;
}

export type PlacedFunction = Placed<FunctionDeclaration>;

/** Lowest layer first. */
export function declarationsIn(files: Files, layers: readonly Layer[] = LAYERS): Placed[] {
  return layers.flatMap((layer) =>
    files[layer].flatMap((file) => file.tree.map((declaration) => ({ declaration, file, layer }))),
  );
}

export function functionsIn(files: Files, layers: readonly Layer[] = LAYERS): PlacedFunction[] {
  return declarationsIn(files, layers).filter(
    (placed): placed is PlacedFunction => placed.declaration.kind === "function",
  );
}

export function byName<Item extends Placed>(items: readonly Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(item.declaration.name);
    if (group) group.push(item);
    else groups.set(item.declaration.name, [item]);
  }
  return groups;
}

/** Every name that some layer defines, labels included. */
export function definedNames(files: Files): Set<string> {
  return new Set(
    declarationsIn(files).flatMap(({ declaration }) =>
      declaration.kind === "type" && declaration.type?.kind === "enumeration"
        ? [declaration.name, ...declaration.type.labels]
        : [declaration.name],
    ),
  );
}

export function locationOf({ declaration, file }: Placed): Location {
  return file.source.locate(declaration.at);
}

/** Gives each declaration of some layers another form, or several. */
export function changeDeclarations(
  files: Files,
  layers: readonly Layer[],
  change: (declaration: Declaration, file: DeclarationFile) => Declaration | readonly Declaration[],
): Files {
  const changed = layers.map((layer) => [
    layer,
    files[layer].map((file) => ({
      ...file,
      tree: file.tree.flatMap((each) => change(each, file)),
    })),
  ]);
  return { ...files, ...(Object.fromEntries(changed) as Partial<Files>) };
}

/** A body that leaves out whatever reaches it, with this cause. */
export function unavailable(at: number, cause: string): Block {
  return [{ kind: "call", at, name: "Unavailable", args: [{ kind: "string", at, value: cause }] }];
}
