// Decides whether two pieces of pseudocode mean the same. Only `shown.ts` deals in lines.

import { sameTree } from "../../../asl/walk.js";
import type { Diagram } from "../../../model/spec.js";
import { mapPair, type Pair } from "../pair.js";
import type { DiffLines } from "../types.js";
import { byName, Partners } from "./binding.js";
import { withoutDeadBranches } from "./facts/marks.js";
import { Prover } from "./facts/prover.js";
import { isFamiliar } from "./familiar.js";
import { Matcher, type Sides } from "./match.js";
import { inputNames, Program, type Source } from "./program.js";
import { guessRenames, introducedIn, type Renaming } from "./renames.js";
import { inputName, plainName } from "./scopes.js";
import { shownEdits } from "./shown.js";
import { foldSignedness } from "./signedness.js";
import { splitVariables } from "./split-variables.js";
import { inlineTemporaries, sortDefinitions, type Definition } from "./temporaries.js";
import { filterStatements, variablesIn } from "./uses.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Setting extends Omit<Sides, "variables"> {
  /** The new names of the old side's fields or arguments, where those changed. */
  readonly renamed?: Renaming;
  /** The words in question. The first block is then their decode. */
  readonly diagram?: Diagram;
}

/** The variables that more than one block uses. */
function sharedIn({ blocks }: Program): Set<string> {
  const seen = blocks.flatMap((block) => [
    ...new Set([...introducedIn(block).keys(), ...variablesIn(block)]),
  ]);
  return new Set(seen.filter((name, index) => seen.indexOf(name) !== index));
}

/** Compares two programs, each a list of blocks that run in one scope. */
export class Comparison {
  private readonly programs: Pair<Program>;
  private readonly vocabulary: Vocabulary;
  /** Whether the rules may be applied at all. */
  private readonly isFamiliar: boolean;
  private readonly inputs: readonly Pair<string>[];

  constructor(
    private readonly sources: Pair<Source>,
    private readonly setting: Setting,
  ) {
    const { vocabulary, diagram, renamed } = setting;
    this.vocabulary = vocabulary;
    this.isFamiliar = sources.every(({ blocks }) => isFamiliar(blocks));
    this.programs = mapPair(sources, (source) =>
      this.isFamiliar
        ? Program.of(source, vocabulary, diagram)
        : Program.asWritten(source, vocabulary),
    );
    const [before, after] = mapPair(sources, inputNames);
    this.inputs = before
      .map((name): Pair<string> => [name, renamed?.get(name) ?? name])
      .filter(([, name]) => after.includes(name))
      .map((pair) => mapPair(pair, inputName));
  }

  /** Compares what stands outside the blocks, such as the types of a signature. */
  matcher(): Matcher {
    return new Matcher(
      this.sidesOf(this.programs),
      this.partners([], () => true),
    );
  }

  /** Whether the programs are equal but for their spelling and the names of their variables. */
  isPlainlySame(): boolean {
    const indexes = [...this.sources[0].blocks.keys()];
    return this.sameBlocks(
      this.programs,
      indexes,
      this.partners([], () => false),
    );
  }

  /** The edits to each block. All are absent only if the programs mean the same. */
  edits(): (DiffLines | undefined)[] {
    const { programs, setting } = this;
    const indexes = [...this.sources[0].blocks.keys()];
    if (this.isPlainlySame()) return indexes.map(() => undefined);

    const sides = this.sidesOf(programs);
    const flat = mapPair(programs, ({ blocks }) => blocks.flat());
    const names = guessRenames(flat, sides, setting.renamed ?? new Map());
    const newName = (name: string): string => names.get(plainName(name)) ?? plainName(name);
    // Every block must take the variables that they share for the same partners.
    const shared = mapPair(programs, sharedIn);
    const [oldLocals, newLocals] = mapPair(flat, (block) => [...introducedIn(block).keys()]);
    const pairs = oldLocals.flatMap((old) =>
      newLocals
        .filter(
          (now) => newName(old) === plainName(now) && (shared[0].has(old) || shared[1].has(now)),
        )
        .map((now): Pair<string> => [old, now]),
    );
    const isKept = (name: string, side: number): boolean =>
      shared[side].has(name) || pairs.some((pair) => pair[side] === name);
    const partners = (): Partners => this.partners(pairs, isKept);

    return indexes.map((index) => {
      if (this.sameBlocks(programs, [index], partners())) return undefined;
      if (!this.isFamiliar) return shownEdits(programs, index, sides, newName, partners());
      const [before, after] = programs.map((program, side) =>
        this.rearranged(
          program,
          index,
          (name) => isKept(name, side),
          side === 0 ? newName : plainName,
        ),
      );
      const isSame =
        this.sameBlocks([before, after], [index], partners()) && !this.isRetyped(index, newName);
      return isSame ? undefined : shownEdits(programs, index, sides, newName, partners());
    });
  }

