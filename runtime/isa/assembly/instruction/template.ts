// Turns a template into steps, from its end backwards.
import type { Part } from "../tables.js";
import { foldedCodes } from "../text/characters.js";
import { startsOperator } from "../text/operators.js";
import { applies, Spelling, type Operand, type Operands } from "./operands.js";
import { bankOf } from "./registers.js";
import { branch, firstSteps, Kind, Step, step } from "./steps.js";

const token = /(?<=#)-\d[\w.]*|[\w.$\u0080-\uffff]+|\s+|./g;
const integer = /^-?(0|[1-9]\d*|0x[\da-f]+)$/;
const fraction = /^-?\d+\.\d+$/;

/** A range in a template may be written with commas, up to this length. */
const longestList = 8;

function extentBefore(next: Step): Step["extent"] {
  const following = firstSteps(next);
  const words: readonly Kind[] = [Kind.word, Kind.register, Kind.value];
  if (following.some(({ kind }) => words.includes(kind))) return "digits";
  const isOperator = ({ kind, codes }: Step): boolean =>
    kind === Kind.mark && startsOperator(codes[0]);
  return following.some(isOperator) ? "term" : "expression";
}

export class TemplateSteps {
  /** The bits that the operands' tests read. */
  testedBits = 0;
  /** The size of the literal that it takes from a pool, if it does. */
  literalSize = 0;
  readonly start: Step;

  constructor(
    parts: readonly Part[],
    private readonly operands: Operands,
  ) {
    this.start = this.sequence(parts, new Step(Kind.end));
  }

  private operand(index: number): Operand {
    const operand = this.operands.get(index);
    this.testedBits |= operand.testedBits;
    return operand;
  }

  private sequence(parts: readonly Part[], next: Step): Step {
    for (let at = parts.length - 1; at >= 0; at--) {
      const [before, part] = [parts[at - 1], parts[at]];
      const isPair = typeof before === "number" && typeof part === "number";
      const register = isPair && this.sizedRegister(this.operand(before), this.operand(part), next);
      if (register) at--;
      next = register || this.part(part, next);
    }
    return next;
  }

  private part(part: Part, next: Step): Step {
    if (typeof part === "string") return this.text(part, next);
    if (typeof part === "number") {
      return branch(this.operand(part).spellings.map((each) => this.spelling(each, next)));
    }
    if ("list" in part) return this.list(part.list, next);
    if ("choice" in part) return this.choice(part.choice, next);
    return branch([this.sequence(part.optional, next), this.defaults(part.optional, next)]);
  }

  /**
   * Any alternative may be written, such as the number of what has a name. But one that does not
   * give all the bits of an earlier one stands only for the words to which that does not apply.
   */
  private choice(alternatives: readonly (readonly Part[])[], next: Step): Step {
    const operands = alternatives.map((parts) =>
      parts.flatMap((part) => (typeof part === "number" ? this.operand(part) : [])),
    );
    const bitsOf = (some: readonly Operand[]): number =>
      some.reduce((all, { bits, testedBits }) => all | bits | testedBits, 0);
    const steps = alternatives.map((parts, at) => {
      const start = this.sequence(parts, next);
      const earlier = operands
        .slice(0, at)
        .filter((some) => (bitsOf(some) & ~bitsOf(operands[at])) !== 0);
      if (earlier.length === 0) return start;
      this.testedBits |= bitsOf(earlier.flat());
      const test = (word: number): boolean =>
        !earlier.some((some) => some.every((operand) => applies(operand, word)));
      const way = { mask: 0, bits: 0, inverse: undefined, test };
      return step(Kind.implied, start, { spelling: new Spelling(earlier[0][0], "", [way]) });
    });
    return branch(steps);
  }

  private text(text: string, next: Step): Step {
    const tokens = text.toLowerCase().match(token) ?? [];
    return tokens.reduceRight((after, piece) => {
      if (piece === "#") return step(Kind.hash, after);
      if (piece.trim() === "") {
        const isNeeded = after.kind !== Kind.mark && after.kind !== Kind.hash;
        return isNeeded ? step(Kind.gap, after) : after;
      }
      if (integer.test(piece) || fraction.test(piece)) {
        const value = piece[0] === "-" ? -Number(piece.slice(1)) : Number(piece);
        const notation = this.operands.notation(integer.test(piece) ? "number" : "real");
        return step(Kind.value, after, {
          text: piece,
          value,
          notation,
          extent: extentBefore(after),
        });
      }
      const more = { text: piece, codes: foldedCodes(piece), code: piece.charCodeAt(0) };
      if (/[\w.$\u0080-\uffff]/.test(piece)) return step(Kind.word, after, more);
      return step(Kind.mark, after.kind === Kind.gap ? after.next : after, more);
    }, next);
  }

  private spelling(spelling: Spelling, next: Step): Step {
    const { text, bank, notation } = spelling;
    if (bank) return step(Kind.register, next, { spelling, bank });
    if (!notation) return step(Kind.implied, this.text(text, next), { spelling });
    this.literalSize ||= notation.size ?? 0;
    return this.text(
      text,
      step(Kind.value, next, { spelling, notation, extent: extentBefore(next) }),
    );
  }

  /** `<R><m>` is one name, which may be `sp` or `lr`. */
  private sizedRegister(width: Operand, number: Operand, next: Step): Step | undefined {
    const [, rest] = /^r(\|sp|)$/.exec(number.entry.form) ?? [];
    if (rest === undefined || !width.spellings.every(({ text }) => /^[wx]$/i.test(text))) return;
    const [{ ways }] = number.spellings;
    const alternatives = width.spellings.map((spelling) => {
      const bank = bankOf(spelling.text.toLowerCase() + rest);
      const more = { bank, spelling: new Spelling(number, "", ways, bank) };
      return step(Kind.implied, step(Kind.register, next, more), { spelling });
    });
    return branch(alternatives);
  }

  /** What leaving parts out stands for. Without defaults, it is a branch that leads nowhere. */
  private defaults(parts: readonly Part[], next: Step): Step {
    return parts.reduceRight((after: Step, part) => {
      if (typeof part === "string") return after;
      if (typeof part === "number") return this.defaultOf(this.operand(part), after);
      if ("optional" in part) return this.defaults(part.optional, after);
      return branch("choice" in part ? part.choice.map((each) => this.defaults(each, after)) : []);
    }, next);
  }

  private defaultOf(operand: Operand, next: Step): Step {
    const usual = operand.entry.default?.toLowerCase();
    const value = Number(usual ?? NaN);
    const alternatives = operand.spellings.flatMap((spelling) => {
      if (!spelling.hasValue) {
        const isDefault = spelling.text === "" || spelling.text.toLowerCase() === usual;
        return isDefault ? step(Kind.implied, next, { spelling }) : [];
      }
      if (spelling.text !== "" || !Number.isInteger(value)) return [];
      const plain = new Spelling(operand, "", spelling.ways);
      return step(Kind.implied, next, { spelling: plain, value });
    });
    return branch(alternatives);
  }

  private list(parts: readonly Part[], next: Step): Step {
    const close = this.text("}", next);
    const written = this.sequence(parts, close);
    const { items, isRange } = itemsOf(parts);
    const banks = items.map(([first]) =>
      typeof first === "number" ? this.operand(first).spellings[0].bank : undefined,
    );
    const isRegisters = items.length > 1 && banks.every((bank) => bank && bank === banks[0]);
    if (isRegisters && (!isRange || items.length === 2)) {
      const other = isRange ? this.withCommas(items, close) : this.asRange(items, close);
      return this.text("{", branch([written, other]));
    }
    const braced = this.text("{", written);
    // Compilers leave out the braces around one scalable vector.
    const isScalable = firstSteps(written, [Kind.gap]).every(({ bank, text }) =>
      /^(z|za|za0)$/.test(bank?.prefix ?? text),
    );
    if (!isScalable) return braced;
    return branch([braced, step(Kind.liberty, this.sequence(parts, next))]);
  }

  private item(
    [first, ...suffix]: readonly Part[],
    position: number,
    next: Step,
    isBound = true,
  ): Step {
    const [spelling] = this.operand(first as number).spellings;
    const more = { bank: spelling.bank, position, spelling: isBound ? spelling : undefined };
    return step(Kind.register, this.sequence(suffix, next), more);
  }

  private asRange(items: readonly (readonly Part[])[], close: Step): Step {
    let next = this.item(items[items.length - 1], items.length - 1, close);
    for (let position = items.length - 2; position > 0; position--) {
      const [spelling] = this.operand(items[position][0] as number).spellings;
      next = step(Kind.implied, next, { spelling, bank: spelling.bank, position });
    }
    return this.item(items[0], 0, this.text("-", next));
  }

  private withCommas([first, last]: readonly (readonly Part[])[], close: Step): Step {
    let next = this.item(last, longestList - 1, close);
    for (let position = longestList - 2; position > 0; position--) {
      const inner = this.item(first, position, this.text(",", next), false);
      next = branch([this.item(last, position, close), inner]);
    }
    return this.item(first, 0, this.text(",", next));
  }
}

function itemsOf(parts: readonly Part[]): { items: Part[][]; isRange: boolean } {
  const items: Part[][] = [[]];
  for (const part of parts) {
    const pieces =
      typeof part === "string" ? part.split(/[,-]/).map((text) => text.trim()) : [part];
    for (const [at, piece] of pieces.entries()) {
      if (at > 0) items.push([]);
      if (piece !== "") items[items.length - 1].push(piece);
    }
  }
  return { items, isRange: parts.some((part) => typeof part === "string" && part.includes("-")) };
}
