import type {
  AddressOperand,
  ListOperand,
  Operand,
  RegisterBank,
  RegisterIndex,
  RegisterOperand,
} from "./text-operands.js";

// Structure is taken from what the printers write, so that the two cannot disagree and a package
// needs no second set of generated functions.

const registerPattern =
  /^(?<name>w?sp|[wx]zr|za(?!\d)|(?<bank>pn|za|zt|[xwbhsdqvzp])(?<number>\d+))(?<slice>[hv])?(?:\.(?<element>\w+))?(?:\[(?<index>.*)\])?(?:\/(?<predication>[zm]))?(?<writeBack>!)?$/;
const modifierPattern = /^(lsl|lsr|asr|ror|msl|mul|[su]xt[bhwx])(?: #(\w+))?$/;
const integerPattern = /^#?(-?)(0x[\da-f]+|\d+)$/;

/** Splits at the commas that are outside brackets. */
function split(text: string): string[] {
  return (text.match(/(?:[^,[{]|\[[^\]]*\]|\{[^}]*\})+/g) ?? []).map((part) => part.trim());
}

function withoutGaps<Value extends object>(value: Value): Value {
  return Object.fromEntries(
    Object.entries(value).filter(([, part]) => part !== undefined),
  ) as Value;
}

function indexOf(text: string): RegisterIndex {
  const parts = split(text);
  const register = registerOf(parts[0] ?? "");
  const [offset, lastOffset] = (parts[register ? 1 : 0] ?? "0").split(":").map(Number);
  const group = parts.find((part) => part.startsWith("vgx"))?.slice(3);
  return withoutGaps({ register, offset, lastOffset, group: group ? Number(group) : undefined });
}

function registerOf(text: string): RegisterOperand | undefined {
  const groups: Partial<Record<string, string>> | undefined = registerPattern.exec(text)?.groups;
  if (!groups) return undefined;
  const { name = "", bank, number, slice, element, index, predication, writeBack } = groups;
  const unnumberedBank = name === "za" ? "za" : name.startsWith("w") ? "w" : "x";
  return withoutGaps<RegisterOperand>({
    kind: "register",
    name,
    bank: (bank ?? unnumberedBank) as RegisterBank,
    number: number ? Number(number) : name === "za" ? undefined : 31,
    element,
    slice: slice ? (slice === "h" ? "horizontal" : "vertical") : undefined,
    index: index ? indexOf(index) : undefined,
    predication: predication ? (predication === "z" ? "zeroing" : "merging") : undefined,
    writeBack: writeBack ? true : undefined,
  });
}

function listOf(inside: string, index: string | undefined): ListOperand {
  const registers = split(inside).flatMap((item) => {
    const [first, last] = item.split(" - ").map(registerOf);
    if (first?.number === undefined || last?.number === undefined) return first ?? [];
    const start = first.number;
    return Array.from({ length: last.number - start + 1 }, (_, at) => ({
      ...first,
      name: first.bank + (start + at),
      number: start + at,
    }));
  });
  return withoutGaps({ kind: "list", registers, index: index ? indexOf(index) : undefined });
}

function addressOf(inside: string, isPre: boolean): AddressOperand | undefined {
  const parts = split(inside);
  const [base, ...rest] = parts.map(operandOf);
  if (base?.kind !== "register") return undefined;
  return withoutGaps<AddressOperand>({
    kind: "address",
    base,
    mode: isPre ? "pre" : "offset",
    offset: rest.find((part) => part.kind === "register" || part.kind === "immediate"),
    modifier: rest.find((part) => part.kind === "modifier"),
    scaledByVectorLength: parts.includes("mul vl") || undefined,
  });
}

function operandOf(text: string): Operand {
  const integer = integerPattern.exec(text);
  if (integer) {
    const value = integer[1] ? -BigInt(integer[2]) : BigInt(integer[2]);
    const isLabel = text.startsWith("0x");
    return isLabel
      ? { kind: "label", offset: BigInt.asIntN(64, value) }
      : { kind: "immediate", value };
  }
  if (/^#-?\d+\.\d+$/.test(text)) return { kind: "float", value: Number(text.slice(1)) };
  const list = /^\{(.*)\}(?:\[(.*)\])?$/.exec(text);
  if (list) return listOf(list[1], list[2]);
  const [, operator, amount] = modifierPattern.exec(text) ?? [];
  if (operator) {
    return withoutGaps({ kind: "modifier", operator, amount: amount ? Number(amount) : undefined });
  }
  const address = /^\[(.*)\](!?)$/.exec(text);
  const found = address ? addressOf(address[1], address[2] === "!") : registerOf(text);
  return found ?? { kind: "name", name: text };
}

/** The operands of an instruction's text, as it is written at address 0. */
export function structureOperands(text: string): Operand[] {
  const operands = split(text.replace(/^\S*/, "")).map(operandOf);
  const [address, step] = operands.slice(-2);
  const isPostIndexed =
    address?.kind === "address" &&
    address.mode === "offset" &&
    !address.offset &&
    (step?.kind === "immediate" || step?.kind === "register");
  if (isPostIndexed) operands.splice(-2, 2, { ...address, mode: "post", offset: step });
  return operands;
}
