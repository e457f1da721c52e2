// Writes what can be proved into the tree.

import type { Block, Expression, Statement, Type } from "../../../../asl/ast.js";
import { isInert, riskyOperators, type Proved } from "../purity.js";
import { mapBlocks } from "../uses.js";
import type { Vocabulary } from "../vocabulary.js";
import { findsSetBit } from "./evaluate.js";
import type { Prover } from "./prover.js";

type Node = Expression | Statement | Type;

function proofsOf(node: Node, prover: Prover): Proved | false {
  const safe = { isSafe: true } as const;
  switch (node.kind) {
    case "binary":
      if (node.operator.startsWith("DIV") && prover.holds("exact", node))
        return { ...safe, isExact: true };
      return riskyOperators.has(node.operator) && prover.plainlyHolds("safe", node) && safe;
    case "call":
      return findsSetBit.test(node.name) && prover.holds("safe", node) && safe;
    case "slice":
      return prover.plainlyHolds("safe", node) && safe;
    case "bits":
      return "width" in node && prover.holds("safe", node) && safe;
    default:
      return false;
  }
}

/** Marks operations that cannot fail and divisions that are exact, and drops each `as` that holds. */
export function withProofs(block: Block, prover: Prover): Block {
  function mark(part: unknown): unknown {
    if (typeof part !== "object" || part === null) return part;
    if (Array.isArray(part)) return part.map(mark);
    const node = part as Node;
    if (node.kind === "as" && prover.holds("safe", node)) return mark(node.value);
    if (node.kind === "name") return node;
    const copy: Record<string, unknown> = { ...part };
    for (const key in copy) copy[key] = mark(copy[key]);
    return Object.assign(copy, proofsOf(node, prover));
  }
  return mark(block) as Block;
}

/** The decoder takes these for what the encoding does, not for a refusal, if no `if` encloses them. */
function hasBareVerdict(block: Block): boolean {
  return block.some((one) => one.kind === "call" && /^(?:Undefined|EndOfDecode)$/.test(one.name));
}

/** Releases differ in whether decode repeats a test that the diagram has already made. */
export function withoutDeadBranches(block: Block, prover: Prover, vocabulary: Vocabulary): Block {
  const prune = (inner: Block): Block => withoutDeadBranches(inner, prover, vocabulary);
  return block.flatMap((statement): Statement | Block => {
    if (statement.kind === "if" && !hasBareVerdict(statement.otherwise)) {
      if (isInert(statement.condition, vocabulary) && prover.holds("false", statement))
        return prune(statement.otherwise);
    }
    if (statement.kind === "case" && statement.otherwise && prover.holds("matched", statement))
      return mapBlocks({ ...statement, otherwise: undefined }, prune);
    return mapBlocks(statement, prune);
  });
}
