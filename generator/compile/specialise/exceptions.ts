// `throw` and `try`. A throw jumps to its catcher where that is in the same piece of IR. Otherwise it
// leaves the exception in globals and returns, and the caller looks there.
import type * as ast from "../../asl/ast.js";
import { CompileError } from "../error.js";
import { equal } from "../ir/conditions.js";
import { WRITES, type Block, type Expr, type Extern } from "../ir/ir.js";
import { callExtern, factsOf, integer, string } from "../ir/nodes.js";
import { branch, joinSlots, joinValues, type Path } from "./branches.js";
import { sameKind } from "./conform.js";
import type { Exit, Handler } from "./flow.js";
import type { Frame, Place } from "./frame.js";
import { assignmentsIn, constantPlace } from "./locals.js";
import { statePlace } from "./storage.js";
import { namedType } from "./types.js";
import { describe, integerOf, STRING, zeroOf, type Type, type Value } from "./values.js";

type Of<Kind> = Extract<ast.Statement, { kind: Kind }>;

const STOP: Extern = { name: "stop", parameters: ["string", "string"], effect: WRITES };

const text = (expr: Expr): Value => ({ type: STRING, expr });

const stored = (frame: Frame, name: string, type: Type): Place =>
  statePlace(frame, `$${name}`, zeroOf(type, false));

/** The name of the type of the exception under way, which is empty if there is none. */
const thrownType = (frame: Frame): Place => stored(frame, "thrown", STRING);
const thrownReason = (frame: Frame): Place => stored(frame, "reason", STRING);
const thrownValue = (frame: Frame, type: Type): Place =>
  stored(frame, `thrown$${describe(type)}`, type);

/** `reason` is what the instruction ends with if nothing catches it. */
function raise(frame: Frame, value: Value, reason: Expr): void {
  const { flow, task } = frame;
  const { type } = value;
  const handler = flow.handlers.findLast((each) => each.catches(type));
  if (handler) {
    const held = flow.hold(value, "exception");
    const variables = new Map(handler.slots.map((slot) => [slot, flow.read(slot)]));
    flow.exits.push({ block: flow.block, value: held, thrown: { handler, variables } });
  } else if (task.throws) {
    task.throws.set(describe(type), type);
    thrownValue(frame, type).set(value);
    thrownReason(frame).set(text(reason));
    thrownType(frame).set(text(string(describe(type))));
    flow.exits.push({ block: flow.block, value: undefined, thrown: { variables: new Map() } });
  } else if (reason.op === "constant") {
    flow.emit({
      kind: "stop",
      outcome: "unsupported",
      reason: String(reason.value),
      checked: true,
    });
  } else {
    const stop = callExtern(STOP, factsOf("boolean"), [string("unsupported"), reason]);
    flow.emit({ kind: "effect", value: stop, final: true });
  }
  flow.live = false;
}

export function throwStatement(frame: Frame, { value: written, at }: Of<"throw">): void {
  const value = written ? frame.evaluate(written) : frame.caught;
  if (!value) throw frame.error("there is no exception here to throw again");
  if (value.type.kind !== "record")
    throw frame.error(`only an exception can be thrown, but this is ${describe(value.type)}`);
  const error = new CompileError(
    `nothing catches the ${value.type.name} thrown`,
    frame.source.locate(at),
  );
  raise(frame, value, string(frame.reasonFor(error)));
}

/** After a call: goes on with the exception that it ended in, if it did. `surely` says that it did. */
export function passOn(frame: Frame, types: readonly Type[], surely: boolean): void {
  if (types.length === 0) return;
  const name = thrownType(frame).get().expr!;
  const arms = types.map((type, index) => ({
    condition:
      surely && index === types.length - 1 ? undefined : () => equal(name, string(describe(type))),
    body(): void {
      thrownType(frame).set(text(string("")));
      raise(frame, thrownValue(frame, type).get(), thrownReason(frame).get().expr!);
    },
  }));
  branch(frame.flow, arms);
}

