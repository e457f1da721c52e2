// Lifted statements for people to read. docs/lifting.md has the notation.
import type { LiftedExpression, LiftedStatement } from "../../../runtime/lift/form.js";
import { isTemporary } from "../../../runtime/lift/form.js";

const INFIX: Readonly<Record<string, string | undefined>> = {
  add: "+",
  sub: "-",
  mul: "*",
  udiv: "/u",
  sdiv: "/s",
  urem: "%u",
  srem: "%s",
  and: "&",
  or: "|",
  xor: "^",
  shl: "<<",
  lshr: ">>u",
  ashr: ">>s",
  eq: "==",
  ult: "<u",
  ule: "<=u",
  slt: "<s",
  sle: "<=s",
};

const ASSOCIATIVE = ["add", "mul", "and", "or", "xor"];

/** A constant shows its width where nothing beside it does. */
function sized(expression: LiftedExpression): string {
  if (expression.op === "const") return `${plain(expression)}:${expression.width}`;
  return expression.op === "ite" ? choice(expression.args, true) : plain(expression);
}

function choice([condition, a, b]: readonly LiftedExpression[], needsWidth: boolean): string {
  const first = needsWidth && a.op === "const" && b.op === "const" ? sized(a) : operand(a);
  return `${operand(condition)} ? ${first} : ${b.op === "ite" ? plain(b) : operand(b)}`;
}

function isUnequal(expression: LiftedExpression): boolean {
  return expression.op === "not" && expression.args[0].op === "eq";
}

function operand(expression: LiftedExpression): string {
  const isCompound = INFIX[expression.op] || expression.op === "ite" || isUnequal(expression);
  return isCompound ? `(${sized(expression)})` : plain(expression);
}

function partsOf(expression: LiftedExpression): LiftedExpression[] {
  return expression.op === "concat" ? expression.args.flatMap(partsOf) : [expression];
}

function plain(expression: LiftedExpression): string {
  const { op, width } = expression;
  if (op === "const")
    return expression.value < 10n ? String(expression.value) : `0x${expression.value.toString(16)}`;
  if (op === "var") return expression.name;
  const [a, b] = expression.args;
  switch (op) {
    case "extract": {
      const { low } = expression;
      const whole = a.op === "not" ? `(${plain(a)})` : operand(a);
      return `${whole}[${width > 1 ? `${low + width - 1}:` : ""}${low}]`;
    }
    case "not":
      return a.op === "eq" ? a.args.map(operand).join(" != ") : `~${operand(a)}`;
    case "ite":
      return choice(expression.args, false);
    case "zext":
    case "sext":
      return `${op}${width}(${sized(a)})`;
    case "concat":
      return `{${partsOf(expression).map(sized).join(", ")}}`;
    default:
      return `${a.op === op && ASSOCIATIVE.includes(op) ? plain(a) : operand(a)} ${INFIX[op]} ${operand(b)}`;
  }
}

function linesOf(statement: LiftedStatement): string[] {
  switch (statement.op) {
    case "set": {
      const show = isTemporary(statement.name) ? sized : plain;
      return [`${statement.name} = ${show(statement.value)}`];
    }
    case "load":
      return [`${statement.name} = load${statement.width}(${plain(statement.address)})`];
    case "store":
      return [
        `store${statement.value.width}(${plain(statement.address)}, ${plain(statement.value)})`,
      ];
    case "call": {
      const results = statement.results.map(({ name }) => name).join(", ");
      return [
        `${results && `${results} = `}${statement.function}(${statement.args.map(sized).join(", ")})`,
      ];
    }
    case "stop": {
      const { outcome, reason, address } = statement;
      return [`stop ${outcome} ${JSON.stringify(reason)}${address ? ` at ${plain(address)}` : ""}`];
    }
    case "if": {
      const [then, otherwise] = [textOf(statement.then), textOf(statement.else)];
      const head = `if (${plain(statement.condition)})`;
      if (statement.then[0]?.op !== "if" && then.length === 1 && otherwise.length === 0)
        return [`${head} ${then[0]}`];
      const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
      const rest = otherwise.length > 0 ? ["} else {", ...indented(otherwise)] : [];
      return [`${head} {`, ...indented(then), ...rest, "}"];
    }
  }
}

export function textOf(statements: readonly LiftedStatement[]): string[] {
  return statements.flatMap(linesOf);
}
