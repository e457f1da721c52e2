// Evaluates expressions over what is known, and notes the claims that hold of their parts.

import type { Call, Expression, Pattern, Slice, Type } from "../../../../asl/ast.js";
import type { BitPattern } from "../../../../model/spec.js";
import type { Vocabulary } from "../vocabulary.js";
import { concatenate, divides, equal, matchesMask, operate, standardHelper } from "./operations.js";
import {
  anything,
  bits,
  both,
  either,
  exactly,
  integer,
  isExact,
  isFalse,
  isTrue,
  joined,
  not,
  opaque,
  partOfWord,
  settled,
  sourceOf,
  type Source,
  type Value,
} from "./values.js";

/**
 * - `safe`: the node's own operation cannot fail, and a set bit is there to be found.
 * - `exact`: a division leaves no remainder.
 * - `false`: a condition never holds.
 * - `matched`: some arm of a `case` always matches.
 */
export type Claim = "safe" | "exact" | "false" | "matched";

export interface Setting {
  readonly vocabulary: Vocabulary;
  readonly words: BitPattern;
  /** Answers for `IsFeatureImplemented(…)` and the older `Have…()`. By default they are open. */
  readonly hasFeature?: (call: Call) => boolean | undefined;
}

const constant = (value: number): Value => integer(value, value, settled);
export const findsSetBit = /^(?:Highest|Lowest)SetBit(?:NZ)?$/;

export class Evaluator {
  /** For each claim, the nodes of which it may not hold, with the bits that could settle it. */
  readonly doubts: Record<Claim, Map<object, number>> = {
    safe: new Map(),
    exact: new Map(),
    false: new Map(),
    matched: new Map(),
  };
  variables = new Map<string, Value>();
  /** What decides whether this point is reached. */
  path: Source = settled;

  constructor(private readonly setting: Setting) {}

  claim(claim: Claim, node: object, holds: boolean, { open }: Source): void {
    if (holds) return;
    const doubts = this.doubts[claim];
    doubts.set(node, (doubts.get(node) ?? 0) | (open || this.path.open));
  }

  /** Any value of a type. */
  ofType(type: Type | undefined, source: Source): Value {
    if (type?.kind !== "bits") {
      this.unfollowed(type);
      return type?.kind === "integer" ? integer(-Infinity, Infinity, source) : anything(source);
    }
    const width = this.evaluate(type.width);
    this.claim("safe", type, width.min >= 0, width);
    return isExact(width) ? bits(width.min, source) : anything(sourceOf(source, width));
  }

  matches(subject: Value, patterns: readonly Pattern[]): Value {
    return patterns.map((pattern) => this.match(subject, pattern)).reduce(either, exactly(0));
  }

  evaluate(expression: Expression): Value {
    switch (expression.kind) {
      case "integer":
        return constant(Number(expression.value));
      case "boolean":
        return exactly(Number(expression.value));
      case "bits": {
        const { digits } = expression;
        const value = Number(`0b0${digits}`);
        return Number.isNaN(value) ? anything(opaque) : bits(digits.length, settled, value, value);
      }
      case "name":
        return this.variables.get(expression.name) ?? this.global(expression.name);
      case "unary": {
        const operand = this.evaluate(expression.operand);
        if (expression.operator === "!") return not(operand);
        return expression.operator === "-" ? operate("-", constant(0), operand) : anything(operand);
      }
      case "binary":
        return this.binary(expression);
      case "call":
        return this.call(expression);
      case "slice": {
        const base = this.evaluate(expression.base);
        return expression.slices
          .map((one) => this.slice(expression, base, one))
          .reduce(concatenate);
      }
      case "in":
        return this.matches(this.evaluate(expression.value), expression.patterns);
      case "conditional": {
        const condition = this.evaluate(expression.condition);
        if (isTrue(condition)) return this.evaluate(expression.then);
        if (isFalse(condition)) return this.evaluate(expression.otherwise);
        const [then, otherwise] = [expression.then, expression.otherwise].map((arm) =>
          this.under(condition, arm),
        );
        return joined(then, otherwise, condition);
      }
      case "as": {
        const { type } = expression;
        const value = this.evaluate(expression.value);
        this.ofType(type, opaque);
        const allowed = type.kind === "integer" ? type.constraints : [];
        const fits = allowed ? this.matches(value, allowed) : exactly(1);
        this.claim("safe", expression, isTrue(fits) && value.isInteger === true, fits);
        return value;
      }
      case "arbitrary":
        return this.ofType(expression.type, opaque);
      case "index":
        return this.combined([expression.base, expression.index]);
      case "field":
        return this.combined([expression.base]);
      case "tuple":
        return this.combined(expression.items);
      default:
        return this.unfollowed(expression);
    }
  }

