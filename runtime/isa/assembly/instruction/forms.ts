// Finds the forms that a statement could be.
import type { FormEntry, InstructionSource, Part, Tables } from "../tables.js";
import { isNameCharacter } from "../text/characters.js";
import type { SourceText } from "../text/source-text.js";
import { prepareForm, type Form } from "./form.js";
import { Mnemonic } from "./mnemonic.js";
import { Operands } from "./operands.js";
import { startsWith } from "./registers.js";
import { firstSteps, Kind, type Step } from "./steps.js";
import { TemplateSteps } from "./template.js";

const longestMnemonic = 64;
const hashMask = 0x3fff;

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
  private readonly byHash = new Array<Mnemonic | undefined>(hashMask + 1).fill(undefined);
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
    let end = start;
    let hash = 0;
    for (; isNameCharacter(codes[end]); end++) hash = (hash * 61 + codes[end]) & hashMask;
    const known = this.byHash[hash];
    if (known?.codes.length === end - start && startsWith(codes, start, known.codes)) return known;
    if (end - start > longestMnemonic) return undefined;
    const mnemonic = this.named(String.fromCharCode(...codes.subarray(start, end)));
    if (mnemonic) this.byHash[hash] = mnemonic;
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
        if (endingsOf(this.stepsOf(entry).start).some(fits))
          forms.push(prepareForm(entry, this.stepsOf(entry), this.tables));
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
}
