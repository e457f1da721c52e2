import type { RegisterValues } from "../../../runtime/cpu/cpu.js";
import type { CpuOptions } from "../../../runtime/cpu/options.js";
import { straightenPunctuation, withPlainSpaces } from "../../source/decode.js";
import { InputError } from "../../source/diagnostics.js";
import { didYouMean } from "../../source/suggest.js";

const switches = ["streaming", "za", "fa64", "checkSpAlignment", "checkSpWhenNoneActive"] as const;
const keys: readonly string[] = ["word", "vl", "registers", "memory", ...switches];

export type CaseOptions = Pick<CpuOptions, "vl" | (typeof switches)[number]>;

/** One line of `aslgen step`'s input, as JSON. Numbers other than `vl` are hex strings. */
export interface StepCase extends CaseOptions {
  readonly word: string;
  readonly registers?: Readonly<Record<string, string>>;
  /** From an address to the bytes there. */
  readonly memory?: Readonly<Record<string, string>>;
}

export interface Region {
  /** The address as the case spelt it. */
  readonly key: string;
  readonly address: bigint;
  readonly bytes: Buffer;
}

export interface ParsedCase {
  readonly word: number;
  readonly options: CaseOptions;
  /** Names and sizes are not checked yet: they depend on the vector length. */
  readonly registers: RegisterValues;
  readonly regions: readonly Region[];
}

export function parseJsonLine(line: string): unknown {
  try {
    return JSON.parse(straightenPunctuation(withPlainSpaces(line)));
  } catch (error) {
    throw new InputError(`not JSON: ${(error as SyntaxError).message}`);
  }
}

/** Throws an `InputError` that names what is wrong. */
export function parseCase(json: unknown): ParsedCase {
  const fields = objectOf(json, "a case");
  for (const key of Object.keys(fields)) {
    if (!keys.includes(key)) {
      throw new InputError(`unknown key ${shown(key)}${didYouMean(key.slice(0, 100), keys)}`);
    }
  }
  if (fields.word === undefined) throw new InputError('a case needs a "word"');
  return {
    word: Number(numberOf(fields.word, "word", 32)),
    options: optionsOf(fields),
    registers: Object.fromEntries(
      Object.entries(objectOf(fields.registers ?? {}, "registers")).map(([name, value]) => [
        name.toLowerCase(),
        numberOf(value, `register ${shown(name)}`, 2048),
      ]),
    ),
    regions: Object.entries(objectOf(fields.memory ?? {}, "memory")).map(([key, bytes]) => ({
      key,
      address: numberOf(key, "an address", 64),
      bytes: bytesOf(bytes, key),
    })),
  };
}

function shown(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "[…]" : "{…}";
  const text = JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function objectOf(value: unknown, what: string): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new InputError(`${what} must be a JSON object, not ${shown(value)}`);
  }
  return value as Record<string, unknown>;
}

function optionsOf(fields: Record<string, unknown>): CaseOptions {
  const vl = fields.vl ?? 128;
  if (typeof vl !== "number") throw new InputError(`vl must be a number of bits, not ${shown(vl)}`);
  const chosen: { [Name in (typeof switches)[number]]?: boolean } = {};
  for (const name of switches) {
    const value = fields[name] ?? undefined;
    if (value !== undefined && typeof value !== "boolean") {
      throw new InputError(`${name} must be true or false, not ${shown(value)}`);
    }
    chosen[name] = value;
  }
  return { vl, ...chosen };
}

/** A string is hex, with or without `0x`. A JSON number is taken as long as it is exact. */
function numberOf(value: unknown, what: string, bits: number): bigint {
  let parsed: bigint | undefined;
  if (typeof value === "string") {
    const digits = /^\s*(?:0x)?([0-9a-f]+)\s*$/i.exec(value)?.[1];
    if (digits !== undefined) parsed = BigInt(`0x${digits}`);
  } else if (typeof value === "number" && Number.isSafeInteger(value) && value >= 0) {
    parsed = BigInt(value);
  }
  if (parsed === undefined) {
    throw new InputError(`${what} must be a hex string such as "0x1f", not ${shown(value)}`);
  }
  if (BigInt.asUintN(bits, parsed) !== parsed) {
    throw new InputError(`${what} must fit in ${bits} bits, and ${shown(value)} does not`);
  }
  return parsed;
}

function bytesOf(value: unknown, key: string): Buffer {
  if (typeof value === "string") {
    const digits = value.replace(/\s+/g, "");
    if (digits.length % 2 === 0 && !/[^0-9a-f]/i.test(digits)) return Buffer.from(digits, "hex");
  }
  throw new InputError(
    `the memory at ${key} must be hex bytes in address order, such as "00ff", not ${shown(value)}`,
  );
}
