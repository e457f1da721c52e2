// Gives one spelling to what has several. Each rule holds by a definition in the language or in
// spec/platform, whatever stands around it.

import type { Block, Call, Expression, Statement, Type } from "../../../asl/ast.js";
import { rewrite } from "../../../asl/walk.js";
import type { Vocabulary } from "./vocabulary.js";

/** The compiler reads the keyword as this very call. */
const implementationDefined: Partial<Record<Type["kind"], string>> = {
  boolean: "ImpDefBool",
  integer: "ImpDefInt",
};

const endsOfDecode = new Map([
  ["Decode_UNDEF", "Undefined"],
  ["Decode_NOP", "EndOfInstruction"],
]);

export function call(at: number, name: string, ...args: Expression[]): Call {
  return { kind: "call", at, name, args };
}

function respelt(expression: Expression): Expression {
  const { at } = expression;
  switch (expression.kind) {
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
    default:
      return expression;
  }
}

/** An elided parameter is the declared width. */
function withoutElision(statement: Statement): Statement {
  if (statement.kind !== "declare") return statement;
  const { type, value } = statement;
  if (type?.kind !== "bits" || value?.kind !== "call" || !value.parameters) return statement;
  const [first, ...rest] = value.parameters;
  return { ...statement, value: { ...value, parameters: [first ?? type.width, ...rest] } };
}

function withoutElem(expression: Expression): Expression {
  if (expression.kind !== "call" || expression.name !== "Elem") return expression;
  if (expression.args.length !== 3 || expression.parameters) return expression;
  const [base, index, width] = expression.args;
  return { kind: "slice", at: expression.at, base, slices: [{ kind: "scaled", index, width }] };
}

function isUnreachable(block: Block | undefined): boolean {
  return block?.length === 1 && block[0].kind === "call" && block[0].name === "Unreachable";
}

function withPlainEnds(statement: Statement): Statement {
  // A `case` that matches no arm fails anyway.
  if (statement.kind === "case" && isUnreachable(statement.otherwise))
    return { ...statement, otherwise: undefined };
  if (statement.kind !== "call" || statement.name !== "EndOfDecode") return statement;
  const [verdict, ...others] = statement.args;
  const plain = verdict?.kind === "name" && others.length === 0 && endsOfDecode.get(verdict.name);
  return plain ? call(statement.at, plain) : statement;
}

/** At a billion rounds a second, this many take days. The processor gives up within seconds. */
const neverReached = 1n << 48n;

function withoutIdleLimit(statement: Statement, vocabulary: Vocabulary): Statement {
  if (!("limit" in statement) || !statement.limit) return statement;
  const { limit } = statement;
  const values =
    limit.kind === "name"
      ? vocabulary
          .declarationsOf(limit.name)
          .map((one) => one.kind === "global" && !one.mutable && one.value)
      : [limit];
  const isIdle = values.every((one) => one && one.kind === "integer" && one.value >= neverReached);
  return isIdle && values.length > 0 ? { ...statement, limit: undefined } : statement;
}

export function normalise(block: Block, vocabulary: Vocabulary): Block {
  const { isStandard } = vocabulary;
  return rewrite(block, {
    expression: (part) => (isStandard ? withoutElem(respelt(part)) : respelt(part)),
    statement(part) {
      const plain = withoutIdleLimit(withoutElision(part), vocabulary);
      return isStandard ? withPlainEnds(plain) : plain;
    },
  });
}
