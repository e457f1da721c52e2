// Which expressions may be moved: those that read only variables, and those that also cannot fail.

import type { Call, Expression, Type } from "../../../asl/ast.js";
import { walk } from "../../../asl/walk.js";
import { isVectorLength } from "./facts/operations.js";
import { isVariable } from "./scopes.js";
import type { Vocabulary } from "./vocabulary.js";

/** Nodes are marked with what was proved of them, so that it stays with them as they move. */
export interface Proved {
  /** Its own operation cannot fail. */
  readonly isSafe?: true;
  /** A division that leaves no remainder. */
  readonly isExact?: true;
}

export const proved = (node: Expression | Type): Proved => node as Proved;

export const riskyOperators: ReadonlySet<string> = new Set(
  "DIV DIVRM MOD QUOT REM << >> ^ /".split(" "),
);

const neverFail = new Set(
  "UInt SInt Int Abs Min Max BitCount IsZero HighestSetBit LowestSetBit".split(" "),
);

/** How many arguments each takes where one of them gives the result's width. */
const widening = new Map(
  Object.entries({ Zeros: 1, Ones: 1, ZeroExtend: 2, SignExtend: 2, Replicate: 2, Extend: 3 }),
);

/** One that takes its width from its context would mean something else in another. */
function isPureCall({ name, parameters, args }: Call): boolean {
  if (neverFail.has(name) || /^(?:Highest|Lowest)SetBitNZ$/.test(name)) return true;
  if (!widening.has(name)) return false;
  return parameters ? parameters[0] !== undefined : widening.get(name) === args.length;
}

function isPureStep(part: Expression, vocabulary: Vocabulary): boolean {
  if (part.kind === "name")
    return isVariable(part.name) || vocabulary.labelCode(part.name) !== undefined;
  if (part.kind === "call") return vocabulary.isStandard && isPureCall(part);
  return part.kind !== "arbitrary" && part.kind !== "implementationDefined";
}

function mayFail(part: Expression): boolean {
  if (proved(part).isSafe) return false;
  if (part.kind === "binary") return riskyOperators.has(part.operator);
  if (part.kind === "call") return !neverFail.has(part.name);
  return part.kind === "slice" || part.kind === "index" || part.kind === "as";
}

function everyPart(expression: Expression, test: (part: Expression) => boolean): boolean {
  let passes = true;
  walk(expression, { expression: (part) => (passes &&= test(part)) });
  return passes;
}

/** It changes nothing and reads only variables, but may fail. */
export function isPure(expression: Expression, vocabulary: Vocabulary): boolean {
  return everyPart(expression, (part) => isPureStep(part, vocabulary));
}

/** Whether it may do more than read state. A name does only where it is a user's getter. */
export function hasEffect(expression: Expression, vocabulary: Vocabulary): boolean {
  return !everyPart(expression, (part) => {
    if (isPureStep(part, vocabulary)) return true;
    if (part.kind === "call") return vocabulary.isStandard && isVectorLength(part.name);
    if (part.kind !== "name") return false;
    return !vocabulary.isRedefined(part.name) || vocabulary.functionsNamed(part.name).length === 0;
  });
}

/** Whether and when it is evaluated makes no difference. */
export function isInert(expression: Expression, vocabulary: Vocabulary): boolean {
  return everyPart(expression, (part) => isPureStep(part, vocabulary) && !mayFail(part));
}
