// Narrows a mnemonic's forms by a statement's outline: how its operands start, and how it ends.
import { char, foldedCodes } from "../text/characters.js";
import { initialOf, mostInitials } from "../text/source-text.js";
import type { Form } from "./form.js";
import { Kind, type Step } from "./steps.js";

/** How well steps suit an outline. It is `possible` where a letter would have to start a symbol. */
const fits = { no: 0, possible: 1, likely: 2 };

const mostOutlines = 512;

function endingOf(code: number): number {
  return code === char.closeBracket ? 1 : code === char.bang ? 2 : 0;
}

function initialFit({ kind, codes, bank, notation }: Step, initial: number): number {
  if (kind === Kind.value) {
    const isLetter = initial >= initialOf(char.letterA) && initial <= initialOf(0x7a);
    if (initial === initialOf(0x5b) || initial === initialOf(0x7b)) return fits.no;
    return isLetter && !notation!.read ? fits.possible : fits.likely;
  }
  if (bank?.prefix === "") return fits.likely;
  const starts = bank ? [bank.prefixCodes, ...bank.names.map((name) => name.codes)] : [codes];
  return starts.some(([code]) => initialOf(code) === initial) ? fits.likely : fits.no;
}

/** `initials` has one for each operand, or only for the first few of a long statement. */
function fitOf(start: Step, initials: readonly number[], ending: number, isWhole: boolean): number {
  const known = new Map<Step, number[]>();
  function from(at: Step, operand: number, isFirst: boolean, last: number): number {
    if (at.kind === Kind.end) {
      return operand === initials.length - 1 && last === ending ? fits.likely : fits.no;
    }
    if (at.kind === Kind.branch) {
      const results = known.get(at) ?? [];
      known.set(at, results);
      return (results[operand * 8 + last * 2 + Number(isFirst)] ??= Math.max(
        fits.no,
        ...at.alternatives.map((each) => from(each, operand, isFirst, last)),
      ));
    }
    if (at.notation?.hasCommas) return fits.possible;
    if (at.text === ",") {
      if (operand === mostInitials) return initials.length > mostInitials ? fits.likely : fits.no;
      return operand + 1 < initials.length ? from(at.next, operand + 1, true, 0) : fits.no;
    }
    if (at.kind === Kind.hash && isFirst && initials[operand] === initialOf(char.hash)) {
      return from(at.next, operand, false, last);
    }
    const reads: readonly Kind[] = [Kind.word, Kind.mark, Kind.register, Kind.value];

    if (!reads.includes(at.kind)) return from(at.next, operand, isFirst, last);
    const own = isFirst ? initialFit(at, initials[operand]) : fits.likely;
    return own && Math.min(own, from(at.next, operand, false, endingOf(at.codes[0])));
  }
  return from(start, 0, isWhole, 0);
}

export class Mnemonic {
  readonly codes: readonly number[];
  private readonly selections = new Map<number, readonly Form[]>();

  constructor(
    readonly name: string,
    readonly forms: readonly Form[],
  ) {
    this.codes = foldedCodes(name);
  }

  /**
   * The forms that a statement could be: the likeliest first, and further spellings last.
   * `first` and `last` are the ends of its operands, and `outline` is a `SourceText`'s.
   */
  select(first: number, outline: number, last: number): readonly Form[] {
    const key = ((outline << 6) | initialOf(first)) * 4 + endingOf(last);
    const known = this.selections.get(key);
    if (known) return known;
    const initials: number[] = [];
    for (; outline > 0; outline >>= 6) initials.unshift(outline & 63);
    initials.unshift(initialOf(first));
    const ranked = this.forms.flatMap((form) => {
      const isWhole = form.stemLength === this.name.length;
      const fit = fitOf(form.steps.start, initials, endingOf(last), isWhole);
      const rank = 8 * Number(form.isSpelling) - 2 * fit + Number(form.testedBits !== 0);
      return fit === fits.no ? [] : { form, rank };
    });
    const forms = ranked.sort((a, b) => a.rank - b.rank).map(({ form }) => form);
    if (this.selections.size < mostOutlines) this.selections.set(key, forms);
    return forms;
  }
}
