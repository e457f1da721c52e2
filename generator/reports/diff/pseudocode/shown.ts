// Chooses the lines that show how two blocks differ, once it is known that they do.

import type { Block, Expression, Statement } from "../../../asl/ast.js";
import { blockLines, printLine, type Line } from "../../../asl/print.js";
import { rewrite, sameTree } from "../../../asl/walk.js";
import { diffLines, diffTexts } from "../lines.js";
import { mapPair, type Pair } from "../pair.js";
import type { DiffLines } from "../types.js";
import { byName, type Binding } from "./binding.js";
import { Matcher, type Sides } from "./match.js";
import type { Program } from "./program.js";
import { proved } from "./purity.js";
import { introducedIn } from "./renames.js";
import { plainName, renaming } from "./scopes.js";
import { foldSignedness } from "./signedness.js";
import { inlineTemporaries } from "./temporaries.js";
import { filterStatements, wholeTargetsOf } from "./uses.js";

type Naming = (name: string) => string;

/** ASL0's `DIV` reads as `DIVRM`, which is worth showing only where it may round. */
function withPlainDivisions(part: Expression): Expression {
  return part.kind === "binary" && proved(part).isExact ? { ...part, operator: "DIV" } : part;
}

/** Each line has the text of the readable tree, and the parts of the resolved one. */
function linesOf(block: Block, naming: Naming): Line[] {
  const readable = rewrite(rewrite(block, renaming(naming)), { expression: withPlainDivisions });
  const texts = blockLines(readable);
  return blockLines(block).map((line, index) => ({ ...line, text: texts[index].text }));
}

class Display {
  private readonly matcher: Matcher;
  private readonly namings: Pair<Naming>;
  private readonly locals: Pair<readonly string[]>;

  constructor(
    private readonly programs: Pair<Program>,
    private readonly sides: Sides,
    newName: Naming,
    binding: Binding,
  ) {
    this.matcher = new Matcher(sides, binding);
    this.namings = [newName, plainName];
    this.locals = mapPair(programs, ({ blocks }) => [...introducedIn(blocks.flat()).keys()]);
  }

  edits(index: number): DiffLines | undefined {
    const plain = mapPair(this.programs, ({ blocks }) => blocks[index]);
    const tidied = [this.tidied(plain[0], 0), this.tidied(plain[1], 1)] as const;
    const long = this.between(plain);
    const short =
      tidied.some((block, side) => !sameTree(block, plain[side])) && this.between(tidied);
    return short && long && short.length < long.length ? short : long;
  }

  private between(blocks: Pair<Block>): DiffLines | undefined {
    const [before, after] = blocks.map((block, side) =>
      linesOf(this.withoutAgreedDeclarations(block, side), this.namings[side]),
    );
    return diffLines(before, after, (old, now) => this.sameLine(old, now), printLine);
  }

  private namesakes(name: string, side: number): string[] {
    const shown = this.namings[side](name);
    return this.locals[1 - side].filter((other) => this.namings[1 - side](other) === shown);
  }

  private agrees(name: string, side: number): boolean {
    return this.namesakes(name, side).some((other) =>
      side === 0 ? this.matcher.sameVariable(name, other) : this.matcher.sameVariable(other, name),
    );
  }

  /** ASL0 need not declare a variable, so a bare declaration is shown only where it tells. */
  private withoutAgreedDeclarations(block: Block, side: number): Block {
    const isAgreed = (name: string): boolean =>
      this.sides.variables[side].get(name).isMovable === true && this.agrees(name, side);
    return filterStatements(block, (one) => one.kind !== "declare" || !isAgreed(one.names[0]));
  }

  /** Hides the temporaries that one side needs only to branch on signedness. */
  private tidied(block: Block, side: number): Block {
    const { vocabulary, variables } = this.sides;
    const folded = foldSignedness(block, vocabulary);
    const inlined = inlineTemporaries(
      folded,
      vocabulary,
      ({ names: [name], value }) =>
        value.kind === "slice" &&
        variables[side].get(name).isFixed &&
        this.namesakes(name, side).length === 0,
    );
    return foldSignedness(inlined, vocabulary);
  }

  private sameLine(before: Line, after: Line): boolean {
    const [old, now] = [before, after].map(({ keyword }) => keyword.replace("declare", "assign"));
    if (before.depth !== after.depth || old !== now) return false;
    const [a, b] = [before.parts, after.parts];
    if (typeof a[0] === "string" && typeof b[0] === "string")
      return this.matcher.sameName(a[0], b[0]) && this.matcher.same(a.slice(1), b.slice(1));
    if (!this.matcher.same(a, b)) return false;
    const statements = [a[0], b[0]] as Statement[];
    if (old !== "assign" || statements.every(({ kind }) => kind === "assign")) return true;
    const [first, second] = statements.map((one) =>
      one.kind === "declare" && !one.value ? one.names : wholeTargetsOf(one),
    );
    return first.every((name, index) => this.matcher.sameVariable(name, second[index]));
  }
}

export function shownEdits(
  programs: Pair<Program>,
  index: number,
  sides: Sides,
  newName: Naming,
  strict: Binding,
): DiffLines {
  const asWritten = ({ source }: Program): string[] =>
    blockLines(source.blocks[index]).map(printLine);
  return (
    new Display(programs, sides, newName, byName(newName)).edits(index) ??
    diffTexts(...mapPair(programs, asWritten)) ??
    new Display(programs, sides, newName, strict).edits(index) ?? [
      "  // The text is the same, but what its names stand for is not.",
    ]
  );
}
