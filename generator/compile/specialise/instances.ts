// Functions that stay functions: one instance for each set of widths and constant arguments.
import { PURE, READS, WRITES } from "../ir/ir.js";
import type { Block, Effect, Expr, Facts, Instance, Variable } from "../ir/ir.js";
import { factsOf, joinFacts, newVariable, node, reference, word } from "../ir/nodes.js";
import { between, magnitude, UINT32, UNBOUNDED, within } from "../ir/range.js";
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
import { DEAD_END, Flow } from "./flow.js";
import { Frame, type SpecialisedFunction } from "./frame.js";
import { runBody } from "./inline.js";
import { constantPlace } from "./locals.js";
import type { BoundCall } from "./signatures.js";
import { factsOfType, inSort, integerOf, isBits, leavesOf, mapLeaves, zeroOf } from "./values.js";
import type { Scalar, Value } from "./values.js";

/** Integer arguments are sorted into these classes of size, each with an instance of its own. */
const SIZE_CLASSES = [5, 6, 12, 24, 32, 48, 64];

// In IR nodes. Bigints are boxed and tuples allocated across a call, so such functions get more room.
const INLINE_SIZE = 24;
const INLINE_SIZE_IF_BOXING = 72;

interface Input {
  readonly name: string;
  readonly value: Scalar;
  /** Absent where the instance is specialised for this very value. */
  readonly facts?: Facts;
  /** What it adds to the instance's name. */
  readonly tag: string;
}

function integerInput(name: string, value: Scalar): Input {
  const { range } = value.expr;
  const size = SIZE_CLASSES.find((bits) => magnitude(range) <= 1n << BigInt(bits));
  if (size === undefined) return { name, value, facts: factsOf("integer", UNBOUNDED), tag: "" };
  const limit = 1n << BigInt(size);
  const facts = factsOf("integer", between(range.min < 0n ? -limit : 0n, limit));
  return { name, value, facts, tag: `${name}${range.min < 0n ? "S" : "U"}${size}` };
}

function inputOf(name: string, value: Scalar, frame: Frame): Input {
  const { expr, type } = value;
  if (expr.op === "constant" && type.kind !== "bits" && type.kind !== "real") {
    const text =
      type.kind === "enumeration" ? String(expr.value).replace(/^[^_]*_/, "") : String(expr.value);
    if (type.kind === "boolean") return { name, value, tag: `${name}${expr.value ? "On" : "Off"}` };
    if (type.kind === "integer")
      return { name, value, tag: `${name}${text.replace("-", "Minus")}` };
    if (type.kind === "enumeration") return { name, value, tag: `${name}${text}` };
    return { name, value, tag: `${name}${Buffer.from(text).toString("hex")}` };
  }
  if (type.kind === "integer") return integerInput(name, value);
  return { name, value, facts: factsOfType(type, frame.useVectors), tag: "" };
}

function inputsOf({ definition, frame, widths, args }: BoundCall): Input[] {
  const own = definition.declaration.args.map(({ name }, index) =>
    inputOf(name, args[index] as Scalar, frame),
  );
  const parameters = [...widths].filter(([name]) => !own.some((input) => input.name === name));
  // Widths are found in an order that depends on the call.
  parameters.sort(([a], [b]) => (a < b ? -1 : 1));
  return [...parameters.map(([name, width]) => inputOf(name, integerOf(width), frame)), ...own];
}

function nameOf({ definition, frame }: BoundCall, inputs: readonly Input[]): string {
  const { name } = definition.declaration;
  const overloads = frame.session.program.functions.get(name)!;
  const position = overloads.length - overloads.indexOf(definition);
  return [
    definition === overloads[0] ? name : `${name}__${position}`,
    ...inputs.map(({ tag }) => tag).filter(Boolean),
  ].join("_");
}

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
  if (someExprIn(body, ({ op }) => op === "word" || op === "address")) return true;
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
function addReturns(made: SpecialisedFunction, flow: Flow, isRecursive: boolean): void {
  const { instance } = made;
  const declared = instance.results;
  const returned = flow.exits.map(({ value }) =>
    (value ? leavesOf(value) : []).map((leaf, index) => {
      const expr = inSort(leaf, declared[index]);
      return expr.sort === "vector" && isBits(leaf) ? ownedVector(expr, leaf.type.width) : expr;
    }),
  );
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
  if (!isRecursive && made.returns) {
    instance.results = columns
      .filter((_, index) => !constants[index])
      .map((column) => column.reduce<Facts>(joinFacts, column[0]));
  }
}

function build(bound: BoundCall, inputs: readonly Input[], made: SpecialisedFunction): void {
  const { definition } = bound;
  const { session, depth } = bound.frame;
  const { instance } = made;
  const flow = new Flow();
  const frame = new Frame(
    { session, flow, word: word(0, 0), errors: made.errors },
    definition.source,
    definition.layer,
    definition,
  );
  frame.depth = depth;
  const exprs = new Map<string, Expr>();
  for (const { name, value, facts } of inputs) {
    const variable = facts && newVariable(name, facts, false);
    if (variable) instance.parameters.push(variable);
    exprs.set(name, variable ? reference(variable) : value.expr);
    if (bound.widths.has(name))
      frame.declare(name, constantPlace(frame, name, integerOf(exprs.get(name)!)));
  }
  const { args, result } = definition.declaration;
  const { resolveType } = session.walker;
  const values = args.map(({ name, type }) => ({
    type: resolveType(frame, type),
    expr: exprs.get(name)!,
  }));
  runBody({ ...bound, frame, args: values, result: result && resolveType(frame, result) });
  addReturns(made, flow, made.isRecursive);
  instance.body = simplify(flow.block, frame.useVectors);
  instance.effect = effectOf(instance.body);
  made.inline = !made.isRecursive && shouldInline(instance, frame.useVectors);
}

export interface PreparedCall {
  readonly made: SpecialisedFunction;
  /** Emits the call. */
  call(): Value | undefined;
}

export function prepareCall(bound: BoundCall): PreparedCall {
  const { frame, definition, result } = bound;
  const inputs = inputsOf(bound);
  const name = nameOf(bound, inputs);
  let made = frame.session.instances.get(name);
  if (!made) {
    const results = result
      ? leavesOf(zeroOf(result, false)).map(({ type }) => factsOfType(type, frame.useVectors))
      : [];
    const instance: Instance = {
      name,
      functionName: definition.declaration.name,
      parameters: [],
      results,
      body: [],
      effect: WRITES,
    };
    made = { instance, returns: true, inline: false, isRecursive: false, errors: [] };
    frame.session.instances.set(name, made);
    build(bound, inputs, made);
  } else if (!made.constants) {
    made.isRecursive = true;
  }
  return { made, call: () => emitCall(bound, inputs, made) };
}

function emitCall(
  { frame, result }: BoundCall,
  inputs: readonly Input[],
  made: SpecialisedFunction,
): Value | undefined {
  const { flow, task } = frame;
  const { instance, constants = [] } = made;
  const callers = frame.caller!.chain;
  task.errors.push(...made.errors.map((error) => error.reachedThrough(callers)));
  const args = inputs.flatMap(({ value, facts }) => (facts ? [inSort(value, facts)] : []));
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
  return (
    result && mapLeaves(zeroOf(result, false), (_, index) => constants[index] ?? outputs.shift()!)
  );
}
