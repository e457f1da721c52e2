// What spec/platform/standard.asl declares without a body.
import { equal } from "../ir/conditions.js";
import * as ints from "../ir/integers.js";
import type { Expr, StopOutcome } from "../ir/ir.js";
import { boolean, factsOf, ONE, string } from "../ir/nodes.js";
import { INT32, UNBOUNDED } from "../ir/range.js";
import { native } from "../ir/vectors.js";
import { replicate } from "./bit-strings.js";
import type { Frame } from "./frame.js";
import { unknownValue } from "./globals.js";
import { realCall } from "./operators.js";
import { isRead, writtenAsUInt } from "./reading.js";
import type { BoundCall } from "./signatures.js";
import { booleanOf, integerOf, unsigned, type Bits, type BitsType, type Value } from "./values.js";

type Builtin = (call: BoundCall, ...args: Bits[]) => Value | void;

function text(frame: Frame, { expr }: { expr: Expr }): string {
  if (expr.op !== "constant") throw frame.error("its argument must be a constant");
  return String(expr.value);
}

const stop =
  (outcome: StopOutcome, reason: string): Builtin =>
  ({ frame }, detail) =>
    frame.flow.stop(outcome, detail ? `${reason} ${text(frame, detail)}` : reason);

const BUILTINS: Record<string, Builtin> = {
  UInt: (call, x) => integerOf(isRead(call) ? writtenAsUInt(unsigned(x)) : unsigned(x)),
  SInt: (_, x) => integerOf(ints.signed(unsigned(x), x.type.width)),
  Min: (_, a, b) => integerOf(ints.min(a.expr, b.expr)),
  Max: (_, a, b) => integerOf(ints.max(a.expr, b.expr)),
  BitCount: (_, x) => integerOf(ints.bitCount(unsigned(x))),
  HighestSetBit: (_, x) => integerOf(ints.highestSetBit(unsigned(x))),
  FloorLog2: (_, x) => integerOf(ints.highestSetBit(x.expr)),
  LowestSetBit: (_, x) => integerOf(ints.lowestSetBit(unsigned(x), x.type.width)),
  Replicate: ({ frame, result }, x) => replicate(frame, x, (result as BitsType).width),

  Real: (_, x) => realCall("realOf", [x.expr], [0]),
  RoundDown: (_, x) =>
    integerOf(native("real", "roundDown", factsOf("integer", UNBOUNDED), [x.expr])),
  ILog2: (_, x) => integerOf(native("real", "floorLog2", factsOf("integer", INT32), [x.expr])),
  SqrtRounded: (_, x, fractionBits) =>
    realCall("squareRootToOdd", [x.expr, ints.add(fractionBits.expr, ONE)]),

  Undefined: stop("undefined", "the pseudocode makes it UNDEFINED"),
  See: stop("see", "the word belongs to"),
  EndOfInstruction: stop("ok", ""),
  UnpredictableStop: stop("undefined", "the pseudocode makes it UNPREDICTABLE"),
  ImpDefStop: stop("unsupported", "IMPLEMENTATION DEFINED:"),
  Unreachable: ({ frame }) => frame.caller!.fail("the pseudocode calls this unreachable"),

  Unavailable: ({ frame }, cause) => {
    throw frame.caller!.missing(text(frame, cause));
  },

  IsDefined: ({ frame }, name) =>
    booleanOf(boolean(frame.session.program.defines(text(frame, name)))),
  LabelIs: ({ frame }, value, name) => booleanOf(equal(value.expr, string(text(frame, name)))),
  FeatureSelected: ({ frame }, feature) =>
    booleanOf(boolean(frame.session.hasFeature(text(frame, feature)))),
  StateDependent: ({ frame }, value) =>
    frame.session.mode === "verdict" ? unknownValue(value.type) : value,
};

export function callBuiltin(bound: BoundCall): Value | undefined {
  return BUILTINS[bound.definition.declaration.name](bound, ...(bound.args as Bits[])) ?? undefined;
}
