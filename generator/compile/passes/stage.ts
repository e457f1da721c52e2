// Splits an instruction into what its word and address decide, done once, and what runs each time.
import {
  PURE,
  WRITES,
  type Block,
  type Expr,
  type Instance,
  type Statement,
  type Variable,
} from "../ir/ir.js";
import { newVariable, reference, same } from "../ir/nodes.js";
import { includes, isBounded, SAFE, within } from "../ir/range.js";
import {
  blocksOf,
  expressionsOf,
  forEachStatement,
  mapArgs,
  mapBlocks,
  mapExpressions,
  someExpr,
  someStatement,
} from "../ir/walk.js";

export interface Staged {
  /** May stop, if the instruction would have done so before anything else. */
  readonly once: Block;
  readonly each: Block;
}

const stateless = new WeakMap<Instance, boolean>();

function usesState(expr: Expr): boolean {
  // Vectors are temporaries that do not outlive the instruction.
  if (expr.op === "state" || expr.sort === "vector" || expr.sort === "array") return true;
  if (expr.op === "extern") return expr.extern.effect !== PURE;
  if (expr.op !== "call" || expr.instance.effect === PURE) return false;
  if (!stateless.has(expr.instance)) {
    stateless.set(expr.instance, false);
    stateless.set(expr.instance, !someStatement(expr.instance.body, needsProcessor));
  }
  return !stateless.get(expr.instance);
}

function needsProcessor(statement: Statement): boolean {
  if (statement.kind === "stop") return statement.outcome === "ok";
  return expressionsOf(statement).some((expr) => someExpr(expr, usesState));
}

/** Such code must stay behind the conditions that guard it. */
export function mayFail(expr: Expr): boolean {
  if (expr.op === "divide" || expr.op === "modulo") return includes(expr.args[1].range, 0n);
  if (expr.op === "variable") return expr.range !== expr.variable.facts.range;
  return (
    expr.op === "call" ||
    (expr.op === "extern" && expr.extern.name !== "UInt") ||
    (expr.sort === "integer" && !isBounded(expr.range))
  );
}

const canStop = (statement: Statement): boolean =>
  someStatement(
    [statement],
    (inner) =>
      inner.kind === "stop" || expressionsOf(inner).some(({ effect }) => effect === WRITES),
  );

/** The variables that some statement gives a value which is only known at run time. */
function findLate(body: Block): {
  late: Set<Variable>;
  isEarly: (statement: Statement) => boolean;
} {
  const late = new Set<Variable>();
  const early = new Set<Statement>();
  const isLate = (expr: Expr): boolean =>
    usesState(expr) || (expr.op === "variable" && late.has(expr.variable));
  const isPrivate = (statement: Statement): boolean =>
    !needsProcessor(statement) &&
    !expressionsOf(statement).some((expr) => someExpr(expr, isLate)) &&
    !(
      "variable" in statement &&
      (late.has(statement.variable) || statement.variable.facts.sort === "vector")
    );
  for (let count = -1; count !== late.size;) {
    count = late.size;
    early.clear();
    let guarded = false;
    for (const statement of body) {
      const risky =
        canStop(statement) ||
        someStatement([statement], (inner) =>
          expressionsOf(inner).some((expr) => someExpr(expr, mayFail)),
        );
      if (!someStatement([statement], (inner) => !isPrivate(inner)) && !(guarded && risky)) {
        early.add(statement);
        continue;
      }
      guarded ||= statement.kind !== "declare" || canStop(statement);
      forEachStatement([statement], (inner) => {
        if ("variable" in inner) late.add(inner.variable);
        if ("variables" in inner) for (const variable of inner.variables) late.add(variable);
      });
    }
  }
  return { late, isEarly: (statement) => early.has(statement) };
}

export function stage(body: Block): Staged {
  const { late, isEarly } = findLate(body);
  const once = body.filter(isEarly);
  const isLate = (expr: Expr): boolean =>
    usesState(expr) || expr.op === "call" || (expr.op === "variable" && late.has(expr.variable));
  const staysLate = (expr: Expr): boolean => isLate(expr) || mayFail(expr);

  function named(name: string, value: Expr): Expr {
    const known = once.find(
      (each) =>
        each.kind === "declare" && !each.variable.mutable && each.value && same(each.value, value),
    );
    if (known?.kind === "declare") return reference(known.variable);
    const variable = newVariable(name, value, true);
    once.push({ kind: "declare", variable, value });
    return reference(variable);
  }

  /** Numbers are as quick to compute again as to fetch; bigints are not. */
  function hoist(expr: Expr): Expr {
    if (expr.op === "state" && expr.args[0]?.op === "select" && !someExpr(expr.args[0], isLate))
      return mapArgs(expr, (index) => named("register", index));
    const isCostly = expr.sort === "integer" && expr.args.length > 0 && !within(expr.range, SAFE);
    if (!isCostly || someExpr(expr, staysLate)) return mapArgs(expr, hoist);
    return named(someExpr(expr, ({ op }) => op === "address") ? "target" : "constant", expr);
  }

  const hoistIn = (block: Block): Block =>
    block.map((statement) => {
      const own =
        statement.kind === "store"
          ? { ...statement, target: hoist(statement.target), value: hoist(statement.value) }
          : mapExpressions(statement, hoist);
      return blocksOf(own).length > 0 ? mapBlocks(own, hoistIn) : own;
    });
  return { once, each: hoistIn(body.filter((statement) => !isEarly(statement))) };
}
