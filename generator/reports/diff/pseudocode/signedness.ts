// ASL1 has no `Int(x, unsigned)`, so Arm's pages branch on `unsigned` where they used to call it.
// Branches that differ in nothing else are folded back into one.

import type { Block, Call, Expression } from "../../../asl/ast.js";
import { rewrite, sameTree, type Rewriter } from "../../../asl/walk.js";
import { introducedIn } from "./renames.js";
import { isVariable, renaming } from "./scopes.js";
import { forEachNode, writesIn } from "./uses.js";
import type { Vocabulary } from "./vocabulary.js";

/** Each is defined to take `unsigned` last, and to call the first helper if it is true, else the second. */
const choosers = [
  { name: "Int", branches: ["UInt", "SInt"] },
  { name: "SatQ", branches: ["UnsignedSatQ", "SignedSatQ"] },
  { name: "Extend", branches: ["ZeroExtend", "SignExtend"] },
];

/** The two as one, if they are equal but for what was proved. It keeps what holds of both. */
function inCommon<Part>(a: Part, b: Part): Part | undefined {
  const isProof = (key: string): boolean => key === "isSafe" || key === "isExact";
  let isSame = true;
  function merge(left: unknown, right: unknown): unknown {
    if (typeof left !== "object" || typeof right !== "object" || !left || !right) {
      isSame &&= left === right;
      return left;
    }
    const [first, second] = [left, right] as Record<string, unknown>[];
    const merged = (Array.isArray(left) ? [] : {}) as Record<string, unknown>;
    for (const key of new Set([...Object.keys(first), ...Object.keys(second)])) {
      if (key === "at") merged.at = first.at;
      else if (isProof(key)) merged[key] = first[key] && second[key];
      else if (isSame) merged[key] = merge(first[key], second[key]);
    }
    return merged;
  }
  const merged = merge(a, b) as Part;
  return isSame ? merged : undefined;
}

const declaredIn = (block: Block): string[] =>
  [...introducedIn(block).keys()].filter((name) => !name.endsWith("#"));

export function foldSignedness(block: Block, vocabulary: Vocabulary): Block {
  let hasFlag = false;
  forEachNode(block, (part) => (hasFlag ||= "condition" in part && part.condition.kind === "name"));
  if (!hasFlag || !vocabulary.isStandard) return block;
  const trusted = choosers.filter(
    ({ name, branches }) => ![name, ...branches].some((one) => vocabulary.isRedefined(one)),
  );
  function choosing(unsigned: Expression, branch: 0 | 1): Rewriter {
    function generalise(call: Call): Call {
      const chooser = trusted.find(({ branches }) => branches[branch] === call.name);
      return chooser ? { ...call, name: chooser.name, args: [...call.args, unsigned] } : call;
    }
    return { expression: (part) => (part.kind === "call" ? generalise(part) : part) };
  }
  const isFlag = (condition: Expression, arms: Block): boolean =>
    condition.kind === "name" &&
    isVariable(condition.name) &&
    !writesIn(arms, vocabulary).includes(condition.name);

  return rewrite(block, {
    expression(part) {
      if (part.kind !== "conditional") return part;
      if (!isFlag(part.condition, [{ kind: "return", at: part.at, value: part }])) return part;
      const then = rewrite(part.then, choosing(part.condition, 0));
      return inCommon(then, rewrite(part.otherwise, choosing(part.condition, 1))) ?? part;
    },
    statement(part) {
      if (part.kind !== "if" || !isFlag(part.condition, [part])) return part;
      const then = rewrite(part.then, choosing(part.condition, 0));
      const otherwise = rewrite(part.otherwise, choosing(part.condition, 1));
      const [own, others] = [then, otherwise].map(declaredIn);
      const toOwn = renaming((name) => own[others.indexOf(name)] ?? name);
      return (!sameTree(then, part.then) && inCommon(then, rewrite(otherwise, toOwn))) || part;
    },
  });
}
