// Compares the definitions of one name: a function's overloads, or a constant, variable or type.

import type { Block, Declaration, FunctionDeclaration, Type } from "../../asl/ast.js";
import { declarationLines, printLine } from "../../asl/print.js";
import { namesIn, sameTree } from "../../asl/walk.js";
import type { Defined } from "./definitions.js";
import { diffLines } from "./lines.js";
import { mapPair, type Pair } from "./pair.js";
import { Comparison } from "./pseudocode/comparison.js";
import { dialectsOf, type Dialects } from "./pseudocode/dialect.js";
import { isFamiliar } from "./pseudocode/familiar.js";
import { resolvedType, type Source } from "./pseudocode/program.js";
import type { Vocabulary } from "./pseudocode/vocabulary.js";
import type { DiffLines } from "./types.js";

function headOf(declaration: Declaration): string {
  const { text } = declarationLines(declaration)[0];
  const isHalf = declaration.kind === "function" && declaration.role !== "function";
  return isHalf ? `${text} (${declaration.role})` : text;
}

function withoutLastReturn(body: Block): Block {
  const last = body.at(-1);
  return last?.kind === "return" && !last.value ? body.slice(0, -1) : body;
}

function widthsIn(type: Type | undefined): (Type & { kind: "bits" })["width"][] {
  if (type?.kind === "tuple") return type.items.flatMap(widthsIn);
  return type?.kind === "bits" ? [type.width] : [];
}

/** In ASL0 the free names of a signature's widths are its parameters. */
function sourceOf(declaration: FunctionDeclaration, vocabulary: Vocabulary): Source {
  const { parameters, args, result, body = [] } = declaration;
  const widths = [result, ...args.map(({ type }) => type)].flatMap(widthsIn);
  const isFree = (name: string): boolean =>
    ![...parameters, ...args].some((one) => one.name === name) &&
    vocabulary.declarationsOf(name).length === 0;
  const free = [...new Set(widths.flatMap((width) => [...namesIn(width)]))].filter(isFree);
  const integers = [...parameters.map(({ name }) => name), ...free];
  return {
    blocks: [withoutLastReturn(body)],
    args: [
      ...integers.map((name) => ({ name, type: { kind: "integer", at: 0 } as const })),
      ...args,
    ],
    widths: widths.flatMap((width) => (width.kind === "name" ? width.name : [])),
  };
}

class FunctionPair {
  private readonly sources: Pair<Source>;
  /** Without those that the other dialect takes in braces. */
  private readonly args: Pair<FunctionDeclaration["args"]>;
  private readonly renamed = new Map<string, string>();
  private readonly linesUp: boolean;

  constructor(
    private readonly functions: Pair<FunctionDeclaration>,
    private readonly vocabulary: Vocabulary,
    private readonly dialects: Dialects,
  ) {
    const { asl0Side } = dialects;
    this.sources = mapPair(functions, (one) => sourceOf(one, vocabulary));
    this.args = mapPair([0, 1], (side) =>
      functions[side].args.filter(
        ({ name }) =>
          side !== asl0Side || !functions[1 - side].parameters.some((one) => one.name === name),
      ),
    );
    const [before, after] = mapPair([0, 1], (side) => [
      ...(asl0Side === undefined ? functions[side].parameters : []),
      ...this.args[side],
    ]);
    this.linesUp = before.length === after.length && this.args[0].length === this.args[1].length;
    for (const [index, { name }] of this.linesUp ? before.entries() : [])
      if (name !== after[index].name) this.renamed.set(name, after[index].name);
  }

  hasSameSignature(): boolean {
    const { functions, sources, vocabulary, renamed } = this;
    const { asl0Side } = this.dialects;
    if (!this.linesUp || !sameTree(...mapPair(functions, (one) => this.restOf(one)))) return false;
    if (functions[0].limit && renamed.size > 0) return false;
    const empty = mapPair(sources, (source) => ({ ...source, blocks: [[]] }));
    const matcher = new Comparison(empty, { vocabulary, asl0Side, renamed }).matcher();
    const [before, after] = mapPair([0, 1], (side) =>
      [
        functions[side].result,
        ...this.args[side].map(({ type }) => type),
        ...(asl0Side === undefined ? functions[side].parameters.map(({ type }) => type) : []),
      ].map((type) => type && resolvedType(type, sources[side], vocabulary)),
    );
    return before.every((type, index) => {
      const other = after[index];
      // The constraints on an argument are checked where a user's code passes it.
      return type && other && index === 0 && asl0Side !== undefined
        ? matcher.fits(type, other)
        : matcher.sameType(type, other);
    });
  }

  edits(): DiffLines {
    const { vocabulary, dialects } = this;
    const isSame = this.hasSameSignature();
    const renamed = isSame ? this.renamed : undefined;
    const [lines = []] = new Comparison(this.sources, { vocabulary, ...dialects, renamed }).edits();
    const body = lines.map((line) => `${line[0]}     ${line.slice(2)}`);
    const [old, now] = mapPair(this.functions, headOf);
    if (!isSame) return [`- ${old}`, `+ ${now}`, ...body];
    return body.length > 0 ? [`  ${now}`, ...body] : [];
  }

  /** All that is not compared on its own, including whatever the language may gain. */
  private restOf(declaration: FunctionDeclaration): object {
    const { parameters: _, args, result: __, body, qualifiers, ...rest } = declaration;
    const side = this.functions.indexOf(declaration);
    return {
      ...rest,
      hasBody: body !== undefined,
      byReference: this.args[side].map(({ byReference }) => byReference === true),
      // ASL0 has none, and with a body these two only promise what that shows.
      qualifiers: qualifiers.filter(
        (one) =>
          this.dialects.asl0Side === undefined && !(body && ["pure", "readonly"].includes(one)),
      ),
    };
  }
}

