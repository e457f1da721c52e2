// Functions that stay functions: one instance for each set of widths and constant arguments.
import { shortHash } from "../../source/hash.js";
import { PURE, READS, WRITES } from "../ir/ir.js";
import type { Block, Effect, Expr, Facts, Instance, Variable } from "../ir/ir.js";
import {
  factsOf,
  isOfInstruction,
  joinFacts,
  newVariable,
  node,
  reference,
  smallValue,
  word,
} from "../ir/nodes.js";
import { UINT32, within } from "../ir/range.js";
import { somewhere } from "../ir/reach.js";
import { ownedVector } from "../ir/vectors.js";
import {
  expressionsOf,
  forEachStatement,
  sizeOf,
  someExprIn,
  someStatement,
  writesState,
} from "../ir/walk.js";
import { simplify } from "../passes/simplify.js";
import { withElements } from "./arrays.js";
import { allExceptions, passOn } from "./exceptions.js";
import type { SpecialisedFunction } from "./findings.js";
import { DEAD_END, Flow } from "./flow.js";
import { Frame } from "./frame.js";
import { runBody } from "./inline.js";
import { inputsOf, keyOf, nameOf, type Input, type Inputs } from "./inputs.js";
import { constantPlace } from "./locals.js";
import type { BoundCall } from "./signatures.js";
import {
  describe,
  factsOfType,
  inSort,
  INTEGER,
  integerOf,
  isBits,
  leavesOf,
  mapLeaves,
  zeroOf,
} from "./values.js";
import type { Scalar, Type, Value } from "./values.js";

// In IR nodes. Bigints are boxed and tuples allocated across a call, so such functions get more room.
const INLINE_SIZE = 24;
const INLINE_SIZE_IF_BOXING = 72;

const isOfProcessor = (expr: Expr): boolean =>
  expr.op === "state" || (expr.op === "extern" && expr.extern.effect !== PURE);

const usesState = somewhere(isOfProcessor);

const usesProcessor = somewhere(isOfProcessor, {
  inStatement: (statement) => statement.kind === "stop" && !statement.checked,
});

/** Whether constant arguments are all that it takes to run, or to fail a check. */
export const isFoldable = ({ body }: Instance): boolean => !usesProcessor(body);

/** Whether it finds a label from its arguments alone, or else ends the instruction. */
export const choosesLabel = ({ results, body }: Instance): boolean =>
  results.length === 1 && results[0].sort === "string" && !usesState(body);

/** A value as it crosses a call, where it is kept as `facts` say. */
function crossing(block: Block, value: Scalar, facts: Facts): Expr {
  return facts.element ? withElements(block, value, facts.element) : inSort(value, facts);
}

const widthOf = ({ type }: Scalar): number | undefined =>
  type.kind === "bits" ? smallValue(type.width) : undefined;

const usesInstruction = (body: Block): boolean => someExprIn(body, isOfInstruction);

function effectOf(body: Block): Effect {
  let effect: Effect = PURE;
  forEachStatement(body, (statement) => {
    if (statement.kind === "stop" || writesState(statement)) effect = WRITES;
    if (expressionsOf(statement).some((expr) => expr.effect === WRITES)) effect = WRITES;
  });
  const readsState = (expr: Expr): boolean =>
    expr.op === "state" ||
    (expr.op === "extern" && expr.extern.effect === READS) ||
    (expr.op === "call" && expr.instance.effect === READS);
  return effect === PURE && someExprIn(body, readsState) ? READS : effect;
}

function shouldInline({ body, parameters, results }: Instance, optimise: boolean): boolean {
  if (usesInstruction(body)) return true;
  if (!optimise || someStatement(body, ({ kind }) => kind === "for" || kind === "loop"))
    return false;
  // A check such as `CheckSPAlignment()` reads best by its name, and inlining tells nothing new.
  if (parameters.length + results.length === 0 && body[0]?.kind === "if") return false;
  const size = sizeOf(body);
  const values = [...parameters.map(({ facts }) => facts), ...results];
  const boxes =
    results.length > 1 ||
    values.some(({ sort, range }) => sort === "integer" && !within(range, UINT32));
  return size <= (boxes ? INLINE_SIZE_IF_BOXING : INLINE_SIZE);
}

