// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// The ways out of a region's function: back to the engine, or on to another function.
import { JUMPS, PC_AT, SLOTS } from "./layout.js";
import {
  access,
  control,
  FIXED,
  i32,
  I32,
  i64,
  int32,
  int64,
  unsignedLeb,
  type Code,
} from "./opcodes.js";
import { BUDGET, get, type FunctionWriter } from "./wasm.js";

/** The label of the block that holds all of a region's code. */
export const EXIT = "exit";

/** Returns to the engine, after `first`. */
export function leave(writer: FunctionWriter, first: Code): void {
  writer.emit(first, control.br, unsignedLeb(writer.depthOf((label) => label === EXIT)));
}

export function leaveFor(writer: FunctionWriter, address: Code): void {
  leave(writer, access(i64.store, FIXED, PC_AT, address));
}

/** Goes to the function that has the address, or back to the engine if the table knows of none. */
function jumpAway(writer: FunctionWriter, address: Code, slot: Code): void {
  writer.when([access(i64.load, slot, JUMPS), address, i64.eq], () =>
    writer.emit(
      access(i32.load, slot, JUMPS + 12),
      get(BUDGET),
      access(i32.load, slot, JUMPS + 8),
      [control.returnCallIndirect, 0, 0],
    ),
  );
  leaveFor(writer, address);
}

export function jumpToKnown(writer: FunctionWriter, address: bigint): void {
  const slot = Number(BigInt.asUintN(32, address) >> 2n) % SLOTS;
  jumpAway(writer, int64(address), int32(16 * slot));
}

/** `address` must be held in a local. */
export function jumpToComputed(writer: FunctionWriter, address: Code): void {
  const slot = [address, i32.wrap, int32(2), i32.shl, int32(16 * (SLOTS - 1)), i32.and];
  jumpAway(writer, address, writer.hold(I32, slot));
}
