// What a source has laid down so far, with the work that has to wait until all labels are known.
import type { Fault } from "../error.js";
import { ExpressionReader } from "../text/expression.js";
import { SourceText } from "../text/source-text.js";
import { fitsIn, type Value } from "../text/values.js";
import { Sections, type Section } from "./sections.js";
import { Symbols, type Place } from "./symbols.js";

/** A value in a literal pool. It has a place once the pool is laid down. */
export interface Literal {
  readonly size: number;
  readonly expression: number;
  readonly user: Place;
  place?: Place;
}

const symbolName = /[a-z_$][\w.$]*|\.[\w.$]+/iy;

export class Layout {
  readonly text: SourceText;
  readonly symbols: Symbols;
  readonly expressions: ExpressionReader;
  readonly sections: Sections;
  readonly faults: Fault[];
  /** Each instruction with its offset in the source, where somebody wants to know. */
  instructions: (Place & { readonly at: number })[] | undefined;
  private readonly waiting: { readonly here: Place; readonly work: () => void }[] = [];
  private readonly pools = new Map<Section, Map<string, Literal>>();

  /** `padding` is the word that fills gaps in code. */
  constructor(
    source: string,
    address: Value,
    readonly padding: number,
  ) {
    this.text = new SourceText(source);
    this.symbols = new Symbols(this.text);
    this.expressions = new ExpressionReader(this.text, this.symbols);
    this.sections = new Sections(address);
    this.faults = this.text.faults;
  }

  get here(): Place {
    const section = this.sections.current;
    return { section, offset: section.size };
  }

  /** `here` is what `.` will stand for. */
  later(here: Place, work: () => void): void {
    this.waiting.push({ here, work });
  }

  /** Fills a place with the value of an expression that is known to be well formed. */
  putValue(place: Place, size: number, at: number, here: Place = place): void {
    const { expressions } = this;
    const put = (): void => {
      const value = expressions.read(at)!;
      if (expressions.fault) this.faults.push(expressions.fault);
      else if (fitsIn(value, 8 * size)) place.section.put(place.offset, size, value);
      else this.faults.push(tooWide(value, size, at));
    };
    expressions.read(at);
    if (expressions.fault) this.later(here, put);
    else put();
  }

  /** Equal constants, and uses of one symbol, share a literal. */
  addLiteral(size: number, expression: number, user: Place): Literal {
    const { expressions, text } = this;
    const value = expressions.read(expression);
    const name = text.match(symbolName, expression)?.[0];
    const isSymbol = name !== undefined && expression + name.length === expressions.end;
    const shared = isSymbol ? `${name} ${this.symbols.versionOf(name)}` : `at ${expression}`;
    const key = `${size} ${expressions.fault ? shared : value}`;
    const pool = this.pools.get(user.section) ?? new Map<string, Literal>();
    this.pools.set(user.section, pool);
    if (!pool.has(key)) pool.set(key, { size, expression, user });
    return pool.get(key)!;
  }

  placeLiterals(section: Section): void {
    for (const literal of this.pools.get(section)?.values() ?? []) {
      section.grow(section.paddingFor(literal.size));
      literal.place = { section, offset: section.grow(literal.size) };
      this.putValue(literal.place, literal.size, literal.expression, literal.user);
    }
    this.pools.delete(section);
  }

  finish(): void {
    for (const section of this.sections.all) this.placeLiterals(section);
    this.sections.place();
    for (const fault of this.symbols.settle()) this.faults.push(fault);
    for (const { here, work } of this.waiting) {
      this.symbols.here = here;
      work();
    }
  }
}

export function tooWide(value: Value, size: number, at: number): Fault {
  const range = `from ${-(2 ** (8 * size - 1))} to ${2 ** (8 * size) - 1}`;
  return { at, message: `${value} does not fit in ${8 * size} bits: it must be ${range}` };
}
