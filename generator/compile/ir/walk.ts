// Reading and rewriting the IR.
import * as conditions from "./conditions.js";
import * as integers from "./integers.js";
import { PURE, READS, WRITES } from "./ir.js";
import type { Block, Effect, Expr, Operator, Statement, Variable } from "./ir.js";
import { node } from "./nodes.js";
import { extract, subvector } from "./vectors.js";

const BUILDERS: Partial<Record<Operator, (...args: Expr[]) => Expr>> = {
  add: integers.add,
  subtract: integers.subtract,
  multiply: integers.multiply,
  divide: integers.divide,
  modulo: integers.modulo,
  shiftLeft: integers.shiftLeft,
  shiftRight: integers.shiftRight,
  and: integers.and,
  or: integers.or,
  xor: integers.xor,
  min: integers.min,
  max: integers.max,
  truncate: integers.truncate,
  signed: integers.signed,
  concat: integers.concat,
  not: conditions.not,
  both: conditions.both,
  either: conditions.either,
  select: conditions.select,
  extract,
  subvector,
};

function ownEffect(expr: Expr): Effect {
  if (expr.op === "extern") return expr.extern.effect;
  if (expr.op === "call") return expr.instance.effect;
  return expr.op === "state" ? READS : PURE;
}

const NONE: readonly never[] = [];

/** `undefined` where they all stay as they are. */
function changed(exprs: readonly Expr[], change: (expr: Expr) => Expr): Expr[] | undefined {
  let result: Expr[] | undefined;
  for (let index = 0; index < exprs.length; index++) {
    const expr = change(exprs[index]);
    if (expr !== exprs[index]) (result ??= exprs.slice())[index] = expr;
  }
  return result;
}

/** The same operation on other arguments, simplified anew. */
export function mapArgs(expr: Expr, change: (arg: Expr) => Expr): Expr {
  const args = changed(expr.args, change);
  if (!args) return expr;
  // Simplifying may drop an argument, which must not lose its effect.
  if (args.every((arg) => arg.effect !== WRITES)) {
    if (conditions.isComparison(expr.op)) return conditions.compare(expr.op, args[0], args[1]);
    const build = BUILDERS[expr.op as Operator];
    if (build) return build(...args);
  }
  return node(expr, expr, args, ownEffect(expr));
}

/** A statement's own expressions, without those of its blocks. */
export function expressionsOf(statement: Statement): readonly Expr[] {
  switch (statement.kind) {
    case "declare":
      return statement.value ? [statement.value] : NONE;
    case "destructure":
    case "assign":
    case "effect":
      return [statement.value];
    case "store":
      return [statement.target, statement.value];
    case "insert":
      return [statement.target, statement.low, statement.width, statement.value];
    case "if":
      return [statement.condition];
    case "for":
      return [statement.from, statement.to];
    case "return":
      return statement.values;
    default:
      return NONE;
  }
}

type Enclosing = Extract<Statement, { body: Block }>;

const hasBody = (statement: Statement): statement is Enclosing =>
  statement.kind === "for" || statement.kind === "loop" || statement.kind === "block";

export function blocksOf(statement: Statement): readonly Block[] {
  if (statement.kind === "if") return [statement.then, statement.otherwise];
  return hasBody(statement) ? [statement.body] : NONE;
}

// These two spell out each statement's members. A spread would give its copy another hidden class,
// and most of the compiler's time goes into walking statements.

/** Gives the statement itself where nothing changes. */
export function mapExpressions(statement: Statement, change: (expr: Expr) => Expr): Statement {
  const { kind } = statement;
  switch (kind) {
    case "declare":
    case "assign": {
      if (!statement.value) return statement;
      const value = change(statement.value);
      return value === statement.value ? statement : { kind, variable: statement.variable, value };
    }
    case "destructure": {
      const value = change(statement.value);
      return value === statement.value
        ? statement
        : { kind, variables: statement.variables, value };
    }
    case "effect": {
      const value = change(statement.value);
      return value === statement.value ? statement : { kind, value, final: statement.final };
    }
    case "store": {
      const target = mapArgs(statement.target, change);
      const value = change(statement.value);
      const isSame = target === statement.target && value === statement.value;
      return isSame ? statement : { kind, target, value };
    }
    case "insert": {
      const parts = changed(expressionsOf(statement), change);
      if (!parts) return statement;
      return { kind, target: parts[0], low: parts[1], width: parts[2], value: parts[3] };
    }
    case "if": {
      const { then, otherwise } = statement;
      const condition = change(statement.condition);
      return condition === statement.condition ? statement : { kind, condition, then, otherwise };
    }
    case "for": {
      const { variable, downward, body } = statement;
      const ends = changed(expressionsOf(statement), change);
      return ends ? { kind, variable, from: ends[0], to: ends[1], downward, body } : statement;
    }
    case "return": {
      const values = changed(statement.values, change);
      return values ? { kind, values } : statement;
    }
    default:
      return statement;
  }
}

