// Says why a statement gives no word, and what would do.
import { either, shortened, type Fault } from "../error.js";
import * as char from "../text/characters.js";
import { suggestion } from "../text/spelling.js";
import type { Form } from "./form.js";
import type { Forms } from "./forms.js";
import { Matcher, type Listener, type Statement } from "./matcher.js";
import { describeValues } from "./ranges.js";
import { remediesFor, type Remedy } from "./remedies.js";
import { Solver, type Written } from "./solver.js";
import { Kind, type Step } from "./steps.js";

/** A way to read the whole statement, though it gave no word. */
interface Reading extends Written {
  readonly form: Form;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  readonly fault: Fault | undefined;
}

interface Blame {
  readonly reading: Reading;
  readonly index: number;
  readonly remedies: readonly Remedy[];
}

/** Starts the message for a mnemonic that the package lacks. */
export const unknownMnemonic = "this package has no instruction";

const mostReadings = 24;
const mostChoices = 16;
const mostForms = 4;

function choices(phrases: readonly string[]): string {
  const all = [...new Set(phrases)];
  if (all.length <= mostChoices) return either(all);
  return `${all.slice(0, mostChoices / 2).join(", ")} or one of ${all.length - mostChoices / 2} more`;
}

export class Diagnosis implements Listener {
  private readonly readings: Reading[] = [];
  /** By place, the steps that failed there, each with what it wanted. */
  private readonly failures = new Map<number, { step: Step; wanted: string[] }[]>();
  /** How far each form got. */
  private readonly progress = new Map<Form, number>();
  private readonly matcher = new Matcher(this);
  private form!: Form;

  constructor(
    private readonly forms: Forms,
    private readonly solver: Solver,
    private readonly statement: Statement,
    private readonly isThorough: boolean,
  ) {}

  fault(): Fault {
    const { text, start } = this.statement;
    const mnemonic = this.forms.find(text, start);
    if (!mnemonic) {
      const name = text.tokenAt(start);
      if (text.endOfName(start) === start) return { at: start, message: `unexpected ${name}` };
      const hint = this.isThorough ? suggestion(name, this.forms.names) : "";
      return { at: start, message: `${unknownMnemonic} ${name}${hint}` };
    }
    for (this.form of mnemonic.forms) this.matcher.match(this.form, this.statement);
    const found = this.missingFeature() ?? this.faultyExpression() ?? this.unfitOperand();
    if (found) return found;
    const at = Math.max(start, ...this.failures.keys());
    return this.unexpected(at, this.describeToken(at));
  }

  read(form: Form, { spellings, values, starts, ends, count, fault }: Matcher): boolean {
    this.progress.set(form, Infinity);
    const [first, second] = [spellings.slice(0, count), values.slice(0, count)];
    const places = { starts: starts.slice(0, count), ends: ends.slice(0, count) };
    this.readings.push({ form, spellings: first, values: second, count, fault, ...places });
    return this.readings.length >= mostReadings;
  }

  readonly stuck = (step: Step, at: number): void => {
    const { codes } = this.statement.text;
    const isInWord = (place: number): boolean =>
      char.isNameCharacter(codes[place]) &&
      char.isNameCharacter(codes[place - 1]) &&
      codes[place - 1] !== char.dot;
    // Part of a word has matched by chance, and tells nothing of what was meant.
    const wanted = isInWord(at) ? [] : this.wantedBy(step);
    while (isInWord(at)) at--;
    this.progress.set(this.form, Math.max(at, this.progress.get(this.form) ?? 0));
    if (!this.failures.get(at)?.push({ step, wanted })) this.failures.set(at, [{ step, wanted }]);
  };

  private wantedBy(step: Step): string[] {
    const { kind, text, bank, notation, next } = step;
    if (kind === Kind.end) return ["the end of the instruction"];
    if (kind === Kind.mark) return [`'${text}'`];
    if (kind === Kind.word)
      return [next.kind === Kind.value && next.spelling ? `${text}<n>` : text];
    if (kind === Kind.value) return [text || notation!.noun];
    if (!bank) return [];
    if (step.position > 0) return [bank.prefix + this.matcher.listMember(step)];
    return [`${bank.prefix}<n>`, ...(bank.last?.endsWith("sp") ? [bank.last] : [])];
  }

  private describeToken(at: number): string {
    const { text } = this.statement;
    return text.codes[at] === char.endOfStatement
      ? "the instruction ends too soon"
      : `unexpected ${text.tokenAt(at)}`;
  }

  private unexpected(at: number, problem: string): Fault {
    const failures = this.failures.get(at) ?? [];
    const wanted = failures.flatMap((failure) => failure.wanted);
    const names = failures.flatMap(({ step }) => [...(step.notation?.names?.keys() ?? [])]);
    const words = [...wanted.filter((word) => /^[a-z]\w*$/.test(word)), ...names];
    const hint = this.isThorough ? suggestion(this.statement.text.tokenAt(at), words) : "";
    const message = problem + (hint || (wanted.length > 0 ? `; expected ${choices(wanted)}` : ""));
    const notes = new Set(failures.flatMap(({ step }) => step.notation?.note ?? []));
    const nearest = [...this.progress].sort(([, a], [, b]) => (a === b ? 0 : b - a));
    return { at, message, notes: [...notes, ...this.formNotes(nearest.map(([form]) => form))] };
  }

