// Calls: find the definition, then fold it, inline it or call an instance of it.
import type * as ast from "../../asl/ast.js";
import { PURE } from "../ir/ir.js";
import { OVERRIDDEN, type FunctionDefinition } from "../program.js";
import { callBuiltin } from "./builtins.js";
import { callRuntime, isExtern } from "./externs.js";
import { DEAD_END } from "./flow.js";
import { fold, GivenUp, step } from "./folding.js";
import type { Frame, Place } from "./frame.js";
import { unknownValue } from "./globals.js";
import { inline } from "./inline.js";
import { choosesLabel, isFoldable, prepareCall } from "./instances.js";
import { bodyOf, checkPreconditions } from "./preconditions.js";
import { isRead, readsBetterAsCall } from "./reading.js";
import { countCall, neverReturns } from "./recursion.js";
import { Binder, resolve, type BoundCall, type Request } from "./signatures.js";
import { MAX_CALL_DEPTH } from "./types.js";
import {
  holdsArray,
  holdsRecord,
  isConstant,
  leavesOf,
  type Hint,
  type Type,
  type Value,
} from "./values.js";

/** A body this short costs less to inline at once than to measure first. */
const TRIVIAL_STATEMENTS = 2;

function isTrivial(body: ast.Block): boolean {
  return (
    body.length <= TRIVIAL_STATEMENTS &&
    body.every(({ kind }) => ["return", "declare", "call", "assign"].includes(kind))
  );
}

function isActive(definition: FunctionDefinition, frame: Frame | undefined): boolean {
  return (
    frame !== undefined && (frame.definition === definition || isActive(definition, frame.caller))
  );
}

/** Inlining lets records vanish and spares copying arrays. A place cannot be passed at run time at all. */
function mustInline({ definition, frame, args }: BoundCall, result?: Type): boolean {
  if (definition.declaration.args.some(({ byReference }) => byReference)) return true;
  // A user's functions may call each other so often that inlining them all would never end.
  if (frame.rules !== "trusted") return false;
  return (
    args.some((arg) => arg.items || arg.type.kind === "array") ||
    (result !== undefined && (holdsRecord(result) || holdsArray(result)))
  );
}

/** A function that starts from a `case` on a field, such as a shift type, shrinks to one arm once that is fixed. Gives whether it is. */
function hasFixedCase({ definition, frame, args }: BoundCall): boolean {
  const { wishes } = frame.task;
  if (!wishes || frame.caller!.definition || frame.session.forReading) return false;
  let isFixed = false;
  for (const statement of definition.declaration.body!) {
    if (statement.kind !== "case") continue;
    const subject = statement.subject.kind === "slice" ? statement.subject.base : statement.subject;
    const index = definition.declaration.args.findIndex(
      ({ name }) => subject.kind === "name" && name === subject.name,
    );
    const value = args[index]?.expr;
    if (value) wishes.caseSubject(value);
    isFixed ||= value?.op === "constant";
  }
  return isFixed;
}

/** A user's function is folded only on trial, because it may take any time. So is any recursive one. */
function runOnTrial(bound: BoundCall, allConstant: boolean): Value | undefined {
  const { frame, result, definition } = bound;
  if (frame.flow.stepsLeft !== undefined) {
    step(frame);
    if (!allConstant) throw new GivenUp();
    return inline(bound);
  }
  const { made, call } = prepareCall(bound);
  const mayFold = frame.pending
    ? frame.pending.counts[0].op === "constant"
    : isFoldable(made.instance);
  const folded =
    allConstant && result && mayFold ? fold(frame, () => inline(bound)) : new GivenUp();
  if (!(folded instanceof GivenUp)) return folded;
  const { name, limit } = definition.declaration;
  if (folded.isTooDeep && !limit && neverReturns(made.instance))
    throw frame.caller!.error(
      `calls nest more than ${MAX_CALL_DEPTH} deep: ${name} always calls itself`,
    );
  return made.inline ? inline(bound) : call();
}

