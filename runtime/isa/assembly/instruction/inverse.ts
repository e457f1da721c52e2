// The way back from an operand's value to the bits of a word. A formula is only ever run forwards:
// a narrow one is tabulated, and a wide one is measured bit by bit.
import type { Formula } from "../tables.js";
import { sum, valueOf, type Value } from "../text/values.js";

/** Every combination of the bits of a mask, in rising order. */
export function* combinations(mask: number): Generator<number> {
  let bits = 0;
  do yield bits;
  while ((bits = (bits - mask) & mask) !== 0);
}

export function bitsOf(mask: number): number[] {
  return Array.from({ length: 32 }, (_, at) => 1 << at).filter((bit) => (mask & bit) !== 0);
}

/** So many bits are quicker to tabulate than to be unsure about. */
const narrowWidth = 13;
/** A formula of up to so many bits can be inverted, whatever it does. */
export const widestTable = 20;
const widestSwitch = 8;

export type Evaluate = (bits: number) => Value;

/** Outside the range of values, so that nothing written equals it. */
const noValue = 2n ** 64n;

/** Pseudocode may throw for the words that its encoding rejects. */
export function evaluator([compute, , fixed]: Formula): Evaluate {
  return (bits) => {
    try {
      return valueOf(compute((bits | fixed) >>> 0) as number | bigint);
    } catch {
      return noValue;
    }
  };
}

/** How far setting a bit moves a formula. */
function weightOf(evaluate: Evaluate, base: number, bit: number): Value {
  return sum(evaluate(base | bit), -evaluate(base & ~bit));
}

/** Whether each of the bits adds a weight of its own, for any one setting of the others. */
function seemsLinear(evaluate: Evaluate, mask: number, linear: number): boolean {
  for (let trial = 0; trial < 12; trial++) {
    const sample = (trial === 0 ? -1 : Math.imul(trial, 0x9e3779b1) ^ (trial << 13)) & mask;
    const origin = sample & ~linear;
    const weights = bitsOf(sample & linear).map((bit) => weightOf(evaluate, origin, bit));
    if (weights.reduce(sum, evaluate(origin)) !== evaluate(sample)) return false;
  }
  return true;
}

/** The few bits, such as a shift's, that have to be tried in turn for the rest to be linear. */
export function findSwitches(evaluate: Evaluate, mask: number): number | undefined {
  let switches = 0;
  while (!seemsLinear(evaluate, mask, mask & ~switches)) {
    if (bitsOf(switches).length === widestSwitch) return undefined;
    const rest = bitsOf(mask & ~switches);
    const disturbs = (bit: number, other: number): boolean =>
      [0, mask].some(
        (base) => weightOf(evaluate, base | bit, other) !== weightOf(evaluate, base & ~bit, other),
      );
    const counts = rest.map((bit) => rest.filter((b) => b !== bit && disturbs(bit, b)).length);
    switches |= rest[counts.indexOf(Math.max(...counts))];
  }
  return switches;
}

/** Evenly spaced values. */
export interface Progression {
  readonly first: number;
  readonly step: number;
  readonly count: number;
}

/** A formula in which each bit adds its weight. */
class Line {
  /** The bits at which it is least. */
  readonly least: number;
  /** The bits that matter, heaviest first. */
  readonly terms: readonly { readonly bit: number; readonly weight: bigint }[];
  readonly first: Value;

  constructor(evaluate: Evaluate, origin: number, mask: number) {
    const terms = bitsOf(mask)
      .map((bit) => ({ bit, weight: BigInt(weightOf(evaluate, origin, bit)) }))
      .filter(({ weight }) => weight !== 0n);
    this.least = terms.reduce((bits, { bit, weight }) => (weight < 0n ? bits | bit : bits), origin);
    this.terms = terms
      .map(({ bit, weight }) => ({ bit, weight: weight < 0n ? -weight : weight }))
      .sort((a, b) => Number(b.weight - a.weight));
    this.first = evaluate(this.least);
  }

  /** The bits to try for a value. */
  guess(value: Value): number {
    let rest = BigInt.asUintN(64, BigInt(value) - BigInt(this.first));
    let bits = this.least;
    for (const { bit, weight } of this.terms) {
      if (rest >= weight) [rest, bits] = [rest - weight, bits ^ bit];
    }
    return bits;
  }