  private formNotes(forms: readonly Form[]): string[] {
    const own = forms.filter(({ isSpelling }) => !isSpelling);
    const templates = new Set(
      (own.length > 0 ? own : forms).map((form) => this.forms.describe(form)),
    );
    return [...templates].slice(0, mostForms).map((template) => `form: ${template}`);
  }

  private missingFeature(): Fault | undefined {
    const anyWord = new Solver();
    for (const reading of this.readings) {
      const { form, spellings, starts, fault } = reading;
      const index = spellings.findIndex(({ lacks }) => lacks !== undefined);
      const isOff = form.details.lacks && (fault || anyWord.solve(form, reading));
      const lacks = index >= 0 ? spellings[index].lacks : isOff && form.details.lacks;
      if (!lacks) continue;
      const at = index >= 0 ? starts[index] : this.statement.start;
      const name = this.statement.text.tokenAt(at);
      const subject = index >= 0 ? name : `this ${name}`;
      return { at, message: `${subject} needs ${lacks}, which this package was generated without` };
    }
    return undefined;
  }

  private faultyExpression(): Fault | undefined {
    const faults = this.readings.map(({ fault }) => fault);
    if (faults.length === 0 || faults.includes(undefined)) return undefined;
    // Of `ldr x0, =value`, what is wrong with the value says more than that there is no pool.
    const [fault] = faults as Fault[];
    const wantsName = this.failures.get(fault.at)?.some(({ step }) => step.kind !== Kind.mark);
    const isName = /^[a-z]/i.test(this.statement.text.tokenAt(fault.at));
    if (!wantsName || !isName || fault.message.endsWith("?")) return fault;
    return this.unexpected(fault.at, fault.message);
  }

  /** The last operand that could put a reading right by changing alone. */
  private blame(reading: Reading): Blame[] {
    const { form, spellings } = reading;
    const indexes = [...spellings.keys()].reverse();
    const everywhere = (index: number): number[] =>
      indexes.filter((other) => spellings[other].operand === spellings[index].operand);
    const repeated = indexes.map(everywhere).filter((places) => places.length > 1);
    for (const places of [...indexes.map((index) => [index]), ...repeated]) {
      const remedies = remediesFor(this.solver, form, reading, places);
      if (remedies.length > 0) return [{ reading, index: places.at(-1)!, remedies }];
    }
    return [];
  }

  private unfitOperand(): Fault | undefined {
    const readings = this.readings.filter(({ fault }) => !fault);
    if (readings.length === 0) return undefined;
    const blames = this.isThorough ? readings.flatMap((reading) => this.blame(reading)) : [];
    if (blames.length === 0) {
      const notes = this.formNotes(readings.map(({ form }) => form));
      return { at: this.statement.start, message: "no instruction has these operands", notes };
    }
    const placeOf = ({ reading, index }: Blame): number => reading.starts[index];
    const at = Math.max(...blames.map(placeOf));
    const chosen = blames.filter((blame) => placeOf(blame) === at);
    const notes = this.formNotes(chosen.map(({ reading }) => reading.form));
    return { at, message: `${this.subjectOf(chosen[0])} must be ${this.describe(chosen)}`, notes };
  }

  private subjectOf({ reading, index }: Blame): string {
    const { text } = this.statement;
    const { operand, notation } = reading.spellings[index];
    const [start, end] = [reading.starts[index], reading.ends[index]];
    if (end === start) return `<${operand.entry.symbol}> here`;
    const written = shortened(text.source.slice(start, end));
    const value = String(reading.values[index]);
    if (notation?.target === "literal")
      return `the literal pool is ${value} bytes away; put .ltorg nearer, as it`;
    if (notation?.target) return `${written} is ${value} bytes away: it`;
    const isComputed = notation && !notation.read && !/^-?\w+$/.test(written);
    return `${written}${isComputed ? `, which is ${value},` : ""} does not fit: it`;
  }

  private describe(blames: readonly Blame[]): string {
    const remedies = blames.flatMap((blame) => blame.remedies);
    // The numbers of all forms are told together, as the choice among them is ours.
    const isPlain = ({ spelling: { notation, text } }: Remedy): boolean =>
      notation !== undefined && !notation.range && !notation.names && !/\w/.test(text);
    const plain = remedies.filter(isPlain);
    const numbers =
      plain.length > 0
        ? describeValues(
            plain[0].spelling,
            plain.flatMap(({ values }) => values),
          )
        : [];
    const others = remedies
      .filter((remedy) => !isPlain(remedy))
      .flatMap(({ spelling, values }) =>
        spelling.hasValue
          ? describeValues(spelling, values)
          : spelling.text.toLowerCase() || "left out",
      );
    return choices([...others, ...numbers]);
  }
}
