// The type checker: every function and branch, whether an instruction reaches it or not.
import type { Block, Declaration } from "../../asl/ast.js";
import { remarksOn } from "../../asl/remarks.js";
import { walk } from "../../asl/walk.js";
import type { Code } from "../../model/code.js";
import { allFields } from "../../model/fields.js";
import type { BitPattern, Diagram, Encoding, Library, Page } from "../../model/spec.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { Snippet } from "../../source/source.js";
import type { Definition, FunctionDefinition, Program } from "../program.js";
import { checkFunction } from "./code/functions.js";
import { Scope, type Report, type Rigour } from "./code/scope.js";
import { BodyChecker } from "./code/statements.js";
import { checkCircles, checkNames } from "./declarations.js";
import { defineGlobal, defineType, ProgramEnvironment } from "./environment.js";
import { constant } from "./types/term.js";
import { bitsOf, resultOf } from "./types/type.js";

export const NO_BITS: BitPattern = { mask: 0, value: 0 };

type Pseudocode = Code<Block | readonly Declaration[]>;

/** Converted ASL0 is known by the spellings that ASL1 lacks. */
function isAsl0({ tree }: Pseudocode): boolean {
  let found = remarksOn(tree)?.dialect === "asl0";
  if (found) return true;
  walk(tree, {
    expression: (node) => (found ||= "bracketed" in node),
    statement: (node) => (found ||= "mayDeclare" in node),
  });
  return found;
}

function rigourOf(library: Pseudocode): Rigour {
  if (isAsl0(library)) return "asl0";
  return /\.asl$/i.test(library.source.locate(0).file.path) ? "reference" : "asl1";
}

export function blocksOf({ operation }: Page, { decode }: Encoding): readonly Code<Block>[] {
  const blocks = operation ? [...decode, operation] : decode;
  // What follows a block that could not be read would miss its declarations.
  return blocks.some(({ fault }) => fault) ? [] : blocks;
}

export function checkBlocks(scope: Scope, blocks: readonly Code<Block>[]): void {
  const checker = new BodyChecker(scope);
  for (const { source, tree } of blocks) {
    scope.source = source;
    checker.sequence(tree);
  }
}

export class Checker {
  readonly environment: ProgramEnvironment;
  private readonly rigours = new Map<Snippet, Rigour>();
  private readonly numbers = new Map<Code<Block>, number>();
  private readonly checked = new Set<string>();
  private readonly dialects = new WeakMap<Block, boolean>();

  /** @param libraries Those of the program's libraries that are to be checked. */
  constructor(
    private readonly program: Program,
    private readonly libraries: readonly Library[],
    private readonly report: Report,
  ) {
    for (const library of libraries) this.rigours.set(library.source, rigourOf(library));
    this.environment = new ProgramEnvironment(
      program,
      (source) => this.rigours.get(source) ?? "asl1",
    );
  }

  checkLibraries(): void {
    const { environment, report } = this;
    const files = this.libraries.map((library) => this.definitionsIn(library));
    for (const definitions of files) checkNames(environment, definitions, report);
    checkCircles(environment, files.flat(), report);
    for (const definition of files.flat()) {
      const { declaration } = definition;
      const scope = environment.scopeOf(definition, report);
      scope.forgivesMissing = definition.layer === "release";
      if (declaration.kind === "function") checkFunction(scope, definition as FunctionDefinition);
      else if (declaration.kind === "global") defineGlobal(scope, { ...definition, declaration });
      else if (declaration.kind === "type") defineType(scope, { ...definition, declaration });
      else for (const arg of declaration.args) scope.typeOf(arg);
    }
  }

  /** Spellings that aslgen reads and the reference does not, in the files that are held to it. */
  checkSpelling(): void {
    for (const { source, tree } of this.libraries) {
      if (this.rigours.get(source) !== "reference") continue;
      for (const { at, message } of remarksOn(tree)?.remarks ?? [])
        this.report(message, source.locate(at));
    }
  }

  checkEncoding(page: Page, encoding: Encoding): void {
    const blocks = blocksOf(page, encoding);
    const shape = this.shapeOf(blocks, encoding.diagram);
    if (blocks.length === 0 || this.checked.has(shape)) return;
    this.checked.add(shape);
    const scope = this.pageScope(blocks, encoding.diagram, NO_BITS, this.report);
    scope.forgivesMissing = page.origin === "release";
    checkBlocks(scope, blocks);
  }

  /** The same for encodings that differ only in the bits that they fix. */
  shapeOf(blocks: readonly Code<Block>[], diagram: Diagram): string {
    const { numbers } = this;
    for (const block of blocks) if (!numbers.has(block)) numbers.set(block, numbers.size);
    const fields = allFields(diagram).map(({ name, width }) => `${name}:${width}`);
    return `${blocks.map((block) => numbers.get(block))} ${fields}`;
  }

  /** A scope that holds a diagram's fields. Those that lie wholly in `known` are constants. */
  pageScope(
    blocks: readonly Code<Block>[],
    diagram: Diagram,
    known: BitPattern,
    report?: Report,
  ): Scope {
    for (const block of blocks)
      if (!this.dialects.has(block.tree)) this.dialects.set(block.tree, isAsl0(block));
    const rigour = blocks.some(({ tree }) => this.dialects.get(tree)) ? "asl0" : "asl1";
    const scope = new Scope(this.environment, blocks[0]?.source, rigour, report);
    // The diagram fixes fields, and so widths, as a condition would.
    scope.isNarrowed = true;
    for (const { name, low, width } of allFields(diagram)) {
      const bitsIn = (word: number): number => (word >>> low) % 2 ** width;
      const type = bitsOf(constant(BigInt(width)));
      const isKnown = bitsIn(known.mask) === 2 ** width - 1;
      const value = isKnown
        ? { type, term: constant(BigInt(bitsIn(known.value))) }
        : resultOf(type, `field ${name}`, [], name);
      scope.bind(name, { ...value, mutable: false, isField: true });
    }
    return scope;
  }

  private definitionsIn({ source, tree, origin }: Library): Definition[] {
    return tree.map((declaration) => {
      const known = this.program.functions
        .get(declaration.name)
        ?.find((one) => one.declaration === declaration);
      return known ?? { declaration, source, layer: origin, rank: Infinity };
    });
  }
}

/** Reports, as warnings, what the language reference refuses in these libraries of a program. */
export function checkProgram(
  program: Program,
  libraries: readonly Library[],
  diagnostics: Diagnostics,
): void {
  new Checker(program, libraries, (...finding) => diagnostics.warning(...finding)).checkLibraries();
}
