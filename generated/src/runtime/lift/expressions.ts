// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Writes a term in the lifted form, with the shifts and extensions that a reader expects.
import type { LiftedExpression, LiftedOperator } from "./form.js";
import { isZero, maskOf, type Term } from "./terms.js";

type Write = (term: Term) => LiftedExpression;

export const constantOf = (value: bigint, width: number): LiftedExpression => ({
  op: "const",
  width,
  value,
});

const operation = (
  op: LiftedOperator,
  width: number,
  ...args: LiftedExpression[]
): LiftedExpression => ({ op, width, args });

/** Whether it is so plain that a temporary for it would only be in the way. */
export function isPlain(term: Term): boolean {
  const { op, args } = term;
  if (op === "const" || op === "var") return true;
  const isExtension = op === "concat" && args.length === 2 && isZero(args[1]);
  return (op === "extract" || op === "not" || op === "sext" || isExtension) && isPlain(args[0]);
}

/** Whether `part` is the top of a term that is `width` wide. */
const isTopOf = (part: Term, width: number): boolean =>
  part.op === "extract" && part.args[0].width === width && part.low + part.width === width;

const shifted = (op: LiftedOperator, term: Term, amount: number, write: Write): LiftedExpression =>
  operation(op, term.width, write(term), constantOf(BigInt(amount), term.width));

function writeParts(parts: readonly Term[], write: Write): LiftedExpression {
  if (parts.length === 1) return write(parts[0]);
  const width = parts.reduce((sum, part) => sum + part.width, 0);
  const [first, second] = parts;
  if (isZero(parts[parts.length - 1])) {
    return parts.length === 2 && isTopOf(first, width)
      ? shifted("lshr", first.args[0], first.low, write)
      : operation("zext", width, writeParts(parts.slice(0, -1), write));
  }
  if (
    parts.length === 2 &&
    isZero(first) &&
    second.op === "extract" &&
    second.args[0].width === width
  ) {
    const [whole] = second.args;
    if (second.low === 0) return shifted("shl", whole, first.width, write);
    if (second.low === first.width)
      return operation(
        "and",
        width,
        write(whole),
        constantOf(maskOf(width) - maskOf(first.width), width),
      );
  }
  // Balanced, so that a long vector is not a deep expression.
  const middle = parts.length >> 1;
  const low = writeParts(parts.slice(0, middle), write);
  return operation("concat", width, writeParts(parts.slice(middle), write), low);
}

/** Any term but a variable. `write` gives its arguments. */
export function expressionOf(term: Term, write: Write): LiftedExpression {
  const { op, width, args } = term;
  if (op === "const") return constantOf(term.value, width);
  if (op === "concat") return writeParts(args, write);
  if (op === "extract") return { op, width, low: term.low, args: [write(args[0])] };
  if (op === "sext" && isTopOf(args[0], width))
    return shifted("ashr", args[0].args[0], args[0].low, write);
  if (op === "add" && args[1].op === "const" && width > 1 && args[1].value > maskOf(width - 1))
    return operation(
      "sub",
      width,
      write(args[0]),
      constantOf(maskOf(width) + 1n - args[1].value, width),
    );
  return { op: op as LiftedOperator, width, args: args.map(write) };
}