  private combined(parts: readonly Expression[]): Value {
    return anything(sourceOf(opaque, ...parts.map((part) => this.evaluate(part))));
  }

  /** Claims of its parts count as doubted, because they are not looked at. */
  private unfollowed(part: unknown): Value {
    if (typeof part === "object" && part !== null) {
      for (const claim of ["safe", "exact"] as const) this.doubts[claim].set(part, 0);
      for (const child of Object.values(part)) this.unfollowed(child);
    }
    return anything(opaque);
  }

  private under(condition: Source, expression: Expression): Value {
    const { path } = this;
    this.path = sourceOf(path, condition);
    const value = this.evaluate(expression);
    this.path = path;
    return value;
  }

  private global(name: string): Value {
    const { vocabulary } = this.setting;
    const code = vocabulary.labelCode(name);
    if (code !== undefined) return exactly(code);
    return (vocabulary.isStandard && standardHelper(name, [])) || anything(opaque);
  }

  private match(subject: Value, pattern: Pattern): Value {
    if (pattern.kind === "any") return exactly(1);
    if (pattern.kind === "range") {
      const { low, high } = pattern;
      const above = low ? operate(">=", subject, this.evaluate(low)) : exactly(1);
      return high ? both(above, operate("<=", subject, this.evaluate(high))) : above;
    }
    if (pattern.kind !== "value") return this.unfollowed(pattern);
    const { value } = pattern;
    const isMask = value.kind === "bits" && value.digits.includes("x");
    return isMask ? matchesMask(subject, value.digits) : equal(subject, this.evaluate(value));
  }

  private binary(expression: Expression & { kind: "binary" }): Value {
    const { operator, left, right } = expression;
    const a = this.evaluate(left);
    if (operator === "&&") return isFalse(a) ? a : both(a, this.under(a, right));
    if (operator === "||") return isTrue(a) ? a : either(a, this.under(a, right));
    if (operator === "==" || operator === "!=") {
      const matches = this.match(a, { kind: "value", value: right });
      return operator === "==" ? matches : not(matches);
    }
    const b = this.evaluate(right);
    if (operator === "+" || operator === "-" || operator === "*") return operate(operator, a, b);
    const isWhole = divides(b, a);
    const isShift = operator === "<<" || operator === ">>" || operator === "^";
    const isSafe = operator === "DIV" ? isWhole : b.min >= (isShift ? 0 : 1);
    this.claim("exact", expression, isWhole, b.open ? b : a);
    this.claim("safe", expression, isSafe, b.open || operator !== "DIV" ? b : a);
    return operate(operator, a, b);
  }

  private call(call: Call): Value {
    const { vocabulary, hasFeature } = this.setting;
    for (const parameter of call.parameters ?? []) if (parameter) this.evaluate(parameter);
    const args = call.args.map((arg) => this.evaluate(arg));
    if (findsSetBit.test(call.name)) {
      const isSet = args[0]?.width !== undefined && args[0].min > 0;
      this.claim("safe", call, isSet, sourceOf(...args));
    }
    const answer = hasFeature?.(call);
    if (answer !== undefined) return exactly(Number(answer));
    const known = vocabulary.isStandard && standardHelper(call.name, args);
    return known || anything(sourceOf(opaque, ...args));
  }

  private slice(node: Expression, base: Value, slice: Slice): Value {
    let [low, width] = [constant(0), constant(1)];
    if (slice.kind === "single") low = this.evaluate(slice.index);
    else if (slice.kind === "range") {
      low = this.evaluate(slice.low);
      width = operate("+", operate("-", this.evaluate(slice.high), low), width);
    } else {
      width = this.evaluate(slice.width);
      const start = this.evaluate(slice.kind === "length" ? slice.low : slice.index);
      low = slice.kind === "length" ? start : operate("*", start, width);
    }
    const room = base.isInteger ? Infinity : (base.width ?? -1);
    const fits = low.min >= 0 && width.min >= 0 && low.max + width.max <= room;
    const source = sourceOf(base, low, width);
    this.claim("safe", node, fits, source);
    if (!isExact(width) || width.min < 0) return anything(source);
    if (!fits || !isExact(low)) return bits(width.min, source);
    const { mask, value } = this.setting.words;
    if (base.low !== undefined) return partOfWord(mask, value, base.low + low.min, width.min);
    if (!isExact(base) || width.min > 64) return bits(width.min, source);
    const part = Number(BigInt.asUintN(width.min, BigInt(base.min) >> BigInt(low.min)));
    return bits(width.min, source, part, part);
  }
}
