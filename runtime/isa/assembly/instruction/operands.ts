// What each thing that may be written for an operand demands of the word.
import type { Formula, OperandEntry, RowEntry, SystemRegisterNames, Tables } from "../tables.js";
import { bitsOf, combinations, evaluator, Inverse } from "./inverse.js";
import { notationOf, type Notation } from "./notations.js";
import { bankOf, type Bank } from "./registers.js";

export type Test = (word: number) => unknown;

/** One way to meet an operand: some bits, those that give the written value, and a last test. */
export interface Way {
  readonly mask: number;
  readonly bits: number;
  readonly inverse: Inverse | undefined;
  readonly test: Test | undefined;
}

/** One thing that may be written for an operand: fixed text, a value, or text and then a value. */
export class Spelling {
  /** Its one way, where that needs no search and no test. Most operands have one. */
  readonly direct: Way | undefined;

  constructor(
    readonly operand: Operand,
    readonly text: string,
    readonly ways: readonly Way[],
    readonly bank?: Bank,
    readonly notation?: Notation,
    /** The features for want of which it has no way. */
    readonly lacks?: string,
  ) {
    const [way] = ways;
    const isDirect = ways.length === 1 && !way.test && !notation?.codes;
    this.direct = isDirect && (!way.inverse || way.inverse.progression) ? way : undefined;
  }

  get hasValue(): boolean {
    return this.bank !== undefined || this.notation !== undefined;
  }
}

export interface Operand {
  readonly entry: OperandEntry;
  readonly spellings: Spelling[];
  /** The bits that its value or selector reads. */
  readonly bits: number;
  /** The bits that its tests read. */
  testedBits: number;
}

/** Whether it has something to print for a word. */
export function applies({ spellings }: Operand, word: number): boolean {
  return spellings.some(({ ways }) =>
    ways.some(({ mask, bits, test }) => (word & mask) === bits && (!test || test(word))),
  );
}

function both(first: Test | undefined, second: Test | undefined): Test | undefined {
  return first && second ? (word) => first(word) && second(word) : (first ?? second);
}

function patternOf([digits]: RowEntry): { mask: number; bits: number } {
  return {
    mask: parseInt(digits.replaceAll("0", "1").replaceAll("x", "0"), 2),
    bits: parseInt(digits.replaceAll("x", "0"), 2),
  };
}

/** The sets of words for which a selector matches a row: one, where it only gathers bits. */
function wordsOf(row: RowEntry, selector: Formula): { mask: number; bits: number }[] {
  const [, mask] = selector;
  const evaluate = evaluator(selector);
  const pattern = patternOf(row);
  const selected = (bits: number): number => Number(evaluate(bits));
  const matches = (bits: number): boolean => (selected(bits) & pattern.mask) === pattern.bits;
  const changes = bitsOf(mask).map((bit) => ({ bit, change: selected(bit) ^ selected(0) }));
  const wanted = changes.filter(({ change }) => (change & pattern.mask) !== 0);
  const words = {
    mask: wanted.reduce((all, { bit }) => all | bit, 0),
    bits: wanted
      .filter(({ change }) => ((selected(0) ^ pattern.bits) & pattern.mask & change) !== 0)
      .reduce((all, { bit }) => all | bit, 0),
  };
  const agrees = (bits: number): boolean => matches(bits) === ((bits & words.mask) === words.bits);
  const isNarrow = changes.length <= 8;
  const gathers = isNarrow
    ? [...combinations(mask)].every(agrees)
    : changes.every(
        ({ bit }) => agrees(words.bits ^ bit) && agrees((~words.mask & mask) ^ words.bits ^ bit),
      );
  if (gathers && agrees(words.bits)) return [words];
  if (changes.length > 16) return [];
  return [...combinations(mask)].filter(matches).map((bits) => ({ mask: mask | 0, bits }));
}