export function mapBlocks(statement: Statement, change: (block: Block) => Block): Statement {
  const { kind } = statement;
  switch (kind) {
    case "if": {
      const { condition, then, otherwise } = statement;
      return { kind, condition, then: change(then), otherwise: change(otherwise) };
    }
    case "for": {
      const { variable, from, to, downward, body } = statement;
      return { kind, variable, from, to, downward, body: change(body) };
    }
    case "loop":
    case "block":
      return { kind, label: statement.label, body: change(statement.body) };
    default:
      return statement;
  }
}

/** Whether one block is the other, with only the statements that hold blocks made anew. */
export function isSameBlock(a: Block, b: Block): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++)
    if (a[index] !== b[index] && !isRemade(a[index], b[index])) return false;
  return true;
}

function isRemade(a: Statement, b: Statement): boolean {
  if (a.kind === "if" && b.kind === "if") {
    return (
      a.condition === b.condition &&
      isSameBlock(a.then, b.then) &&
      isSameBlock(a.otherwise, b.otherwise)
    );
  }
  if (a.kind === "for" && b.kind === "for")
    return (
      a.variable === b.variable && a.from === b.from && a.to === b.to && isSameBlock(a.body, b.body)
    );
  return (
    "label" in a &&
    "label" in b &&
    a.label === b.label &&
    hasBody(a) &&
    hasBody(b) &&
    isSameBlock(a.body, b.body)
  );
}

/** Changes every expression of a block, operands first. */
export function mapEveryExpr(block: Block, change: (expr: Expr) => Expr): Block {
  const visit = (expr: Expr): Expr => change(mapArgs(expr, visit));
  const inBlock = (inner: Block): Block =>
    inner.map((statement) => mapBlocks(mapExpressions(statement, visit), inBlock));
  return inBlock(block);
}

type Assignment = Extract<Statement, { kind: "assign" }>;

/** Changes every assignment to a variable, in inner blocks too. */
export function mapAssignments(
  block: Block,
  variable: Variable,
  change: (assignment: Assignment) => Statement,
): Block {
  return block.map((statement) =>
    statement.kind === "assign" && statement.variable === variable
      ? change(statement)
      : mapBlocks(statement, (inner) => mapAssignments(inner, variable, change)),
  );
}

export const refersTo =
  (variable: Variable) =>
  (expr: Expr): boolean =>
    expr.op === "variable" && expr.variable === variable;

export function someExpr(expr: Expr, test: (expr: Expr) => boolean): boolean {
  if (test(expr)) return true;
  const { args } = expr;
  for (let index = 0; index < args.length; index++) if (someExpr(args[index], test)) return true;
  return false;
}

export function someStatement(
  block: readonly Statement[],
  test: (statement: Statement) => boolean,
): boolean {
  for (let index = 0; index < block.length; index++) {
    const statement = block[index];
    if (test(statement)) return true;
    const { kind } = statement;
    if (kind === "if") {
      if (someStatement(statement.then, test) || someStatement(statement.otherwise, test))
        return true;
    } else if (kind === "for" || kind === "loop" || kind === "block") {
      if (someStatement(statement.body, test)) return true;
    }
  }
  return false;
}

/** Among a statement's own expressions and their parts. */
export function someExprOf(statement: Statement, test: (expr: Expr) => boolean): boolean {
  const exprs = expressionsOf(statement);
  for (let index = 0; index < exprs.length; index++) if (someExpr(exprs[index], test)) return true;
  return false;
}

export function someExprIn(block: readonly Statement[], test: (expr: Expr) => boolean): boolean {
  return someStatement(block, (statement) => someExprOf(statement, test));
}

export function forEachStatement(
  block: readonly Statement[],
  visit: (statement: Statement) => unknown,
): void {
  someStatement(block, (statement) => (visit(statement), false));
}

export function forEachExpr(block: readonly Statement[], visit: (expr: Expr) => unknown): void {
  someExprIn(block, (expr) => (visit(expr), false));
}

export function declares(statement: Statement, variable: Variable): boolean {
  if (statement.kind === "destructure") return statement.variables.includes(variable);
  return statement.kind === "declare" && statement.variable === variable;
}

export function countUses(block: Block): Map<Variable, number> {
  const uses = new Map<Variable, number>();
  someExprIn(block, (expr) => {
    if (expr.op === "variable") uses.set(expr.variable, (uses.get(expr.variable) ?? 0) + 1);
    return false;
  });
  return uses;
}

export function sizeOf(block: Block): number {
  let size = 0;
  forEachExpr(block, () => size++);
  return size;
}

export function writesState(statement: Statement): boolean {
  return (
    (statement.kind === "store" || statement.kind === "insert") && statement.target.op === "state"
  );
}

/** Whether running the block can make a difference beyond its own variables. */
export function hasEffects(block: Block): boolean {
  return (
    someExprIn(block, ({ effect }) => effect === WRITES) ||
    someStatement(block, (statement) => statement.kind === "stop" || writesState(statement))
  );
}

/** Whether control never passes the end of the block. */
export function exits(block: readonly Statement[]): boolean {
  const last = block.at(-1);
  if (!last) return false;
  if (last.kind === "if") return exits(last.then) && exits(last.otherwise);
  if (last.kind === "effect") return last.final;
  return last.kind === "break" || last.kind === "return" || last.kind === "stop";
}
