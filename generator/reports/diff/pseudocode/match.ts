// Compares an old piece of a tree with a new one. Some spellings say less than others (no type, no
// braces), so they have no common normal form, and can only be checked against each other.

import type { Call, Expression, Slice, Statement, Type } from "../../../asl/ast.js";
import { Arithmetic } from "./arithmetic.js";

type Part = Readonly<Record<string, unknown>>;

/** Places, `let` against `var`, and promises about a function change nothing that it computes. */
const ignoredKeys = new Set(["at", "mutable", "mayDeclare", "qualifiers"]);
const typeKeys = new Set(["type", "result", "element"]);

/** Helpers that Arm renamed on the way to ASL1, old name first. They compute what they did. */
const renamedHelpers = new Map([
  ["Align", "AlignDownSize"],
  ["IsAligned", "IsAlignedSize"],
  ["HighestSetBit", "HighestSetBitNZ"],
  ["LowestSetBit", "LowestSetBitNZ"],
  ["CheckFPEnabled64", "AArch64_CheckFPEnabled"],
  ["CheckFPAdvSIMDEnabled64", "AArch64_CheckFPAdvSIMDEnabled"],
]);

/** These took a size in bytes, and in ASL1 take it in bits. */
const memoryAccessor = /^(?:AArch\d\d_|Phys|_)?Mem(?:Single|Read|Write)?(?:NF|[AOSU])?$/;

function helperName({ name }: Call): string {
  return renamedHelpers.get(name) ?? name;
}

function integer(value: bigint): Expression {
  return { kind: "integer", at: 0, value };
}

function binary(left: Expression, operator: "+" | "-" | "*", right: Expression): Expression {
  return { kind: "binary", at: 0, operator, left, right };
}

function lowAndWidth(slice: Slice): [Expression, Expression] {
  switch (slice.kind) {
    case "single":
      return [slice.index, integer(1n)];
    case "range":
      return [slice.low, binary(binary(slice.high, "-", slice.low), "+", integer(1n))];
    case "length":
      return [slice.low, slice.width];
    case "scaled":
      return [binary(slice.index, "*", slice.width), slice.width];
  }
}

/** ASL0 writes `VL`, `X[n]` and `values[r]` where ASL1 has `VL()`, `X(n)` and `values[[r]]`. */
function asCall(part: Expression): Call | undefined {
  if (part.kind === "call") return part;
  if (part.kind === "name") return { ...part, kind: "call", args: [] };
  if (part.kind !== "index" || part.base.kind !== "name") return undefined;
  return { kind: "call", at: part.at, name: part.base.name, args: [part.index] };
}

function asAssignment(statement: Statement): Statement {
  if (statement.kind !== "declare" || !statement.value) return statement;
  const { at, names, value } = statement;
  const items = names.map((name): Expression =>
    name === "-" ? { kind: "discard", at } : { kind: "name", at, name },
  );
  const target: Expression = items.length === 1 ? items[0] : { kind: "tuple", at, items };
  return { kind: "assign", at, target, value };
}

export class Matcher {
  /** `definitionOf` gives the value of a local that is set once. */
  constructor(private readonly definitionOf: (name: string) => Expression | undefined) {}

  same(before: unknown, after: unknown): boolean {
    if (before === after) return true;
    if (typeof before !== "object" || typeof after !== "object" || !before || !after) return false;
    if (Array.isArray(before) || Array.isArray(after)) {
      if (!Array.isArray(before) || !Array.isArray(after)) return false;
      return before.length === after.length && before.every((one, i) => this.same(one, after[i]));
    }
    const [a, b] = [before, after] as (Expression | Statement)[];
    if (a.kind === "call" || b.kind === "call") {
      const [first, second] = [asCall(a as Expression), asCall(b as Expression)];
      return first !== undefined && second !== undefined && this.sameCall(first, second);
    }
    if (a.kind === "slice" && b.kind === "slice") {
      return this.same(a.base, b.base) && this.sameSlices(a.slices, b.slices);
    }
    if (a.kind === "declare" && b.kind === "assign") return this.sameKeys(asAssignment(a), b);
    if (a.kind === "assign" && b.kind === "declare") return this.sameKeys(a, asAssignment(b));
    return this.sameKeys(a, b);
  }

