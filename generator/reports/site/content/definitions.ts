// The text of every definition that a page can reach, by name.
import { basename } from "node:path";
import type { Declaration } from "../../../asl/ast.js";
import {
  layerFiles,
  readPlatform,
  type DeclarationFile,
  type Files,
  type Layer,
} from "../../../compile/fit/files.js";
import { withFloatingPoint } from "../../../compile/fit/floating-point.js";
import type { Spec } from "../../../model/spec.js";
import { positionOf } from "../../../source/format.js";
import type { Location } from "../../../source/source.js";
import { addTo, labelsOf } from "../../common/lists.js";
import type { Version } from "../data.js";
import { localsIn, pseudocodeOf } from "./pseudocode.js";

export interface Definition {
  readonly versions: Version[];
  readonly labelOf: string[];
}

/** `fast` is left out, since it only restates the others. */
const origins: readonly (readonly [Layer, string])[] = [
  ["own", "the spec"],
  ["release", "the release"],
  ["platform", "aslgen's platform"],
  ["standard", "ASL's standard library"],
  ["defaults", "aslgen's defaults"],
];

/** A site is passed on, so it does not tell of the folders that it was made from. */
export function fileAndLine(location: Location): string {
  return `${basename(location.file.path)}:${positionOf(location).line}`;
}

/** Where the comments above a declaration begin. Arm leaves a blank line after them. */
function startOf(text: string, at: number): number {
  const lineStartBefore = (end: number): number =>
    end === 0 ? 0 : text.lastIndexOf("\n", end - 1) + 1;
  let start = lineStartBefore(at);
  if (text.slice(start, at).trim() !== "") return at;
  for (let end = start; end > 0;) {
    const lineStart = lineStartBefore(end - 1);
    const line = text.slice(lineStart, end);
    if (line.startsWith("//")) start = lineStart;
    else if (line.trim() !== "") break;
    end = lineStart;
  }
  return start;
}

interface Piece {
  /** Several start at one place: an accessor's getter and setter, or the names of one `var`. */
  readonly declarations: readonly Declaration[];
  readonly from: number;
  readonly to: number | undefined;
}

function piecesOf({ source, tree }: DeclarationFile): Piece[] {
  const byStart = new Map<number, Declaration[]>();
  for (const declaration of tree) addTo(byStart, startOf(source.text, declaration.at), declaration);
  const starts = [...byStart.keys()].sort((a, b) => a - b);
  return starts.map((from, index) => ({
    declarations: byStart.get(from)!,
    from,
    to: starts[index + 1],
  }));
}

/** Its own name, and then its labels. */
function namesOf(declaration: Declaration): string[] {
  return declaration.kind === "pragma" ? [] : [declaration.name, ...labelsOf(declaration)];
}

function argumentsOf(declaration: Declaration): string[] {
  if (declaration.kind !== "function") return [];
  return [...declaration.parameters, ...declaration.args].map(({ name }) => name);
}

function addOnce<Item>(list: Item[] | undefined, item: Item): void {
  if (list && !list.includes(item)) list.push(item);
}

/** Floating point is among them where the spec calls for it, and under the names that it is written with. */
function filesOf(spec: Spec): Files {
  const files = layerFiles(spec.libraries);
  if (withFloatingPoint(spec) === spec) return files;
  return { ...files, defaults: [...files.defaults, ...readPlatform("/float")] };
}

/** Sorted by name. */
export function definitionsIn(spec: Spec): Map<string, Definition> {
  const files = filesOf(spec);
  const placed = origins.flatMap(([layer, origin]) =>
    // Of a user's libraries the last one wins.
    (layer === "own" ? files.own.toReversed() : files[layer]).map((file) => ({ file, origin })),
  );
  const names = [...new Set(placed.flatMap(({ file }) => file.tree.flatMap(namesOf)))].sort();
  const defined = new Map(
    names.map((name): [string, Definition] => [name, { versions: [], labelOf: [] }]),
  );
  for (const { file, origin } of placed) {
    const { source } = file;
    for (const { declarations: tree, from, to } of piecesOf(file)) {
      const locals = new Set([...tree.flatMap(argumentsOf), ...localsIn([tree])]);
      const version = {
        origin,
        file: fileAndLine(source.locate(tree[0].at)),
        code: pseudocodeOf({ source, tree }, { defined, locals }, from, to),
      };
      for (const [name, ...labels] of tree.map(namesOf)) {
        addOnce(defined.get(name)?.versions, version);
        for (const label of labels) addOnce(defined.get(label)?.labelOf, name);
      }
    }
  }
  return defined;
}
