// The binary operators of GNU's assembler, with its precedence: `1 + 2 << 3` is 17.
import { unsigned, valueOf, type Value } from "./values.js";

export interface Operator {
  readonly precedence: number;
  /** A string says why there is no result. */
  readonly apply: (left: bigint, right: bigint) => bigint | string;
}

const shift =
  (apply: Operator["apply"]): Operator["apply"] =>
  (left, right) =>
    right < 0n || right > 63n ? "a shift must be from 0 to 63" : apply(left, right);

const division =
  (apply: Operator["apply"]): Operator["apply"] =>
  (left, right) =>
    right === 0n ? "this divides by zero" : apply(left, right);

/** A comparison that holds is all ones. */
const truth = (holds: boolean): bigint => (holds ? -1n : 0n);

const levels: readonly Readonly<Record<string, Operator["apply"]>>[] = [
  { "||": (a, b) => BigInt(a !== 0n || b !== 0n) },
  { "&&": (a, b) => BigInt(a !== 0n && b !== 0n) },
  {
    "==": (a, b) => truth(a === b),
    "!=": (a, b) => truth(a !== b),
    "<>": (a, b) => truth(a !== b),
    "<": (a, b) => truth(a < b),
    "<=": (a, b) => truth(a <= b),
    ">": (a, b) => truth(a > b),
    ">=": (a, b) => truth(a >= b),
  },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "|": (a, b) => a | b, "&": (a, b) => a & b, "^": (a, b) => a ^ b },
  {
    "*": (a, b) => a * b,
    "/": division((a, b) => a / b),
    "%": division((a, b) => a % b),
    "<<": shift((a, b) => a << b),
    ">>": shift((a, b) => unsigned(a) >> b),
  },
];

export const operators: ReadonlyMap<string, Operator> = new Map(
  levels.flatMap((level, precedence) =>
    Object.entries(level).map(([sign, apply]) => [sign, { precedence, apply }] as const),
  ),
);

const firstCharacters = new Uint8Array(128);
for (const sign of operators.keys()) firstCharacters[sign.charCodeAt(0)] = 1;

export function startsOperator(code: number): boolean {
  return code < 128 && firstCharacters[code] === 1;
}

export function applyOperator({ apply }: Operator, left: Value, right: Value): Value | string {
  const result = apply(BigInt(left), BigInt(right));
  if (typeof result === "string") return result;
  return result >> 64n === 0n || result >> 64n === -1n
    ? valueOf(result)
    : "the result does not fit in 64 bits";
}
