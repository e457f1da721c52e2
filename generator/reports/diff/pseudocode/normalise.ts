// Rewrites that give one spelling to what the dialects spell differently.
// Those that need to see both sides are in match.ts.

import type { Block, Call, Expression, Statement, Type } from "../../../asl/ast.js";
import { rewrite, type Rewriter } from "../../../asl/walk.js";

const implementationDefined: Partial<Record<Type["kind"], string>> = {
  boolean: "ImpDefBool",
  integer: "ImpDefInt",
  bits: "ImpDefBits",
};

const endsOfDecode = new Map([
  ["Decode_UNDEF", "Undefined"],
  ["Decode_NOP", "EndOfInstruction"],
]);

function call(at: number, name: string, ...args: Expression[]): Call {
  return { kind: "call", at, name, args };
}

function normaliseExpression(expression: Expression): Expression {
  const { at } = expression;
  switch (expression.kind) {
    case "call": {
      if (expression.name !== "Elem" || expression.args.length !== 3) return expression;
      const [base, index, width] = expression.args;
      return { kind: "slice", at, base, slices: [{ kind: "scaled", index, width }] };
    }
    case "in": {
      const [only, ...others] = expression.patterns;
      if (only?.kind !== "value" || others.length > 0) return expression;
      return { kind: "binary", at, operator: "==", left: expression.value, right: only.value };
    }
    case "unary": {
      const { operator, operand } = expression;
      const isUnequal = operator === "!" && operand.kind === "binary" && operand.operator === "==";
      return isUnequal ? { ...operand, operator: "!=" } : expression;
    }
    case "implementationDefined": {
      const name = implementationDefined[expression.type.kind];
      return name ? call(at, name, { kind: "string", at, value: expression.text }) : expression;
    }
    case "as":
      return expression.value;
    // ASL0 has one integer division, and ASL1's `DIV` only adds the promise that it is exact.
    case "binary":
      return expression.operator === "DIVRM" ? { ...expression, operator: "DIV" } : expression;
    default:
      return expression;
  }
}

function isUnreachable(block: Block | undefined): boolean {
  return block?.length === 1 && block[0].kind === "call" && block[0].name === "Unreachable";
}

function normaliseStatement(statement: Statement): Statement {
  switch (statement.kind) {
    case "call": {
      const { at, name, args } = statement;
      const verdict = name === "EndOfDecode" && args[0]?.kind === "name" ? args[0].name : "";
      const plain = endsOfDecode.get(verdict);
      return plain ? call(at, plain) : statement;
    }
    // A `case` that matches no arm fails anyway.
    case "case":
      return isUnreachable(statement.otherwise)
        ? { ...statement, otherwise: undefined }
        : statement;
    // An elided parameter is the declared width.
    case "declare": {
      const { type, value } = statement;
      if (type?.kind !== "bits" || value?.kind !== "call" || !value.parameters) return statement;
      const [first, ...rest] = value.parameters;
      return { ...statement, value: { ...value, parameters: [first ?? type.width, ...rest] } };
    }
    default:
      return statement;
  }
}

export const normalising: Rewriter = {
  expression: normaliseExpression,
  statement: normaliseStatement,
};

const normalised = new WeakMap<Block, Block>();

export function normalise(block: Block): Block {
  const result = normalised.get(block) ?? rewrite(block, normalising);
  normalised.set(block, result);
  return result;
}

/** `field == '11'` becomes `UInt(field) == 3`, which is harder to read, so it is never shown. */
export function compareAsNumbers(block: Block): Block {
  return rewrite(block, {
    expression(test) {
      if (test.kind !== "binary" || (test.operator !== "==" && test.operator !== "!=")) return test;
      const { at, left, right } = test;
      if (right.kind !== "bits" || !/^[01]+$/.test(right.digits)) return test;
      const value = BigInt(`0b${right.digits}`);
      return { ...test, left: call(at, "UInt", left), right: { kind: "integer", at, value } };
    },
  });
}
