import type { Block, Expression } from "../asl/ast.js";
import { parseBlock, parseDeclarations, parseExpression } from "../asl/parse.js";
import type { Dialect } from "../asl/parse.js";
import type { Code } from "../model/code.js";
import type { Origin } from "../model/spec.js";
import { Diagnostics } from "../source/diagnostics.js";
import type { Snippet } from "../source/source.js";
import { unavailableBlock } from "./damage.js";
import { recoverDefinitions } from "./definitions.js";
import type { Layer } from "./layers.js";

/** Parses pseudocode of one dialect. A syntax error in a release's is kept for later, not reported. */
export class CodeParser {
  /** Equal texts share a tree for as long as they are parsed with the same diagnostics. */
  private readonly ofBlocks: Diagnostics;

  constructor(
    private readonly dialect: Dialect,
    private readonly origin: Origin,
    private readonly diagnostics: Diagnostics,
  ) {
    this.ofBlocks = origin === "own" ? diagnostics : new Diagnostics();
  }

  /** After a syntax error, a user's own block gives `undefined`, and a release's a stand-in. */
  block(source: Snippet): Code<Block> | undefined {
    const tree = parseBlock(source, this.dialect, this.ofBlocks);
    if (tree || this.origin === "own") return tree && { source, tree };
    const found = new Diagnostics();
    parseBlock(source, this.dialect, found);
    return unavailableBlock(source, found.all[0]);
  }

  expression(source: Snippet, diagnostics = this.diagnostics): Code<Expression> | undefined {
    const tree = parseExpression(source, this.dialect, diagnostics);
    return tree && { source, tree };
  }

  /** Adds the definitions that parse to a layer, and gives whether that was all of them. */
  library(source: Snippet, layer: Layer): boolean {
    const { dialect, origin } = this;
    const diagnostics = origin === "own" ? this.diagnostics : new Diagnostics();
    const tree = parseDeclarations(source, dialect, diagnostics);
    const { readable, unreadable } = tree
      ? { readable: [{ source, tree }], unreadable: [] }
      : recoverDefinitions(source, dialect);
    for (const code of readable) layer.libraries.push({ ...code, origin });
    if (origin === "release") for (const damage of unreadable) layer.unreadable.push(damage);
    return tree !== undefined;
  }
}
