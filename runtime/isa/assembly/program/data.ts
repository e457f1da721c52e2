// The directives that lay down bytes.
import { lowBits, sum, unsigned } from "../text/values.js";
import type { Arguments } from "./arguments.js";
import { largestProgram } from "./sections.js";

export type Directive = (args: Arguments) => void;

export const integers =
  (size: number, isInstruction = false): Directive =>
  (args) =>
    args.each(() => {
      const { layout } = args;
      const at = args.expression();
      const { here } = layout;
      here.section.grow(size);
      if (isInstruction) layout.instructions?.push({ ...here, at });
      layout.putValue(here, size, at);
    });

function append({ layout }: Arguments, bytes: ArrayLike<number>): void {
  const section = layout.sections.current;
  const offset = section.grow(bytes.length);
  section.bytes.set(bytes, offset);
}

export const strings =
  (isTerminated: boolean): Directive =>
  (args) =>
    args.each(() => {
      const bytes: number[] = [];
      args.string(bytes);
      if (isTerminated) bytes.push(0);
      append(args, bytes);
    });

const real = /[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan)(?![\w.])/iy;

/** A double that lies midway between two singles may have been rounded there, so the digits decide. */
function nearestSingle(written: string, value: number): number {
  const rounded = Math.fround(value);
  const other = 2 * value - rounded;
  if (other === rounded || Math.fround(other) !== other || !Number.isFinite(other)) return rounded;
  const [digits, exponent = "0"] = written.replace(/^[+-]/, "").split("e");
  const [whole, fraction = ""] = digits.split(".");
  const power = BigInt(exponent) - BigInt(fraction.length);
  // In halves of the least single.
  const [exact, middle] = [BigInt(whole + fraction) << 150n, BigInt(Math.abs(value) * 2 ** 150)];
  const excess = power < 0n ? exact - middle * 10n ** -power : exact * 10n ** power - middle;
  return excess !== 0n && excess > 0n === Math.abs(other) > Math.abs(rounded) ? other : rounded;
}

export const floats =
  (size: 4 | 8): Directive =>
  (args) =>
    args.each(() => {
      const { at } = args;
      const written = args.take(real, "a decimal number").toLowerCase();
      const value = Number(written.replace(/inf.*/, "Infinity"));
      const rounded = size === 4 ? nearestSingle(written, value) : value;
      const isLost = !Number.isFinite(rounded) || (rounded === 0 && /^[^e]*[1-9]/.test(written));
      if (isLost && /\d/.test(written)) args.refuse(`this does not fit in ${8 * size} bits`, at);
      const view = new DataView(new ArrayBuffer(size));
      if (size === 4) view.setFloat32(0, rounded, true);
      else view.setFloat64(0, value, true);
      append(args, new Uint8Array(view.buffer));
    });

export const wideIntegers: Directive = (args) =>
  args.each(() => {
    const bits = BigInt(
      args.take(/0x[\da-f]{1,32}\b|(?:0|[1-9]\d{0,37})\b/iy, "a number of 128 bits"),
    );
    const section = args.layout.sections.current;
    section.put(section.grow(16), 16, bits);
  });

function fillWith(args: Arguments, length: number, size: number, value: number | bigint): void {
  const section = args.layout.sections.current;
  const offset = section.grow(length);
  if (length === 0 || value === 0) return;
  section.put(offset, size, value);
  section.repeat(offset, size);
}

export const space: Directive = (args) => {
  const length = args.integer(0, largestProgram);
  fillWith(args, length, 1, args.hasMore() ? args.filler(1) : 0);
};

export const fill: Directive = (args) => {
  const count = args.integer(0, largestProgram);
  const size = args.hasMore() ? args.integer(1, 8) : 1;
  const { at } = args;
  const value = args.hasMore() ? args.filler(size) : 0;
  // Other assemblers keep only 32 bits of it.
  if (size > 4 && unsigned(value) >> 32n !== 0n)
    args.refuse(".fill repeats 32 bits at most", at + 1);
  fillWith(args, count * size, size, value);
};

/** Moves on to an offset from the start of the section, or to an address in the first. */
export const origin: Directive = (args) => {
  const { section, offset } = args.layout.here;
  const { at } = args;
  const isConstant =
    args.layout.expressions.read(at) !== undefined && !args.layout.expressions.fault;
  const value = args.value();
  if (!isConstant && section.address === undefined) args.refuse("here this must be a constant", at);
  const length = sum(isConstant ? value : sum(value, -section.address!), -offset);
  if (length < 0)
    args.refuse(`the section already has ${offset} bytes, and .org cannot go back`, at);
  fillWith(args, Number(length), 1, args.hasMore() ? args.filler(1) : 0);
};

const largestPower = 24;

export function readAlignment(args: Arguments): number {
  const { at } = args;
  const alignment = args.integer(0, 2 ** largestPower) || 1;
  if (lowBits(alignment, alignment - 1) !== 0) args.refuse(`${alignment} is no power of 2`, at);
  return alignment;
}

export const align =
  (unit: "bytes" | "power"): Directive =>
  (args) => {
    const { layout } = args;
    const section = layout.sections.current;
    const power = (): number => (args.isAtEnd ? 2 : args.integer(0, largestPower));
    const alignment = unit === "bytes" ? readAlignment(args) : 2 ** power();
    const filler = args.hasMore() ? args.filler(1) : undefined;
    const most = args.hasMore() ? args.integer(0, largestProgram) : 0;
    const length = section.paddingFor(alignment);
    if (most > 0 && length > most) return;
    if (filler !== undefined || section.kind !== "code")
      return fillWith(args, length, 1, filler ?? 0);
    section.grow(length % 4);
    fillWith(args, length - (length % 4), 4, layout.padding);
  };