  get progression(): Progression | undefined {
    const { first, terms } = this;
    const step = terms.at(-1)?.weight ?? 1n;
    const count = 2 ** terms.length;
    const isEven = terms.every(
      ({ weight }, at) => weight === step << BigInt(terms.length - 1 - at),
    );
    if (!isEven || typeof first !== "number" || Number(step) * count > 2 ** 52) return undefined;
    return { first, step: Number(step), count };
  }
}

const none: readonly number[] = [];

export class Inverse {
  /** The bits that a value settles. */
  readonly mask: number;
  /** Present where each value has one word, which `place` finds without a search. */
  readonly progression: Progression | undefined;
  private readonly evaluate: Evaluate;
  private readonly table: Map<Value, number[]> | undefined;
  private readonly lines: readonly Line[] = [];
  /** A value is checked by the formula, unless all have been. */
  private readonly isProved: boolean;
  /** For a progression: the bit of the word for each bit of a position, and the first's bits. */
  private readonly places: readonly number[] = [];
  private readonly least: number = 0;
  /** Where those bits are one run, its lowest, and otherwise -1. */
  private readonly shift: number = -1;

  constructor(formula: Formula) {
    const [, mask] = formula;
    const evaluate = evaluator(formula);
    this.evaluate = evaluate;
    const width = bitsOf(mask).length;
    const line = new Line(evaluate, 0, mask);
    this.isProved = width <= narrowWidth;
    const switches = this.isProved ? 0 : findSwitches(evaluate, mask);
    this.mask = line.terms.reduce((bits, { bit }) => bits | bit, 0);
    this.progression = switches === 0 ? line.progression : undefined;
    if (this.progression) {
      this.places = line.terms.map(({ bit }) => bit).reverse();
      this.least = line.least;
      const [lowest = 1] = this.places;
      if (this.places.every((bit, at) => bit === lowest << at))
        this.shift = 31 - Math.clz32(lowest);
      const agrees = (bits: number): boolean => this.place(evaluate(bits)) === (bits & this.mask);
      if (!this.isProved || [...combinations(mask)].every(agrees)) return;
      this.progression = undefined;
    }
    if (this.isProved || (width <= widestTable && switches === undefined)) {
      const all = [...combinations(mask)];
      const values = new Map(all.map((bits) => [bits, evaluate(bits)]));
      const matters = (bit: number): boolean =>
        all.some((bits) => values.get(bits) !== values.get(bits ^ bit));
      this.mask = bitsOf(mask).reduce((bits, bit) => (matters(bit) ? bits | bit : bits), 0);
      this.table = new Map();
      for (const bits of combinations(this.mask)) {
        const value = values.get(bits)!;
        if (!this.table.get(value)?.push(bits)) this.table.set(value, [bits]);
      }
      this.table.delete(noValue);
    } else {
      this.mask = mask | 0;
      const origins = switches === undefined ? [] : [...combinations(switches)];
      this.lines = origins.map((origin) => new Line(evaluate, origin, mask & ~switches!));
    }
  }

  /** For a progression, the bits that give a value. */
  place(value: Value): number | undefined {
    if (typeof value !== "number") return undefined;
    const { first, step, count } = this.progression!;
    const exact = step === 1 ? value - first : (value - first) / step;
    const position = exact >>> 0;
    if (position !== exact || position >= count) return undefined;
    let bits = this.least;
    if (this.shift >= 0) bits ^= position << this.shift;
    else
      for (let at = 0; at < this.places.length; at++)
        bits ^= ((position >>> at) & 1) * this.places[at];
    return this.isProved || this.evaluate(bits) === value ? bits : undefined;
  }

  /** Each setting of the bits that gives a value. */
  solutions(value: Value): readonly number[] {
    if (this.table) return this.table.get(value) ?? none;
    if (this.progression) {
      const bits = this.place(value);
      return bits === undefined ? none : [bits];
    }
    return this.lines
      .map((line) => line.guess(value))
      .filter((bits) => this.evaluate(bits) === value);
  }

  /** What it can give, as far as that can be told briefly. */
  get values(): readonly (Progression | Value)[] {
    if (this.progression) return [this.progression];
    if (this.table) return [...this.table.keys()];
    return this.lines.flatMap((line) => line.progression ?? []);
  }
}
