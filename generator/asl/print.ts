// Writes trees as ASL1, which parses back to the same tree. Comments are not in a tree, so they are lost.

import type {
  Argument,
  Block,
  Declaration,
  Expression,
  FunctionDeclaration,
  Pragma,
  Statement,
  Type,
} from "./ast.js";
import {
  list,
  printExpression,
  printFields,
  printName,
  printPattern,
  printType,
  printTypedName,
} from "./print-expression.js";
import { sameTree } from "./walk.js";

export { printExpression, printType };

/** One printed line. Two lines mean the same if their depth, keyword and parts do. */
export interface Line {
  readonly depth: number;
  readonly text: string;
  readonly keyword: string;
  /** The pieces of the tree that the line shows. */
  readonly parts: readonly unknown[];
}

/** Lines end in a line break, so an empty block is an empty text. */
export function printBlock(block: Block): string {
  return asText(blockLines(block));
}

export function printDeclarations(declarations: readonly Declaration[]): string {
  const texts: string[] = [];
  for (let index = 0; index < declarations.length; index++) {
    const [first, second] = declarations.slice(index, index + 2);
    if (first.kind === "function" && isOtherHalf(first, second)) {
      texts.push(asText(accessorLines([first, second])));
      index++;
    } else {
      texts.push(asText(declarationLines(first)));
    }
  }
  return texts.join("\n");
}

export function printLine({ depth, text }: Line): string {
  return "    ".repeat(depth) + text;
}

function asText(lines: readonly Line[]): string {
  return lines.map((one) => `${printLine(one)}\n`).join("");
}

function line(text: string, keyword = text, ...parts: unknown[]): Line {
  return { depth: 0, text, keyword, parts };
}

const end = line("end;");

function indented(lines: readonly Line[]): Line[] {
  return lines.map((one) => ({ ...one, depth: one.depth + 1 }));
}

export function blockLines(block: Block): Line[] {
  return block.flatMap(statementLines);
}

function under(head: Line, block: Block): Line[] {
  return [head, ...indented(blockLines(block))];
}

function typeAndValue({ type, value }: { type?: Type; value?: Expression }): string {
  return (type ? ` : ${printType(type)}` : "") + (value ? ` = ${printExpression(value)}` : "");
}

function limitText(keyword: string, limit: Expression | undefined): string {
  return limit ? ` ${keyword} ${printExpression(limit)}` : "";
}

function pragmaLine(pragma: Pragma): Line {
  const text = `pragma ${printName(pragma.name)} ${list(pragma.args, printExpression)}`;
  return line(`${text.trimEnd()};`, pragma.kind, pragma);
}

function ifLines(statement: Statement & { kind: "if" }, keyword: string): Line[] {
  const { condition, then, otherwise } = statement;
  const head = line(`${keyword} ${printExpression(condition)} then`, keyword, condition);
  if (otherwise.length === 0) return [...under(head, then), end];
  if (otherwise.length === 1 && otherwise[0].kind === "if") {
    return [...under(head, then), ...ifLines(otherwise[0], "elsif")];
  }
  return [...under(head, then), ...under(line("else"), otherwise), end];
}

function armLines(head: Line, block: Block): Line[] {
  return block.length > 0 ? under(head, block) : [head, ...indented([line("pass;")])];
}

function caseLines({ subject, arms, otherwise }: Statement & { kind: "case" }): Line[] {
  const inner = arms.flatMap(({ patterns, guard, body }) => {
    const where = guard ? ` where ${printExpression(guard)}` : "";
    const text = `when ${list(patterns, printPattern)}${where} =>`;
    return armLines(line(text, "when", patterns, guard), body);
  });
  const rest = otherwise ? armLines(line("otherwise =>"), otherwise) : [];
  const head = line(`case ${printExpression(subject)} of`, "case", subject);
  return [head, ...indented([...inner, ...rest]), end];
}

