// Which calls stay calls in code that is meant to be read beside its page.
import { PURE, READS, type Expr, type Facts, type Instance } from "../ir/ir.js";
import { callExtern, isOfInstruction } from "../ir/nodes.js";
import { between, SAFE, within } from "../ir/range.js";
import { somewhere } from "../ir/reach.js";
import { sizeOf, someExprIn } from "../ir/walk.js";
import { isFromWord } from "../ir/word-bits.js";
import { OVERRIDDEN } from "../program.js";
import type { BoundCall } from "./signatures.js";
import { leavesOf } from "./values.js";

/** In IR nodes. A body such as `cpu.vl` says as much as its name. */
const PLAIN_ENOUGH = 3;

const WIDTHS = between(0n, 2048n);

const mayBeWidth = ({ sort, range }: Facts): boolean => sort !== "integer" || within(range, WIDTHS);

const usesState = somewhere(
  (expr) => expr.op === "state" || (expr.op === "extern" && expr.extern.effect === READS),
);

/** Whether a reader will look for this call: it stands in a page, or in a library that is part of the spec. */
export function isRead({ frame, call }: BoundCall): boolean {
  const caller = frame.caller!;
  if (!frame.session.forReading || frame.unrolls || call.name.startsWith(OVERRIDDEN)) return false;
  return caller.layer === "own" || (!caller.caller && !caller.definition);
}

/** For a function that is small enough to inline. */
export function readsBetterAsCall(
  { args }: BoundCall,
  { body, results, effect }: Instance,
): boolean {
  if (someExprIn(body, isOfInstruction)) return false;
  // A register that is read in line need not be copied.
  if (results.some(({ sort }) => sort === "vector")) return false;
  // A result from the word may be a width, which has to be seen through to be split on. Splitting
  // cannot do that where a call gives several values, or where it may refuse the word.
  const hidesWidth =
    effect === PURE
      ? results.length > 1
      : results.length > 0 && results.every(mayBeWidth) && !usesState(body);
  if (hidesWidth && args.flatMap(leavesOf).every(({ expr }) => isFromWord(expr))) return false;
  const choosesRegister = someExprIn(body, ({ op, args }) => op === "state" && args.length > 0);
  return choosesRegister || sizeOf(body) > PLAIN_ENOUGH;
}

/** `UInt` changes nothing, and is written only so that the line matches the page's. */
export function writtenAsUInt(value: Expr): Expr {
  if (value.op !== "variable" && value.op !== "concat") return value;
  const held = within(value.range, SAFE) ? "number" : "bigint";
  const extern = {
    name: "UInt",
    module: "bits",
    parameters: [held],
    result: held,
    effect: PURE,
  } as const;
  return callExtern(extern, value, [value]);
}
