// Reads a source once. What names a label waits until the end, which changes no instruction's size.
import { errorFor, shortened } from "../error.js";
import type { Encoder } from "../instruction/encoder.js";
import type { Statement } from "../instruction/matcher.js";
import { char, isDigit, isNameCharacter } from "../text/characters.js";
import { sum, type Value } from "../text/values.js";
import { Arguments, Refusal } from "./arguments.js";
import type { Directive } from "./data.js";
import { directiveNamed, equate } from "./directives.js";
import { Layout } from "./layout.js";
import { largestProgram, TooLarge, type Section } from "./sections.js";
import { addressOf, type Place } from "./symbols.js";

/** So many problems are worked out in full, which keeps a wholly wrong source quick. */
const mostThorough = 100;

/** The ends of the directives that enclose lines. Those lines would only give more errors. */
const blockEnds: ReadonlyMap<string, string> = new Map([
  [".macro", ".endm"],
  ...[".rept", ".irp", ".irpc"].map((name) => [name, ".endr"] as const),
]);

export class Program {
  readonly layout: Layout;
  private readonly statement: Statement;
  private blockEnd: string | undefined;
  /** After one instruction that is out of line, the next are as well. */
  private misaligned: Section | undefined;

  constructor(
    source: string,
    address: Value,
    private readonly encoder: Encoder,
    padding: number,
  ) {
    this.layout = new Layout(source, address, padding);
    const { text, expressions } = this.layout;
    const place = { start: 0, end: 0, outline: 0, address: undefined, literal: undefined };
    this.statement = { text, expressions, ...place };
  }

  /** Throws an `AssemblyError`. */
  assemble(): void {
    const { layout } = this;
    const { text, faults } = layout;
    try {
      while (text.next() && this.read());
      layout.finish();
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      const message = `a program can have ${largestProgram / 2 ** 20} MiB at most`;
      faults.push({ at: text.start, message });
    }
    if (faults.length > 0) throw errorFor(text.source, faults);
  }

  private get isThorough(): boolean {
    return this.layout.faults.length < mostThorough;
  }

  /** Gives false at `.end`. */
  private read(): boolean {
    const { text, sections } = this.layout;
    const { codes, source } = text;
    for (let start = text.start; start < text.end;) {
      const end = text.endOfName(start);
      const next = text.skipSpaces(end);
      const isLabel =
        codes[next] === char.colon &&
        end > start &&
        (next === end || !isNameCharacter(codes[next + 1]));
      if (isLabel) {
        if (!this.blockEnd) this.label(source.slice(start, end), start);
        start = text.skipSpaces(next + 1);
        continue;
      }
      if (this.blockEnd) {
        if (source.slice(start, end).toLowerCase() === this.blockEnd) this.blockEnd = undefined;
      } else if (codes[next] === char.equals && end > start && !isDigit(codes[start])) {
        this.run((args) => equate(args, source.slice(start, end), start), start, next + 1);
      } else if (codes[start] === char.dot) {
        const name = source.slice(start, end).toLowerCase();
        if (name === ".end") return false;
        this.blockEnd = blockEnds.get(name);
        const isLeftOut = sections.current.kind === "description";
        this.run(directiveNamed(name, isLeftOut, this.isThorough), start, end);
      } else if (codes[next] === char.dot && source.startsWith(".req ", next)) {
        this.run(directiveNamed(".req", false, false), next, next);
      } else {
        this.instruction(start);
      }
      break;
    }
    return true;
  }

  private label(name: string, at: number): void {
    const { symbols, faults, here } = this.layout;
    if (name === "." || /^\d+\D/.test(name)) {
      faults.push({
        at,
        message: `${shortened(name)} cannot be a label: write a name or a number`,
      });
    } else if (!symbols.define(name, at, here)) {
      faults.push({ at, message: `${shortened(name)} is already defined` });
    }
  }

  private run(directive: Directive, start: number, at: number): void {
    try {
      const args = new Arguments(this.layout, start, at);
      directive(args);
      args.end();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.layout.faults.push(error.fault);
    }
  }

  private instruction(start: number): void {
    const { layout, statement, encoder } = this;
    const section = layout.sections.current;
    const offset = section.grow(4);
    if ((offset & 3) !== 0 || section.kind !== "code") this.checkPlace(section, offset, start);
    layout.instructions?.push({ section, offset, at: start });
    statement.start = start;
    statement.end = layout.text.end;
    statement.outline = layout.text.outline;
    statement.address = section.address === undefined ? undefined : sum(section.address, offset);
    if (encoder.encode(statement)) section.putWord(offset, encoder.word);
    else this.postpone({ section, offset }, { ...statement });
  }

  private checkPlace(section: Section, offset: number, at: number): void {
    const { faults } = this.layout;
    section.paddingFor(4);
    if (section.kind === "description") {
      faults.push({ at, message: "this section is no part of the program; go back to .text" });
    } else if (offset % 4 !== 0 && this.misaligned !== section) {
      this.misaligned = section;
      const message =
        "this instruction is not at a multiple of 4 bytes; put .balign 4 after the data";
      faults.push({ at, message });
    }
  }

  private postpone(here: Place, statement: Statement): void {
    const { layout, encoder } = this;
    const mayPool = layout.text.codes
      .subarray(statement.start, statement.end)
      .includes(char.equals);
    const wanted = mayPool ? encoder.literalOf(statement) : undefined;
    const literal = wanted && layout.addLiteral(wanted.size, wanted.at, here);
    layout.later(here, () => {
      statement.address = addressOf(here);
      statement.literal = literal && addressOf(literal.place!);
      if (encoder.encode(statement)) here.section.putWord(here.offset, encoder.word);
      else layout.faults.push(encoder.explain(statement, this.isThorough));
    });
  }
}
