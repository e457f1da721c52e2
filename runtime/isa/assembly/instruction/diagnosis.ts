// Says why a statement gives no word, and what would do.
import { choices, type Fault } from "../error.js";
import { char, isNameCharacter } from "../text/characters.js";
import { suggestion } from "../text/spelling.js";
import { faultOf, findBlames, type Reading } from "./blame.js";
import type { Form } from "./form.js";
import type { Forms } from "./forms.js";
import { Matcher, type Listener, type Statement } from "./matcher.js";
import { Solver } from "./solver.js";
import { Kind, type Step } from "./steps.js";

/** Starts the message for a mnemonic that the package lacks. */
export const unknownMnemonic = "this package has no instruction";

const mostReadings = 24;
const mostForms = 4;

export class Diagnosis implements Listener {
  private readings: Reading[] = [];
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
      if (text.endOfName(start) === start) return { at: start, message: text.unexpectedAt(start) };
      const hint = this.isThorough ? suggestion(name, this.forms.names) : "";
      return { at: start, message: `${unknownMnemonic} ${name}${hint}` };
    }
    for (this.form of mnemonic.forms) this.matcher.match(this.form, this.statement);
    // A pool holds any value, so it is no help to hear that some other form does not.
    const pooled = this.readings.filter(({ form }) => form.steps.literalSize > 0);
    if (pooled.length > 0) this.readings = pooled;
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
      isNameCharacter(codes[place]) &&
      isNameCharacter(codes[place - 1]) &&
      codes[place - 1] !== char.dot &&
      codes[place] !== char.dot;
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
    if (text.codes[at] === char.endOfStatement) return "the instruction ends too soon";
    return text.unexpectedAt(at);
  }

  private unexpected(at: number, problem: string): Fault {
    const failures = this.failures.get(at) ?? [];
    const wanted = failures.flatMap((failure) => failure.wanted);
    const names = failures.flatMap(({ step }) => [...(step.notation?.names?.keys() ?? [])]);
    const words = [...wanted.filter((word) => /^[a-z]\w*$/.test(word)), ...names];
    const written = this.statement.text.tokenAt(at);
    const misplaced = failures.find(({ step }) =>
      step.notation?.otherNames?.has(written.toLowerCase()),
    );
    if (misplaced) return { at, message: `${written} is not ${misplaced.step.notation!.noun}` };
    const hint = this.isThorough ? suggestion(written, words) : "";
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

    const [fault] = faults as Fault[];
    const wantsName = this.failures.get(fault.at)?.some(({ step }) => step.kind !== Kind.mark);
    const isName = /^[a-z]/i.test(this.statement.text.tokenAt(fault.at));
    if (!wantsName || !isName || fault.message.endsWith("?")) return fault;
    return this.unexpected(fault.at, fault.message);
  }

  private unfitOperand(): Fault | undefined {
    const readings = this.readings.filter(({ fault }) => !fault);
    if (readings.length === 0) return undefined;
    const blames = this.isThorough ? findBlames(this.solver, readings) : [];
    const suspects = blames.length > 0 ? blames.map(({ reading }) => reading) : readings;
    const notes = this.formNotes(suspects.map(({ form }) => form));
    if (blames.length > 0) return { ...faultOf(blames, this.statement.text.source), notes };
    return { at: this.statement.start, message: "these operands do not go together", notes };
  }
}
