// Reads a statement by a form's steps.
import type { Fault } from "../error.js";
import { char, isNameCharacter } from "../text/characters.js";
import type { ExpressionReader } from "../text/expression.js";
import type { SourceText } from "../text/source-text.js";
import { lowBits, sum, valueOf, type Value } from "../text/values.js";
import type { Form } from "./form.js";
import type { Spelling } from "./operands.js";
import { isRegisterAt, readRegister, startsWith } from "./registers.js";
import type { Written } from "./solver.js";
import { Kind, type Step } from "./steps.js";

/** An instruction in a source. */
export interface Statement {
  readonly text: SourceText;
  readonly expressions: ExpressionReader;
  start: number;
  end: number;
  outline: number;
  /** Absent until its section has been placed. */
  address: Value | undefined;
  /** Where its `=value` is kept. */
  literal: Value | undefined;
}

export interface Listener {
  /** Hears of each way to read the whole statement, and gives true to hear no more. */
  read(form: Form, written: Matcher, liberties: number): boolean;
  /** Hears where a reading ends early. With this, one goes on past an expression's fault. */
  readonly stuck: ((step: Step, at: number) => void) | undefined;
}

/** As listings write a target: `4005d0 <main+0x10>`. */
const annotatedTarget = /(?:0x)?([\da-f]{1,16}) +<[\w.$]/iy;
const digits = /0x[\da-f]{1,13}|0|[1-9]\d{0,14}/iy;

function pageOf(address: Value): Value {
  return sum(address, -lowBits(address, 0xfff));
}

export class Matcher implements Written {
  readonly spellings: Spelling[] = [];
  readonly values: Value[] = [];
  /** Where each operand stands. One that is implied ends where it starts. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  count = 0;
  /** The first expression of this reading that has no value. */
  fault: Fault | undefined;
  private form!: Form;
  private statement!: Statement;
  private listStart = 0;
  private valueEnd = 0;

  constructor(private readonly listener: Listener) {}

  match(form: Form, statement: Statement): void {
    this.form = form;
    this.statement = statement;
    this.fault = undefined;
    this.follow(form.steps.start, statement.start + form.stemLength, 0, 0);
  }

  private follow(step: Step, at: number, count: number, liberties: number): boolean {
    const { codes } = this.statement.text;
    for (; ; step = step.next) {
      switch (step.kind) {
        case Kind.word:
          if (!startsWith(codes, at, step.codes)) return this.stuck(step, at);
          at += step.codes.length;
          break;
        case Kind.mark:
          while (codes[at] === char.space) at++;
          if (codes[at] !== step.code) return this.stuck(step, at);
          do at++;
          while (codes[at] === char.space);
          break;
        case Kind.gap:
        case Kind.hash:
          if (isNameCharacter(codes[at]) && isNameCharacter(codes[at - 1])) {
            return this.stuck(step, at);
          }
          while (codes[at] === char.space) at++;
          if (step.kind === Kind.gap) break;
          if (codes[at] === char.hash) at = this.statement.text.skipSpaces(at + 1);
          else liberties++;
          break;
        case Kind.register: {
          const found = readRegister(step.bank!, codes, at);
          const number = (found & 0xff) - 1;
          if (step.position === 0) this.listStart = number;
          if (found === 0 || (step.position > 0 && number !== this.listMember(step))) {
            return this.stuck(step, at);
          }
          const end = at + (found >> 8);
          if (step.spelling) this.capture(count++, step.spelling, number, at, end);
          at = end;
          break;
        }
        case Kind.value: {
          if (codes[at] === char.hash && codes[at - 1] !== char.hash && !step.notation!.names) {
            at = this.statement.text.skipSpaces(at + 1);
            liberties++;
          }
          const value = this.readValue(step, at);
          if (value === undefined) return this.stuck(step, at);
          if (step.spelling) this.capture(count++, step.spelling, value, at, this.valueEnd);
          else if (value !== step.value && !this.fault) return this.stuck(step, at);
          at = this.valueEnd;
          break;
        }
        case Kind.implied:
          this.capture(
            count++,
            step.spelling!,
            step.bank ? this.listMember(step) : step.value,
            at,
            at,
          );
          break;
        case Kind.liberty:
          liberties++;
          break;
        case Kind.branch: {
          const { listStart, fault } = this;
          for (const alternative of step.alternatives) {
            if (this.follow(alternative, at, count, liberties)) return true;
            this.listStart = listStart;
            this.fault = fault;
          }
          return false;
        }
        case Kind.end:
          while (codes[at] === char.space) at++;
          if (codes[at] !== char.endOfStatement) return this.stuck(step, at);
          this.count = count;
          return this.listener.read(this.form, this, liberties);
      }
    }
  }

  /** The register that has to stand at a step's place in a list. */
  listMember({ position, bank }: Step): number {
    return (this.listStart + position) % bank!.size;
  }

  private stuck(step: Step, at: number): false {
    this.listener.stuck?.(step, at);
    return false;
  }

  private capture(
    index: number,
    spelling: Spelling,
    value: Value,
    start: number,
    end: number,
  ): void {
    this.spellings[index] = spelling;
    this.values[index] = value;
    if (!this.listener.stuck) return;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  private readValue(step: Step, at: number): Value | undefined {
    const { text, expressions } = this.statement;
    const { codes } = text;
    const { read, target } = step.notation!;
    if (read) {
      const reading = read(text, at);
      this.valueEnd = reading?.end ?? at;
      return reading?.value;
    }
    if (step.extent === "digits" || isNameCharacter(codes[at - 1])) return this.readDigits(at);
    if (target) return this.readTarget(step, at);
    if (codes[at] >= char.letterA && codes[at - 1] !== char.hash && isRegisterAt(codes, at)) return;
    const value = expressions.read(at, step.extent);
    this.valueEnd = expressions.end;
    return value !== undefined && expressions.fault ? this.without(expressions.fault) : value;
  }

  /** A number within a word, such as a register's after its size. */
  private readDigits(at: number): number | undefined {
    const match = this.statement.text.match(digits, at);
    this.valueEnd = at + (match?.[0].length ?? 0);
    return match ? Number(match[0]) : undefined;
  }

  /** Gives the distance from the instruction, or from its page. */
  private readTarget({ notation, extent }: Step, at: number): Value | undefined {
    const { text, expressions, address, literal, end } = this.statement;
    expressions.hasLookedAround = true;
    const annotated = text.codes[end - 1] === 0x3e ? text.match(annotatedTarget, at) : null;
    let target = annotated
      ? valueOf(BigInt(`0x${annotated[1]}`))
      : expressions.read(at, extent === "term" ? extent : "expression");
    this.valueEnd = annotated ? end : expressions.end;
    if (target === undefined) return undefined;
    if (notation!.target === "literal") {
      const message = "this value needs a literal pool, which only `assemble` has room for";
      if (literal === undefined) return this.without({ at, message });
      target = literal;
    } else if (!annotated && expressions.fault) {
      return this.without(expressions.fault);
    }
    if (address === undefined) return undefined;
    return notation!.target === "page"
      ? sum(pageOf(target), -pageOf(address))
      : sum(target, -address);
  }

  private without(fault: Fault): Value | undefined {
    this.fault ??= fault;
    return this.listener.stuck && 0;
  }
}
