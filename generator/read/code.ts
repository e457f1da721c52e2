import type { Block, Declaration, Expression } from "../asl/ast.js";
import { parseBlock, parseDeclarations, parseExpression } from "../asl/parse.js";
import type { Dialect } from "../asl/parse.js";
import type { Code } from "../model/code.js";
import type { Diagnostics } from "../source/diagnostics.js";
import type { Snippet } from "../source/source.js";

/** Parses pseudocode of one dialect. What has an error is reported, and gives `undefined`. */
export class CodeParser {
  constructor(
    private readonly dialect: Dialect,
    private readonly diagnostics: Diagnostics,
  ) {}

  block(source: Snippet): Code<Block> | undefined {
    const tree = parseBlock(source, this.dialect, this.diagnostics);
    return tree && { source, tree };
  }

  expression(source: Snippet): Code<Expression> | undefined {
    const tree = parseExpression(source, this.dialect, this.diagnostics);
    return tree && { source, tree };
  }

  declarations(source: Snippet): Code<readonly Declaration[]> | undefined {
    const tree = parseDeclarations(source, this.dialect, this.diagnostics);
    return tree && { source, tree };
  }
}
