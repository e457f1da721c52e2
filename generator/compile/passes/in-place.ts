// Pseudocode builds a vector result in a variable, and then copies it to a register. Where nothing
// could tell the difference, the result is built in the register.
import { trailingZeros } from "../ir/integers.js";
import { PURE, type Block, type Expr, type Statement, type Variable } from "../ir/ir.js";
import { newVariable, reference, same, smallValue, ZERO } from "../ir/nodes.js";
import { native, subvector, VECTOR } from "../ir/vectors.js";
import {
  declares,
  expressionsOf,
  forEachStatement,
  mapBlocks,
  mapEveryExpr,
  refersTo,
  someExpr,
  someExprIn,
  someStatement,
} from "../ir/walk.js";
import { mayChangeRegisters, runsThrough, sharesStorage } from "./registers.js";

type Insert = Extract<Statement, { kind: "insert" }>;
type Loop = Extract<Statement, { kind: "for" }>;
type Values = ReadonlyMap<Variable, Expr>;

const isZeroVector = (expr: Expr): boolean =>
  expr.op === "extern" && expr.extern.name === "zeroVector";

/** A size as `base` times a power of two. */
function scaled(size: Expr, values: Values): { base: Expr; exponent: number } {
  const value = size.op === "variable" && size.effect === PURE && values.get(size.variable);
  if (value && value.effect === PURE) return scaled(value, values);
  const shift = size.op === "shiftRight" ? smallValue(size.args[1]) : undefined;
  if (shift === undefined || trailingZeros(size.args[0]) < shift)
    return { base: size, exponent: 0 };
  const { base, exponent } = scaled(size.args[0], values);
  return { base, exponent: exponent - shift };
}

function spansWidth(
  { from, to, downward }: Loop,
  size: number,
  width: Expr,
  values: Values,
): boolean {
  if (from !== ZERO || downward) return false;
  if (to.op === "constant") return (smallValue(to)! + 1) * size === smallValue(width);
  if (to.op !== "subtract" || smallValue(to.args[1]) !== 1) return false;
  const [count, whole] = [scaled(to.args[0], values), scaled(width, values)];
  return same(count.base, whole.base) && size * 2 ** count.exponent === 2 ** whole.exponent;
}

/** The write that each path through a round makes, if that is its only use of `result`, and its last of any vector. */
function lastWrites(round: Block, result: Variable): Insert[] | undefined {
  const at = round.findLastIndex((step) => someExprIn([step], ({ sort }) => sort === "vector"));
  const last = round[at];
  const uses = (block: readonly Statement[]): boolean => someExprIn(block, refersTo(result));
  if (!last || uses(round.slice(0, at))) return undefined;
  const own = { ...last, then: [], otherwise: [], target: ZERO };
  if (uses([own])) return undefined;
  if (last.kind === "insert") return refersTo(result)(last.target) ? [last] : undefined;
  if (last.kind !== "if") return undefined;
  const [then, otherwise] = [last.then, last.otherwise].map((arm) => lastWrites(arm, result));
  return then && otherwise && [...then, ...otherwise];
}

/** Where a loop sets every element of `result` in turn: the write of one round. */
function elementWrite(
  loop: Statement,
  result: Variable,
  width: Expr,
  values: Values,
): Insert | undefined {
  if (loop.kind !== "for" || !staysInside(loop.body)) return undefined;
  const writes = lastWrites(loop.body, result);
  const size = writes && smallValue(writes[0].width);
  if (!size || !spansWidth(loop, size, width, values)) return undefined;
  const isOwnElement = ({ low, width: count }: Insert): boolean =>
    smallValue(count) === size &&
    (size === 1
      ? refersTo(loop.variable)(low)
      : low.op === "multiply" &&
        refersTo(loop.variable)(low.args[0]) &&
        smallValue(low.args[1]) === size);
  return writes.every(isOwnElement) ? writes[0] : undefined;
}

function staysInside(block: readonly Statement[]): boolean {
  const labels = new Set<object>();
  return !someStatement(block, (statement) => {
    if ("body" in statement && "label" in statement) labels.add(statement.label);
    return (
      statement.kind === "return" || (statement.kind === "break" && !labels.has(statement.label))
    );
  });
}

/** Whether the block may read the register, other than at the element that it is about to write. */
function mayReadElsewhere(
  block: Block,
  register: Expr,
  element: Insert | undefined,
  values: Values,
): boolean {
  const mayBeIt = (expr: Expr): boolean => {
    if (expr.sort !== "vector") return false;
    if (expr.op === "state") return sharesStorage(expr, register);
    if (expr.op === "select") return expr.args.some(mayBeIt);
    if (expr.op !== "variable" || expr.variable.inPlace) return false;
    const value = values.get(expr.variable);
    return !value || expr.variable.mutable || mayBeIt(value);
  };
  const reads = (expr: Expr): boolean => {
    const [, low, width] = expr.args;
    const isOwnElement =
      expr.op === "extract" &&
      element &&
      same(low, element.low) &&
      width.range.max <= element.width.range.min;
    return !isOwnElement && (mayBeIt(expr) || expr.args.some(reads));
  };
  return someStatement(block, (statement) => expressionsOf(statement).some(reads));
}