  private sidesOf(programs: Pair<Program>): Sides {
    return { ...this.setting, variables: mapPair(programs, ({ variables }) => variables) };
  }

  /** A field or an argument stands only for its own partner. */
  private partners(
    locals: readonly Pair<string>[],
    isReserved: (name: string, side: number) => boolean,
  ): Partners {
    return new Partners(
      [...this.inputs, ...locals],
      (name, side) => name === inputName(plainName(name)) || isReserved(name, side),
    );
  }

  private sameBlocks(
    programs: Pair<Program>,
    which: readonly number[],
    partners: Partners,
  ): boolean {
    if (!this.isFamiliar) {
      const blocks = mapPair(programs, (one) => which.map((index) => one.blocks[index]));
      const { renamed, checksDiffer } = this.setting;
      return !renamed?.size && !checksDiffer && sameTree(...blocks);
    }
    const matcher = new Matcher(this.sidesOf(programs), partners);
    const [before, after] = mapPair(programs, ({ blocks, variables }) =>
      which.map((index) =>
        filterStatements(
          blocks[index],
          (one) => one.kind !== "declare" || !variables.get(one.names[0]).isMovable,
        ),
      ),
    );
    if (!matcher.same(before, after)) return false;
    return programs.every(({ blocks }, side) => {
      const used = variablesIn(blocks.flat());
      return [...introducedIn(which.flatMap((index) => blocks[index])).keys()].every((name) => {
        const partner = partners.of(name, side);
        if (partner === undefined) return !used.has(name);
        return side === 0
          ? matcher.sameVariable(name, partner)
          : matcher.sameVariable(partner, name);
      });
    });
  }

  /** Between dialects a temporary's type is taken on trust, but not where its namesake has another. */
  private isRetyped(index: number, newName: (name: string) => string): boolean {
    const [before, after] = mapPair(this.programs, ({ blocks }) => [
      ...introducedIn(blocks[index]),
    ]);
    const matcher = new Matcher(this.sidesOf(this.programs), byName(newName));
    return before.some(([old, first]) => {
      const types = after.flatMap(([now, second]) =>
        newName(old) === plainName(now) && second.kind === "declare" ? (second.type ?? []) : [],
      );
      const type = first.kind === "declare" && first.type;
      return type && types.length > 0 && !types.some((other) => matcher.fits(type, other));
    });
  }

  /** With no dead branches, temporaries or choices of signedness, and its definitions in order. */
  private rearranged(
    original: Program,
    index: number,
    isKept: (name: string) => boolean,
    sortKey: (name: string) => string,
  ): Program {
    const { vocabulary, diagram, asl0Side } = this.setting;
    const whole = original.with(index, (block) => {
      const prover =
        index === 0 && diagram && new Prover(block, original.source, diagram, vocabulary);
      const live = prover ? withoutDeadBranches(block, prover, vocabulary) : block;
      return foldSignedness(
        splitVariables(live, original.variables, vocabulary, isKept),
        vocabulary,
      );
    });
    const { variables } = whole;
    const own = new Matcher(
      { vocabulary, variables: [variables, variables] },
      { same: (a, b) => a === b },
    );
    // A type that goes with its declaration must have said nothing new.
    const isTemporary = ({ names: [name], type, value }: Definition): boolean => {
      if (!variables.get(name).isFixed || type?.kind === "named") return false;
      return !type || asl0Side !== undefined || own.fits(type, variables.typing.typeOf(value));
    };
    return whole
      .with(index, (block) => {
        const inlined = inlineTemporaries(block, vocabulary, isTemporary, isKept);
        return sortDefinitions(foldSignedness(inlined, vocabulary), vocabulary, sortKey);
      })
      .comparingNumbers(index);
  }
}
