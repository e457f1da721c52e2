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

/** The same operation on other arguments, simplified anew. */
export function mapArgs(expr: Expr, change: (arg: Expr) => Expr): Expr {
  if (expr.args.length === 0) return expr;
  const args = expr.args.map(change);
  if (args.every((arg, index) => arg === expr.args[index])) return expr;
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
      return statement.value ? [statement.value] : [];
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
      return [];
  }
}

export function blocksOf(statement: Statement): readonly Block[] {
  if (statement.kind === "if") return [statement.then, statement.otherwise];
  return "body" in statement ? [statement.body] : [];
}

export function mapExpressions(statement: Statement, change: (expr: Expr) => Expr): Statement {
  switch (statement.kind) {
    case "declare":
    case "destructure":
    case "assign":
    case "effect":
      return statement.value ? { ...statement, value: change(statement.value) } : statement;
    case "store":
      return {
        ...statement,
        target: mapArgs(statement.target, change),
        value: change(statement.value),
      };
    case "insert": {
      const [target, low, width, value] = expressionsOf(statement).map(change);
      return { kind: "insert", target, low, width, value };
    }
    case "if":
      return { ...statement, condition: change(statement.condition) };
    case "for":
      return { ...statement, from: change(statement.from), to: change(statement.to) };
    case "return":
      return { ...statement, values: statement.values.map(change) };
    default:
      return statement;
  }
}

export function mapBlocks(statement: Statement, change: (block: Block) => Block): Statement {
  if (statement.kind === "if") {
    return { ...statement, then: change(statement.then), otherwise: change(statement.otherwise) };
  }
  return "body" in statement ? { ...statement, body: change(statement.body) } : statement;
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
  for (const arg of expr.args) if (someExpr(arg, test)) return true;
  return false;
}

export function someStatement(
  block: readonly Statement[],
  test: (statement: Statement) => boolean,
): boolean {
  for (const statement of block) {
    if (test(statement)) return true;
    for (const inner of blocksOf(statement)) if (someStatement(inner, test)) return true;
  }
  return false;
}

export function someExprIn(block: readonly Statement[], test: (expr: Expr) => boolean): boolean {
  return someStatement(block, (statement) =>
    expressionsOf(statement).some((expr) => someExpr(expr, test)),
  );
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
  forEachExpr(
    block,
    (expr) => expr.op === "variable" && uses.set(expr.variable, (uses.get(expr.variable) ?? 0) + 1),
  );
  return uses;
}

export function sizeOf(block: Block): number {
  let size = 0;
  forEachExpr(block, () => size++);
  return size;
}

/** The CPU state or global that an assignment's target is part of. */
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
  return last.kind === "effect" ? last.final : ["break", "return", "stop"].includes(last.kind);
}
