import type { Located } from "./bits.js";
import type { DraftMeaning, DraftRow } from "./draft.js";
import { UnreadableProse } from "./facts.js";
import type { Facts, Formula } from "./facts.js";

// Prose often gives a range in place of a formula. These work the formula out, and refuse one that
// does not give the stated range.

interface Linear {
  readonly signed?: boolean;
  readonly times?: number;
  readonly plus?: number;
}

function linearText(bits: Located, { signed, times = 1, plus = 0 }: Linear): string {
  if (!signed && times === 1 && plus === 0) return bits.text;
  const base = `${signed ? "SInt" : "UInt"}(${bits.text})`;
  const scaled = Math.abs(times) === 1 ? base : `${base} * ${Math.abs(times)}`;
  if (times < 0) return `${plus} - ${scaled}`;
  return plus === 0 ? scaled : `${scaled} ${plus < 0 ? "-" : "+"} ${Math.abs(plus)}`;
}

function inferLinear(facts: Facts, formula: Formula, width: number): Linear {
  const { subject = "", range, multiple } = facts;
  const low = range?.low ?? 0;
  const times = formula.times ?? multiple;
  if (formula.from !== undefined) return { times: -1, plus: formula.from };
  if (facts.negative) return { times: -(times ?? 1) };
  if (formula.plus !== undefined) return { times, plus: formula.plus };
  if (low === 1 && subject.includes("multiplier")) return { plus: 1 };
  // Only shifts to the right start at one, and they count down.
  if (low === 1 && subject.includes("shift amount")) return { times: -1, plus: 2 ** width };
  if (low >= 0 && /\bsigned\b/.test(subject))
    throw new UnreadableProse("it is signed, with no range");
  return { signed: low < 0, times };
}

/** The stated range must start or end where the formula does; decoding may forbid the rest. */
function checkRange(low: number, high: number, width: number, linear: Linear): void {
  const { signed, times = 1, plus = 0 } = linear;
  const least = signed ? -(2 ** (width - 1)) : 0;
  const [from, to] = [least, least + 2 ** width - 1]
    .map((raw) => raw * times + plus)
    .sort((left, right) => left - right);
  // A reach such as +/-1MB rounds its upper end.
  const fits =
    low >= from && high <= to + Math.abs(times) && (low === from || high >= to || plus < 0);
  if (!fits)
    throw new UnreadableProse(`its encoding gives ${from} to ${to}, not ${low} to ${high}`);
}

/** The highest set bit gives the element size, and the bits below it the shift. */
function shiftRows(bits: Located, toTheRight: boolean): DraftRow[] {
  const narrowestElement = 3;
  return Array.from({ length: bits.width - narrowestElement }, (_, index) => {
    const top = narrowestElement + index;
    const linear = toTheRight ? { times: -1, plus: 2 ** (top + 1) } : { plus: -(2 ** top) };
    const pattern = `1${"x".repeat(top)}`.padStart(bits.width, "0");
    return { pattern, text: "", value: linearText(bits, linear) };
  });
}

/** The lowest set bit gives the element size, and the bits above it the index. */
function indexRows(bits: Located): DraftRow[] {
  const elementSizes = Math.min(bits.width, 5);
  return Array.from({ length: elementSizes }, (_, bottom) => ({
    pattern: `1${"0".repeat(bottom)}`.padStart(bits.width, "x"),
    text: "",
    value: `UInt(${bits.text}) >> ${bottom + 1}`,
  }));
}

export function numberExpression(facts: Facts, formula: Formula, bits: Located): string {
  const linear = inferLinear(facts, formula, bits.width);
  const { low, high } = facts.range ?? {};
  if (typeof high === "string") throw new UnreadableProse("its range depends on another operand");
  if (low !== undefined && high !== undefined) checkRange(low, high, bits.width, linear);
  const text = linearText(bits, linear);
  if (formula.modulo === undefined) return text;
  return `(${text === bits.text ? `UInt(${text})` : text}) MOD ${formula.modulo}`;
}

export function numberMeaning(facts: Facts, formula: Formula, bits: Located): DraftMeaning {
  const { low, high } = facts.range ?? {};
  const isPlain = [formula.from, formula.times, formula.plus].every((part) => part === undefined);
  const table = (rows: DraftRow[]): DraftMeaning => ({ kind: "table", selector: bits.text, rows });
  if (isPlain && bits.width > 3) {
    if (low === 1 && high === "elementSize") return table(shiftRows(bits, true));
    if (low === 0 && high === "belowElementSize") return table(shiftRows(bits, false));
    if (low === 0 && high === "lastElement") return table(indexRows(bits));
  }
  return { kind: "value", form: "number", value: numberExpression(facts, formula, bits) };
}

/** A register's number. Ranges such as W12-W15 place a field that is too narrow for all of them. */
export function registerExpression(facts: Facts, formula: Formula, bits: Located): string {
  const { registers = [] } = facts;
  const isFormula = formula.times !== undefined || formula.plus !== undefined;
  if (facts.stopsAt31) return `Min(${numberExpression(facts, formula, bits)}, 31)`;
  if (isFormula || registers.length === 0 || bits.positions.includes(undefined)) {
    return numberExpression(facts, formula, bits);
  }
  const each = 2 ** bits.width / registers.length;
  if (registers.length > 2 || registers.some(({ low, high }) => high - low + 1 !== each)) {
    throw new UnreadableProse(`its registers do not fit the ${bits.width} bits of ${bits.text}`);
  }
  const [first, second] = registers;
  const inFirst = linearText(bits, { plus: first.low });
  if (!second) return inFirst;
  const inSecond = linearText(bits, { plus: second.low - each });
  return `if UInt(${bits.text}) < ${each} then ${inFirst} else ${inSecond}`;
}
