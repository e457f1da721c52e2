import type { Diagnostic } from "../source/diagnostics.js";
import type { Snippet } from "../source/source.js";

/** Parsed pseudocode, with the text that its nodes' offsets point into. */
export interface Code<Tree> {
  readonly source: Snippet;
  readonly tree: Tree;
  /** Why a release's block does not parse. Its tree then only says so, by a call of `Unavailable`. */
  readonly fault?: Diagnostic;
}
