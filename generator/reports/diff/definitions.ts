// The shared definitions of a spec and of the platform, by name.

import type { Declaration } from "../../asl/ast.js";
import { Program } from "../../compile/program.js";
import type { Library } from "../../model/spec.js";
import { addTo } from "../common/lists.js";

export interface Defined {
  readonly declaration: Declaration;
  readonly library: Library;
}

/** Each name's definitions, in the order of their layers and files. */
export type Definitions = ReadonlyMap<string, readonly Defined[]>;

const known = new WeakMap<readonly Library[], Definitions>();

export function definitionsOf(libraries: readonly Library[]): Definitions {
  const earlier = known.get(libraries);
  if (earlier) return earlier;
  const definitions = new Map<string, Defined[]>();
  for (const library of libraries) {
    // A pragma is never evaluated.
    for (const declaration of library.tree.filter(({ kind }) => kind !== "pragma"))
      addTo(definitions, declaration.name, { declaration, library });
  }
  known.set(libraries, definitions);
  return definitions;
}

let platform: Map<string, Declaration[]> | undefined;

/** What every package is compiled over, whatever its spec. */
export function platformDefinitions(): ReadonlyMap<string, readonly Declaration[]> {
  if (platform) return platform;
  platform = new Map();
  const { functions, globals, types } = new Program([], true);
  for (const { declaration } of [
    ...functions.values(),
    ...globals.values(),
    ...types.values(),
  ].flat())
    addTo(platform, declaration.name, declaration);
  return platform;
}
