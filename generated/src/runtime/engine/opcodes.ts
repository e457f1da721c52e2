// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// The WebAssembly instructions that the engine writes.

/** Bytes, in any nesting. A piece that computes a value leaves it on the stack. */
export type Code = number | Uint8Array | readonly Code[];

export const I32 = 0x7f;
export const I64 = 0x7e;
export const F64 = 0x7c;
export const V128 = 0x7b;
export type ValueType = typeof I32 | typeof I64 | typeof F64 | typeof V128;

export function unsignedLeb(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsignedLeb(value >>> 7)];
}

function signedLeb(value: number): Code {
  return value >= -0x40 && value < 0x40
    ? value & 0x7f
    : [(value & 0x7f) | 0x80, signedLeb(value >> 7)];
}

function longLeb(value: bigint): Code {
  if (value >= -0x40000000n && value < 0x40000000n) return signedLeb(Number(value));
  return [Number(value & 0x7fn) | 0x80, longLeb(value >> 7n)];
}

export const int32 = (value: number): Code => [0x41, signedLeb(value | 0)];

export const int64 = (value: bigint | number): Code => [
  0x42,
  typeof value === "number" ? signedLeb(value) : longLeb(BigInt.asIntN(64, value)),
];

export const float64 = (value: number): Code => [
  0x44,
  ...new Uint8Array(Float64Array.of(value).buffer),
];

export const control = {
  block: [0x02, 0x40],
  loop: [0x03, 0x40],
  if: [0x04, 0x40],
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  returnCallIndirect: 0x13,
  select: 0x1b,
  localGet: 0x20,
  localSet: 0x21,
} as const;

// prettier-ignore
export const i32 = {
  load: 0x28, store: 0x36,
  eqz: 0x45, eq: 0x46, ne: 0x47, ltS: 0x48,
  add: 0x6a, sub: 0x6b, divU: 0x6e, remU: 0x70, and: 0x71, or: 0x72, xor: 0x73, shl: 0x74, shrU: 0x76,
  wrap: 0xa7, reinterpretF32: 0xbc,
} as const;

// prettier-ignore
export const i64 = {
  load: 0x29, load8: 0x31, load16: 0x33, load32: 0x35, store: 0x37, store8: 0x3c, store16: 0x3d, store32: 0x3e,
  eqz: 0x50, eq: 0x51, ne: 0x52, slt: 0x53, ult: 0x54, sle: 0x57, ule: 0x58,
  add: 0x7c, sub: 0x7d, mul: 0x7e, sdiv: 0x7f, udiv: 0x80, srem: 0x81, urem: 0x82,
  and: 0x83, or: 0x84, xor: 0x85, shl: 0x86, ashr: 0x87, lshr: 0x88,
  extendI32: 0xad, truncateSigned: [0xfc, 6], truncateUnsigned: [0xfc, 7], reinterpretF64: 0xbd,
  extend8: 0xc2, extend16: 0xc3, extend32: 0xc4,
} as const;

// prettier-ignore
export const f64 = {
  eq: 0x61, ne: 0x62, lt: 0x63, gt: 0x64, le: 0x65, ge: 0x66,
  abs: 0x99, ceil: 0x9b, floor: 0x9c, trunc: 0x9d, nearest: 0x9e,
  add: 0xa0, sub: 0xa1, mul: 0xa2, copysign: 0xa6,
  demote: 0xb6, fromSigned: 0xb9, fromUnsigned: 0xba, promote: 0xbb, singleFromBits: 0xbe, fromBits: 0xbf,
} as const;

const simd = (code: number): Code => [0xfd, unsignedLeb(code)];

// prettier-ignore
export const v128 = {
  load: simd(0), store: simd(11), const: simd(12), shuffle: simd(13),
  not: simd(77), and: simd(78), andNot: simd(79), or: simd(80), xor: simd(81), select: simd(82),
  anyTrue: simd(83), demote: simd(94), promote: simd(95),
} as const;

export type LaneWidth = 8 | 16 | 32 | 64;

function integerLanes(size: 0 | 1 | 2 | 3): IntegerLanes {
  const comparison = (narrow: number, wide: number): Code =>
    simd(size === 3 ? wide : 35 + 10 * size + narrow);
  const arithmetic = (offset: number): Code => simd(96 + 32 * size + offset);
  return {
    /** From lanes of half the width; bytes have none. */
    loadSigned: simd(2 * size - 1),
    loadUnsigned: simd(2 * size),
    loadSplat: simd(7 + size),
    splat: simd(15 + size),
    extract: simd([22, 25, 27, 29][size]),
    replace: simd([23, 26, 28, 30][size]),
    eq: comparison(0, 214),
    slt: comparison(2, 216),
    sle: comparison(6, 218),
    neg: arithmetic(1),
    shl: arithmetic(11),
    ashr: arithmetic(12),
    lshr: arithmetic(13),
    add: arithmetic(14),
    sub: arithmetic(17),
    /** Bytes have none. */
    mul: arithmetic(21),
  };
}

export type IntegerLanes = Readonly<
  Record<
    | "loadSigned"
    | "loadUnsigned"
    | "loadSplat"
    | "splat"
    | "extract"
    | "replace"
    | "eq"
    | "slt"
    | "sle"
    | "neg"
    | "shl"
    | "ashr"
    | "lshr"
    | "add"
    | "sub"
    | "mul",
    Code
  >
>;

export const lanes: Readonly<Record<LaneWidth, IntegerLanes>> = {
  8: integerLanes(0),
  16: integerLanes(1),
  32: integerLanes(2),
  64: integerLanes(3),
};

export type FloatLanes = Readonly<
  Record<
    | "eq"
    | "ne"
    | "lt"
    | "le"
    | "abs"
    | "neg"
    | "sqrt"
    | "add"
    | "sub"
    | "mul"
    | "div"
    | "min"
    | "max"
    | "ceil"
    | "floor"
    | "trunc"
    | "nearest",
    Code
  >
>;

function floatLanes(size: 0 | 1): FloatLanes {
  const [compare, compute] = [65 + 6 * size, 224 + 12 * size];
  const [ceil, floor, trunc, nearest] = (size ? [116, 117, 122, 148] : [103, 104, 105, 106]).map(
    simd,
  );
  const [eq, ne, lt, le] = [0, 1, 2, 4].map((offset) => simd(compare + offset));
  const [abs, neg, sqrt, add, sub, mul, div, min, max] = [0, 1, 3, 4, 5, 6, 7, 8, 9].map((offset) =>
    simd(compute + offset),
  );
  return {
    eq,
    ne,
    lt,
    le,
    abs,
    neg,
    sqrt,
    add,
    sub,
    mul,
    div,
    min,
    max,
    ceil,
    floor,
    trunc,
    nearest,
  };
}

export const floats: Readonly<Record<32 | 64, FloatLanes>> = {
  32: floatLanes(0),
  64: floatLanes(1),
};

/** A load or store at `pointer` plus a constant. A store's value goes between. */
export function access(opcode: Code, pointer: Code, offset: number, value: Code = []): Code {
  return [pointer, value, opcode, 0, unsignedLeb(offset)];
}

/** The pointer for what lies at a fixed place. */
export const FIXED: Code = int32(0);