/** Prepares each operand of the tables when it is first met. */
export class Operands {
  private readonly operands: (Operand | undefined)[] = [];
  private readonly inverses: (Inverse | undefined)[] = [];
  private readonly notations = new Map<string, Notation | undefined>();

  constructor(
    private readonly tables: Tables,
    private readonly registers: SystemRegisterNames,
  ) {}

  get(index: number): Operand {
    return (this.operands[index] ??= this.prepare(this.tables.operands[index]));
  }

  notation(form: string): Notation | undefined {
    if (!this.notations.has(form)) this.notations.set(form, notationOf(form, this.registers));
    return this.notations.get(form);
  }

  private inverse(index: number): Inverse {
    return (this.inverses[index] ??= new Inverse(this.tables.formulas[index]));
  }

  private test(index: number | undefined, operand: Operand): Test | undefined {
    if (index === undefined) return undefined;
    const [compute, mask] = this.tables.formulas[index];
    operand.testedBits |= mask;
    return compute;
  }

  private prepare(entry: OperandEntry): Operand {
    const operand: Operand = {
      entry,
      spellings: [],
      bits: this.tables.formulas[entry.value][1],
      testedBits: 0,
    };
    const { form, rows, value, when } = entry;
    if (rows) {
      operand.spellings.push(...this.tableSpellings(operand, rows));
    } else {
      const way = {
        mask: 0,
        bits: 0,
        inverse: this.inverse(value),
        test: this.test(when, operand),
      };
      operand.spellings.push(new Spelling(operand, "", [way], bankOf(form), this.notation(form)));
    }
    return operand;
  }

  private tableSpellings(operand: Operand, rows: readonly RowEntry[]): Spelling[] {
    const groups = new Map<string, { row: RowEntry; ways: Way[] }>();
    for (const row of rows) {
      const key = `${row[2]?.value !== undefined} ${row[1].toLowerCase()}`;
      if (!groups.has(key)) groups.set(key, { row, ways: [] });
      if (row[2]?.lacks === undefined) groups.get(key)!.ways.push(...this.waysOf(operand, row));
    }
    return [...groups.values()].map(({ row: [, text, more], ways }) => {
      const lacks = ways.length === 0 ? more?.lacks : undefined;
      if (more?.value === undefined) {
        return new Spelling(operand, text, ways, undefined, undefined, lacks);
      }
      const bank = bankOf(text.toLowerCase());
      if (bank) return new Spelling(operand, "", ways, bank, undefined, lacks);
      // Where a table numbers the values that have no name, those with one may be numbered too.
      if (text === "#" && more.value === operand.entry.value) {
        const test = this.test(operand.entry.when, operand);
        ways = [{ mask: 0, bits: 0, inverse: this.inverse(more.value), test }];
      }
      return new Spelling(operand, text, ways, undefined, this.notation("number"), lacks);
    });
  }

  /** An earlier row takes words from a later one, unless it has a condition: then it is a synonym. */
  private waysOf(operand: Operand, row: RowEntry): Way[] {
    const { rows = [], value, when } = operand.entry;
    const selector = this.tables.formulas[value];
    const own = patternOf(row);
    const earlier = rows
      .slice(0, rows.indexOf(row))
      .filter(([, , more]) => more?.when === undefined && more?.lacks === undefined)
      .map(patternOf)
      .filter(({ mask, bits }) => ((bits ^ own.bits) & mask & own.mask) === 0);
    let test = both(this.test(when, operand), this.test(row[2]?.when, operand));
    if (earlier.length > 0) {
      const select = this.test(value, operand)!;
      test = both(test, (word) =>
        earlier.every((at) => (Number(select(word)) & at.mask) !== at.bits),
      );
    }
    const inverse = row[2]?.value === undefined ? undefined : this.inverse(row[2].value);
    return wordsOf(row, selector).map(({ mask, bits }) => ({ mask, bits, inverse, test }));
  }
}
