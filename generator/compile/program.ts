// The definitions in force, layer over layer.
import type { Declaration, FunctionDeclaration } from "../asl/ast.js";
import type { Library } from "../model/spec.js";
import type { Snippet } from "../source/source.js";
import { layerFiles, LAYERS, type Layer } from "./fit/files.js";
import { fitPlatform } from "./fit/fit.js";

export type { Layer };

export interface Definition<D extends Declaration = Declaration> {
  readonly declaration: D;
  readonly source: Snippet;
  readonly layer: Layer;
  /** Higher ranks replace lower ones. Each of the user's libraries has its own. */
  readonly rank: number;
}

export type FunctionDefinition = Definition<FunctionDeclaration>;
export type GlobalDefinition = Definition<Extract<Declaration, { kind: "global" }>>;
export type TypeDefinition = Definition<Extract<Declaration, { kind: "type" }>>;

export const isFunction = (definition: Definition): definition is FunctionDefinition =>
  definition.declaration.kind === "function";

/** `Overridden_F` calls the definition of `F` that the caller's own replaces. */
export const OVERRIDDEN = "Overridden_";

export class Program {
  /** Highest rank first. */
  readonly functions = new Map<string, FunctionDefinition[]>();
  readonly globals = new Map<string, GlobalDefinition>();
  readonly types = new Map<string, TypeDefinition>();
  /** The enumeration that each label belongs to. */
  readonly labelTypes = new Map<string, string>();
  /** Layers may each give an enumeration some labels; it has them all. */
  readonly enumerations = new Map<string, string[]>();

  /** Without the platform there is only the standard library, as for a program that stands alone. */
  constructor(
    libraries: readonly Library[],
    withFastPaths: boolean,
    readonly withPlatform = true,
  ) {
    const files = { ...(withPlatform ? fitPlatform(libraries).files : layerFiles(libraries)) };
    if (!withPlatform) files.defaults = files.platform = [];
    if (!withPlatform || !withFastPaths) files.fast = [];
    for (const [position, layer] of LAYERS.entries()) {
      for (const [index, { source, tree }] of files[layer].entries()) {
        const rank = position + (layer === "own" ? index : 0);
        for (const declaration of tree) this.add(declaration, { source, layer, rank });
      }
    }
  }

  defines(name: string): boolean {
    return [this.functions, this.globals, this.types, this.labelTypes].some((names) =>
      names.has(name),
    );
  }

  private add(declaration: Declaration, where: Omit<Definition, "declaration">): void {
    const { name } = declaration;
    if (declaration.kind === "function") {
      this.functions.set(name, [{ ...where, declaration }, ...(this.functions.get(name) ?? [])]);
    } else if (declaration.kind === "global") {
      this.globals.set(name, { ...where, declaration });
    } else if (declaration.kind === "type" && (declaration.type || !this.types.has(name))) {
      this.types.set(name, { ...where, declaration });
      if (declaration.type?.kind !== "enumeration") return;
      const { labels } = declaration.type;
      this.enumerations.set(name, [
        ...new Set([...(this.enumerations.get(name) ?? []), ...labels]),
      ]);
      for (const label of labels) this.labelTypes.set(label, name);
    }
  }
}
