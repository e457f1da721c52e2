// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { highestSetBit } from "./integers.js";

// Quicker than converting a bigint to a number.
const wide = new BigUint64Array(1);
const halves = new Uint32Array(wide.buffer);

/** Of a value that is not negative. */
export function bitLength(value: bigint): number {
  if (value > 0xffffffffffffffffn)
    return value < 0x20000000000000000n ? 65 : highestSetBit(value) + 1;
  wide[0] = value;
  return halves[1] === 0 ? 32 - Math.clz32(halves[0]) : 64 - Math.clz32(halves[1]);
}
