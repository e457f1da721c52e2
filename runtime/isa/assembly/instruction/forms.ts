// Finds the forms that a statement could be.
import type { FormDetails, FormEntry, InstructionSource, Part, Tables } from "../tables.js";
import * as char from "../text/characters.js";
import type { SourceText } from "../text/source-text.js";
import { Operands, type Test } from "./operands.js";
import { startsWith } from "./registers.js";
import { firstSteps, Kind, type Step } from "./steps.js";
import { TemplateSteps } from "./template.js";

/** One way to write an encoding, ready to be matched. */
export interface Form {
  readonly entry: FormEntry;
  readonly details: FormDetails;
  /** Where in the statement its steps begin. */
  readonly stemLength: number;
  readonly steps: TemplateSteps;
  readonly encoding: number;
  /** Both signed. */
  readonly fixedMask: number;
  readonly fixedValue: number;
  readonly excluded: readonly (readonly [mask: number, value: number])[];
  readonly when: Test | undefined;
  readonly preferred: Test | undefined;
  readonly preferredBits: number;
  readonly testedBits: number;
  readonly isSpelling: boolean;
  readonly overlaps: boolean;
}

// A statement's shape is its number of commas and how it ends. Few forms share one.
const mostCommas = 15;
const endings = { other: 0, bracket: 1, bang: 2, none: 3 };

function endingOf(code: number): number {
  return code === char.closeBracket ? endings.bracket : code === char.bang ? endings.bang : 0;
}

export function shapeOf(commas: number, lastCode: number): number {
  return Math.min(commas, mostCommas) * 4 + endingOf(lastCode);
}

const knownShapes = new WeakMap<Step, readonly number[]>();

function shapesFrom(at: Step): readonly number[] {
  let shapes = knownShapes.get(at);
  if (shapes) return shapes;
  if (at.kind === Kind.end) return [endings.none];
  if (at.kind === Kind.branch) {
    shapes = at.alternatives.flatMap(shapesFrom);
  } else {
    const reads = ([Kind.word, Kind.mark, Kind.register, Kind.value] as Kind[]).includes(at.kind);
    const commas = at.notation?.hasCommas
      ? [...Array(mostCommas + 1).keys()]
      : [+(at.text === ",")];
    shapes = shapesFrom(at.next).flatMap((shape) => {
      const ending = reads && (shape & 3) === endings.none ? endingOf(at.codes[0]) : shape & 3;
      return commas.map((more) => Math.min((shape >> 2) + more, mostCommas) * 4 + ending);
    });
  }
  knownShapes.set(at, (shapes = [...new Set(shapes)]));
  return shapes;
}

function mayStartWith(start: Step, code: number): boolean {
  return firstSteps(start, [Kind.gap]).some(({ kind, codes, bank }) => {
    if (kind === Kind.word || kind === Kind.mark) return codes[0] === code;
    if (!bank || bank.prefix === "") return true;
    return bank.prefixCodes[0] === code || bank.names.some((name) => name.codes[0] === code);
  });
}

/** The forms of one mnemonic: the spec's, and then further spellings. */
export class Mnemonic {
  readonly codes: readonly number[];
  private readonly selections = new Map<number, readonly Form[]>();

  constructor(
    readonly name: string,
    readonly forms: readonly Form[],
  ) {
    this.codes = char.foldedCodes(name);
  }

  /** Those that a statement of this shape, whose operands start with this character, could be. */
  select(shape: number, initial: number): readonly Form[] {
    const key = Math.min(initial, 0x80) * 64 + shape;
    let forms = this.selections.get(key);
    if (!forms) {
      forms = this.forms.filter(
        ({ steps: { start }, stemLength }) =>
          shapesFrom(start).some((own) => own === shape || own === shape + endings.none) &&
          (stemLength < this.name.length || initial >= 0x80 || mayStartWith(start, initial)),
      );
      this.selections.set(key, forms);
    }
    return forms;
  }
}

const longestMnemonic = 64;

/** What may follow a stem within the mnemonic. `*` stands for a number or a register. */
function endingsOf(start: Step): string[] {
  return firstSteps(start).flatMap(({ kind, text, notation, next }) => {
    if (kind !== Kind.word && kind !== Kind.value && kind !== Kind.register) return [""];
    const texts = text !== "" ? [text] : notation?.names ? [...notation.names.keys()] : ["*"];
    const rest = endingsOf(next);
    return texts.flatMap((first) => rest.map((ending) => first + ending));
  });
}

