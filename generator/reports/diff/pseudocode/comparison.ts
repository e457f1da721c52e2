import type { Block, Statement } from "../../../asl/ast.js";
import { blockLines, printLine, type Line } from "../../../asl/print.js";
import { namesIn, rewrite } from "../../../asl/walk.js";
import { diffLines } from "../lines.js";
import { mapPair, type Pair } from "../pair.js";
import type { DiffLines } from "../types.js";
import { localsOf, numberLocals, renaming, type Locals, type Renaming } from "./locals.js";
import { Matcher } from "./match.js";
import { compareAsNumbers } from "./normalise.js";
import { foldSignedness } from "./signedness.js";
import { inlineTemporaries } from "./temporaries.js";

/**
 * Guesses the new name of each local that is gone. A wrong guess can show more lines as changed,
 * but cannot hide an edit, since any consistent renaming keeps a program's meaning.
 */
function pairLocals(programs: Pair<Block>, given: Renaming): Renaming {
  const [before, after] = mapPair(programs, localsOf);
  const [oldNames, newNames] = mapPair(programs, namesIn);
  const taken = new Set(given.values());
  const gone = [...before].filter(([name]) => !after.has(name) && !newNames.has(name));
  const fresh = new Map(
    [...after].filter(([name]) => !before.has(name) && !oldNames.has(name) && !taken.has(name)),
  );
  const names = new Map(given);
  // A local must make way for a field or an argument that takes its name.
  for (const name of taken) if (before.has(name)) names.set(name, `${name}'`);
  const matcher = new Matcher(() => undefined);
  const isOnlyRenamed = gone.length === fresh.size;
  for (const [name, { value, types }] of gone) {
    const renamed = value && rewrite(value, renaming(names));
    const [partner] =
      [...fresh].find(([, local]) => renamed && matcher.same(renamed, local.value)) ??
      [...fresh].find(([, local]) => isOnlyRenamed && matcher.sameType(types[0], local.types[0])) ??
      [];
    if (partner === undefined) continue;
    names.set(name, partner);
    fresh.delete(partner);
  }
  return names;
}

/** Compares two programs, each a list of normalised blocks that run in one scope. */
export class Comparison {
  /** The old side's have the new side's names. */
  private readonly programs: Pair<readonly Block[]>;
  private readonly matcher: Matcher;
  private readonly locals: Pair<Locals>;

  /** `inputs` are the fields or arguments in scope, and `renamed` the new names of the old side's. */
  constructor(
    [before, after]: Pair<readonly Block[]>,
    private readonly inputs: ReadonlySet<string>,
    renamed: Renaming,
  ) {
    const names = pairLocals([before.flat(), after.flat()], renamed);
    this.programs = [
      names.size ? before.map((block) => rewrite(block, renaming(names))) : before,
      after,
    ];
    this.locals = mapPair(this.programs, (blocks) => localsOf(blocks.flat()));
    this.matcher = new Matcher((name) => {
      const local = this.locals[1].get(name) ?? this.locals[0].get(name);
      return local?.writes === 1 ? local.value : undefined;
    });
  }

  /** The edits to one block. `prune` may drop what it knows to be dead on either side. */
  edits(index: number, prune = (block: Block): Block => block): DiffLines | undefined {
    const blocks = mapPair(this.programs, (program) => program[index]);
    const lines = mapPair(blocks, (block) => this.linesOf(block));
    if (this.sameLines(lines)) return undefined;
    const isRetyped = blocks.some((block) => this.isRetypedIn(block));
    if (!isRetyped && this.isRearranged(index, mapPair(blocks, prune))) return undefined;
    return this.editsBetween(
      mapPair(blocks, (block) => this.withoutOwnSlices(block)),
      lines,
    );
  }

  /** Whether the programs are equal but for names, such as two that swapped, that no guess finds. */
  isOnlyRenamed(): boolean {
    const divider: Statement = { kind: "return", at: 0 };
    const joined = mapPair(this.programs, (blocks) =>
      blocks.flatMap((block) => [...block, divider]),
    );
    return this.sameWhenNumbered(joined, (name) => this.isLocal(name));
  }

