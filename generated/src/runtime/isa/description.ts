// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Features, Form } from "./decoding.js";

/** The words for which `(word & mask) >>> 0 === value`. */
export interface BitPattern {
  readonly mask: number;
  readonly value: number;
}

export interface FieldLayout {
  readonly name: string;
  readonly low: number;
  readonly width: number;
}

export interface EncodingDescription {
  readonly name: string;
  /** The name that `--only` takes. */
  readonly page: string;
  readonly title: string;
  /** The assembler template, such as `LDR <Xt>, [<Xn|SP>{, #<pimm>}]`. */
  readonly syntax: string;
  readonly mnemonic: string;
  /** Every name in `requires`. */
  readonly features: Features;
  /** Alternatives, each of which needs all its features. Empty where the page names none. */
  readonly requires: readonly Features[];
  readonly diagram: {
    readonly fixed: BitPattern;
    /** The `(0)` and `(1)` bits. */
    readonly shouldBe: BitPattern;
    /** Constraints: a word that matches one of these is not this encoding. */
    readonly excluded: readonly BitPattern[];
    /** Highest first, fixed ones included. */
    readonly fields: readonly FieldLayout[];
  };
}

/** A row of a package's table. Strings keep it cheap to load, as few rows are ever read. */
export type DescriptionRow = readonly [
  page: string,
  title: string,
  syntax: string,
  /** The fixed bits and then each excluded pattern, in `0`, `1` and `x`, with spaces between. */
  patterns: string,
  /** `name:low+width` for each field, with spaces between. */
  fields: string,
  /** Given where there is more than one. */
  alternatives?: readonly Features[],
];

/** Finds encodings by name in a package's tables, which share one order. */
export class Catalogue {
  private readonly described = new Map<string, EncodingDescription>();
  private forms?: readonly Form[];
  private lines?: readonly string[];

  constructor(
    private readonly names: readonly string[],
    private readonly makeForms: () => readonly Form[],
    /** A row in JSON on each line. One string costs almost nothing to import. */
    private readonly text: string,
  ) {}

  describe(name: string): EncodingDescription {
    let description = this.described.get(name);
    if (description === undefined) {
      const index = this.names.indexOf(name);
      if (index < 0) throw new RangeError(`No encoding is named ${name}${this.hintFor(name)}`);
      const form = (this.forms ??= this.makeForms())[index];
      const row = JSON.parse((this.lines ??= this.text.split("\n"))[index]) as DescriptionRow;
      description = deepFreeze(descriptionOf(name, form, row));
      this.described.set(name, description);
    }
    return description;
  }

  private hintFor(name: string): string {
    const start = String(name).toLowerCase();
    const similar = this.names.filter((known) => known.toLowerCase().startsWith(start));
    return similar.length === 0 ? "" : `; did you mean ${similar.slice(0, 3).join(" or ")}?`;
  }
}

function descriptionOf(name: string, form: Form, row: DescriptionRow): EncodingDescription {
  const { mnemonic, features } = form;
  const shouldBe = { mask: form.shouldBeMask >>> 0, value: form.shouldBeValue >>> 0 };
  const [page, title, syntax, patterns, layout, alternatives] = row;
  const [fixed, ...excluded] = patterns.split(" ").map((digits) => ({
    mask: parseInt(digits.replaceAll("0", "1").replaceAll("x", "0"), 2),
    value: parseInt(digits.replaceAll("x", "0"), 2),
  }));
  const fields = Array.from(layout.matchAll(/(\S+):(\d+)\+(\d+)/g), ([, name, low, width]) => ({
    name,
    low: Number(low),
    width: Number(width),
  }));
  const requires = alternatives ?? (features.length === 0 ? [] : [features]);
  const diagram = { fixed, shouldBe, excluded, fields };
  return { name, page, title, syntax, mnemonic, features, requires, diagram };
}

function deepFreeze<Value>(value: Value): Value {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}
