// Globals whose first values take code to find. That code runs once, before an instruction uses one.
import { isUsers } from "../call-graph.js";
import { CompileError } from "../error.js";
import { not } from "../ir/conditions.js";
import { READS, WRITES, type Block, type Instance, type State } from "../ir/ir.js";
import { factsOf, FALSE, node, TRUE, word } from "../ir/nodes.js";
import { statesOf } from "../ir/reach.js";
import { simplify } from "../passes/simplify.js";
import type { GlobalDefinition } from "../program.js";
import type { Global } from "./findings.js";
import { Flow } from "./flow.js";
import { Frame, type Session, type Task } from "./frame.js";
import { examine, firstValue } from "./globals.js";
import { statePlace } from "./storage.js";

/** The user's globals are one group, because what one starts as may depend on when another changes. */
const USERS = "globals";

const BOOLEAN = factsOf("boolean");

export function usersGlobals({ program, calls }: Session): GlobalDefinition[] {
  const declared = [...program.globals.values()].filter(
    (each) => isUsers(each) && (each.declaration.value || each.declaration.mutable),
  );
  return calls.dependenciesFirst(declared);
}

/** Runs the declarations that need it, in order. With `all`, also those that may only fail. */
export function initialise(
  task: Task,
  definitions: readonly GlobalDefinition[],
  all: boolean,
): void {
  const { session, flow } = task;
  for (const definition of definitions) {
    const { start, value, isFixed, states } = examine(session, definition);
    if (!flow.live || start === "known" || (start === "repeated" && !all)) continue;
    const own = new Frame(task, definition.source, definition.layer);
    own.at = definition.declaration.at;
    try {
      flow.untilDeadEnd(() => {
        const first = firstValue(own, definition);
        if (start === "computed" && !isFixed)
          statePlace(own, definition.declaration.name, value!, states).set(first);
      });
    } catch (thrown) {
      if (!(thrown instanceof CompileError)) throw thrown;
      own.abandon(thrown);
    }
  }
}

function initialiserOf(
  session: Session,
  group: string,
  members: () => GlobalDefinition[],
): Instance | undefined {
  const { initialisers } = session;
  if (initialisers.has(group)) return initialisers.get(group);
  initialisers.set(group, undefined);
  const flow = new Flow();
  // A global's errors are reported where it is used.
  initialise({ session, flow, word: word(0, 0), errors: [] }, members(), false);
  if (flow.block.length === 0) return undefined;
  if (flow.live) flow.end({ kind: "return", values: [] });
  const body = withInitialisation(session, simplify(flow.block, session.mode === "optimised"));
  const name = `initialise$${group}`;
  const instance: Instance = {
    name,
    functionName: "initialise",
    parameters: [],
    results: [],
    body,
    effect: WRITES,
  };
  initialisers.set(group, instance);
  return instance;
}

/** It is marked as done only afterwards, so that one that fails does so for every instruction. */
function once(instance: Instance): Block[number] {
  const state: State = {
    name: `${instance.name}$done`,
    owner: "globals",
    representation: "boolean",
    initial: FALSE,
  };
  const done = node({ op: "state", state }, BOOLEAN, [], READS);
  const then: Block = [
    { kind: "effect", value: node({ op: "call", instance }, BOOLEAN, [], WRITES), final: false },
    { kind: "store", target: done, value: TRUE },
  ];
  return { kind: "if", condition: not(done), then, otherwise: [] };
}

/** Opens a body with what the globals that it uses need. */
export function withInitialisation(session: Session, body: Block): Block {
  const candidates: [GlobalDefinition, Global][] = [];
  session.globals.forEach((global, definition) => {
    if (global?.states.size && (global.start === "computed" || isUsers(definition)))
      candidates.push([definition, global]);
  });
  if (candidates.length === 0) return body;
  const used = statesOf(body);
  const groups = new Map<string, () => GlobalDefinition[]>();
  for (const [definition, global] of candidates) {
    if (![...global.states].some((state) => used.has(state))) continue;
    if (isUsers(definition)) groups.set(USERS, () => usersGlobals(session));
    else groups.set(`only$${definition.declaration.name}`, () => [definition]);
  }
  const instances = [...groups.keys()]
    .sort()
    .flatMap((group) => initialiserOf(session, group, groups.get(group)!) ?? []);
  return [...instances.map(once), ...body];
}
