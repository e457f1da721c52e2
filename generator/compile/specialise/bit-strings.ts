// Taking bit strings apart and putting them together, as integers or as vectors.
import { both, compare, either, equal, not } from "../ir/conditions.js";
import * as ints from "../ir/integers.js";
import { PURE, type Expr } from "../ir/ir.js";
import {
  factsOf,
  integer,
  integerValue,
  newVariable,
  ONE,
  reference,
  same,
  smallValue,
  TRUE,
  ZERO,
} from "../ir/nodes.js";
import { surelyAtMost } from "../ir/polynomial.js";
import { unsignedBits } from "../ir/range.js";
import {
  extract,
  halvesOf,
  native,
  ownedVector,
  subvector,
  toVector,
  VECTOR,
} from "../ir/vectors.js";
import { DEAD_END } from "./flow.js";
import { MAX_WIDTH, type Frame } from "./frame.js";
import {
  bits,
  describe,
  isBits,
  isLong,
  unsigned,
  type Bits,
  type BitSpan,
  type Value,
} from "./values.js";

const asVector = (value: Bits): Expr => toVector(value.expr, value.type.width);
const anyVector = (...values: Bits[]): boolean => values.some(({ expr }) => expr.sort === "vector");

function refuseIfOutside(frame: Frame, base: Value["type"], { low, width }: BitSpan): void {
  const past = base.kind === "bits" && low.range.min + width.range.min > base.width.range.max;
  if (!past && low.range.max >= 0n) return;
  const top = low.range.min + width.range.min - 1n;
  const problem = past
    ? `bit ${top} is outside ${describe(base)}`
    : "a bit's position cannot be negative";
  if (!past || base.width.op === "constant" || frame.layer !== "release" || !frame.definition)
    throw frame.error(problem);
  // A function's last arm may be meant for a wider argument than any that it gets here.
  frame.flow.stop("unsupported", problem);
  throw DEAD_END;
}

const endOf = ({ low, width }: BitSpan): Expr => ints.add(low, width);

function checkSpan(frame: Frame, base: Value["type"], span: BitSpan, at: number): BitSpan {
  refuseIfOutside(frame, base, span);
  if (!frame.checks) return span;
  const holds = (low: Expr): Expr => {
    const end = endOf({ ...span, low });
    const fits =
      base.kind !== "bits" || surelyAtMost(end, base.width)
        ? TRUE
        : compare("lessOrEqual", end, base.width);
    return both(compare("greaterOrEqual", low, ZERO), fits);
  };
  if (holds(span.low) === TRUE) return span;
  const low = frame.flow.pin(span.low, "low");
  const problem =
    base.kind === "bits"
      ? "this slice is outside its bit string"
      : "a bit's position cannot be negative";
  frame.demand(holds(low), problem, at);
  return { ...span, low: frame.known(low) };
}

/** For the slices that one assignment writes. */
export function checkSpans(
  frame: Frame,
  base: Value["type"],
  spans: readonly BitSpan[],
  at: number,
): BitSpan[] {
  const checked = spans.map((span) => checkSpan(frame, base, span, at));
  if (!frame.checks) return checked;
  const isBelow = (a: BitSpan, b: BitSpan): Expr => compare("lessOrEqual", endOf(a), b.low);
  checked.forEach((span, index) => {
    if (base.kind === "integer")
      frame.demand(
        compare("lessOrEqual", span.low, integer(MAX_WIDTH)),
        "this integer is too large",
        at,
      );
    for (const other of checked.slice(0, index))
      frame.demand(either(isBelow(span, other), isBelow(other, span)), "these slices overlap", at);
  });
  return checked;
}

export function slice(frame: Frame, base: Value, span: BitSpan): Bits {
  const { low, width } = span;
  let whole = base.expr!;
  const isLongInteger = isBits(base) && frame.useVectors && isLong(base.type.width);
  // Finding an element of a table or of a pair of registers by shifting would cost its whole length.
  const isTable = whole.op === "constant" ? whole !== ZERO : halvesOf(whole) !== undefined;
  if (isLongInteger && isTable && low.op !== "constant") whole = asVector(base);
  if (whole.sort !== "vector") return bits(ints.bitsOf(whole, low, width), width);
  const part = (frame.useVectors && isLong(width) ? subvector : extract)(whole, low, width);
  return bits(part.effect === PURE ? part : frame.flow.pin(part, "part"), width);
}

export function concat(frame: Frame, high: Bits, low: Bits): Bits {
  const [highWidth, lowWidth] = [high.type.width, low.type.width];
  const width = frame.flow.pin(ints.add(highWidth, lowWidth), "width");
  if (highWidth === ZERO) return bits(low.expr, lowWidth);
  const staysScalar =
    width.range.max <= 128n ||
    high.expr === ZERO ||
    (high.expr.op === "constant" && low.expr.op === "constant");
  if (!frame.useVectors || (staysScalar && !anyVector(high, low))) {
    return bits(ints.concat(unsigned(high), unsigned(low), lowWidth), width);
  }
  return bits(
    native("vector", "concatVectors", VECTOR, [asVector(high), highWidth, asVector(low), lowWidth]),
    width,
  );
}

export function sliceAll(frame: Frame, base: Value, spans: readonly BitSpan[]): Bits {
  if (!isBits(base) && base.type.kind !== "integer")
    throw frame.error(`${describe(base.type)} has no bits to take`);
  return spans
    .map((span) => slice(frame, base, checkSpan(frame, base.type, span, frame.at)))
    .reduce((high, low) => concat(frame, high, low));
}

