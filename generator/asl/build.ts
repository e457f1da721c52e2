// Node builders for the grammars' actions. Peggy gives `null` for an optional part that is absent.

import type {
  Argument,
  BinaryOperator,
  Block,
  Call,
  Declaration,
  Expression,
  FunctionDeclaration,
  Pattern,
  Qualifier,
  Slice,
  Statement,
  Type,
  TypedName,
  UnaryOperator,
} from "./ast.js";
import { maxNesting, tooDeep } from "./state.js";
import { AslSyntaxError } from "./syntax-error.js";
import { precedence } from "./words.js";

type Continuation = { readonly at: number } & (
  | { readonly operator: BinaryOperator; readonly right: Expression }
  | { readonly operator: "IN"; readonly patterns: Pattern[]; readonly negated: boolean }
  | { readonly operator: "as"; readonly type: Type }
);

/** Groups a flat run of operators by precedence. */
export function climb(head: Expression, tail: readonly Continuation[]): Expression {
  let next = 0;
  function group(first: Expression, weakest: number, depth: number): Expression {
    if (depth > maxNesting) throw tooDeep(first.at);
    let left = first;
    while (next < tail.length && precedence[tail[next].operator] >= weakest) {
      const step = tail[next++];
      const { at } = step;
      if (step.operator === "as") {
        left = { kind: "as", at, value: left, type: step.type };
      } else if (step.operator === "IN") {
        left = { kind: "in", at, value: left, patterns: step.patterns };
        if (step.negated) left = unary(at, "!", left);
      } else {
        const { operator } = step;
        const tighter = precedence[operator] + (operator === "^" ? 0 : 1);
        left = { kind: "binary", at, operator, left, right: group(step.right, tighter, depth + 1) };
      }
    }
    return left;
  }
  return group(head, 0, 0);
}

export function concatenate(parts: readonly Expression[]): Expression {
  return parts.reduce((left, right) => ({
    kind: "binary",
    at: right.at,
    operator: "::",
    left,
    right,
  }));
}

export function unary(at: number, operator: UnaryOperator, operand: Expression): Expression {
  return { kind: "unary", at, operator, operand };
}

export function integer(at: number, value: bigint): Expression {
  return { kind: "integer", at, value };
}

/** Digits in parentheses are ignored in a match, like `x`. */
export function bits(at: number, written: string): Expression {
  const digits = written
    .replaceAll(" ", "")
    .replace(/\(([01x]*)\)/g, (_, ignored: string) => "x".repeat(ignored.length));
  if (/[()]/.test(digits)) throw new AslSyntaxError("unbalanced parentheses in these bits", at);
  return { kind: "bits", at, digits };
}

const escapes: Partial<Record<string, string>> = { n: "\n", t: "\t" };

export function unescape(written: string): string {
  return written.replace(/\\(.)/g, (_, escaped: string) => escapes[escaped] ?? escaped);
}

export function call(at: number, name: string, args: readonly Expression[]): Call {
  return { kind: "call", at, name, args };
}

export function textCall(at: number, name: string, value: string): Call {
  return call(at, name, [{ kind: "string", at, value }]);
}

type AfterName =
  | Pick<Call, "parameters" | "args" | "bracketed">
  | { readonly fields: { name: string; value: Expression }[] };

export function named(at: number, name: string, rest: AfterName | null): Expression {
  if (rest === null) return { kind: "name", at, name };
  if ("fields" in rest) return { kind: "record", at, type: name, fields: rest.fields };
  return { kind: "call", at, name, ...rest };
}

export function slice(first: Expression, separator: string, second: Expression): Slice {
  if (separator === ":") return { kind: "range", high: first, low: second };
  if (separator === "+:") return { kind: "length", low: first, width: second };
  return { kind: "scaled", index: first, width: second };
}

export function pattern(value: Expression): Pattern {
  if (value.kind === "discard") return { kind: "any" };
  if (value.kind === "tuple") return { kind: "tuple", items: value.items.map(pattern) };
  return { kind: "value", value };
}

export function patternList(patterns: readonly Pattern[]): Pattern[] {
  return patterns.flatMap((one) => (one.kind === "set" && !one.negated ? one.patterns : one));
}