function isSameData(pair: Pair<Declaration>, vocabulary: Vocabulary, dialects: Dialects): boolean {
  const [before, after] = pair;
  if (before.kind !== "global" || after.kind !== "global" || dialects.asl0Side === undefined)
    return false;
  if (before.mutable || after.mutable || !isFamiliar([before.value, after.value])) return false;
  const sources = mapPair([before, after], ({ at, type, value }): Source => ({
    blocks: [[{ kind: "declare", at, mutable: false, names: ["value"], type, value }]],
  }));
  return !!before.value && new Comparison(sources, { vocabulary, ...dialects }).isPlainlySame();
}

/** Records and enumerations are printed on one line, and are easier to compare a member a line. */
function dataEdits(declarations: Pair<Declaration>): DiffLines {
  const [before, after] = mapPair(declarations, (one) =>
    headOf(one).split(/(?<=[{,]) (?=[A-Za-z_[])| (?=})/),
  );
  return diffLines(before, after, Object.is, String) ?? [`- ${before[0]}`, `+ ${after[0]}`];
}

export function whole(mark: string, { declaration }: Defined): DiffLines {
  return declarationLines(declaration).map((line) => `${mark} ${printLine(line)}`);
}

/** Whether one use could mean either, so that their order may decide. */
function compete({ declaration: a }: Defined, { declaration: b }: Defined): boolean {
  if (a.kind !== "function" || b.kind !== "function") return true;
  if ((a.role === "setter") !== (b.role === "setter") || a.args.length !== b.args.length)
    return false;
  return a.args.every(({ type }, index) => {
    const kinds = [type.kind, b.args[index].type.kind];
    return kinds[0] === kinds[1] || kinds.includes("named");
  });
}

/** A user's later file replaces an earlier one, and all of them replace the platform's and a release's. */
function precedenceEdits(
  overloads: Pair<readonly Defined[]>,
  partners: readonly Pair<Defined>[],
): DiffLines {
  const standing = (side: number, one: Pair<Defined>, other: Pair<Defined>): string => {
    const [a, b] = [one[side], other[side]];
    const isApart = a.library !== b.library && a.library.origin === "own";
    return `${overloads[side].indexOf(a) < overloads[side].indexOf(b)} ${isApart}`;
  };
  return partners.flatMap((one) => {
    const [old, now] = mapPair(one, ({ library }) => library.origin);
    const head = headOf(one[1].declaration);
    if (old !== now) return [`- ${head} (${old} library)`, `+ ${head} (${now} library)`];
    const isMoved = partners.some(
      (other) =>
        other !== one &&
        compete(one[1], other[1]) &&
        standing(0, one, other) !== standing(1, one, other),
    );
    const [from, to] = mapPair([0, 1], (side) => overloads[side].indexOf(one[side]) + 1);
    return isMoved
      ? [`- ${head} (definition ${from})`, `+ ${head} (definition ${to}, in another order or file)`]
      : [];
  });
}

/** The edits to everything of one name; none if it means what it did. */
export function definitionEdits(
  overloads: Pair<readonly Defined[]>,
  vocabulary: Vocabulary,
): DiffLines {
  const declarationsOf = (pair: Pair<Defined>): Pair<Declaration> =>
    mapPair(pair, (one) => one.declaration);
  const dialects = (pair: Pair<Defined>): Dialects =>
    dialectsOf(mapPair(pair, ({ library }) => ({ pieces: [library], origin: library.origin })));
  function asFunctions(pair: Pair<Defined>): FunctionPair | undefined {
    const [a, b] = declarationsOf(pair);
    if (a.kind !== "function" || b.kind !== "function" || a.role !== b.role) return undefined;
    return new FunctionPair([a, b], vocabulary, dialects(pair));
  }
  function editsOf(pair: Pair<Defined>): DiffLines {
    const declarations = declarationsOf(pair);
    const isEqual = sameTree(...declarations);
    if (isEqual && !(declarations[0].kind === "function" && dialects(pair).checksDiffer)) return [];
    if (isSameData(declarations, vocabulary, dialects(pair))) return [];
    return asFunctions(pair)?.edits() ?? dataEdits(declarations);
  }
  /** The tests by which an old overload finds its new one, surest first. */
  const partnerTests: readonly ((pair: Pair<Defined>) => boolean)[] = [
    (pair) => sameTree(...declarationsOf(pair)),
    (pair) => asFunctions(pair)?.hasSameSignature() === true,
    (pair) => {
      const [a, b] = declarationsOf(pair);
      return a.kind === "function" ? asFunctions(pair) !== undefined : a.kind === b.kind;
    },
  ];

  const [gone, fresh] = mapPair(overloads, (list) => new Set(list));
  const partners: Pair<Defined>[] = [];
  for (const isPartner of partnerTests) {
    for (const before of gone) {
      const after = [...fresh].find((candidate) => isPartner([before, candidate]));
      if (after && gone.delete(before) && fresh.delete(after)) partners.push([before, after]);
    }
  }
  const edits = [
    ...partners.flatMap(editsOf),
    ...[...gone].flatMap((one) => whole("-", one)),
    ...[...fresh].flatMap((one) => whole("+", one)),
  ];
  return edits.length > 0 ? edits : precedenceEdits(overloads, partners);
}
