// Where specialising starts.
import type { Block } from "../../asl/ast.js";
import type { BitPattern, Diagram } from "../../model/spec.js";
import type { Code } from "../../model/code.js";
import { wholeFile, type Snippet } from "../../source/source.js";
import { CallGraph } from "../call-graph.js";
import { bitsOf } from "../ir/integers.js";
import { integer, word } from "../ir/nodes.js";
import type { Layer, Program } from "../program.js";
import { evaluate } from "./expressions.js";
import { Flow } from "./flow.js";
import { Frame, type Mode, type Session, type Task, type Walker } from "./frame.js";
import { fieldPlace } from "./locals.js";
import { placeOf } from "./places.js";
import { execute } from "./statements.js";
import { resolveType } from "./types.js";
import { bits } from "./values.js";

const walker: Walker = { evaluate, execute, placeOf, resolveType };

const NO_SOURCE = wholeFile({ path: "", text: "" });

const LOOP_SECONDS = 3;

/** JavaScript's usual stack holds about twice this many small calls. */
const DEEPEST = 4000;

export function createSession(
  program: Program,
  mode: Mode,
  hasFeature: (name: string) => boolean,
): Session {
  return {
    program,
    mode,
    walker,
    hasFeature,
    namedTypes: new Map(),
    constants: new Map(),
    instances: new Map(),
    instanceNames: new Set(),
    states: new Map(),
    calls: new CallGraph(program),
    globals: new Map(),
    initialisers: new Map(),
    loopSeconds: LOOP_SECONDS,
    deepest: DEEPEST,
    failures: new Map(),
  };
}

/** A frame for a user's code that stands outside any page or function. */
export function topFrame(session: Session, source: Snippet): Frame {
  return new Frame({ session, flow: new Flow(), word: word(0, 0), errors: [] }, source, "own");
}

export interface PageScope {
  readonly diagram: Diagram;
  /** The words in question, which lie within the diagram. */
  readonly words: BitPattern;
  readonly layer: Layer;
  readonly wishes?: Task["wishes"];
  /** Opens the block with a temporary for each open field. */
  readonly namesFields?: boolean;
}

/** A frame in which the diagram's fields are in scope. */
export function pageFrame(
  session: Session,
  { diagram, words, layer, wishes, namesFields }: PageScope,
): Frame {
  const task = {
    session,
    flow: new Flow(),
    word: word(words.mask, words.value),
    errors: [],
    wishes,
  };
  const frame = new Frame(task, NO_SOURCE, layer);
  for (const { name, low, width } of diagram.fields) {
    const part = bitsOf(task.word, integer(low), integer(width));
    const value = bits(namesFields ? task.flow.pin(part, name) : part, integer(width));
    frame.declare(name, fieldPlace(frame, name, value));
  }
  return frame;
}

/** Runs a page's blocks in one scope. Those after an error are still checked. */
export function runBlocks(frame: Frame, blocks: readonly Code<Block>[]): void {
  const { flow } = frame;
  for (const [index, { source, tree, fault }] of blocks.entries()) {
    frame.source = source;
    execute(frame, tree);
    if (flow.live) continue;
    const last = flow.block.at(-1);
    if (last?.kind === "stop" && last.error && !fault)
      flow.isolate([], () => runBlocks(frame, blocks.slice(index + 1)));
    flow.live = false;
    return;
  }
}