/** `integer{}` and the older `integer{-}` leave the constraints to be inferred. */
export function integerType(at: number, constraints: readonly Pattern[] | null): Type {
  if (!constraints) return { kind: "integer", at };
  const pending = constraints.every((constraint) => constraint.kind === "any");
  return { kind: "integer", at, ...(pending ? { pending } : { constraints }) };
}

export function lengthUpTo(last: Expression): Expression {
  const { at } = last;
  if (last.kind === "integer") return integer(at, last.value + 1n);
  if (last.kind === "binary" && last.operator === "-") {
    if (last.right.kind === "integer" && last.right.value === 1n) return last.left;
  }
  return { kind: "binary", at, operator: "+", left: last, right: integer(at, 1n) };
}

export function isCall(expression: Expression): boolean {
  return expression.kind === "call" && !expression.bracketed;
}

/** Whether a target is, or has among its parts, a bare name. */
export function namesVariable(target: Expression): boolean {
  return target.kind === "tuple" ? target.items.some(namesVariable) : target.kind === "name";
}

export function fieldTuple(at: number, name: string, fields: readonly string[]): Expression {
  const base = named(at, name, null);
  const items = fields.map((field): Expression =>
    field === "-" ? { kind: "discard", at } : { kind: "field", at, base, names: [field] },
  );
  return items.length === 1 ? items[0] : { kind: "tuple", at, items };
}

function checkAssignable(whole: Expression): void {
  const pending = [whole];
  for (let target = pending.pop(); target; target = pending.pop()) {
    if (target.kind === "tuple") target.items.forEach((item) => pending.push(item));
    else if (target.kind === "binary" && target.operator === "::") {
      pending.push(target.left, target.right);
    } else if ("base" in target) pending.push(target.base);
    else if (target.kind !== "name" && target.kind !== "call" && target.kind !== "discard") {
      throw new AslSyntaxError("this cannot be assigned to", target.at);
    }
  }
}

export function assign(
  at: number,
  target: Expression,
  value: Expression,
  mayDeclare: boolean,
): Statement {
  checkAssignable(target);
  return { kind: "assign", at, target, value, ...(mayDeclare && { mayDeclare }) };
}

function typeAndValue(
  at: number,
  type: Type | null,
  value: Expression | null,
): { type?: Type; value?: Expression } {
  if (!type && !value) throw new AslSyntaxError("a declaration needs a type or a value", at);
  return { ...(type && { type }), ...(value && { value }) };
}

export function local(
  at: number,
  names: readonly string[],
  mutable: boolean,
  type: Type | null,
  value: Expression | null,
): Statement {
  return { kind: "declare", at, mutable, names, ...typeAndValue(at, type, value) };
}

export function global(
  at: number,
  name: string,
  mutable: boolean,
  type: Type | null,
  value: Expression | null,
  written?: string,
): Declaration {
  if (name === "-") throw new AslSyntaxError("a global needs a name", at);
  const keyword: "let" | "config" | undefined =
    written === "let" || written === "config" ? written : undefined;
  const parts = { ...(keyword && { keyword }), ...typeAndValue(at, type, value) };
  return { kind: "global", at, name, mutable, ...parts };
}

export function tryWithHandlers(
  at: number,
  body: Block,
  handlers: readonly { condition: Expression; then: Block }[],
  otherwise: Block | null,
): Statement {
  const chain = handlers.reduceRight<Block>(
    (rest, handler) => [{ kind: "if", at, ...handler, otherwise: rest }],
    otherwise ?? [{ kind: "throw", at }],
  );
  return { kind: "try", at, body, catchers: [{ body: chain }] };
}

type Signature = Pick<FunctionDeclaration, "name" | "parameters" | "args">;

export function routine(
  at: number,
  role: FunctionDeclaration["role"],
  signature: Signature,
  result: Type | null,
  body: Block | null,
): FunctionDeclaration {
  const optional = { ...(result && { result }), ...(body && { body }) };
  return { kind: "function", at, role, qualifiers: [], ...signature, ...optional };
}

export function accessorHalf(
  at: number,
  signature: Signature,
  value: TypedName,
  half: { role: "getter" | "setter"; qualifiers: Qualifier[]; body: Block | null },
): FunctionDeclaration {
  const { role, qualifiers, body } = half;
  if (role === "getter") return { ...routine(at, role, signature, value.type, body), qualifiers };
  const args: Argument[] = [...signature.args, value];
  return { ...routine(at, role, { ...signature, args }, null, body), qualifiers };
}
