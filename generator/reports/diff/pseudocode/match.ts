// Compares an old piece of a resolved tree with a new one. Some spellings say less than others (no
// type, no braces), so they have no common normal form, and can only be checked against each other.

import type { Call, Expression, Slice, Statement, Type } from "../../../asl/ast.js";
import { sameTree } from "../../../asl/walk.js";
import type { Pair } from "../pair.js";
import { Arithmetic, type Term } from "./arithmetic.js";
import type { Binding } from "./binding.js";
import { sameAcrossDialects, type CallComparer } from "./dialect-calls.js";
import type { Dialects } from "./dialect.js";
import { findsSetBit } from "./facts/evaluate.js";
import { isVectorLength } from "./facts/operations.js";
import { hasEffect, isInert, proved, riskyOperators } from "./purity.js";
import { isVariable } from "./scopes.js";
import { lowAndWidth } from "./static-types.js";
import type { Variables } from "./variables.js";
import type { Vocabulary } from "./vocabulary.js";

type Part = Readonly<Record<string, unknown>>;
type Node = Expression | Statement;

/** `mutable` is compared for each variable, where it matters. */
const ignoredKeys = new Set(["at", "mutable", "isSafe", "isExact"]);
const typeKeys = new Set(["type", "result", "element"]);

export interface Sides extends Dialects {
  readonly vocabulary: Vocabulary;
  readonly variables: Pair<Variables>;
}

/** ASL0 writes `VL`, `X[n]` and `_R[n]` where ASL1 has `VL()`, `X(n)` and `_R[[n]]`. */
function asCall(part: Node): Call | undefined {
  if (part.kind === "call") return part;
  const base = part.kind === "index" ? part.base : part;
  if (base.kind !== "name" || isVariable(base.name)) return undefined;
  return { ...base, kind: "call", args: part.kind === "index" ? [part.index] : [] };
}

/** A declaration's type is compared as that of its variable. */
function asAssignment(statement: Node): Node {
  if (statement.kind !== "declare" || !statement.value) return statement;
  const { at, names, value } = statement;
  const items = names.map((name): Expression =>
    name === "-" ? { kind: "discard", at } : { kind: "name", at, name },
  );
  const target: Expression = items.length === 1 ? items[0] : { kind: "tuple", at, items };
  return { kind: "assign", at, target, value };
}

export class Matcher implements CallComparer {
  readonly vocabulary: Vocabulary;
  private mayBind = true;

  constructor(
    readonly sides: Sides,
    private readonly binding: Binding,
  ) {
    this.vocabulary = sides.vocabulary;
  }

  private get isAcross(): boolean {
    return this.sides.asl0Side !== undefined;
  }

  same(before: unknown, after: unknown): boolean {
    if (typeof before !== "object" || typeof after !== "object" || !before || !after)
      return before === after;
    if (Array.isArray(before) || Array.isArray(after)) {
      if (!Array.isArray(before) || !Array.isArray(after)) return false;
      return before.length === after.length && before.every((one, i) => this.same(one, after[i]));
    }
    const [a, b] = [before, after] as Node[];
    if (a.kind === "call" || b.kind === "call") return this.sameCall(a, b);
    if (a.kind === "declare" || b.kind === "declare") return this.sameDeclaration(a, b);
    if (a.kind === "name" && b.kind === "name") return this.sameName(a.name, b.name);
    if (a.kind === "for" && b.kind === "for")
      return this.sameName(a.name, b.name) && this.sameKeys({ ...a, name: b.name }, b);
    if (a.kind === "slice" && b.kind === "slice")
      return this.same(a.base, b.base) && this.sameSlices(a.slices, b.slices);
    if (a.kind === "binary" && riskyOperators.has(a.operator) && this.sides.checksDiffer) {
      if (![a, b as Expression].some((one) => proved(one).isSafe)) return false;
    }
    if (a.kind === "binary" && b.kind === "binary" && [a, b].some((one) => proved(one).isExact)) {
      const areDivisions = [a, b].every(({ operator }) => operator.startsWith("DIV"));
      return areDivisions && this.sameKeys({ ...a, operator: b.operator }, b);
    }
    return this.sameKeys(a, b);
  }

  sameName(before: string, after: string): boolean {
    if (!isVariable(before) || !isVariable(after)) return before === after;
    return this.binding.same(before, after, this.mayBind);
  }

  /** Whether two variables that stand for each other start alike and hold the same. */
  sameVariable(before: string, after: string): boolean {
    const [a, b] = [this.sides.variables[0].get(before), this.sides.variables[1].get(after)];
    if (a.start !== b.start || !a.isMisused !== !b.isMisused) return false;
    if (a.start === undefined) return (!a.isTyped && !b.isTyped) || this.fits(a.type, b.type);
    if (!a.type && !b.type) return true;
    // An ASL0 variable that nothing declares starts as zero.
    if (!a.type || !b.type) return this.isAcross && (a.type ?? b.type)?.kind !== "named";
    return a.type.kind === b.type.kind && this.fits(a.type, b.type);
  }

  /**
   * For what is given its value. Constraints on that are checked before anything runs. Between
   * dialects both sides are taken to type-check, so what ASL0 leaves out is what ASL1 says.
   */
  fits(before: Type | undefined, after: Type | undefined): boolean {
    if (!before || !after) {
      const { asl0Side } = this.sides;
      // In ASL0 a declared width is also where a call may get its own.
      const given = asl0Side === undefined ? (before ?? after) : [before, after][asl0Side];
      return !given || (this.isAcross && given.kind !== "bits" && given.kind !== "tuple");
    }
    const kinds = [before.kind, after.kind];
    if (kinds.includes("integer"))
      return kinds.every((kind) => kind === "integer" || (kind === "named" && this.isAcross));
    if (before.kind !== "tuple" || after.kind !== "tuple") return this.sameType(before, after);
    const { items } = after;
    return (
      before.items.length === items.length &&
      before.items.every((item, index) => this.fits(item, items[index]))
    );
  }

