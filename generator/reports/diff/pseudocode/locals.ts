import type { Block, Expression, Statement, Type } from "../../../asl/ast.js";
import { rewrite, walk, type Rewriter } from "../../../asl/walk.js";

export interface Local {
  /** One for each of its declarations that gives a type. */
  readonly types: Type[];
  /** The first value that it is given as a whole. */
  value?: Expression;
  writes: number;
  /** Declared without a value. In ASL1 it starts at zero. */
  isBare?: boolean;
}

export type Locals = ReadonlyMap<string, Local>;
export type Renaming = ReadonlyMap<string, string>;

/** The variables that assigning to `target` may change. ASL0 passes a setter's first by reference. */
function rootsOf(target: Expression): string[] {
  if (target.kind === "name") return [target.name];
  if (target.kind === "tuple") return target.items.flatMap(rootsOf);
  if (target.kind === "binary") return [target.left, target.right].flatMap(rootsOf);
  if (target.kind === "call") return [target.name, ...target.args.slice(0, 1).flatMap(rootsOf)];
  return "base" in target ? rootsOf(target.base) : [];
}

export function namesWrittenBy(statement: Statement): readonly string[] {
  if (statement.kind === "assign") return rootsOf(statement.target);
  if (statement.kind === "declare") return statement.names;
  return statement.kind === "for" ? [statement.name] : [];
}

/** The name and value of a statement that sets one whole variable. */
export function definitionIn(statement: Statement): [string, Expression] | undefined {
  if (statement.kind === "assign" && statement.target.kind === "name") {
    return [statement.target.name, statement.value];
  }
  if (statement.kind !== "declare" || statement.names.length !== 1) return undefined;
  return statement.value && [statement.names[0], statement.value];
}

function namesDeclaredBy(statement: Statement): readonly string[] {
  if (statement.kind !== "assign") return namesWrittenBy(statement);
  if (!statement.mayDeclare) return [];
  const { target } = statement;
  // Pages are compared without their library, so only its capital tells a global from a new local.
  return (target.kind === "tuple" ? target.items : [target]).flatMap((item) =>
    item.kind === "name" && /^[a-z]/.test(item.name) ? [item.name] : [],
  );
}

/** In order of declaration. A name that is declared in several scopes counts once. */
export function localsOf(block: Block): Map<string, Local> {
  const locals = new Map<string, Local>();
  walk(block, {
    statement(statement) {
      for (const name of namesDeclaredBy(statement)) {
        if (name !== "-" && !locals.has(name)) locals.set(name, { types: [], writes: 0 });
      }
      if (statement.kind === "declare" && statement.names.length === 1) {
        const local = locals.get(statement.names[0]);
        if (local) {
          if (statement.type) local.types.push(statement.type);
          local.isBare ??= !statement.value;
        }
      }
      for (const name of namesWrittenBy(statement)) {
        const local = locals.get(name);
        if (local && (statement.kind !== "declare" || statement.value)) local.writes++;
      }
      const [name, value] = definitionIn(statement) ?? [];
      const local = name === undefined ? undefined : locals.get(name);
      if (local) local.value ??= value;
    },
  });
  return locals;
}

function renameVariable(expression: Expression, newName: (name: string) => string): Expression {
  const isVariable =
    expression.kind === "name" || (expression.kind === "call" && expression.bracketed);
  if (!isVariable) return expression;
  const name = newName(expression.name);
  return name === expression.name ? expression : { ...expression, name };
}

function renameDeclared(statement: Statement, newName: (name: string) => string): Statement {
  if (statement.kind === "for") return { ...statement, name: newName(statement.name) };
  return statement.kind === "declare"
    ? { ...statement, names: statement.names.map(newName) }
    : statement;
}

export function renaming(names: Renaming): Rewriter {
  const newName = (name: string): string => names.get(name) ?? name;
  return {
    expression: (expression) => renameVariable(expression, newName),
    statement: (statement) => renameDeclared(statement, newName),
  };
}

export interface Numbered {
  /** Without the declarations that give no value, which may stand anywhere before the first use. */
  readonly block: Block;
  /** By number, the declared type. */
  readonly types: readonly (Type | undefined)[];
}

/** Names locals by order of first use, so that code that differs only in their names is equal. */
export function numberLocals(original: Block, isNumbered: (name: string) => boolean): Numbered {
  const numbers = new Map<string, string>();
  const declaredTypes = new Map<string, Type | undefined>();
  const types: (Type | undefined)[] = [];
  function numberOf(name: string): string {
    if (!isNumbered(name)) return name;
    const number = numbers.get(name) ?? `#${types.push(declaredTypes.get(name))}`;
    numbers.set(name, number);
    return number;
  }
  const block = rewrite(original, {
    expression: (expression) => renameVariable(expression, numberOf),
    statement(statement) {
      if (statement.kind === "declare") {
        for (const name of statement.names) {
          numbers.delete(name);
          declaredTypes.set(name, statement.names.length === 1 ? statement.type : undefined);
        }
        if (!statement.value) return [];
      }
      const renamed = renameDeclared(statement, numberOf);
      if (statement.kind === "for") numbers.delete(statement.name);
      return renamed;
    },
  });
  return { block, types };
}
