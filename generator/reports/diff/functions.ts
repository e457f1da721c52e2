// Compares shared pseudocode: functions, and the constants, variables and types that they use.

import type { Block, Declaration, FunctionDeclaration } from "../../asl/ast.js";
import { declarationLines, printLine } from "../../asl/print.js";
import { rewrite, sameTree } from "../../asl/walk.js";
import type { Spec } from "../../model/spec.js";
import { diffLines } from "./lines.js";
import { mapPair, type Pair } from "./pair.js";
import { Comparison } from "./pseudocode/comparison.js";
import { renaming, type Renaming } from "./pseudocode/locals.js";
import { Matcher } from "./pseudocode/match.js";
import { normalising } from "./pseudocode/normalise.js";
import type { DiffLines } from "./types.js";

export type Definitions = ReadonlyMap<string, readonly Declaration[]>;

export function definitionsOf(spec: Spec): Definitions {
  const definitions = new Map<string, Declaration[]>();
  for (const declaration of spec.libraries.flatMap(({ tree }) => tree)) {
    const overloads = definitions.get(declaration.name) ?? [];
    definitions.set(declaration.name, overloads);
    overloads.push(declaration);
  }
  return definitions;
}

const matcher = new Matcher(() => undefined);

/** Without those that the other side takes in braces, as ASL1 does with widths. */
function plainArguments(
  own: FunctionDeclaration,
  other: FunctionDeclaration,
): FunctionDeclaration["args"] {
  if (own.parameters.length > 0) return own.args;
  return own.args.filter(({ name }) => !other.parameters.some((one) => one.name === name));
}

function inputsOf([before, after]: Pair<FunctionDeclaration>): Pair<readonly { name: string }[]> {
  const haveBraces = before.parameters.length > 0 && after.parameters.length > 0;
  const inputs = (own: FunctionDeclaration, other: FunctionDeclaration): { name: string }[] => [
    ...(haveBraces ? own.parameters : []),
    ...plainArguments(own, other),
  ];
  return [inputs(before, after), inputs(after, before)];
}

/** The new names of the old inputs, if the two signatures differ in nothing else. */
function matchSignatures(functions: Pair<FunctionDeclaration>): Renaming | undefined {
  const [before, after] = functions;
  const [old, now] = inputsOf(functions);
  if (before.role !== after.role || old.length !== now.length) return undefined;
  if (!before.result !== !after.result) return undefined;
  const names = new Map(old.map(({ name }, index) => [name, now[index].name]));
  for (const [from, to] of names) if (from === to) names.delete(from);
  const [renamed] = rewrite(
    [{ ...before, body: undefined }],
    renaming(names),
  ) as FunctionDeclaration[];
  const [oldArgs, newArgs] = [plainArguments(renamed, after), plainArguments(after, renamed)];
  const isSame =
    matcher.sameType(renamed.result, after.result) &&
    oldArgs.length === newArgs.length &&
    oldArgs.every(({ type }, index) => matcher.sameType(type, newArgs[index].type));
  return isSame ? names : undefined;
}

function headOf(declaration: Declaration): string {
  const { text } = declarationLines(declaration)[0];
  const isHalf = declaration.kind === "function" && declaration.role !== "function";
  return isHalf ? `${text} (${declaration.role})` : text;
}

function withoutLastReturn(body: Block): Block {
  const last = body.at(-1);
  return last?.kind === "return" && !last.value ? body.slice(0, -1) : body;
}

function functionEdits(functions: Pair<FunctionDeclaration>): DiffLines {
  const names = matchSignatures(functions);
  const comparison = new Comparison(
    mapPair(functions, ({ body = [] }) => [withoutLastReturn(body)]),
    new Set(
      functions.flatMap(({ parameters, args }) => [...parameters, ...args].map(({ name }) => name)),
    ),
    names ?? new Map(),
  );
  const body = (comparison.edits(0) ?? []).map((line) => `${line[0]}     ${line.slice(2)}`);
  const [old, now] = mapPair(functions, headOf);
  if (!names || !functions[0].body !== !functions[1].body) return [`- ${old}`, `+ ${now}`, ...body];
  return body.length > 0 ? [`  ${now}`, ...body] : [];
}

/** Records and enumerations are printed on one line, and are easier to compare a member a line. */
function dataEdits(declarations: Pair<Declaration>): DiffLines {
  if (matcher.same(...declarations)) return [];
  const [before, after] = mapPair(declarations, (one) =>
    headOf(one).split(/(?<=[{,]) (?=[A-Za-z_[])| (?=})/),
  );
  return diffLines(before, after, Object.is, String) ?? [];
}

function whole(mark: string, declaration: Declaration): DiffLines {
  return declarationLines(declaration).map((line) => `${mark} ${printLine(line)}`);
}

function areFunctions(pair: Pair<Declaration>): pair is Pair<FunctionDeclaration> {
  return pair.every(({ kind }) => kind === "function");
}

/** The tests by which an old overload finds its new one, surest first. */
const partnerTests: readonly ((pair: Pair<Declaration>) => boolean)[] = [
  (pair) => sameTree(...pair),
  (pair) => areFunctions(pair) && matchSignatures(pair) !== undefined,
  (pair) => (areFunctions(pair) ? pair[0].role === pair[1].role : pair[0].kind === pair[1].kind),
];

/** The edits to everything of one name; none if it means what it did. */
export function definitionEdits(overloads: Pair<readonly Declaration[]>): DiffLines {
  if (sameTree(...overloads)) return [];
  const [gone, fresh] = mapPair(overloads, (list) => new Set(rewrite(list, normalising)));
  const edits: DiffLines[] = [];
  for (const isPartner of partnerTests) {
    for (const before of gone) {
      const after = [...fresh].find((candidate) => isPartner([before, candidate]));
      if (!after) continue;
      gone.delete(before);
      fresh.delete(after);
      const pair: Pair<Declaration> = [before, after];
      edits.push(areFunctions(pair) ? functionEdits(pair) : dataEdits(pair));
    }
  }
  for (const before of gone) edits.push(whole("-", before));
  for (const after of fresh) edits.push(whole("+", after));
  return edits.flat();
}
