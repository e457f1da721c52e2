// No release defines the system registers that its pages name. Each use becomes one of the bindings
// in spec/platform/architecture, as wide as its context suggests.
import type { Block, Expression } from "../../../asl/ast.js";
import { rewrite } from "../../../asl/walk.js";
import { systemName } from "./boundary.js";
import { callOf } from "./stand-ins.js";

/** A field that is used as a number is a size or a count, and must not be taken for a small one. */
const numberWidth = 4;

export function withSystemState(block: Block, isUndefined: (name: string) => boolean): Block {
  /** The register behind each expression that was made here. */
  const registers = new Map<Expression, Expression>();
  const fields = new Set<Expression>();

  function field(read: Expression, width: number): Expression {
    const { at } = read;
    const number = (value: number): Expression => ({ kind: "integer", at, value: BigInt(value) });
    const base = callOf(at, "Cpu_readSystem", registers.get(read)!);
    const slices = [{ kind: "length", low: number(0), width: number(width) }] as const;
    const made: Expression = { kind: "slice", at, base, slices };
    registers.set(made, registers.get(read)!);
    fields.add(made);
    return made;
  }

  function comparedWith(part: Expression, other: Expression | undefined): Expression {
    return fields.has(part) && other?.kind === "bits" ? field(part, other.digits.length) : part;
  }

  function expression(part: Expression): Expression {
    const { at } = part;
    if ((part.kind === "name" || part.kind === "call") && isUndefined(part.name)) {
      const name: Expression = { kind: "string", at, value: systemName(part.name) };
      const read = callOf(at, "Cpu_readSystem", name);
      registers.set(read, name);
      return read;
    }
    if (part.kind === "field" && registers.has(part.base))
      return field(part.base, part.names.length);
    if (part.kind === "slice" && registers.has(part.base))
      registers.set(part, registers.get(part.base)!);
    if (part.kind === "call" && part.name === "UInt" && fields.has(part.args[0]))
      return { ...part, args: [field(part.args[0], numberWidth)] };
    if (part.kind === "binary" && (fields.has(part.left) || fields.has(part.right))) {
      const { left, right } = part;
      return { ...part, left: comparedWith(left, right), right: comparedWith(right, left) };
    }
    if (part.kind === "in" && part.patterns[0]?.kind === "value" && fields.has(part.value))
      return { ...part, value: comparedWith(part.value, part.patterns[0].value) };
    return part;
  }

  return rewrite(block, {
    expression,
    statement(statement) {
      if (statement.kind === "declare" && statement.value && fields.has(statement.value)) {
        const width = statement.type?.kind === "bits" ? statement.type.width : undefined;
        if (width?.kind !== "integer") return statement;
        return { ...statement, value: field(statement.value, Number(width.value)) };
      }
      if (statement.kind !== "assign" || !registers.has(statement.target)) return statement;
      const name = registers.get(statement.target)!;
      return callOf(statement.at, "Cpu_writeSystem", name, statement.value);
    },
  });
}
