// The address space of a program. It is the same on every run.

export const lowestAddress = 0x1000n;
/** Where a position-independent program is put. */
export const movableProgramBase = 0x55_0000_0000n;
export const mappingsBase = 0x7000_0000_0000n;
export const mappingsEnd = 0xff00_0000_0000n;
export const stackTop = 0xffff_ffff_0000n;
export const stackSize = 8 * 2 ** 20;
export const addressSpaceEnd = 2n ** 48n;
