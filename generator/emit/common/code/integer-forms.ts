// The sizes by which code for an integer is chosen, and the pieces that it is made of.
import type { Expr } from "../../../compile/ir/ir.js";
import { smallValue } from "../../../compile/ir/nodes.js";
import { between, INT32, INT64, SAFE, UINT32, UINT64, within } from "../../../compile/ir/range.js";

export const SYMBOLS: Partial<Record<Expr["op"], string>> = {
  add: "+",
  subtract: "-",
  multiply: "*",
  and: "&",
  or: "|",
  xor: "^",
  shiftLeft: "<<",
  shiftRight: ">>",
};

/** Sums of a few thousand of these are still exact. */
export const SUMMABLE = between(-(1n << 40n), 1n << 40n);

export const isSafe = (expr: Expr): boolean => within(expr.range, SAFE);
export const fits32 = ({ range }: Expr): boolean => within(range, UINT32) || within(range, INT32);
export const fits64 = ({ range }: Expr): boolean => within(range, UINT64) || within(range, INT64);
export const isAmount = (expr: Expr): boolean => expr.range.min >= 0n && isSafe(expr);
export const isNegation = (expr: Expr): boolean =>
  expr.op === "subtract" && smallValue(expr.args[0]) === 0;

export function literal(value: bigint, suffix = ""): string {
  if (value < 0n) return `(-${literal(-value, suffix)})`;
  return (
    (value < 255n || [256n, 512n, 1024n, 2048n].includes(value)
      ? String(value)
      : `0x${value.toString(16)}`) + suffix
  );
}

export const mask = (width: number): string =>
  width < 4 ? String(2 ** width - 1) : `0x${(2 ** width - 1).toString(16)}`;

/** Code that already gives an unsigned 32-bit number. */
export const UNSIGNED_32 = /^cpu\.w\[[^\]]*\]$|^(low|high)32\(|^bitsOf\(|^\(.* >>> \d+\)$/;