  /** With the same base value and constraints. */
  sameType(before: Type | undefined, after: Type | undefined): boolean {
    if (!before || !after) return before === after;
    if (before.kind === "bits" && after.kind === "bits")
      return this.sameNumber(before.width, after.width) && this.same(before.fields, after.fields);
    if (before.kind !== "tuple" || after.kind !== "tuple") return this.sameKeys(before, after);
    const { items } = after;
    return (
      before.items.length === items.length &&
      before.items.every((item, index) => this.sameType(item, items[index]))
    );
  }

  sameNumber(before: Expression, after: Expression): boolean {
    const { mayBind } = this;
    // Terms are tried against each other, and a failed try must pair no variables.
    this.mayBind = false;
    const isSame =
      this.same(before, after) ||
      this.arithmetic().equal({ expression: before, side: 0 }, { expression: after, side: 1 });
    this.mayBind = mayBind;
    return isSame;
  }

  private arithmetic(): Arithmetic {
    const { vocabulary, variables } = this.sides;
    const isLength = (part: Expression): boolean => {
      const call = vocabulary.isStandard ? asCall(part) : undefined;
      return call?.args.length === 0 && isVectorLength(call.name);
    };
    const isConstant = (part: Expression): boolean => {
      const found = part.kind === "name" ? vocabulary.declarationsOf(part.name) : [];
      return found.length > 0 && found.every((one) => one.kind === "global");
    };
    return new Arithmetic({
      definitionOf(name, side) {
        const { value } = variables[side].get(name);
        return value && variables[side].isSteady(value) ? value : undefined;
      },
      mayBeAtom: ({ expression }) =>
        isLength(expression) || isConstant(expression) || isInert(expression, vocabulary),
      sameAtom: (a: Term, b: Term) =>
        a.side === b.side
          ? sameTree(a.expression, b.expression)
          : this.same(
              ...((a.side === 0 ? [a, b] : [b, a]).map((one) => one.expression) as [Node, Node]),
            ),
    });
  }

  private sameKeys(before: object, after: object): boolean {
    const [a, b] = [before as Part, after as Part];
    if (a.kind !== b.kind) return false;
    const sameMember = (key: string): boolean => {
      if (ignoredKeys.has(key)) return true;
      if (!typeKeys.has(key) || typeof a[key] === "string") return this.same(a[key], b[key]);
      return this.sameType(a[key] as Type | undefined, b[key] as Type | undefined);
    };
    for (const key in a) if (!sameMember(key)) return false;
    for (const key in b) if (!(key in a) && !sameMember(key)) return false;
    return true;
  }

  private sameDeclaration(a: Node, b: Node): boolean {
    if (a.kind === "declare" && b.kind === "declare" && !a.value && !b.value) {
      return (
        a.names.length === b.names.length &&
        a.names.every((name, index) => this.sameName(name, b.names[index])) &&
        this.sameType(a.type, b.type)
      );
    }
    const [first, second] = [asAssignment(a), asAssignment(b)];
    if (first.kind !== "assign" || !this.sameKeys(first, second)) return false;
    const [old, now] = [a, b].map((one) => (one.kind === "declare" ? one.type : undefined));
    if (old && now) return this.fits(old, now);
    // No variable holds the type of a tuple that is taken apart.
    const isTuple = first.target.kind !== "name";
    return !isTuple || this.fits(old, now);
  }

  private sameSlices(before: readonly Slice[], after: readonly Slice[]): boolean {
    if (before.length !== after.length) return false;
    return before.every((slice, index) => {
      const [old, now] = [lowAndWidth(slice), lowAndWidth(after[index])];
      const isSameForm = slice.kind === after[index].kind && this.same(slice, after[index]);
      if (isSameForm) return true;
      // The forms evaluate their parts different numbers of times.
      const isQuiet = [...old, ...now].every((part) => !hasEffect(part, this.vocabulary));
      return isQuiet && this.sameNumber(old[0], now[0]) && this.sameNumber(old[1], now[1]);
    });
  }

  private sameCall(a: Node, b: Node): boolean {
    const { asl0Side } = this.sides;
    const isPlain = a.kind === "call" && b.kind === "call" && a.bracketed === b.bracketed;
    if (isPlain && this.sameHelper(a, b) && !a.parameters === !b.parameters) {
      // Its text only tells a reader where to look.
      const isSee = a.name === "See" && this.vocabulary.isStandard;
      if (isSee && [a, b].every(({ args }) => args[0]?.kind === "string")) return true;
      const [old = [], now = []] = [a.parameters, b.parameters];
      return (
        old.length === now.length &&
        old.every((one, i) => (one && now[i] ? this.sameNumber(one, now[i]) : one === now[i])) &&
        this.same(a.args, b.args)
      );
    }
    const [first, second] = [asCall(a), asCall(b)];
    if (asl0Side === undefined || !first || !second) return false;
    return sameAcrossDialects([first, second], asl0Side, this);
  }

  /** `HighestSetBitNZ` only adds the promise that a bit is set. */
  sameHelper(a: Call, b: Call): boolean {
    if (a.name === b.name) return true;
    const [old, now] = [a, b].map(({ name }) => name.replace(/NZ$/, ""));
    const isKept = [a, b].some((one) => proved(one).isSafe);
    return old === now && findsSetBit.test(old) && isKept && this.vocabulary.isStandard;
  }
}
