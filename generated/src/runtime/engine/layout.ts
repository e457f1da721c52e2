// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Where compiled code finds things in its memory. Guest pages follow, from `FRAMES`.
import { bytesFor } from "../asl/vector.js";
import { PC, SP } from "../cpu/core.js";
import { MAX_VECTOR_LENGTH } from "../cpu/options.js";

/** Reads as zero, for a load that is not made. */
export const ZEROS = 0x0000;
/** Takes a store that is not made. */
export const DUMP = 0x1000;

// What compiled code says as it returns.
export const BUDGET_LEFT = 0x2000;
/** The number of the instruction that it gave up at, or 0. */
export const GAVE_UP_AT = 0x2004;
/** The entry that works out the flags and its function's place in the table, or 0 if they are up to date. */
export const FLAGS_OWED = 0x2008;
export const FLAG_INPUTS = 0x2010;
export const MOST_FLAG_INPUTS = 4;

/** `Core.x`, and after it the other scalars, eight bytes each. */
export const SCALARS = 0x2040;
export const PC_AT = SCALARS + 8 * PC;
/** By their names in the lifted form. `State` copies them in this order. */
const FIELDS = ["N", "Z", "C", "V", "fpsr", "fpmr", "tpidr_el0", "tpidr2_el0"];
export const FIELDS_AT = PC_AT + 8;
export const GLOBALS_AT = FIELDS_AT + 8 * FIELDS.length;
export const MOST_GLOBALS = 256;

/** Each file of vectors is laid out as in `Core`. */
export const VECTOR_FILES = {
  z: { at: 0x3000, stride: bytesFor(MAX_VECTOR_LENGTH) },
  p: { at: 0x5400, stride: bytesFor(MAX_VECTOR_LENGTH / 8) },
  zt: { at: 0x5800, stride: bytesFor(512) },
  za: { at: 0x6000, stride: bytesFor(MAX_VECTOR_LENGTH) },
} as const;

export type VectorFile = keyof typeof VECTOR_FILES;

/** For a wide value that is indexed, between zeros. */
export const SCRATCH = 0x17000;
export const SCRATCH_SIZE = 0x1000;

/** A ring for reads that cross from one page to another. */
export const BOUNCE = 0x20000;
export const CONSTANTS = 0x40000;
export const COUNTERS = 0x80000;
export const MOST_COUNTERS = 0x10000;

// Three direct-mapped tables, each of 65,536 entries of 16 bytes that start with a tag of 8.
export const SLOTS = 0x10000;
/** The tag is the last address of a page. Then comes what to add to an address in it. */
export const READABLE = 0x100000;
export const WRITABLE = 0x200000;
/** The tag is an address. Then come its function's place in the table, and its entry there. */
export const JUMPS = 0x300000;

export const FRAMES = 0x400000;

const scalars = new Map<string, number>([
  ...Array.from({ length: 31 }, (_, n): [string, number] => [`x${n}`, SCALARS + 8 * n]),
  ["sp", SCALARS + 8 * SP],
  ...FIELDS.map((name, index): [string, number] => [name, FIELDS_AT + 8 * index]),
]);

/** By its name in the lifted form. */
export const scalarPlace = (name: string): number | undefined => scalars.get(name);

export function vectorPlace(name: string): { file: VectorFile; at: number } | undefined {
  const [, file, number] = /^(z|p|za|zt)(\d+)$/.exec(name === "ffr" ? "p16" : name) ?? [];
  if (!file) return undefined;
  const { at, stride } = VECTOR_FILES[file as VectorFile];
  return { file: file as VectorFile, at: at + stride * Number(number) };
}

/** The start of the 16 bytes of a vector register that hold this byte. */
export function chunkStart(place: number): number {
  const { at, stride } = Object.values(VECTOR_FILES).findLast((file) => file.at <= place)!;
  return place - (((place - at) % stride) % 16);
}