function statementLines(statement: Statement): Line[] {
  const whole = (text: string): Line[] => [line(`${text};`, statement.kind, statement)];
  switch (statement.kind) {
    case "declare": {
      const names = list(statement.names, printName);
      const target = statement.names.length === 1 ? names : `(${names})`;
      return whole(`${statement.mutable ? "var" : "let"} ${target}${typeAndValue(statement)}`);
    }
    case "assign": {
      const [target, value] = [statement.target, statement.value].map(printExpression);
      return whole(`${target} ${statement.mayDeclare ? ":=" : "="} ${value}`);
    }
    case "call":
      return whole(printExpression(statement));
    case "return":
    case "throw":
      return whole(
        statement.kind + (statement.value ? ` ${printExpression(statement.value)}` : ""),
      );
    case "assert":
      return whole(`assert ${printExpression(statement.condition)}`);
    case "pragma":
      return [pragmaLine(statement)];
    case "if":
      return ifLines(statement, "if");
    case "case":
      return caseLines(statement);
    case "for": {
      const { name, from, to, downward, limit, body } = statement;
      const direction = downward ? "downto" : "to";
      const range = `${printExpression(from)} ${direction} ${printExpression(to)}`;
      const head = line(
        `for ${printName(name)} = ${range}${limitText("looplimit", limit)} do`,
        direction,
        name,
        from,
        to,
        limit,
      );
      return [...under(head, body), end];
    }
    case "while": {
      const { condition, limit, body } = statement;
      const head = line(
        `while ${printExpression(condition)}${limitText("looplimit", limit)} do`,
        "while",
        condition,
        limit,
      );
      return [...under(head, body), end];
    }
    case "repeat": {
      const { body, until, limit } = statement;
      const foot = line(
        `until ${printExpression(until)}${limitText("looplimit", limit)};`,
        "until",
        until,
        limit,
      );
      return [...under(line("repeat"), body), foot];
    }
    case "try": {
      const catchers = statement.catchers.flatMap(({ name, type, body }) => {
        if (!type) return armLines(line("otherwise =>"), body);
        const binding = name ? `${printName(name)} : ` : "";
        return armLines(line(`when ${binding}${printType(type)} =>`, "catcher", name, type), body);
      });
      return [...under(line("try"), statement.body), line("catch"), ...indented(catchers), end];
    }
  }
}

function signature({ name, parameters }: FunctionDeclaration, args: readonly Argument[]): string {
  const inBraces = list(parameters, (one) => printName(one.name) + typeAndValue(one));
  const inParentheses = list(args, (one) => (one.byReference ? "&" : "") + printTypedName(one));
  return `${printName(name)}${inBraces && `{${inBraces}}`}(${inParentheses})`;
}

function typeDefinition({ type, supertype, extraFields }: Declaration & { kind: "type" }): string {
  const definition = type ? ` of ${printType(type)}` : "";
  if (!supertype) return definition;
  const parent = ` subtypes ${printName(supertype)}`;
  if (extraFields) return `${parent} with ${printFields(extraFields)}`;
  return type?.kind === "named" && type.name === supertype ? parent : definition + parent;
}

export function declarationLines(declaration: Declaration): Line[] {
  const { kind, name } = declaration;
  if (kind === "pragma") return [pragmaLine(declaration)];
  if (kind === "global") {
    const keyword = declaration.keyword ?? (declaration.mutable ? "var" : "constant");
    return [line(`${keyword} ${printName(name)}${typeAndValue(declaration)};`, kind, declaration)];
  }
  if (kind === "type") {
    return [line(`type ${printName(name)}${typeDefinition(declaration)};`, kind, declaration)];
  }
  if (declaration.role !== "function") return accessorLines([declaration]);
  const { qualifiers, args, result, limit, body } = declaration;
  const start = [...qualifiers, "func", signature(declaration, args)].join(" ");
  const returns = result ? ` => ${printType(result)}` : "";
  const text = `${start}${returns}${limitText("recurselimit", limit)}${body ? "" : ";"}`;
  const head = line(text, kind, { ...declaration, body: undefined });
  return body ? [head, ...under(line("begin"), body), end] : [head];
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
  if (first.role === "function" || second.role === first.role || second.name !== first.name)
    return false;
  const [one, other] = [accessorHead(first), accessorHead(second)];
  return sameTree(
    [first.parameters, one.args, one.value.type],
    [second.parameters, other.args, other.value.type],
  );
}

function accessorLines(halves: readonly FunctionDeclaration[]): Line[] {
  const naming = halves.find((half) => half.role === "setter") ?? halves[0];
  const { args, value } = accessorHead(naming);
  const inner = halves.flatMap(({ qualifiers, role, body }) => {
    const text = [...qualifiers, role].join(" ");
    return body ? [...under(line(text, role), body), end] : [line(`${text};`, role)];
  });
  const text = `accessor ${signature(naming, args)} <=> ${printTypedName(value)}`;
  const head = line(text, "accessor", { ...naming, body: undefined });
  return [head, line("begin"), ...indented(inner), end];
}