  private isRearranged(index: number, blocks: Pair<Block>): boolean {
    const later = namesIn(this.programs.flatMap((program) => program.slice(index + 1)).flat());
    const earlier = localsOf(this.programs.flatMap((program) => program.slice(0, index)).flat());
    const scope = {
      isVariable: (name: string) => this.isVariable(name),
      isTemporary: (name: string) => this.isVariable(name),
      isKept: (name: string) => later.has(name),
    };
    const simplified = mapPair(blocks, (block) =>
      compareAsNumbers(foldSignedness(inlineTemporaries(foldSignedness(block), scope))),
    );
    const isOwn = (name: string): boolean =>
      this.isLocal(name) && !later.has(name) && !earlier.has(name);
    return this.sameBlocks(simplified) || this.sameWhenNumbered(simplified, isOwn);
  }

  /** The shorter of the edits between the tidied blocks and those between the plain lines. */
  private editsBetween(tidied: Pair<Block>, plain: Pair<readonly Line[]>): DiffLines | undefined {
    const [short, long] = [mapPair(tidied, (block) => this.linesOf(block)), plain].map((lines) =>
      diffLines(...lines, (old, now) => this.sameLine(old, now), printLine),
    );
    return short && long && short.length < long.length ? short : long;
  }

  /** Hides the temporaries that one side needs only to branch on signedness. */
  private withoutOwnSlices(block: Block): Block {
    const isVariable = (name: string): boolean => this.isVariable(name);
    const isTemporary = (name: string): boolean => {
      const [before, after] = mapPair(this.locals, (locals) => locals.get(name));
      return !(before && after) && (before ?? after)?.value?.kind === "slice";
    };
    return foldSignedness(
      inlineTemporaries(block, { isVariable, isTemporary, isKept: () => false }),
    );
  }

  private isVariable(name: string): boolean {
    return this.isLocal(name) || this.inputs.has(name);
  }

  private isLocal(name: string): boolean {
    return this.locals.some((locals) => locals.has(name));
  }

  private isRetyped(name: string): boolean {
    const [before, after] = mapPair(this.locals, (locals) => locals.get(name)?.types ?? []);
    const compared = before.length === after.length ? before : before.slice(0, 1);
    return compared.some((type, index) => !this.matcher.sameType(type, after[index]));
  }

  private isRetypedIn(block: Block): boolean {
    return [...localsOf(block)].some(
      ([name, { types }]) => types.length > 0 && this.isRetyped(name),
    );
  }

  /** ASL0 need not declare a variable, so a declaration without a value matters only for its type. */
  private linesOf(block: Block): Line[] {
    return blockLines(block).filter(({ keyword, parts }) => {
      const statement = parts[0] as Statement;
      if (keyword !== "declare" || statement.kind !== "declare") return true;
      const { names, value } = statement;
      const startsAtZero = value?.kind === "integer" && value.value === 0n;
      const isBare =
        !value || (startsAtZero && this.locals.some((one) => one.get(names[0])?.isBare));
      return !isBare || names.some((name) => this.isRetyped(name));
    });
  }

  private sameWhenNumbered(blocks: Pair<Block>, isNumbered: (name: string) => boolean): boolean {
    const [before, after] = mapPair(blocks, (block) => numberLocals(block, isNumbered));
    return (
      this.sameBlocks([before.block, after.block]) &&
      before.types.every((type, index) => this.matcher.sameType(type, after.types[index]))
    );
  }

  private sameBlocks(blocks: Pair<Block>): boolean {
    return this.sameLines(mapPair(blocks, (block) => this.linesOf(block)));
  }

  private sameLines([before, after]: Pair<readonly Line[]>): boolean {
    if (before.length !== after.length) return false;
    return before.every((line, index) => this.sameLine(line, after[index]));
  }

  private sameLine(before: Line, after: Line): boolean {
    const [old, now] = mapPair([before, after], ({ keyword }) =>
      keyword === "declare" ? "assign" : keyword,
    );
    return (
      before.depth === after.depth && old === now && this.matcher.same(before.parts, after.parts)
    );
  }
}