/** Gives each of `widths`, highest first, its share of the value. */
export function distribute(frame: Frame, value: Bits, widths: readonly Expr[]): Bits[] {
  if (widths.length === 1) return [value];
  const whole = frame.flow.hold(value, "bits");
  return widths.map((width, index) =>
    slice(frame, whole, { low: widths.slice(index + 1).reduce(ints.add, ZERO), width }),
  );
}

/** Changes part of a vector in place. */
export function insert(frame: Frame, target: Expr, { low, width }: BitSpan, part: Bits): void {
  const halves = width.range.min >= 128n ? halvesOf(part.expr) : undefined;
  const long = integer(64);
  if (!halves) return frame.flow.emit({ kind: "insert", target, low, width, value: part.expr });
  frame.flow.emit({ kind: "insert", target, low, width: long, value: halves[0] });
  frame.flow.emit({
    kind: "insert",
    target,
    low: ints.add(low, long),
    width: ints.subtract(width, long),
    value: halves[1],
  });
}

/** A new vector variable that holds a copy of the value. */
export function declareStorage(frame: Frame, name: string, value: Bits): Expr {
  const variable = newVariable(name, VECTOR, false, true);
  variable.inPlace = true;
  frame.flow.emit({ kind: "declare", variable, value: ownedVector(value.expr, value.type.width) });
  return reference(variable);
}

/** A copy of `base` with one part replaced. */
export function replace(frame: Frame, base: Bits, span: BitSpan, part: Bits): Bits {
  const { width } = base.type;
  if (span.low === ZERO && same(span.width, width)) return { type: base.type, expr: part.expr };
  if (base.expr.sort === "vector") {
    const storage = declareStorage(frame, "vector", base);
    insert(frame, storage, span, part);
    return { type: base.type, expr: storage };
  }
  const [low, count] = [smallValue(span.low), smallValue(span.width)];
  if (
    low !== undefined &&
    count !== undefined &&
    base.expr.range.max < 1n << BigInt(Math.min(low, 4096))
  ) {
    return { type: base.type, expr: ints.concat(unsigned(part), base.expr, span.low) };
  }
  const kept = ints.xor(ints.ones(width), ints.shiftLeft(ints.ones(span.width), span.low));
  const changed = ints.or(ints.and(base.expr, kept), ints.shiftLeft(unsigned(part), span.low));
  return { type: base.type, expr: ints.truncate(changed, width) };
}

export function replaceInInteger(base: Expr, { low, width }: BitSpan, part: Bits): Expr {
  return ints.xor(
    base,
    ints.shiftLeft(ints.xor(ints.bitsOf(base, low, width), unsigned(part)), low),
  );
}

export function bitwise(op: "and" | "or" | "xor", a: Bits, b: Bits): Bits {
  const { width } = a.type.width.op === "constant" ? a.type : b.type;
  if (!anyVector(a, b) || !isLong(width)) return bits(ints[op](unsigned(a), unsigned(b)), width);
  const isNeutral = ({ expr }: Bits): boolean =>
    expr.op === "constant" && same(expr, op === "and" ? ints.ones(width) : ZERO);
  if (isNeutral(a) || isNeutral(b)) return isNeutral(a) ? b : a;
  return bits(native("vector", `${op}Vectors`, VECTOR, [asVector(a), asVector(b), width]), width);
}

export function invert(frame: Frame, value: Bits): Bits {
  const { width } = value.type;
  const asLong = frame.useVectors && isLong(width) && (anyVector(value) || width.op !== "constant");
  if (!asLong) return bits(ints.xor(unsigned(value), ints.ones(width)), width);
  return bits(native("vector", "notVector", VECTOR, [asVector(value), width]), width);
}

export function bitsEqual(a: Bits, b: Bits, negated = false): Expr {
  const { width } = a.type;
  const result =
    anyVector(a, b) && isLong(width)
      ? native("vector", "vectorsEqual", factsOf("boolean"), [asVector(a), asVector(b), width])
      : equal(unsigned(a), unsigned(b));
  return negated ? not(result) : result;
}

export function replicate(frame: Frame, part: Bits, width: Expr): Bits {
  const partWidth = part.type.width;
  const [size, total] = [integerValue(partWidth), integerValue(width)];
  if (part.expr === ZERO) return bits(ZERO, width);
  if (size && total !== undefined) {
    if (total % size !== 0n)
      throw frame.error(`${total} bits are not a whole number of ${describe(part.type)}`);
    if (total <= 64n || part.expr.op === "constant") {
      return bits(
        ints.multiply(unsigned(part), integer(((1n << total) - 1n) / ((1n << size) - 1n))),
        width,
      );
    }
  }
  if (frame.useVectors && isLong(width)) {
    return bits(
      native("vector", "replicateVector", VECTOR, [asVector(part), partWidth, width]),
      width,
    );
  }
  if (partWidth === ONE) return bits(ints.truncate(ints.negate(unsigned(part)), width), width);
  const facts = factsOf("integer", unsignedBits(width.range.max > 64n ? width.range.max : 64n));
  return bits(
    ints.truncate(
      native("integers", "replicate", facts, [unsigned(part), partWidth, width], [0]),
      width,
    ),
    width,
  );
}
