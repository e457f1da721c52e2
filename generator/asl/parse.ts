import type { Diagnostics } from "../source/diagnostics.js";
import { parserFor } from "../source/parsers.js";
import type { Snippet } from "../source/source.js";
import type { Block, Declaration, Expression } from "./ast.js";
import * as build from "./build.js";
import { clean } from "./clean.js";
import { Layout } from "./layout.js";
import { maxNesting, ParserState, tooDeep } from "./state.js";
import { AslSyntaxError } from "./syntax-error.js";
import { sameTree } from "./walk.js";
import type { Dialect } from "./words.js";

export { detectDialect } from "./detect.js";
export type { Dialect };

interface Trees {
  WholeBlock: Block;
  WholeExpression: Expression;
  WholeDeclarations: readonly Declaration[];
}

type StartRule = keyof Trees;

export function parseBlock(
  source: Snippet,
  dialect: Dialect,
  diagnostics: Diagnostics,
): Block | undefined {
  return parse("WholeBlock", source, dialect, diagnostics);
}

export function parseExpression(
  source: Snippet,
  dialect: Dialect,
  diagnostics: Diagnostics,
): Expression | undefined {
  return parse("WholeExpression", source, dialect, diagnostics);
}

/** Reports the first error of each declaration. */
export function parseDeclarations(
  source: Snippet,
  dialect: Dialect,
  diagnostics: Diagnostics,
): readonly Declaration[] | undefined {
  return parse("WholeDeclarations", source, dialect, diagnostics);
}

const dialects = new WeakMap<Snippet, Dialect>();

/** The dialect that a text was read in. A few operations are errors in only one. */
export const dialectOf = (source: Snippet): Dialect | undefined => dialects.get(source);

/** Many pages repeat a text. Its tree is shared for as long as the run's diagnostics live. */
const treesOfRun = new WeakMap<Diagnostics, Map<string, unknown>>();

function parse<Rule extends StartRule>(
  rule: Rule,
  source: Snippet,
  dialect: Dialect,
  diagnostics: Diagnostics,
): Trees[Rule] | undefined {
  dialects.set(source, dialect);
  const known = treesOfRun.get(diagnostics) ?? new Map<string, unknown>();
  treesOfRun.set(diagnostics, known);
  const key = `${rule} ${dialect} ${source.text}`;
  if (known.has(key)) return known.get(key) as Trees[Rule];

  const text = attempt(() => clean(source.text));
  const tree = text instanceof AslSyntaxError ? text : parseClean(rule, text, dialect, 0);
  if (!(tree instanceof AslSyntaxError)) {
    known.set(key, tree);
    return tree;
  }
  const canResume = rule === "WholeDeclarations" && typeof text === "string";
  for (const error of canResume ? errorsFrom(tree, text, dialect) : [tree]) {
    diagnostics.error(error.message, source.locate(error.offset));
  }
  return undefined;
}

const mostErrors = 20;

const declarationStart: Record<Dialect, RegExp> = {
  asl0: /\n(?=[A-Za-z_(])/,
  asl1: /\n(?=(?:func|accessor|type|var|let|constant|config|pure|readonly|noreturn|impdef)\b)/,
};

function errorsFrom(first: AslSyntaxError, text: string, dialect: Dialect): AslSyntaxError[] {
  const errors = [first];
  for (let last = first; errors.length < mostErrors; errors.push(last)) {
    const skipped = text.slice(last.offset).search(declarationStart[dialect]);
    if (skipped < 0) break;
    const next = parseClean("WholeDeclarations", text, dialect, last.offset + skipped + 1);
    if (!(next instanceof AslSyntaxError)) break;
    last = next;
  }
  return errors;
}

/** Indentation with tabs has to mean the same at both usual tab widths, or parse at just one. */
function parseClean<Rule extends StartRule>(
  rule: Rule,
  text: string,
  dialect: Dialect,
  from: number,
): Trees[Rule] | AslSyntaxError {
  const parseWith = (tabWidth: number): Trees[Rule] | AslSyntaxError =>
    attempt(() => run(rule, text, dialect, from, tabWidth));
  const narrow = parseWith(4);
  const firstTab = dialect === "asl0" ? text.search(/^ *\t/m) : -1;
  if (firstTab < 0) return narrow;
  const wide = parseWith(8);
  if (wide instanceof AslSyntaxError) return narrow;
  if (narrow instanceof AslSyntaxError || sameTree(narrow, wide)) return wide;
  return new AslSyntaxError(
    "the indentation mixes tabs and spaces, and its meaning depends on the width of a tab",
    firstTab,
  );
}

function attempt<Result>(action: () => Result): Result | AslSyntaxError {
  try {
    return action();
  } catch (error) {
    if (error instanceof AslSyntaxError) return error;
    throw error;
  }
}

function run<Rule extends StartRule>(
  startRule: Rule,
  text: string,
  dialect: Dialect,
  from: number,
  tabWidth: number,
): Trees[Rule] {
  const tree = parserFor(dialect).parse(text, {
    startRule,
    build,
    state: new ParserState(text, dialect),
    layout: new Layout(text, tabWidth),
    peg$currPos: from,
    // The grammars raise their own errors, so peggy need not collect what it expected.
    peg$silentFails: 1,
  }) as Trees[Rule];
  checkDepth(tree, 0, from);
  return tree;
}

/** A long chain such as `a + b + …` is flat to the parser, but deep as a tree. */
function checkDepth(part: object, depth: number, offset: number): void {
  const isNode = "at" in part;
  const at = isNode ? (part.at as number) : offset;
  if (depth > maxNesting) throw tooDeep(at);
  for (const child of Object.values(part) as unknown[]) {
    if (typeof child === "object" && child) checkDepth(child, isNode ? depth + 1 : depth, at);
  }
}
