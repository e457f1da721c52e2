// ASL1 has no `Int(x, unsigned)`, so Arm's pages branch on `unsigned` where they used to call it.
// Branches that differ in nothing else are folded back into one.

import type { Block, Call, Expression } from "../../../asl/ast.js";
import { rewrite, sameTree, type Rewriter } from "../../../asl/walk.js";

/** Each function that takes `unsigned` last, with what it calls when that is true and false. */
const choosers = [
  { name: "Int", branches: ["UInt", "SInt"] },
  { name: "SatQ", branches: ["UnsignedSatQ", "SignedSatQ"] },
  { name: "Extend", branches: ["ZeroExtend", "SignExtend"] },
];

function choosing(unsigned: Expression, branch: 0 | 1): Rewriter {
  function generalise(call: Call): Call {
    const chooser = choosers.find(({ branches }) => branches[branch] === call.name);
    return chooser ? { ...call, name: chooser.name, args: [...call.args, unsigned] } : call;
  }
  return { expression: (part) => (part.kind === "call" ? generalise(part) : part) };
}

export function foldSignedness(block: Block): Block {
  return rewrite(block, {
    expression(part) {
      if (part.kind !== "conditional" || part.condition.kind !== "name") return part;
      const then = rewrite(part.then, choosing(part.condition, 0));
      return sameTree(then, rewrite(part.otherwise, choosing(part.condition, 1))) ? then : part;
    },
    statement(part) {
      if (part.kind !== "if" || part.condition.kind !== "name") return part;
      const then = rewrite(part.then, choosing(part.condition, 0));
      return sameTree(then, rewrite(part.otherwise, choosing(part.condition, 1))) ? then : part;
    },
  });
}