function run(bound: BoundCall, allConstant: boolean): Value | undefined {
  const { definition, frame } = bound;
  const { name, body } = definition.declaration;
  if (!body) {
    if (definition.layer === "standard") return callBuiltin(bound);
    if (isExtern(name)) return callRuntime(bound);
    throw frame.caller!.missing(`${name} is declared without a body`);
  }
  if (frame.pending) return runOnTrial(bound, allConstant);
  const keepsCall = (): boolean =>
    frame.session.keepsCall?.(prepareCall(bound).made.instance) ?? false;
  const isFixed = hasFixedCase(bound);
  if (mustInline(bound, bound.result) || (isFixed && !keepsCall())) return inline(bound);
  // What a fast path falls back on is seldom run, so it stays out of the way.
  const isFallback = bound.call.name.startsWith(OVERRIDDEN) && frame.caller!.layer === "fast";
  const isEasy =
    definition.layer === "standard" ||
    frame.session.mode === "verdict" ||
    (isTrivial(bodyOf(definition)) && !isFallback);
  if (isRead(bound) && definition.layer !== "standard" && !isActive(definition, frame.caller)) {
    const { made, call } = prepareCall(bound);
    const mayFold = allConstant && (isFoldable(made.instance) || choosesLabel(made.instance));
    if (!mayFold && made.returns && readsBetterAsCall(bound, made.instance)) return call();
  }
  if (isEasy && !isActive(definition, frame.caller)) return inline(bound);
  if (allConstant && frame.rules !== "trusted") return runOnTrial(bound, true);
  const { made, call } = prepareCall(bound);
  // A label that stayed open would keep every path of the functions that are given it.
  frame.unrolls ||= allConstant && (made.instance.effect === PURE || choosesLabel(made.instance));
  return (made.inline && !isFallback && !keepsCall()) || (frame.unrolls && allConstant)
    ? inline(bound)
    : call();
}

function constantKey({ definition, frame, widths, args }: BoundCall): string | undefined {
  const { name } = definition.declaration;
  let key = `${name} ${frame.session.program.functions.get(name)!.indexOf(definition)}`;
  for (const [parameter, width] of widths) {
    if (width.op !== "constant") return undefined;
    key += ` ${parameter}=${width.value}`;
  }
  for (const arg of args) {
    for (const { expr } of leavesOf(arg)) {
      if (expr.op !== "constant") return undefined;
      key +=
        typeof expr.value === "string" ? ` ${expr.value.length}:${expr.value}` : ` ${expr.value}`;
    }
  }
  return key;
}

const NO_RESULT: Value = { type: { kind: "tuple", items: [] }, items: [] };

function invoke(bound: BoundCall): Value | undefined {
  const { frame, definition, result } = bound;
  const { flow, session } = frame;
  // Such a choice is open until execution, so it decides no verdict.
  if (
    session.mode === "verdict" &&
    result &&
    definition.declaration.name.startsWith("ConstrainUnpredictable")
  ) {
    return unknownValue(result);
  }
  const key = bound.args.every(isConstant) && !mustInline(bound) ? constantKey(bound) : undefined;
  // Within a recursion, a call that folds at one depth may exceed a limit at another.
  const isKept =
    key !== undefined && !(frame.pending && frame.pending.cycle === frame.caller!.pending?.cycle);
  const known = isKept ? session.constants.get(key) : undefined;
  if (known) return known === NO_RESULT ? undefined : known;
  const { length } = flow.block;
  const { assumptions } = flow;
  const value = run(bound, key !== undefined);
  if (!flow.live) throw DEAD_END;
  const folded =
    flow.block.length === length &&
    flow.assumptions === assumptions &&
    (!value || isConstant(value));
  if (isKept && folded) session.constants.set(key, value ?? NO_RESULT);
  return value;
}

function requestOf(frame: Frame, call: ast.Call): Request {
  const braces = call.parameters?.map(
    (parameter) => parameter && frame.scalar(parameter, "integer"),
  );
  return { call, braces, args: call.args.map((arg) => frame.evaluateAlone(arg)), setter: false };
}

function perform(frame: Frame, request: Request, hint: Hint): Value | undefined {
  frame.at = request.call.at;
  const bound = new Binder(frame, resolve(frame, request, hint), request).bind(hint);
  countCall(bound.frame);
  return invoke(frame.checks ? checkPreconditions(bound, () => invoke(bound)) : bound);
}

export function callFunction(frame: Frame, call: ast.Call, hint: Hint): Value | undefined {
  return perform(frame, requestOf(frame, call), hint);
}

export function requireResult(frame: Frame, call: ast.Call, value: Value | undefined): Value {
  if (value) return value;
  throw frame.error(`${call.name} gives no value`, call.at);
}

// A class, since V8 is slow to make an object literal that has a getter.
class AccessorPlace implements Place {
  constructor(
    private readonly frame: Frame,
    private readonly reading: Request,
  ) {}

  private writing(value: Value | undefined): Request {
    const { call, braces, args } = this.reading;
    return { call, braces, args: [...args, value], setter: true };
  }

  get type(): Type | undefined {
    const { frame } = this;
    const request = this.writing(undefined);
    frame.at = request.call.at;
    const definition = resolve(frame, request);
    return new Binder(frame, definition, request).typeOf(definition.declaration.args.at(-1)!.type);
  }

  get(hint?: Hint): Value {
    const { frame, reading } = this;
    return requireResult(frame, reading.call, perform(frame, reading, hint));
  }

  set(value: Value): void {
    perform(this.frame, this.writing(value), undefined);
  }
}

/** A getter and setter pair. Its arguments are evaluated once. */
export function accessorPlace(frame: Frame, call: ast.Call): Place {
  return new AccessorPlace(frame, requestOf(frame, call));
}
