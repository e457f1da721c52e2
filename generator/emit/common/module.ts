import type { FunctionDeclarationStructure, StatementStructures, StructureKind } from "ts-morph";
import type { Omission } from "./omission.js";

export type { Omission };

/** A name that a generated module takes from another. */
export interface ImportedSymbol {
  readonly name: string;
  /** A `Module` path, or `runtime/NAME` for the package's copy of `runtime/NAME.ts`. */
  readonly from: string;
  readonly typeOnly?: boolean;
}

/** One TypeScript file of a generated package, before rendering. Plain data, so workers can take it. */
export interface Module {
  /** From the package's source root, without extension, such as `execute/pages/adc`. */
  readonly path: string;
  /** Repeats are fine. */
  readonly imports: readonly ImportedSymbol[];
  /** Exports need explicit types, because declarations are made one file at a time. */
  readonly statements: readonly (StatementStructures | string)[];
}

export interface Emitted {
  readonly modules: readonly Module[];
  readonly omissions: readonly Omission[];
}

/** Spelt as a number, which the type checks, so that an emitter need not load ts-morph. */
const functionKind: StructureKind.Function = 13;

export function functionStructure(
  parts: Omit<FunctionDeclarationStructure, "kind">,
): FunctionDeclarationStructure {
  return { kind: functionKind, ...parts };
}
