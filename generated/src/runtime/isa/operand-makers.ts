// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// What a package's generated operand readers are written in.
import type { Access } from "./inspection.js";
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

/** `inspect` gives an access, and `decode` none. Adding it afterwards would cost more than making the operand. */
type Made<Operand> = Operand & { readonly access?: Access };

function named(
  name: string,
  bank: RegisterBank,
  number: number,
  access?: Access,
): Made<RegisterOperand> {
  return access === undefined
    ? { kind: "register", name, bank, number }
    : { kind: "register", name, bank, number, access };
}

export function general(access: Access | undefined, bank: string, number: number): RegisterOperand {
  return named((bank === "w" ? wNames : xNames)[number], bank as RegisterBank, number, access);
}

export function generalOrSp(
  access: Access | undefined,
  bank: string,
  number: number,
): RegisterOperand {
  return named(
    (bank === "w" ? wOrSpNames : xOrSpNames)[number],
    bank as RegisterBank,
    number,
    access,
  );
}

export function register(
  access: Access | undefined,
  letters: string,
  number: number,
  element?: string,
): Made<RegisterOperand> {
  const name = letters + number;
  const bank = letters as RegisterBank;
  if (element === undefined) return named(name, bank, number, access);
  return access === undefined
    ? { kind: "register", name, bank, number, element }
    : { kind: "register", name, bank, number, element, access };
}

export function wholeZa(access: Access | undefined): Made<RegisterOperand> {
  return { kind: "register", name: "za", bank: "za", ...(access && { access }) };
}

/** Adds the members that few operands have. */
export function having<Operand extends object>(operand: Operand, more: Partial<Operand>): Operand {
  return Object.assign(operand, more);
}

export function list(access: Access | undefined, registers: RegisterOperand[]): Made<ListOperand> {
  return access === undefined ? { kind: "list", registers } : { kind: "list", registers, access };
}

/** From `first` up to the register with the number `last`, round the end of the bank if need be. */
export function range(first: RegisterOperand, last: number): RegisterOperand[] {
  const { bank, number: start = 0 } = first;
  const highest = bank === "p" || bank === "pn" ? 15 : 31;
  return Array.from({ length: ((last - start) & highest) + 1 }, (_, at) => {
    const number = (start + at) & highest;
    const name =
      bank === "x" || bank === "w" ? general(undefined, bank, number).name : bank + number;
    return { ...first, name, number };
  });
}

/** One bit for each 64-bit tile. Wider tiles are named where those of one size make up the mask. */
export function tiles(access: Access | undefined, mask: number): RegisterOperand[] {
  if (mask === 0xff) return [wholeZa(access)];
  const [count, element] =
    mask === 0x55 || mask === 0xaa ? [2, "h"] : mask >> 4 === (mask & 15) ? [4, "s"] : [8, "d"];
  return Array.from({ length: count }, (_, tile) => register(access, "za", tile, element)).filter(
    (_, tile) => (mask >> tile) & 1,
  );
}

export function address(
  access: Access | undefined,
  base: RegisterOperand,
  mode: AddressOperand["mode"],
  offset?: AddressOperand["offset"],
): Made<AddressOperand> {
  const kind = "address";
  if (access === undefined) return offset ? { kind, base, mode, offset } : { kind, base, mode };
  return offset ? { kind, base, mode, offset, access } : { kind, base, mode, access };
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
export function systemRegister(
  access: Access | undefined,
  name: string,
  code: number,
): Made<NameOperand> {
  const [op0, op1, CRn] = [code >> 14, (code >> 11) & 7, (code >> 7) & 15];
  const numbers = { op0, op1, CRn, CRm: (code >> 3) & 15, op2: code & 7 };
  return { kind: "name", name, systemRegister: numbers, ...(access && { access }) };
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
