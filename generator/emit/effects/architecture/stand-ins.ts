// Definitions that take the place of one whose body cannot, or must not, be compiled for effects.
import type { Block, Expression, FunctionDeclaration, Statement, Type } from "../../../asl/ast.js";
import type { Program } from "../../../compile/program.js";

export function callOf(at: number, name: string, ...args: Expression[]): Expression & Statement {
  return { kind: "call", at, name, args };
}

function isScalar(type: Type, program: Program): boolean {
  if (type.kind !== "named") return !["tuple", "array", "record"].includes(type.kind);
  const meaning = program.types.get(type.name)?.declaration.type;
  return meaning === undefined || isScalar(meaning, program);
}

export function givesRecord({ result }: FunctionDeclaration, program: Program): boolean {
  return result !== undefined && result.kind !== "tuple" && !isScalar(result, program);
}

export interface StandIn {
  readonly body: Block;
  /** Functions of the CPU that have no body. The first one stands for all that the original touches. */
  readonly externs: readonly FunctionDeclaration[];
}

/** A body that uses every argument, and gives a result of which nothing is known. */
export function opaque(
  declaration: FunctionDeclaration,
  externName: string,
  onlyReads: boolean,
  program: Program,
): StandIn {
  const { at, result, parameters } = declaration;
  const args = declaration.args.filter(({ type }) => isScalar(type, program));
  const nameOf = (name: string): Expression => ({ kind: "name", at, name });
  const externs: FunctionDeclaration[] = [];

  function extern(type: Type | undefined): Expression & Statement {
    const name = `${externName}_${externs.length}`;
    // The compiler drops a call that only reads if nothing uses its result, and with it the arguments.
    const qualifiers = type && (onlyReads || externs.length > 0) ? (["readonly"] as const) : [];
    externs.push({
      kind: "function",
      at,
      role: "function",
      name,
      qualifiers,
      parameters,
      args,
      result: type,
    });
    const widths = parameters.length > 0 ? parameters.map(({ name }) => nameOf(name)) : undefined;
    return {
      kind: "call",
      at,
      name,
      parameters: widths,
      args: args.map(({ name }) => nameOf(name)),
    };
  }

  if (!result) return { body: [extern(undefined)], externs };
  if (isScalar(result, program))
    return { body: [{ kind: "return", at, value: extern(result) }], externs };
  const types = result.kind === "tuple" ? result.items : [result];
  const touching = extern(undefined);
  const parts = types.map((type, index): Statement => {
    const value = isScalar(type, program) ? extern(type) : undefined;
    return { kind: "declare", at, mutable: true, names: [`part${index}`], type, value };
  });
  const items = types.map((_, index) => nameOf(`part${index}`));
  const value: Expression = result.kind === "tuple" ? { kind: "tuple", at, items } : items[0];
  return { body: [touching, ...parts, { kind: "return", at, value }], externs };
}
