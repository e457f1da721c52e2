import { char, foldedCodes, isDigit, isNameCharacter } from "../text/characters.js";

/** Stands for the stack pointer where the zero register is meant, and the other way round. */
const wrongRegister = -1;

/** The registers that an operand form names. */
export interface Bank {
  readonly prefix: string;
  readonly prefixCodes: readonly number[];
  /** After the last, a list goes on with the first. */
  readonly size: number;
  /** For general registers, what 31 is called. */
  readonly last: string | undefined;
  readonly names: readonly { readonly codes: readonly number[]; readonly number: number }[];
}

const procedureCallNames = { ip0: 16, ip1: 17, fp: 29, lr: 30 };
const banks = new Map<string, Bank>();

function namesOf(prefix: string, hasStackPointer: boolean): Record<string, number> {
  return {
    [`${prefix}zr`]: hasStackPointer ? wrongRegister : 31,
    [prefix === "w" ? "wsp" : "sp"]: hasStackPointer ? 31 : wrongRegister,
    ...(prefix === "x" && procedureCallNames),
  };
}

/** For the register forms of docs/operands.md. `r` has no prefix. */
export function bankOf(form: string): Bank | undefined {
  if (banks.has(form)) return banks.get(form);
  const [, general, stackPointer, other] =
    /^(?:([xwr])(\|sp)?|([bhsdqvzpc]|pn|za))$/.exec(form) ?? [];
  if (!general && !other) return undefined;
  const prefix = other ?? (general === "r" ? "" : general);
  const names = Object.entries(general ? namesOf(prefix, stackPointer !== undefined) : {});
  const bank: Bank = {
    prefix,
    prefixCodes: foldedCodes(prefix),
    size: prefix.startsWith("p") ? 16 : 32,
    last: names.find(([, number]) => number === 31)?.[0],
    names: names.map(([name, number]) => ({ codes: foldedCodes(name), number })),
  };
  banks.set(form, bank);
  return bank;
}

export function startsWith(codes: Uint16Array, at: number, wanted: readonly number[]): boolean {
  for (let index = 0; index < wanted.length; index++) {
    if (codes[at + index] !== wanted[index]) return false;
  }
  return true;
}

/** The length of a register's name times 256, plus its number plus 1; or 0 where there is none. */
export function readRegister(bank: Bank, codes: Uint16Array, start: number): number {
  const { prefixCodes } = bank;
  let at = start + prefixCodes.length;
  const hasPrefix =
    prefixCodes.length === 1
      ? codes[start] === prefixCodes[0]
      : startsWith(codes, start, prefixCodes);
  if (hasPrefix && isDigit(codes[at])) {
    let number = codes[at++] - char.zero;
    if (number > 0 && isDigit(codes[at])) number = number * 10 + codes[at++] - char.zero;
    if (number > 30 && bank.last !== undefined && (number > 31 || bank.last.endsWith("sp"))) {
      number = wrongRegister;
    }
    return ((at - start) << 8) + number + 1;
  }
  for (const { codes: name, number } of bank.names) {
    if (startsWith(codes, start, name)) return (name.length << 8) + number + 1;
  }
  return 0;
}

const commonBanks = ["x", "w", "v", "z", "p", "b", "h", "s", "d", "q"].map((form) => bankOf(form)!);

/** Whether the name at a place is a register's, which without `#` is never taken for a symbol. */
export function isRegisterAt(codes: Uint16Array, at: number): boolean {
  for (const bank of commonBanks) {
    const end = at + (readRegister(bank, codes, at) >> 8);
    if (end > at && (codes[end] === 0x2e || !isNameCharacter(codes[end]))) return true;
  }
  return false;
}
