// The passes that follow specialisation, in order.
import type { Block } from "../ir/ir.js";
import { forEachStatement, isSameBlock } from "../ir/walk.js";
import { removeDeadCode } from "./dead-code.js";
import { handOver } from "./hand-over.js";
import { narrow } from "./narrow.js";
import { viewRegisters } from "./register-views.js";
import { restructure } from "./structure.js";
import { foldTemporaries } from "./temporaries.js";

type Pass = (block: Block) => Block;

/** Builders see through a variable's definition, which could bring back what a pass has removed. */
function forgetDefinitions(block: Block): Block {
  forEachStatement(block, (statement) => {
    if (statement.kind === "declare")
      statement.variable.definition = statement.variable.join = undefined;
  });
  return block;
}

const MOST_ROUNDS = 3;

/**
 * Each of these passes gives the others more to do: a folded temporary leaves a branch with one
 * assignment, which becomes an expression, which is a temporary with one use.
 */
function tidy(block: Block, rounds = MOST_ROUNDS): Block {
  const tidied = restructure(removeDeadCode(foldTemporaries(block)));
  return rounds === 1 || isSameBlock(block, tidied) ? tidied : tidy(tidied, rounds - 1);
}

const PLAIN: readonly Pass[] = [forgetDefinitions, restructure, removeDeadCode];

const OPTIMISED: readonly Pass[] = [
  ...PLAIN,
  // Before any folding, which could lose the ranges that variables were given.
  narrow,
  tidy,
  handOver,
  // Last, because the other passes take a named vector for a value that never changes.
  viewRegisters,
  removeDeadCode,
];

export function simplify(block: Block, optimise: boolean): Block {
  return (optimise ? OPTIMISED : PLAIN).reduce((current, pass) => pass(current), block);
}
