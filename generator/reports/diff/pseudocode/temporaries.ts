// Naming a part of an expression is no change, so temporaries are put back where they are used.
// Only values that read nothing but variables move. Reads of state and calls stay in their order.

import type { Block, Expression, Statement } from "../../../asl/ast.js";
import { rewrite, walk } from "../../../asl/walk.js";
import { isInert, isPure } from "./purity.js";
import { isVariable, plainName } from "./scopes.js";
import { mapBlocks, passedByReference, variablesIn, writesIn } from "./uses.js";
import type { Vocabulary } from "./vocabulary.js";

/** Substitution can double a value's size at each step. */
const largestValue = 80;

export type Definition = Statement & { kind: "declare"; value: Expression };

function isDefinition(statement: Statement): statement is Definition {
  return statement.kind === "declare" && statement.names.length === 1 && !!statement.value;
}

function sizeOf(expression: Expression): number {
  let size = 0;
  walk(expression, { expression: () => size++ });
  return size;
}

/** The operands that are always evaluated. */
function operandsOf(part: Expression): readonly Expression[] {
  switch (part.kind) {
    case "unary":
      return [part.operand];
    case "binary":
      return ["&&", "||", "==>"].includes(part.operator) ? [part.left] : [part.left, part.right];
    case "conditional":
      return [part.condition];
    case "call":
      return [...(part.parameters ?? []).filter((one) => one !== undefined), ...part.args];
    case "slice":
      return [part.base, ...part.slices.flatMap(({ kind: _, ...bounds }) => Object.values(bounds))];
    case "index":
      return [part.base, part.index];
    case "tuple":
      return part.items;
    default:
      return [];
  }
}

class Inliner {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly isTemporary: (definition: Definition) => boolean,
    private readonly isKept: (name: string) => boolean,
  ) {}

  block(original: Block): Block {
    const done: Statement[] = [];
    let rest = original;
    while (rest.length > 0) {
      const [statement, ...later] = rest;
      rest = later;
      if (isDefinition(statement) && this.mayInline(statement, later)) {
        const [name] = statement.names;
        const expression = (part: Expression): Expression =>
          part.kind === "name" && part.name === name ? statement.value : part;
        rest = later.flatMap((one) =>
          variablesIn([one]).has(name) ? rewrite([one], { expression }) : one,
        );
        if (this.isKept(name)) done.push(statement);
      } else done.push(mapBlocks(statement, (inner) => this.block(inner)));
    }
    return done;
  }

  private mayInline(definition: Definition, later: Block): boolean {
    const { vocabulary } = this;
    const {
      names: [name],
      value,
    } = definition;
    if (!isPure(value, vocabulary) || sizeOf(value) > largestValue) return false;
    if (!this.isTemporary(definition)) return false;
    const lastUse = later.findLastIndex((statement) => variablesIn([statement]).has(name));
    if (lastUse < 0) return false;
    // An assignment to one place writes it only after it has read everything.
    const last = later[lastUse];
    const writesLast = last.kind === "assign" && !["tuple", "binary"].includes(last.target.kind);
    const changed = [
      ...writesIn(later.slice(0, lastUse), vocabulary),
      ...(writesLast ? passedByReference([last], vocabulary) : writesIn([last], vocabulary)),
    ];
    const reads = variablesIn(value);
    if (changed.some((one) => reads.has(one))) return false;
    return isInert(value, vocabulary) || this.isNeededFirst(name, later);
  }

  /** A value that can fail must still be computed, before any guard is passed or anything is done. */
  private isNeededFirst(name: string, later: Block): boolean {
    for (const statement of later) {
      const parts = this.partsOf(statement);
      if (this.needs(name, parts)) return true;
      const isLocal = statement.kind === "declare" || statement.kind === "assign";
      if (!isLocal || !parts.every((part) => isPure(part, this.vocabulary))) return false;
    }
    return false;
  }

  /** What a statement evaluates before it acts. */
  private partsOf(statement: Statement): readonly Expression[] {
    switch (statement.kind) {
      case "declare":
      case "return":
        return statement.value ? [statement.value] : [];
      case "assign":
        return [statement.value, statement.target];
      case "call":
        return [statement];
      case "if":
        return [statement.condition];
      case "case":
        return [statement.subject];
      default:
        return [];
    }
  }

  /** Whether one operand surely reads the name, and no other can act before it does. */
  private needs(name: string, operands: readonly Expression[]): boolean {
    const active = operands.filter((operand) => !isPure(operand, this.vocabulary));
    if (active.length > 1) return false;
    return (active.length > 0 ? active : operands).some((operand) =>
      operand.kind === "name" ? operand.name === name : this.needs(name, operandsOf(operand)),
    );
  }
}

/** `isTemporary` must refuse a variable that changes. Those that are `isKept` keep their definitions. */
export function inlineTemporaries(
  block: Block,
  vocabulary: Vocabulary,
  isTemporary: (definition: Definition) => boolean,
  isKept: (name: string) => boolean = () => false,
): Block {
  return new Inliner(vocabulary, isTemporary, isKept).block(block);
}

/** Pure definitions that follow one another, and do not use one another, could stand in any order. */
export function sortDefinitions(
  block: Block,
  vocabulary: Vocabulary,
  sortKey: (name: string) => string = plainName,
): Block {
  const sorted: Statement[] = [];
  let run: Definition[] = [];
  function endRun(): void {
    sorted.push(...run.sort((a, b) => (sortKey(a.names[0]) < sortKey(b.names[0]) ? -1 : 1)));
    run = [];
  }
  for (const statement of block) {
    const isFree =
      isDefinition(statement) &&
      isVariable(statement.names[0]) &&
      isPure(statement.value, vocabulary);
    if (!isFree || run.some(({ names }) => variablesIn([statement]).has(names[0]))) endRun();
    (isFree ? run : sorted).push(statement as Definition);
  }
  endRun();
  return sorted;
}
