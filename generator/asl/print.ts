// Writes trees as ASL1, which parses back to the same tree. Comments are not in a tree, so they are lost.

import type {
  Argument,
  Block,
  Declaration,
  Expression,
  FunctionDeclaration,
  Statement,
  Type,
} from "./ast.js";
import {
  list,
  printExpression,
  printName,
  printPattern,
  printType,
  printTypedName,
} from "./print-expression.js";
import { sameTree } from "./walk.js";

export { printExpression, printType };

/** Lines end in a line break, so an empty block is an empty text. */
export function printBlock(block: Block): string {
  return asText(block.flatMap(statementLines));
}

export function printDeclarations(declarations: readonly Declaration[]): string {
  const texts: string[] = [];
  for (let index = 0; index < declarations.length; index++) {
    const [first, second] = declarations.slice(index, index + 2);
    if (first.kind !== "function" || first.role === "function") {
      texts.push(asText(declarationLines(first)));
    } else if (isOtherHalf(first, second)) {
      texts.push(asText(accessorLines([first, second])));
      index++;
    } else {
      texts.push(asText(accessorLines([first])));
    }
  }
  return texts.join("\n");
}

function asText(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join("");
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `    ${line}`);
}

function body(block: Block): string[] {
  return indented(block.flatMap(statementLines));
}

function typeAndValue({ type, value }: { type?: Type; value?: Expression }): string {
  return (type ? ` : ${printType(type)}` : "") + (value ? ` = ${printExpression(value)}` : "");
}

function ifLines(statement: Statement & { kind: "if" }, keyword: string): string[] {
  const { condition, then, otherwise } = statement;
  const start = [`${keyword} ${printExpression(condition)} then`, ...body(then)];
  if (otherwise.length === 0) return [...start, "end;"];
  if (otherwise.length === 1 && otherwise[0].kind === "if") {
    return [...start, ...ifLines(otherwise[0], "elsif")];
  }
  return [...start, "else", ...body(otherwise), "end;"];
}

function armLines(head: string, block: Block): string[] {
  const lines = block.flatMap(statementLines);
  if (lines.length > 1) return [`${head} =>`, ...indented(lines)];
  return [`${head} => ${lines[0] ?? "pass;"}`];
}

function statementLines(statement: Statement): string[] {
  switch (statement.kind) {
    case "declare": {
      const names = list(statement.names, printName);
      const target = statement.names.length === 1 ? names : `(${names})`;
      return [`${statement.mutable ? "var" : "let"} ${target}${typeAndValue(statement)};`];
    }
    case "assign": {
      const { target, mayDeclare, value } = statement;
      return [`${printExpression(target)} ${mayDeclare ? ":=" : "="} ${printExpression(value)};`];
    }
    case "call":
      return [`${printExpression(statement)};`];
    case "if":
      return ifLines(statement, "if");
    case "case": {
      const arms = statement.arms.flatMap(({ patterns, guard, body }) => {
        const where = guard ? ` where ${printExpression(guard)}` : "";
        return armLines(`when ${list(patterns, printPattern)}${where}`, body);
      });
      const rest = statement.otherwise ? armLines("otherwise", statement.otherwise) : [];
      const head = `case ${printExpression(statement.subject)} of`;
      return [head, ...indented([...arms, ...rest]), "end;"];
    }
    case "for": {
      const [from, to] = [statement.from, statement.to].map(printExpression);
      const range = `${from} ${statement.downward ? "downto" : "to"} ${to}`;
      return [`for ${printName(statement.name)} = ${range} do`, ...body(statement.body), "end;"];
    }
    case "while":
      return [`while ${printExpression(statement.condition)} do`, ...body(statement.body), "end;"];
    case "repeat":
      return ["repeat", ...body(statement.body), `until ${printExpression(statement.until)};`];
    case "return":
    case "throw":
      return [`${statement.kind}${statement.value ? ` ${printExpression(statement.value)}` : ""};`];
    case "assert":
      return [`assert ${printExpression(statement.condition)};`];
    case "try": {
      const catchers = statement.catchers.flatMap(({ name, type, body }) => {
        const binding = name ? `${printName(name)} : ` : "";
        return armLines(type ? `when ${binding}${printType(type)}` : "otherwise", body);
      });
      return ["try", ...body(statement.body), "catch", ...indented(catchers), "end;"];
    }
  }
}

function signature({ name, parameters }: FunctionDeclaration, args: readonly Argument[]): string {
  const inBraces = list(parameters, (one) => printName(one.name) + typeAndValue(one));
  const inParentheses = list(args, (one) => (one.byReference ? "&" : "") + printTypedName(one));
  return `${printName(name)}${inBraces && `{${inBraces}}`}(${inParentheses})`;
}

function declarationLines(declaration: Declaration): string[] {
  const name = printName(declaration.name);
  if (declaration.kind === "global") {
    return [`${declaration.mutable ? "var" : "constant"} ${name}${typeAndValue(declaration)};`];
  }
  if (declaration.kind === "type") {
    return [`type ${name}${declaration.type ? ` of ${printType(declaration.type)}` : ""};`];
  }
  const { qualifiers, args, result } = declaration;
  const start = [...qualifiers, "func", signature(declaration, args)].join(" ");
  const head = result ? `${start} => ${printType(result)}` : start;
  return declaration.body ? [head, "begin", ...body(declaration.body), "end;"] : [`${head};`];
}

function accessorHead(half: FunctionDeclaration): { args: readonly Argument[]; value: Argument } {
  if (half.result) return { args: half.args, value: { name: "value", type: half.result } };
  return { args: half.args.slice(0, -1), value: half.args[half.args.length - 1] };
}

function isOtherHalf(
  first: FunctionDeclaration,
  second: Declaration | undefined,
): second is FunctionDeclaration {
  if (second?.kind !== "function" || second.role === "function") return false;
  if (second.role === first.role || second.name !== first.name) return false;
  const [one, other] = [accessorHead(first), accessorHead(second)];
  return sameTree(
    [first.parameters, one.args, one.value.type],
    [second.parameters, other.args, other.value.type],
  );
}

function accessorLines(halves: readonly FunctionDeclaration[]): string[] {
  const naming = halves.find((half) => half.role === "setter") ?? halves[0];
  const { args, value } = accessorHead(naming);
  const parts = halves.flatMap((half) => {
    const head = [...half.qualifiers, half.role].join(" ");
    return half.body ? [head, ...body(half.body), "end;"] : [`${head};`];
  });
  const head = `accessor ${signature(naming, args)} <=> ${printTypedName(value)}`;
  return [head, "begin", ...indented(parts), "end;"];
}