/** Gives the register a first value that is zeros or another vector's same bits. */
function initialise(write: Insert, value: Expr, before: Block): Block | undefined {
  if (isZeroVector(value)) return [{ ...write, value: ZERO }];
  const [first, second, third] = value.args;
  if (value.op === "subvector" && second === ZERO) {
    const isSettled =
      first.op === "state"
        ? first.args.every(({ effect }) => effect === PURE)
        : first.effect === PURE;
    if (!isSettled) return undefined;
    const isItself =
      first.op === "state" &&
      sharesStorage(first, write.target) &&
      same(first.args[0], write.target.args[0]);
    return isItself ? [] : [{ ...write, value: first }];
  }
  if (value.op !== "select") return undefined;
  const [then, otherwise] = [second, third].map((arm) => initialise(write, arm, before));
  if (!then || !otherwise || [second, third].some(({ op }) => op === "select")) return undefined;
  const variable = newVariable("keeps", first, false);
  before.push({ kind: "declare", variable, value: first });
  return [{ kind: "if", condition: reference(variable), then, otherwise }];
}

/** What takes the place of `result`'s declaration and the statements after it. */
function rebuild(result: Variable, initial: Expr, rest: Block, values: Values): Block | undefined {
  const usesResult = (statement: Statement): boolean => someExprIn([statement], refersTo(result));
  const [first, last] = [rest.findIndex(usesResult), rest.findLastIndex(usesResult)];
  if (first === last) return undefined;
  const [before, steps, write] = [rest.slice(0, first), rest.slice(first, last), rest[last]];
  const element = isZeroVector(initial)
    ? elementWrite(steps[0], result, initial.args[0], values)
    : undefined;

  if (
    write.kind === "insert" &&
    write.target.op === "state" &&
    write.low === ZERO &&
    refersTo(result)(write.value)
  ) {
    const declared = (expr: Expr): boolean =>
      expr.op === "variable" && steps.some((step) => declares(step, expr.variable));
    // A fault comes before the store, and then nothing has changed.
    const isOneStore =
      steps.length === 1 &&
      steps[0].kind === "insert" &&
      !mayChangeRegisters(steps) &&
      !element &&
      initialise(write, initial, [])?.length === 0;
    const isMovable =
      [write.width, ...write.target.args].every(({ effect }) => effect === PURE) &&
      !someExprIn([{ ...write, value: ZERO }], declared) &&
      staysInside(steps) &&
      (runsThrough(steps) || isOneStore) &&
      !mayChangeRegisters(before) &&
      !mayReadElsewhere(steps.slice(0, 1), write.target, element, values) &&
      !mayReadElsewhere(steps.slice(1), write.target, undefined, values);
    const conditions: Block = [];
    const start = isMovable && (element ? [] : initialise(write, initial, conditions));
    if (start) {
      const direct = mapEveryExpr(steps, (expr) => (refersTo(result)(expr) ? write.target : expr));
      return [...conditions, ...before, ...start, ...direct, ...rest.slice(last + 1)];
    }
  }
  if (!element) return undefined;
  const value = native("vector", "allocateVector", VECTOR, initial.args);
  return [{ kind: "declare", variable: result, value }, ...rest];
}

/** A vector that each round of a loop first sets whole is that round's own. */
function declaredInRound(result: Variable, initial: Expr, rest: Block): Block | undefined {
  const usesResult = (statement: Statement): boolean => someExprIn([statement], refersTo(result));
  const users = rest.filter(usesResult);
  const [first] = users;
  if (first?.kind === "for" && users.length === 1) {
    const body = declaredInRound(result, initial, first.body);
    return body && rest.with(rest.indexOf(first), { ...first, body });
  }
  const isSetWhole =
    first?.kind === "insert" &&
    refersTo(result)(first.target) &&
    first.low === ZERO &&
    same(first.width, initial.args[0]) &&
    !someExpr(first.value, refersTo(result));
  if (!isSetWhole) return undefined;
  const value =
    first.value.op === "extract"
      ? subvector(first.value.args[0], first.value.args[1], first.value.args[2])
      : first.value;
  if (value.sort !== "vector" || (value.op === "subvector" && !same(value.args[2], first.width)))
    return undefined;
  const declaration: Statement = {
    kind: "declare",
    variable: result,
    value: subvector(value, ZERO, first.width),
  };
  return rest.with(rest.indexOf(first), declaration);
}

const isStorage = (
  statement: Statement,
): statement is Statement & { kind: "declare"; value: Expr } =>
  statement.kind === "declare" &&
  !!statement.variable.inPlace &&
  statement.value?.sort === "vector";

function declareLate(original: Block): Block {
  let block = original;
  for (const statement of original.filter(isStorage).filter(({ value }) => isZeroVector(value))) {
    const index = block.indexOf(statement);
    const rest = declaredInRound(statement.variable, statement.value, block.slice(index + 1));
    if (rest) block = [...block.slice(0, index), ...rest];
  }
  return block;
}

export function buildInPlace(whole: Block): Block {
  const root = declareLate(whole);
  const values = new Map<Variable, Expr>();
  forEachStatement(root, (statement) => {
    if (statement.kind === "declare" && statement.value)
      values.set(statement.variable, statement.value);
  });

  function visit(original: Block): Block {
    let block = original.map((statement) => mapBlocks(statement, visit));
    // Backwards, so that a change leaves the positions that are still to be visited as they are.
    for (let index = block.length - 1; index >= 0; index--) {
      const statement = block[index];
      if (!isStorage(statement)) continue;
      const rest = rebuild(statement.variable, statement.value, block.slice(index + 1), values);
      if (rest) block = [...block.slice(0, index), ...rest];
    }
    return block;
  }

  return visit(root);
}
