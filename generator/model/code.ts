import type { Snippet } from "../source/source.js";

/** Parsed pseudocode, with the text that its nodes' offsets point into. */
export interface Code<Tree> {
  readonly source: Snippet;
  readonly tree: Tree;
}
