// What a package's generated operand readers are written in.
import { wNames, wOrSpNames, xNames, xOrSpNames } from "./text-names.js";
import { bitmaskElement, bitmaskHalf, wide64 } from "./text-numbers.js";
import type {
  AddressOperand,
  ImmediateOperand,
  ListOperand,
  NameOperand,
  RegisterBank,
  RegisterOperand,
} from "./text-operands.js";

export function general(bank: string, number: number): RegisterOperand {
  return bank === "w"
    ? { kind: "register", name: wNames[number], bank, number }
    : { kind: "register", name: xNames[number], bank: "x", number };
}

export function generalOrSp(bank: string, number: number): RegisterOperand {
  return bank === "w"
    ? { kind: "register", name: wOrSpNames[number], bank, number }
    : { kind: "register", name: xOrSpNames[number], bank: "x", number };
}

export function register(letters: string, number: number, element?: string): RegisterOperand {
  const [name, bank] = [letters + number, letters as RegisterBank];
  return element === undefined
    ? { kind: "register", name, bank, number }
    : { kind: "register", name, bank, number, element };
}

export function wholeZa(): RegisterOperand {
  return { kind: "register", name: "za", bank: "za" };
}

/** Adds the members that few operands have. */
export function having<Made extends object>(made: Made, more: NoInfer<Partial<Made>>): Made {
  return Object.assign(made, more);
}

export function list(registers: RegisterOperand[]): ListOperand {
  return { kind: "list", registers };
}

/** From `first` up to the register with the number `last`, round the end of the bank if need be. */
export function range(first: RegisterOperand, last: number): RegisterOperand[] {
  const { bank, number: start = 0 } = first;
  const highest = bank === "p" || bank === "pn" ? 15 : 31;
  return Array.from({ length: ((last - start) & highest) + 1 }, (_, at) => {
    const number = (start + at) & highest;
    const { name } = bank === "x" || bank === "w" ? general(bank, number) : register(bank, number);
    return { ...first, name, number };
  });
}

/** One bit for each 64-bit tile. Wider tiles are named where those of one size make up the mask. */
export function tiles(mask: number): RegisterOperand[] {
  if (mask === 0xff) return [wholeZa()];
  const [count, element] =
    mask === 0x55 || mask === 0xaa ? [2, "h"] : mask >> 4 === (mask & 15) ? [4, "s"] : [8, "d"];
  return Array.from({ length: count }, (_, tile) => register("za", tile, element)).filter(
    (_, tile) => (mask >> tile) & 1,
  );
}

export function address(
  base: RegisterOperand,
  mode: AddressOperand["mode"],
  offset?: AddressOperand["offset"],
): AddressOperand {
  return offset === undefined
    ? { kind: "address", base, mode }
    : { kind: "address", base, mode, offset };
}

const lowestKept = -512;
// Making a bigint costs as much as the rest of an operand.
const smallValues = new Array<bigint | undefined>(2048).fill(undefined);

export function immediate(value: number | bigint): ImmediateOperand {
  if (typeof value === "bigint") return { kind: "immediate", value };
  const at = value - lowestKept;
  const isKept = at >= 0 && at < smallValues.length;
  return { kind: "immediate", value: isKept ? (smallValues[at] ??= BigInt(value)) : BigInt(value) };
}

/** `code` is op0:op1:CRn:CRm:op2. */
export function systemRegister(name: string, code: number): NameOperand {
  const [op0, op1, CRn] = [code >> 14, (code >> 11) & 7, (code >> 7) & 15];
  const numbers = { op0, op1, CRn, CRm: (code >> 3) & 15, op2: code & 7 };
  return { kind: "name", name, systemRegister: numbers };
}

// The values of packed immediates. text-numbers.ts says how each is packed.

export function bitmask32Value(code: number): number {
  return bitmaskHalf(code, 0);
}

export function bitmask64Value(code: number): bigint {
  return (BigInt(bitmaskHalf(code, 32)) << 32n) | BigInt(bitmaskHalf(code, 0));
}

export function signedBitmask32Value(code: number): number {
  return bitmaskHalf(code, 0) | 0;
}

export function signedBitmask64Value(code: number): bigint {
  return BigInt.asIntN(64, bitmask64Value(code));
}

export function bitmaskValue(code: number): bigint {
  return BigInt.asUintN(Math.max(bitmaskElement(code), 8), bitmask64Value(code));
}

export function bytemaskValue(code: number): bigint {
  let value = 0n;
  for (let bit = 7; bit >= 0; bit--) value = (value << 8n) | ((code >> bit) & 1 ? 0xffn : 0n);
  return value;
}

export function wide32Value(code: number): number {
  return (code & 0xffff) << ((code >> 16) * 16);
}

export function inverse32Value(code: number): number {
  return ~wide32Value(code);
}

export function wide64Value(code: number): number {
  return wide64(code);
}

export function inverse64Value(code: number): bigint {
  return ~BigInt(wide64(code));
}
