// The address space of a program. It is the same on every run.

export const lowestAddress = 0x1000;
/** Where a position-independent program is put: above the shadow memory of AddressSanitizer. */
export const movableProgramBase = 0x5555_0000_0000;
/** Where the loader of a dynamic program is put. */
export const interpreterBase = 0x6f00_0000_0000;
export const mappingsBase = 0x7000_0000_0000;
export const mappingsEnd = 0xff00_0000_0000;
export const stackTop = 0xffff_ffff_0000;
export const stackSize = 8 * 2 ** 20;
/** The code that a signal handler returns to. */
export const signalReturnAddress = 0xffff_ffff_8000;
export const addressSpaceEnd = 2 ** 48;
/** The most bytes that a program can have mapped for use. */
export const memoryLimit = 2 ** 32;