  /** A type that is left out is inferred, and an integer's constraints only limit it. */
  sameType(before: Type | undefined, after: Type | undefined): boolean {
    if (!before || !after) return true;
    const kinds = [before.kind, after.kind];
    // A named type can stand where `integer` stood only if it is a constrained integer.
    if (kinds.includes("integer")) return kinds.every((kind) => /^(integer|named)$/.test(kind));
    if (before.kind === "bits" && after.kind === "bits") {
      return this.sameNumber(before.width, after.width) && this.same(before.fields, after.fields);
    }
    if (before.kind === "tuple" && after.kind === "tuple") {
      const { items } = after;
      if (before.items.length !== items.length) return false;
      return before.items.every((item, index) => this.sameType(item, items[index]));
    }
    return this.sameKeys(before, after);
  }

  private sameKeys(before: object, after: object): boolean {
    const [a, b] = [before as Part, after as Part];
    if (a.kind !== b.kind) return false;
    return Object.keys({ ...a, ...b }).every((key) => {
      if (ignoredKeys.has(key)) return true;
      if (!typeKeys.has(key) || typeof a[key] === "string") return this.same(a[key], b[key]);
      return this.sameType(a[key] as Type | undefined, b[key] as Type | undefined);
    });
  }

  private sameNumber(before: Expression, after: Expression): boolean {
    if (this.same(before, after)) return true;
    return new Arithmetic(this.definitionOf, (a, b) => this.same(a, b)).equal(before, after);
  }

  private sameSlices(before: readonly Slice[], after: readonly Slice[]): boolean {
    if (before.length !== after.length) return false;
    return before.every((slice, index) => {
      const [old, now] = [lowAndWidth(slice), lowAndWidth(after[index])];
      return this.sameNumber(old[0], now[0]) && this.sameNumber(old[1], now[1]);
    });
  }

  private sameCall(before: Call, after: Call): boolean {
    if (helperName(before) !== helperName(after)) return false;
    // Its text only tells a reader where to look.
    if (before.name === "See") return true;
    if (before.parameters && after.parameters) {
      const { parameters } = after;
      const agree = before.parameters.every((one, index) => {
        const other = parameters[index];
        return !one || !other || this.sameNumber(one, other);
      });
      return agree && this.same(before.args, after.args);
    }
    if (after.parameters) return this.movedIntoBraces(before, after);
    if (before.parameters) return this.movedIntoBraces(after, before);
    return this.same(before.args, after.args);
  }

  /** ASL0 infers a width, or takes it as an argument, where ASL1 puts it in braces. */
  private movedIntoBraces(plain: Call, braced: Call): boolean {
    let next = 0;
    for (const arg of plain.args) {
      if (next < braced.args.length && this.same(arg, braced.args[next])) next++;
      else if (!braced.parameters?.some((one) => !one || this.isWidth(arg, one, plain)))
        return false;
    }
    return next === braced.args.length;
  }

  private isWidth(arg: Expression, width: Expression, { name }: Call): boolean {
    if (memoryAccessor.test(name)) return this.sameNumber(binary(arg, "*", integer(8n)), width);
    if (name === "Replicate") {
      // ASL0 gives the number of copies.
      if (arg.kind === "binary" && arg.operator === "DIV" && this.sameNumber(arg.left, width))
        return true;
      if (arg.kind === "integer" && width.kind === "integer" && arg.value > 0n) {
        return width.value % arg.value === 0n;
      }
    }
    return this.sameNumber(arg, width);
  }
}