export class Forms {
  readonly tables: Tables;
  private readonly operands: Operands;
  private readonly byStem = new Map<string, FormEntry[]>();
  private readonly byHash = new Map<number, Mnemonic>();
  private readonly byName = new Map<string, Mnemonic>();
  private readonly templates: (TemplateSteps | undefined)[] = [];
  private allNames: readonly string[] | undefined;

  constructor(source: InstructionSource) {
    this.tables = source.tables();
    this.operands = new Operands(this.tables, source.systemRegisters);
    for (const entry of this.tables.forms) {
      if (!this.byStem.get(entry[0])?.push(entry)) this.byStem.set(entry[0], [entry]);
    }
  }

  /** The mnemonic at a place. It makes no string of one that it has met before. */
  find(text: SourceText, start: number): Mnemonic | undefined {
    const { codes } = text;
    let [end, hash] = [start, 0];
    for (; char.isNameCharacter(codes[end]); end++) hash = (hash * 33 + codes[end]) & 0xffffff;
    const known = this.byHash.get(hash);
    if (known?.codes.length === end - start && startsWith(codes, start, known.codes)) return known;
    if (end - start > longestMnemonic) return undefined;
    const mnemonic = this.named(String.fromCharCode(...codes.subarray(start, end)));
    if (mnemonic) this.byHash.set(hash, mnemonic);
    return mnemonic;
  }

  /** Every mnemonic, to suggest one from. */
  get names(): readonly string[] {
    const namesOf = (entry: FormEntry): string[] => {
      const [first = " "]: readonly Part[] = this.tables.templates[entry[1]];
      const isWhole = typeof first === "string" && first.startsWith(" ");
      return (isWhole ? [""] : endingsOf(this.stepsOf(entry).start)).map((end) => entry[0] + end);
    };
    return (this.allNames ??= [...new Set(this.tables.forms.flatMap(namesOf))]);
  }

  /** The template, as the spec writes it. */
  describe({ entry: [stem, template] }: Form): string {
    const show = (parts: readonly Part[]): string => parts.map(showPart).join("");
    const showPart = (part: Part): string => {
      if (typeof part === "string") return part;
      if (typeof part === "number") return `<${this.tables.operands[part].symbol}>`;
      if ("choice" in part) return `(${part.choice.map(show).join("|")})`;
      return `{${show("list" in part ? part.list : part.optional)}}`;
    };
    return stem.toUpperCase() + show(this.tables.templates[template]);
  }

  private named(name: string): Mnemonic | undefined {
    if (this.byName.has(name)) return this.byName.get(name);
    const forms: Form[] = [];
    for (let length = name.length; length >= 0; length--) {
      const rest = name.slice(length);
      const fits = (ending: string): boolean =>
        ending === rest ||
        (ending.includes("*") && rest.startsWith(ending.split("*")[0]) && /\d/.test(rest));
      for (const entry of this.byStem.get(name.slice(0, length)) ?? []) {
        const [first] = this.tables.templates[entry[1]];
        if (rest !== "" && typeof first === "string" && first.startsWith(" ")) continue;
        if (endingsOf(this.stepsOf(entry).start).some(fits)) forms.push(this.prepare(entry));
      }
    }
    if (forms.length === 0) return undefined;
    const mnemonic = new Mnemonic(
      name,
      forms.sort((a, b) => +a.isSpelling - +b.isSpelling),
    );
    this.byName.set(name, mnemonic);
    return mnemonic;
  }

  private stepsOf([, template]: FormEntry): TemplateSteps {
    const parts = this.tables.templates[template];
    return (this.templates[template] ??= new TemplateSteps(parts, this.operands));
  }

  private prepare(entry: FormEntry): Form {
    const [stem, , encoding, fixedMask, fixedValue, details = {}] = entry;
    const steps = this.stepsOf(entry);
    const [when, preferred] = [details.when, details.preferred].map((index) =>
      index === undefined ? undefined : this.tables.formulas[index],
    );
    const preferredBits = (preferred?.[1] ?? 0) | 0;
    return {
      entry,
      details,
      stemLength: stem.length,
      steps,
      encoding,
      fixedMask: fixedMask | 0,
      fixedValue: fixedValue | 0,
      excluded: (details.excluded ?? []).map(([mask, value]) => [mask | 0, value | 0]),
      when: when?.[0],
      preferred: preferred?.[0],
      preferredBits,
      testedBits: steps.testedBits | preferredBits | (when?.[1] ?? 0),
      isSpelling: details.isSpelling ?? false,
      overlaps: details.overlaps ?? false,
    };
  }
}
