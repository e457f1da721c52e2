import { shortened, type Fault } from "../error.js";
import { ExpressionReader, type Scope } from "../text/expression.js";
import type { SourceText } from "../text/source-text.js";
import { suggestion } from "../text/spelling.js";
import { sum, unsigned, type Value } from "../text/values.js";
import type { Section } from "./sections.js";

export interface Place {
  readonly section: Section;
  readonly offset: number;
}

/** Once the sections have been placed. */
export function addressOf({ section, offset }: Place): Value {
  return sum(section.address!, offset);
}

/** A label, or a symbol that `.equ` gives the value of an expression. */
interface Definition extends Place {
  /** The offset in the source from which it holds. */
  readonly at: number;
  readonly expression?: number;
  /** Where no label goes into it. */
  constant?: Value;
  readonly results: { [stage in Stage]?: Value | Fault };
}

/**
 * While the source is read, an instruction can use only constants. A size or an alignment cannot
 * wait, so it sees the labels so far, with a stand-in for the address of each later section.
 */
export type Stage = "constants" | "layout" | "final";

const notYet: Fault = { at: 0, message: "this is not known yet" };
const longestChain = 24;
const mostSuggestions = 20;

/** The number of definitions that hold at an offset, or held before it. */
function countBefore(definitions: readonly Definition[], at: number): number {
  let [low, high] = [0, definitions.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (definitions[middle].at <= at) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Symbols implements Scope {
  stage: Stage = "constants";
  /** What `.` stands for. */
  here: Place | undefined;
  private readonly definitions = new Map<string, Definition[]>();
  private readonly equations: Definition[] = [];
  private depth = 0;
  private suggestions = 0;

  constructor(private readonly text: SourceText) {}

  /** Numeric labels, and symbols from `.equ`, may be defined again. */
  define(name: string, at: number, place: Place, expression?: number): boolean {
    const earlier = this.definitions.get(name);
    const mayRepeat =
      /^\d/.test(name) || (expression !== undefined && earlier?.[0].expression !== undefined);
    if (earlier && !mayRepeat) return false;
    const definition: Definition = { ...place, at, expression, results: {} };
    if (expression !== undefined) {
      const value = this.evaluate(definition);
      if (typeof value !== "object") definition.constant = value;
      this.equations.push(definition);
    }
    if (!earlier?.push(definition)) this.definitions.set(name, [definition]);
    return true;
  }

  /** How often a name has been defined so far. */
  versionOf(name: string): number {
    return this.definitions.get(name)?.length ?? 0;
  }

  valueOf(name: string, at: number): Value | Fault {
    if (name === ".") return this.here ? this.valueAt(this.here) : notYet;
    const definition = this.find(name, at);
    if (!definition) return this.undefinedAt(name, at);
    if (definition.expression === undefined) return this.valueAt(definition);
    if (definition.constant !== undefined || this.stage === "constants")
      return definition.constant ?? notYet;
    if (this.depth >= longestChain) {
      return {
        at,
        message: `${shortened(name)} is defined by way of itself, or of too many others`,
      };
    }
    return (definition.results[this.stage] ??= this.evaluate(definition));
  }

  /** Evaluates every `.equ` in order, which keeps the chains short. */
  settle(): Fault[] {
    this.stage = "final";
    return this.equations.flatMap((definition) => {
      const value = definition.constant ?? (definition.results.final ??= this.evaluate(definition));
      return typeof value === "object" ? value : [];
    });
  }

  /** The labels that have names. */
  labels(): Record<string, bigint> {
    const entries: [string, bigint][] = [];
    for (const [name, [first]] of this.definitions) {
      const { expression, section } = first;
      if (expression !== undefined || /^\d/.test(name) || section.kind === "description") continue;
      entries.push([name, unsigned(addressOf(first))]);
    }
    return Object.fromEntries(entries);
  }

  private find(name: string, at: number): Definition | undefined {
    if (this.definitions.size === 0) return undefined;
    const direction = /^\d/.test(name) ? name.at(-1)!.toLowerCase() : undefined;
    const definitions = this.definitions.get(direction ? name.slice(0, -1) : name) ?? [];
    const count = countBefore(definitions, at);
    return definitions[direction === "f" ? count : direction ? count - 1 : Math.max(count - 1, 0)];
  }

  private valueAt({ section, offset }: Place): Value | Fault {
    if (this.stage === "constants") return notYet;
    return sum(section.address ?? section.index * 2 ** 32, offset);
  }

  private evaluate(definition: Definition): Value | Fault {
    const { here } = this;
    this.here = definition;
    this.depth++;
    const reader = new ExpressionReader(this.text, this);
    const value = reader.read(definition.expression!);
    this.depth--;
    this.here = here;
    return reader.fault ?? value!;
  }

  private undefinedAt(name: string, at: number): Fault {
    if (this.stage === "constants") return notYet;
    const shown = shortened(name);
    if (this.stage === "layout") {
      return { at, message: `${shown} has to be defined before this, as the layout depends on it` };
    }
    if (/^\d/.test(name)) {
      const side = /f$/i.test(name) ? "after" : "before";
      return { at, message: `there is no label ${shortened(name.slice(0, -1))}: ${side} this` };
    }
    const hint =
      this.suggestions++ < mostSuggestions ? suggestion(name, this.definitions.keys()) : "";
    const notes = hint ? [] : ["this assembler is no linker: every symbol has to be in the source"];
    return { at, message: `${shown} is not defined${hint}`, notes };
  }
}