/** What a recursive function is taken to throw, before its body is known. */
export function allExceptions(frame: Frame): Type[] {
  const { types } = frame.session.program;
  const isException = (name: string, depth = 0): boolean => {
    const type = types.get(name)?.declaration.type;
    if (type?.kind === "named") return depth < types.size && isException(type.name, depth + 1);
    return type?.kind === "record" && type.keyword === "exception";
  };
  return [...types.keys()]
    .filter((name) => isException(name))
    .map((name) => namedType(frame, name));
}

function handle(
  frame: Frame,
  catcher: Of<"try">["catchers"][number],
  type: Type | undefined,
  value: Value,
): void {
  const outer = frame.caught;
  frame.caught = value;
  try {
    frame.scoped(() => {
      if (catcher.name !== undefined)
        frame.declare(
          catcher.name,
          constantPlace(frame, catcher.name, frame.require(value, type!)),
        );
      frame.session.walker.execute(frame, catcher.body);
    });
  } finally {
    frame.caught = outer;
  }
}

/** The body becomes a block that every throw leaves, with a number for the type that it threw. */
export function tryStatement(frame: Frame, { body, catchers }: Of<"try">): void {
  const { flow, session } = frame;
  const caughtTypes = catchers.map(({ type }) => type && session.walker.resolveType(frame, type));
  const catcherOf = (type: Type): number =>
    caughtTypes.findIndex((caught) => !caught || sameKind(type, caught));
  const assigned = [...assignmentsIn(body, session.program).keys()];
  const handler: Handler = {
    catches: (type) => catcherOf(type) >= 0,
    slots: assigned.flatMap((name) => frame.lookup(name)?.slots ?? []),
  };
  const [block, declarations]: [Block, Block] = [[], []];
  const firstExit = flow.exits.length;
  flow.handlers.push(handler);
  const end = flow.isolate(block, () => frame.scoped(() => session.walker.execute(frame, body)));
  flow.handlers.pop();

  const exits = flow.exits.splice(firstExit);
  const isCaught = (exit: Exit): boolean => exit.thrown?.handler === handler;
  flow.exits.push(...exits.filter((exit) => !isCaught(exit)));
  const paths: Path[] = [
    ...exits
      .filter(isCaught)
      .map(({ block, thrown, value }) => ({ block, writes: thrown!.variables, result: value })),
    ...(end.live ? [{ block, writes: end.writes }] : []),
  ];
  const label = { name: "attempt" };
  const conditions = block.flatMap((each) => (each.kind === "if" ? [each.condition] : []));
  const meeting = {
    blocks: paths.map((path) => path.block),
    conditions,
    declarations,
    within: block,
  };
  const thrown = new Map(
    paths.flatMap(({ result }) => (result ? [[describe(result.type), result.type]] : [])),
  );
  const names = [...thrown.keys()];
  const numbers = paths.map(({ result }) =>
    integerOf(integer(result ? names.indexOf(describe(result.type)) + 1 : 0)),
  );
  joinSlots(flow, paths, meeting);
  const number = paths.length > 0 ? joinValues(numbers, meeting, "thrown", true).expr : undefined;
  const arms = [...thrown].map(([name, type], index) => {
    const values = paths.map(({ result }) =>
      result && describe(result.type) === name ? result : zeroOf(type, frame.useVectors),
    );
    const value = joinValues(values, meeting, "exception", true, type);
    const chosen = catcherOf(type);
    const isLastWay = !end.live && index === thrown.size - 1;
    return {
      condition: isLastWay ? undefined : () => equal(number!, integer(index + 1)),
      body: () => handle(frame, catchers[chosen], caughtTypes[chosen], value),
    };
  });
  for (const path of paths) path.block.push({ kind: "break", label });
  flow.block.push(...declarations, { kind: "block", label, body: block });
  flow.live = paths.length > 0;
  branch(flow, arms);
}
