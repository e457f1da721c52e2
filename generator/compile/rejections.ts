// Finds the words of a diagram that its decode pseudocode turns away. The word's bits are fixed one
// at a time, each chosen from a condition that is still open, until no such condition is left.
import type * as ast from "../asl/ast.js";
import type { BitPattern, Encoding } from "../model/spec.js";
import { CompileError } from "./error.js";
import type { Block, Statement } from "./ir/ir.js";
import { someStatement } from "./ir/walk.js";
import { decidingBit } from "./ir/word-bits.js";
import type { Session } from "./specialise/frame.js";
import { pageFrame, runBlocks } from "./specialise/session.js";
import { splitOn } from "./word-sets.js";

export interface Rejection {
  readonly pattern: BitPattern;
  readonly verdict: "undefined" | "see";
}

const MAX_STEPS = 50_000;

const rejects = (statement: Statement): boolean =>
  statement.kind === "stop" && (statement.outcome === "undefined" || statement.outcome === "see");

const leaves = (statement: Statement): boolean =>
  statement.kind === "stop" ||
  statement.kind === "break" ||
  (statement.kind === "effect" && statement.final);

/** Whether the word and features alone could lead to a rejection in the block. */
function mayReject(block: readonly Statement[]): boolean {
  return block.some((statement) => {
    if (statement.kind === "block") return mayReject(statement.body);
    if (statement.kind !== "if") return rejects(statement);
    return (
      (mayReject(statement.then) || mayReject(statement.otherwise)) &&
      decidingBit(statement.condition) !== undefined
    );
  });
}

/** A verdict, the bit to fix next, or `undefined` for no objection. */
function judge(block: Block): Rejection["verdict"] | number | undefined {
  for (const [index, statement] of block.entries()) {
    if (!mayReject(block.slice(index))) return undefined;
    if (statement.kind === "stop")
      return rejects(statement) ? (statement.outcome as Rejection["verdict"]) : undefined;
    const verdict = statement.kind === "block" ? judge(statement.body) : undefined;
    if (verdict !== undefined) return verdict;
    if (statement.kind !== "if" || !someStatement([statement], leaves)) continue;
    const bit = decidingBit(statement.condition);
    if (bit !== undefined) return bit;
    // The state decides whether the rest of this function runs at all.
    if (someStatement([statement], ({ kind }) => kind === "break")) return undefined;
  }
  return undefined;
}

/** An encoding such as UDF exists to be undefined: it decodes, and stops when it is executed. */
function isAlwaysUndefined(statement: ast.Statement): boolean {
  return (
    statement.kind === "call" &&
    (statement.name === "Undefined" || statement.name === "EndOfDecode")
  );
}

export function findRejections(session: Session, encoding: Encoding): Rejection[] {
  const { diagram } = encoding;
  const statements = encoding.decode.flatMap(({ source, tree }) =>
    tree.filter((each) => !isAlwaysUndefined(each)).map((each) => ({ source, tree: [each] })),
  );
  let steps = 0;

  /** Only the first `count` statements can still reject one of these words. */
  function explore(words: BitPattern, count: number): Rejection[] {
    if (++steps > MAX_STEPS)
      throw new CompileError(
        "its decode pseudocode sorts words in too many ways",
        encoding.location,
      );
    const frame = pageFrame(session, { diagram, words, layer: "release" });
    const { flow } = frame;
    let needed = 0;
    for (let index = 0; index < count && flow.live; index++) {
      const start = flow.block.length;
      runBlocks(frame, [statements[index]]);
      if (someStatement(flow.block.slice(start), rejects)) needed = index + 1;
    }
    const last = flow.block.at(-1);
    // What is missing on only some paths is the state's business, or is met again as bits are fixed.
    if (last?.kind === "stop" && last.error) throw last.error;
    const verdict = judge(flow.block);
    if (typeof verdict !== "number") return verdict ? [{ pattern: words, verdict }] : [];
    const halves = splitOn(words, verdict, diagram).map((half) => ({
      half,
      found: explore(half, needed),
    }));
    const found = halves.flatMap((part) => part.found);
    const isWhole = halves.every(
      ({ half, found }) => found.length === 1 && found[0].pattern === half,
    );
    return isWhole && halves.length === 2 && found[0].verdict === found[1].verdict
      ? [{ ...found[0], pattern: words }]
      : found;
  }

  return explore(diagram.fixed, statements.length);
}