/** Turns the body's exits into returns, of those leaves of the result that are not constant. */
function addReturns(made: SpecialisedFunction, { flow, result, useVectors }: Frame): void {
  const { instance, isRecursive } = made;
  const declared = instance.results;
  const returned = flow.exits.map(({ block, value, thrown }) => {
    // The caller ignores what comes with an exception.
    const given = thrown ? result && zeroOf(result, useVectors) : value;
    return (given ? leavesOf(given) : []).map((leaf, index) => {
      const expr = crossing(block, leaf, declared[index]);
      return expr.sort === "vector" && isBits(leaf) ? ownedVector(expr, leaf.type.width) : expr;
    });
  });
  const columns = declared.map((_, index) => returned.map((values) => values[index]));
  const constants = columns.map(([first, ...rest]) =>
    !isRecursive &&
    first?.op === "constant" &&
    rest.every((other) => other.op === "constant" && other.value === first.value)
      ? first
      : undefined,
  );
  flow.exits.forEach(({ block }, index) => {
    block.push({
      kind: "return",
      values: returned[index].filter((_, column) => !constants[column]),
    });
  });
  made.constants = constants;
  made.returns = returned.length > 0;
  made.onlyThrows = made.returns && flow.exits.every(({ thrown }) => thrown);
  if (!isRecursive && made.returns) {
    instance.results = columns
      .filter((_, index) => !constants[index])
      .map((column) => column.reduce<Facts>(joinFacts, column[0]));
  }
}

/** Makes the instance's parameters. Their types are as it sees them, whichever call came first. */
function receive(frame: Frame, bound: BoundCall, inputs: Inputs, instance: Instance): Value[] {
  const variables = new Map<Input, Variable>();
  const exprOf = (input: Input, type: Type): Expr => {
    if (!input.isPassed) return input.value.expr;
    const facts = input.facts ?? factsOfType(type, frame.useVectors);
    if (!variables.has(input)) variables.set(input, newVariable(input.name, facts, false));
    return reference(variables.get(input)!);
  };
  for (const input of [...inputs.parameters, ...inputs.args.flat()]) {
    const { name } = input;
    if (bound.widths.has(name))
      frame.declare(name, constantPlace(frame, name, integerOf(exprOf(input, INTEGER))));
  }
  const values = bound.definition.declaration.args.map(({ name, type }, index) => {
    const shape = zeroOf(frame.session.walker.resolveType(frame, type), false);
    const value = mapLeaves(shape, (leaf, at) => exprOf(inputs.args[index][at], leaf.type));
    // A later argument's type may mention this one.
    if (!bound.widths.has(name)) frame.declare(name, constantPlace(frame, name, value));
    return value;
  });
  const counts = inputs.counts.map((input) => exprOf(input, INTEGER));
  frame.pending = bound.frame.pending && { ...bound.frame.pending, counts };
  instance.parameters.push(...inputs.all.flatMap((input) => variables.get(input) ?? []));
  return values;
}

