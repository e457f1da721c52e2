// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Operations that SMT-LIB lacks, on values that are not negative. Each halves its problem.
import { bitCount, highestSetBit, lowestSetBit } from "../asl/integers.js";
import * as integers from "./integers.js";
import type { Integer } from "./integers.js";
import { NoBoundedForm } from "./terms.js";

const { add, concat, equal, not, select, slice } = integers;

export function countBits(value: Integer): Integer {
  if (typeof value === "bigint") return BigInt(bitCount(value));
  const width = BigInt(value.term.width);
  if (width === 1n) return value;
  const half = width / 2n;
  return add(countBits(slice(value, half, width - half)), countBits(slice(value, 0n, half)));
}

/** Searches a value that is not zero. `isHigh` says whether to go on in the upper half. */
function search(
  value: integers.Unknown,
  isHigh: (high: Integer, low: Integer) => Integer,
): Integer {
  let half = 1n;
  while (2n * half < value.term.width) half *= 2n;
  let [position, rest]: Integer[] = [0n, value];
  for (; half > 0n; half /= 2n) {
    const [high, low] = [slice(rest, half, half), slice(rest, 0n, half)];
    const goesHigh = isHigh(high, low);
    position = concat(position, goesHigh, 1n);
    rest = select(goesHigh, high, low);
  }
  return integers.within(position, 0n, BigInt(value.term.width - 1));
}

/** -1 for zero. */
export function highestBit(value: Integer): Integer {
  if (typeof value === "bigint") return BigInt(highestSetBit(value));
  return select(
    equal(value, 0n),
    -1n,
    search(value, (high) => not(equal(high, 0n))),
  );
}

export function lowestBit(value: Integer, ifZero: Integer): Integer {
  if (typeof value === "bigint") return value === 0n ? ifZero : BigInt(lowestSetBit(value, 0));
  return select(
    equal(value, 0n),
    ifZero,
    search(value, (_, low) => equal(low, 0n)),
  );
}

export function replicate(part: Integer, partWidth: Integer, width: Integer): Integer {
  if (typeof partWidth !== "bigint" || typeof width !== "bigint") throw new NoBoundedForm();
  if (partWidth <= 0n) return 0n;
  if (partWidth === 1n) return integers.truncate(integers.signExtend(part, 1n), width);
  let whole = integers.truncate(part, partWidth);
  for (let done = partWidth; done < width; done *= 2n) whole = concat(whole, whole, done);
  return integers.truncate(whole, width - (width % partWidth));
}

export function power(base: Integer, exponent: Integer): Integer {
  if (base === 2n) return integers.shiftLeft(1n, exponent);
  if (typeof exponent !== "bigint" || exponent < 0n) throw new NoBoundedForm();
  if (typeof base === "bigint") return base ** exponent;
  let result: Integer = 1n;
  for (let count = 0n; count < exponent; count++) result = integers.multiply(result, base);
  return result;
}
