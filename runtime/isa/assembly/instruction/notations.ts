// How the operand forms that are no registers are read.
import { conditionNames } from "../../text-names.js";
import type { SystemRegisterNames } from "../tables.js";
import type { SourceText } from "../text/source-text.js";
import type { Value } from "../text/values.js";
import {
  bitmaskCodes,
  bytemaskCodes,
  elementBitmaskCodes,
  floatCodes,
  floatOf,
  wideCodes,
} from "./immediates.js";

export interface ValueRead {
  readonly value: Value;
  readonly end: number;
}

export interface Notation {
  /** What is expected, for a message. */
  readonly noun: string;
  /** An integer expression is read, unless this says otherwise. */
  readonly read?: (text: SourceText, at: number) => ValueRead | undefined;
  /** What the expression gives: an address, one in the wanted page, or a literal to pool. */
  readonly target?: "address" | "page" | "literal";
  /** Of a literal, in bytes. */
  readonly size?: number;
  /** The operand's values that a written one may stand for. By default it is the value itself. */
  readonly codes?: (written: Value) => readonly number[];
  /** What can be written, where the values of the operand would not tell. */
  readonly range?: string;
  readonly names?: ReadonlyMap<string, number>;
  readonly hasCommas?: true;
  /** Names that are right elsewhere, so that they are no slip of the keys. */
  readonly otherNames?: ReadonlySet<string>;
  /** For one who wrote something else. */
  readonly note?: string;
}

const decimalFraction =
  /([+-]?) *((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|0x[\da-f]{1,2})(?![\w.])/iy;

/** As in LLVM, a byte in hex is the immediate's own encoding. */
function readFloat(text: SourceText, at: number): ValueRead | undefined {
  const match = text.match(decimalFraction, at);
  if (!match) return undefined;
  const [whole, sign, digits] = match;
  const isCode = /x/i.test(digits);
  if (isCode && sign) return undefined;
  const value = isCode ? floatOf(Number(digits))! : Number(sign + digits);
  // Minus zero, and what is too small for a double, are not the constant 0.0.
  const isNearZero = value === 0 && /^[^e]*[-1-9]/i.test(whole);
  return { value: isNearZero ? Number.MIN_VALUE : value, end: at + whole.length };
}

function readName(
  names: ReadonlyMap<string, number>,
  text: SourceText,
  at: number,
  end = text.endOfName(at),
): ValueRead | undefined {
  const value = names.get(text.source.slice(at, end).toLowerCase());
  return value === undefined ? undefined : { value, end };
}

/** The other names of conditions, of which most are for the flags that SVE sets. */
const otherConditions = {
  ...{ cs: "hs", cc: "lo", none: "eq", any: "ne", nlast: "hs", last: "lo", first: "mi" },
  ...{ nfrst: "pl", pmore: "hi", plast: "ls", tcont: "ge", tstop: "lt" },
};

function condition(): Notation {
  const pairs = [...conditionNames.map((name) => [name, name]), ...Object.entries(otherConditions)];
  const names = new Map(pairs.map(([name, usual]) => [name, conditionNames.indexOf(usual)]));
  return {
    noun: "a condition",
    names,
    // Within a mnemonic, more letters may follow.
    read: (text, at) => readName(names, text, at) ?? readName(names, text, at, at + 2),
  };
}

const tile = /za(?:(\d)\.([bhsd]))?(?![\w.])/iy;

/** A list of ZA tiles, as a mask of the 64-bit tiles that they cover. */
function readTiles(text: SourceText, at: number): ValueRead | undefined {
  for (let value = 0; ; at = text.skipSpaces(at + 1)) {
    const match = text.match(tile, at);
    if (!match) return undefined;
    const [whole, number = "0", size = "b"] = match;
    const sizeIndex = "bhsd".indexOf(size.toLowerCase());
    if (Number(number) >= 1 << sizeIndex) return undefined;
    value |= [0xff, 0x55, 0x11, 0x01][sizeIndex] << Number(number);
    const end = at + whole.length;
    at = text.skipSpaces(end);
    if (text.source[at] !== ",") return { value, end };
  }
}

const genericRegister = /s([0-3])_([0-7])_c(1[0-5]|\d)_c(1[0-5]|\d)_([0-7])(?![\w.])/iy;

function systemRegister(
  noun: string,
  names: ReadonlyMap<number, string>,
  others: ReadonlyMap<number, string>,
): Notation {
  const otherNames = new Set(Array.from(others.values(), (name) => name.toLowerCase()));
  const codes = new Map([...names].map(([code, name]) => [name.toLowerCase(), code]));
  function read(text: SourceText, at: number): ValueRead | undefined {
    const match = text.match(genericRegister, at);
    if (!match) return readName(codes, text, at);
    const [op0, op1, CRn, CRm, op2] = match.slice(1).map(Number);
    const value = (op0 << 14) | (op1 << 11) | (CRn << 7) | (CRm << 3) | op2;
    return { value, end: at + match[0].length };
  }
  const note =
    "any register can be written as in S3_0_C1_C0_0; names beyond EL0's come from a SysReg release";
  return { noun, names: codes, otherNames, read, range: noun, note };
}

const plainNumber: Notation = { noun: "a number" };

function bitmaskNotation(width: number, isInverted: boolean): Notation {
  return {
    ...plainNumber,
    codes: (written) => bitmaskCodes(written, width, isInverted),
    range: `a rotated run of ones that repeats to fill ${width} bits`,
  };
}

function wideNotation(width: number, isInverted: boolean): Notation {
  return {
    ...plainNumber,
    codes: (written) => wideCodes(written, width, isInverted),
    range: `${width} bits that are ${isInverted ? "ones" : "zeros"} outside one halfword`,
  };
}

export function notationOf(form: string, registers: SystemRegisterNames): Notation | undefined {
  const [, kind, digits] = /^(.*?)(\d*)$/.exec(form)!;
  const width = Number(digits);
  switch (kind) {
    case "number":
    case "decimal":
    case "hex":
      return plainNumber;
    case "label":
      return { noun: "an address", target: "address" };
    case "page":
      return { noun: "an address", target: "page" };
    case "literal":
      return { ...plainNumber, target: "literal", size: width / 8 };
    case "real":
      return { ...plainNumber, read: readFloat };
    case "float": {
      const range = "±n/16 × 2^e, with n from 16 to 31 and e from -3 to 4";
      return { ...plainNumber, read: readFloat, codes: floatCodes, range };
    }
    case "bitmask":
    case "signed-bitmask":
    case "inverted-bitmask": {
      if (width > 0) return bitmaskNotation(width, kind === "inverted-bitmask");
      const range = "a rotated run of ones that repeats to fill an element";
      return { ...plainNumber, codes: elementBitmaskCodes, range };
    }
    case "wide":
    case "inverse":
      return wideNotation(width, kind === "inverse");
    case "bytemask": {
      const range = "64 bits in which each byte is 0x00 or 0xff";
      return { ...plainNumber, codes: bytemaskCodes, range };
    }
    case "condition":
      return condition();
    case "tiles":
      return { noun: "ZA tiles", read: readTiles, hasCommas: true };
    case "sysreg-read":
      return systemRegister(
        "a system register that can be read",
        registers.readable,
        registers.writable,
      );
    case "sysreg-write":
      return systemRegister(
        "a system register that can be written",
        registers.writable,
        registers.readable,
      );
  }
  return undefined;
}
