import type { BitField, Expression, Pattern, Slice, Type, TypedName } from "./ast.js";
import { precedence, reservedWords, typeWords } from "./words.js";

export function printName(name: string): string {
  return reservedWords.asl1.has(name) ? `\`${name}\`` : name;
}

export function list<Item>(items: readonly Item[], print: (item: Item) => string): string {
  return items.map((item) => print(item)).join(", ");
}

const escapes: Partial<Record<string, string>> = { "\n": "\\n", "\t": "\\t" };

function quote(text: string): string {
  return `"${text.replace(/["\\\n\t]/g, (found) => escapes[found] ?? `\\${found}`)}"`;
}

const tightest = 20;
const prefix = 15;

function strength(expression: Expression): number {
  switch (expression.kind) {
    case "binary":
      return precedence[expression.operator];
    case "in":
      return precedence.IN;
    case "unary":
      return prefix;
    // These end in an expression or a type, which would take in what follows.
    case "conditional":
    case "as":
    case "arbitrary":
    case "implementationDefined":
      return 0;
    default:
      return tightest;
  }
}

function atLeast(weakest: number, expression: Expression): string {
  const text = printExpression(expression);
  return strength(expression) < weakest ? `(${text})` : text;
}

const arithmetic = new Set(["+", "-", "*", "/", "^"]);

/** Adds the parentheses that a reader needs, where two operators have no well-known order. */
function operand(parent: Expression & { kind: "binary" }, side: "left" | "right"): string {
  const { operator, [side]: child } = parent;
  const level = precedence[operator];
  if (child.kind === "binary" && child.operator !== operator) {
    const isWellKnown =
      (arithmetic.has(operator) && arithmetic.has(child.operator)) ||
      (level < precedence["=="] && precedence[child.operator] >= precedence["=="]) ||
      (level >= precedence["=="] &&
        level <= precedence["<"] &&
        (arithmetic.has(child.operator) || child.operator === "::"));
    if (!isWellKnown) return `(${printExpression(child)})`;
  }
  if (operator === "^") return atLeast(tightest, child);
  return atLeast(side === "left" ? level : level + 1, child);
}

export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case "integer":
    case "boolean":
      return String(expression.value).toUpperCase();
    case "real":
      return expression.digits;
    case "bits":
      return `'${expression.digits}'`;
    case "string":
      return quote(expression.value);
    case "name":
      return printName(expression.name);
    case "unary": {
      const { operator, operand } = expression;
      if (operator === "NOT") return `NOT(${printExpression(operand)})`;
      return operator + atLeast(tightest, operand);
    }
    case "binary":
      return `${operand(expression, "left")} ${expression.operator} ${operand(expression, "right")}`;
    case "call": {
      const name = printName(expression.name);
      const args = list(expression.args, printExpression);
      if (expression.bracketed) return `${name}@[${args}]`;
      if (!expression.parameters) return `${name}(${args})`;
      const parameters = list(expression.parameters, (one) => (one ? printExpression(one) : ""));
      return `${name}{${parameters}}(${args})`;
    }
    case "index":
      return `${atLeast(tightest, expression.base)}[[${printExpression(expression.index)}]]`;
    case "slice":
      return `${atLeast(tightest, expression.base)}[${list(expression.slices, printSlice)}]`;
    case "field": {
      const { base, names } = expression;
      return `${atLeast(tightest, base)}.${names.length === 1 ? names[0] : `[${names.join(", ")}]`}`;
    }
    case "in": {
      const { value, patterns } = expression;
      // A prefix operator needs parentheses too, as `!x IN {…}` negates the test.
      const weakest = value.kind === "binary" && value.operator === "::" ? 0 : tightest;
      return `${atLeast(weakest, value)} IN {${list(patterns, printPattern)}}`;
    }
    case "conditional": {
      const { condition, then, otherwise } = expression;
      const start = `if ${atLeast(1, condition)} then ${atLeast(1, then)}`;
      return `${start} else ${printExpression(otherwise)}`;
    }
    case "tuple":
      return `(${list(expression.items, printExpression)})`;
    case "record": {
      const fields = list(
        expression.fields,
        (one) => `${one.name} = ${printExpression(one.value)}`,
      );
      return `${printName(expression.type)}{${fields || "-"}}`;
    }
    case "arbitrary":
      return `ARBITRARY : ${printType(expression.type)}`;
    case "implementationDefined":
      return `IMPLEMENTATION_DEFINED ${quote(expression.text)} : ${printType(expression.type)}`;
    case "as":
      return `${atLeast(prefix + 1, expression.value)} as ${printType(expression.type)}`;
    case "discard":
      return "-";
  }
}

function printSlice(slice: Slice): string {
  const bound = (expression: Expression): string => atLeast(1, expression);
  switch (slice.kind) {
    case "single":
      return bound(slice.index);
    case "range":
      return `${bound(slice.high)}:${bound(slice.low)}`;
    case "length":
      return `${bound(slice.low)} +: ${bound(slice.width)}`;
    case "scaled":
      return `${atLeast(prefix, slice.index)} *: ${atLeast(prefix, slice.width)}`;
  }
}

export function printPattern(pattern: Pattern): string {
  switch (pattern.kind) {
    case "value":
      return printExpression(pattern.value);
    case "range": {
      const [low, high] = [pattern.low, pattern.high].map((end) => end && atLeast(1, end));
      if (low && high) return `${low}..${high}`;
      return low ? `>= ${low}` : `<= ${high}`;
    }
    case "tuple":
      return `(${list(pattern.items, printPattern)})`;
    case "set":
      return `${pattern.negated ? "!" : ""}{${list(pattern.patterns, printPattern)}}`;
    case "any":
      return "-";
  }
}

export function printTypedName({ name, type }: TypedName): string {
  return `${printName(name)} : ${printType(type)}`;
}

function printBitFields(fields: readonly BitField[] | undefined): string {
  if (!fields) return "";
  const printed = list(fields, ({ slices, name, fields: inner, type }) => {
    const annotation = type ? ` : ${printType(type)}` : "";
    return `[${list(slices, printSlice)}] ${name}${printBitFields(inner)}${annotation}`;
  });
  return ` { ${printed} }`;
}

export function printFields(fields: readonly TypedName[]): string {
  return `{ ${list(fields, printTypedName) || "-"} }`;
}

export function printType(type: Type): string {
  switch (type.kind) {
    case "integer":
      if (type.pending) return "integer{}";
      return type.constraints ? `integer{${list(type.constraints, printPattern)}}` : "integer";
    case "real":
    case "boolean":
    case "string":
      return type.kind;
    case "bits":
      return `bits(${printExpression(type.width)})${printBitFields(type.fields)}`;
    case "named":
      return typeWords.has(type.name) ? `\`${type.name}\`` : printName(type.name);
    case "tuple":
      return `(${list(type.items, printType)})`;
    case "array":
      return `array [[${printExpression(type.length)}]] of ${printType(type.element)}`;
    case "record":
      return `${type.keyword ?? "record"} ${printFields(type.fields)}`;
    case "enumeration":
      return `enumeration { ${list(type.labels, printName)} }`;
  }
}