function build(bound: BoundCall, inputs: Inputs, made: SpecialisedFunction): void {
  const { definition } = bound;
  const { name, result: written, at } = definition.declaration;
  const { session, depth } = bound.frame;
  const { instance, errors, throws } = made;
  const flow = new Flow();
  const task = { session, flow, word: word(0, 0), errors, throws };
  const frame = new Frame(task, definition.source, definition.layer, definition);
  [frame.depth, frame.at] = [depth, at];
  const args = receive(frame, bound, inputs, instance);
  const result = written && session.walker.resolveType(frame, written);
  const leaves = result ? leavesOf(zeroOf(result, false)) : [];
  instance.results = leaves.map(({ type }) => factsOfType(type, frame.useVectors));
  if (frame.pending?.cycle.mayThrow)
    for (const type of allExceptions(frame)) throws.set(describe(type), type);
  const expected = throws.size;
  instance.declared = args
    .flatMap(leavesOf)
    .map((leaf) => ({ value: leaf.expr, width: widthOf(leaf) }));
  runBody({ ...bound, frame, args, result });
  addReturns(made, frame);
  instance.resultWidths = leaves.filter((_, index) => !made.constants![index]).map(widthOf);
  instance.body = simplify(flow.block, frame.useVectors);
  // The calls that it makes of itself were given the effect that it started with.
  if (!made.isRecursive) instance.effect = effectOf(instance.body);
  made.inline = !made.isRecursive && shouldInline(instance, frame.useVectors);
  if (!made.isRecursive || (throws.size === expected && !usesInstruction(instance.body))) return;
  const what =
    throws.size > expected ? "throw this exception" : "read the instruction or its address";
  const error = frame.error(`${name} is recursive, so it cannot ${what}`, at, "missing");
  flow.block = instance.body = [];
  frame.abandon(error);
}

export interface PreparedCall {
  readonly made: SpecialisedFunction;
  /** Emits the call. */
  call(): Value | undefined;
}

export function prepareCall(bound: BoundCall): PreparedCall {
  const { frame, definition } = bound;
  const { instances, instanceNames } = frame.session;
  const inputs = inputsOf(bound);
  const key = keyOf(bound, inputs);
  let made = instances.get(key);
  if (!made) {
    const readable = nameOf(bound, inputs, key);
    const name = instanceNames.has(readable) ? `${readable}_${shortHash(key)}` : readable;
    instanceNames.add(name);
    const functionName = definition.declaration.name;
    const isFastPath = definition.layer === "fast";
    made = {
      instance: {
        name,
        functionName,
        isFastPath,
        parameters: [],
        results: [],
        body: [],
        effect: WRITES,
      },
      returns: true,
      inline: false,
      isRecursive: frame.pending !== undefined,
      throws: new Map(),
      onlyThrows: false,
      errors: [],
    };
    instances.set(key, made);
    build(bound, inputs, made);
  } else if (!made.constants) {
    made.isRecursive = true;
  }
  return { made, call: () => emitCall(bound, inputs, made) };
}

function emitCall(
  { frame, result }: BoundCall,
  inputs: Inputs,
  made: SpecialisedFunction,
): Value | undefined {
  const { flow, task } = frame;
  const { instance, constants = [] } = made;
  if (made.errors.length > 0 && task.errors !== made.errors) {
    const callers = frame.caller!.chain;
    task.errors.push(...made.errors.map((error) => error.reachedThrough(callers)));
  }
  const args = inputs.all
    .filter(({ isPassed }) => isPassed)
    .map(({ value }, index) => crossing(flow.block, value, instance.parameters[index].facts));
  const { results } = instance;
  const value = node(
    { op: "call", instance },
    results.length === 1 ? results[0] : factsOf("boolean"),
    args,
    instance.effect,
  );
  if (!made.returns) {
    flow.end({ kind: "effect", value, final: true });
    throw DEAD_END;
  }
  let outputs: Expr[] = [];
  if (results.length === 0) {
    flow.emit({ kind: "effect", value, final: false });
  } else if (results.length === 1) {
    outputs = [value.effect === PURE ? value : flow.pin(value, "result")];
  } else {
    const variables: Variable[] = results.map((facts) => newVariable("result", facts, true));
    flow.emit({ kind: "destructure", variables, value });
    outputs = variables.map((variable) => reference(variable));
  }
  passOn(frame, [...made.throws.values()], made.onlyThrows);
  if (!flow.live) throw DEAD_END;
  return (
    result && mapLeaves(zeroOf(result, false), (_, index) => constants[index] ?? outputs.shift()!)
  );
}
