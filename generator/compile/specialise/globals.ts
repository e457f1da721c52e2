// Names that are not local: constants, labels, and variables, which are the processor's state.
import { isUsers } from "../call-graph.js";
import { CompileError } from "../error.js";
import { PURE, type Block, type Expr } from "../ir/ir.js";
import {
  ADDRESS,
  integer,
  isOfInstruction,
  newVariable,
  reference,
  string,
  word,
} from "../ir/nodes.js";
import { hasEffects, someExpr, someExprIn, someStatement } from "../ir/walk.js";
import type { GlobalDefinition } from "../program.js";
import { valueOfType } from "./constraints.js";
import type { Global } from "./findings.js";
import { Flow } from "./flow.js";
import { Frame, type Place, type Session } from "./frame.js";
import { constantPlace, readOnly } from "./locals.js";
import { bindsCpu, statePlace } from "./storage.js";
import { frameFor, namedType, resolveTrustedType, resolveType } from "./types.js";
import { bits, factsOfType, FEATURE, isConstant, leavesOf, mapLeaves, zeroOf } from "./values.js";
import type { Type, Value } from "./values.js";

/** A value about which nothing is known but its type. */
export function unknownValue(type: Type): Value {
  return mapLeaves(zeroOf(type, false), (leaf) =>
    reference(newVariable("unknown", factsOfType(leaf.type, false), true)),
  );
}

/** Runs a global's declaration in a frame of its own. */
export function firstValue(own: Frame, { declaration }: GlobalDefinition): Value {
  const { name, type, value } = declaration;
  const isCpu = bindsCpu(own, name);
  const declared = type && (isCpu ? resolveTrustedType : resolveType)(own, type);
  if (value) return declared ? own.evaluateAs(value, declared) : own.evaluate(value);
  return isCpu ? zeroOf(declared!, false) : valueOfType(own, type!, declared!, "nearestZero");
}

function isFilled({ op, args: [length, first] }: Expr): boolean {
  if (op !== "array" || length.op !== "constant") return false;
  return first.op === "constant" || (first.op === "extern" && first.extern.name === "zeroVector");
}

function startOf(definition: GlobalDefinition, value: Value, block: Block): Global["start"] {
  const { mutable } = definition.declaration;
  const exprs = leavesOf(value).map(({ expr }) => expr);
  const anywhere = (test: (expr: Expr) => boolean): boolean =>
    exprs.some((expr) => someExpr(expr, test)) || someExprIn(block, test);
  if (!hasEffects(block) && exprs.every((expr) => expr.op === "constant" || isFilled(expr)))
    return "known";
  if (anywhere(isOfInstruction)) return "repeated";
  const isCheap = isUsers(definition)
    ? !someStatement(block, ({ kind }) => kind !== "declare") &&
      !anywhere(({ op }) => op === "call")
    : !hasEffects(block);
  return !mutable && isCheap && !anywhere(({ effect }) => effect !== PURE)
    ? "repeated"
    : "computed";
}

/** Tries a global's declaration, to see how it gets its first value. */
export function examine(session: Session, definition: GlobalDefinition, depth = 0): Global {
  const known = session.globals.get(definition);
  if (known) return known;
  const { source, layer, declaration } = definition;
  const flow = new Flow();
  const errors: CompileError[] = [];
  const own = new Frame({ session, flow, word: word(0, 0), errors }, source, layer);
  [own.at, own.depth] = [declaration.at, depth];
  if (session.globals.has(definition))
    throw own.error(`${declaration.name} is defined in terms of itself`);
  session.globals.set(definition, undefined);
  let value: Value | undefined;
  try {
    flow.untilDeadEnd(() => (value = firstValue(own, definition)));
  } catch (thrown) {
    if (!(thrown instanceof CompileError)) throw thrown;
    errors.push(thrown);
  } finally {
    session.globals.delete(definition);
  }
  const start = value && flow.live ? startOf(definition, value, flow.block) : "repeated";
  const isFixed = !declaration.mutable && !!value && isConstant(value);
  if (start === "computed" && !isFixed) value = zeroOf(value!.type, false);
  const global: Global = { start, value, isFixed, errors, states: new Set() };
  session.globals.set(definition, global);
  return global;
}

function definedPlace(frame: Frame, definition: GlobalDefinition): Place {
  const { name, type, value, mutable } = definition.declaration;
  if (!value && !(type && mutable)) throw frame.missing(`${name} is declared without a value`);
  const global = examine(frame.session, definition, frame.depth + 1);
  if (global.start === "repeated") {
    const own = frameFor(definition, frame);
    const first = firstValue(own, definition);
    if (mutable) throw own.error(`the first value of ${name} cannot depend on the instruction`);
    return constantPlace(frame, name, first);
  }
  frame.task.errors.push(...global.errors);
  if (global.isFixed) return constantPlace(frame, name, global.value!);
  const place = statePlace(frame, name, global.value!, global.states);
  return mutable ? place : readOnly(frame, name, place);
}

function labelValue(frame: Frame, name: string): Value | undefined {
  const { labelTypes, types } = frame.session.program;
  const typeName = labelTypes.get(name);
  if (name.startsWith("FEAT_") && !(typeName && isUsers(types.get(typeName)!)))
    return { type: FEATURE, expr: string(name) };
  return typeName === undefined
    ? undefined
    : { type: namedType(frame, typeName), expr: string(name) };
}

export function globalPlace(frame: Frame, name: string): Place | undefined {
  if (name === "Instruction_word")
    return constantPlace(frame, name, bits(frame.task.word, integer(32)));
  if (name === "Instruction_address") return constantPlace(frame, name, bits(ADDRESS, integer(64)));
  const definition = frame.session.program.globals.get(name);
  if (definition) return definedPlace(frame, definition);
  const label = labelValue(frame, name);
  return label && constantPlace(frame, name, label);
}
