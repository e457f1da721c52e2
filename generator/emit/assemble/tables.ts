// Writes forms, templates and operands as runtime/isa/assembly/tables.ts describes them.
import type * as tables from "../../../runtime/isa/assembly/tables.js";
import type { Expression } from "../../asl/ast.js";
import { CompileError } from "../../compile/error.js";
import type { Code } from "../../model/code.js";
import { conditionDiagram } from "../../model/forms.js";
import type { Alias, Diagram, Encoding } from "../../model/spec.js";
import type { Operand, TableRow, TemplatePart } from "../../model/syntax.js";
import { parseTemplate } from "../../model/template.js";
import type { NumberedEncoding } from "../common/numbering.js";
import { Rows } from "../common/rows.js";
import type { Formulas } from "./formulas.js";
import type { Writing } from "./spellings.js";

const featuresIn = (text: string): string[] => text.match(/\bFEAT_\w+/g) ?? [];

export class TableWriter {
  readonly operands = new Rows();
  readonly templates = new Rows();
  readonly forms = new Rows();
  /** Of the form in hand, the bits that its operands read. */
  private operandBits = 0;

  constructor(
    private readonly formulas: Formulas,
    private readonly hasFeature: (name: string) => boolean,
  ) {}

  /** Throws a `CompileError`. */
  add({ index, encoding }: NumberedEncoding, form: Encoding | Alias, writing: Writing): void {
    const { diagram } = form;
    this.operandBits = 0;
    const [stem] = /^[\w.$]*/.exec(writing.template)!;
    const rest = writing.template.slice(stem.length);
    const parts = this.parts(parseTemplate(rest), form, writing);
    const shouldBe = diagram.shouldBe.mask & ~this.operandBits;
    const mask = diagram.fixed.mask | shouldBe;
    const value = diagram.fixed.value | (diagram.shouldBe.value & shouldBe);

    const wider = conditionDiagram(form, encoding);
    const preferred =
      "of" in form ? this.formulas.get(wider, form.preferredWhen, "boolean") : undefined;
    if (preferred?.constant === false && (mask | this.operandBits) !== -1 && !writing.when) {
      const message =
        "it is never preferred, so nothing gives the bits that its operands leave open";
      throw new CompileError(message, form.location);
    }
    const excluded = writing.overlaps ? [] : diagram.excluded;
    const details: tables.FormDetails = {
      excluded: excluded.length > 0 ? excluded.map(({ mask, value }) => [mask, value]) : undefined,
      preferred: preferred?.constant === undefined ? preferred?.place() : undefined,
      when: this.condition(wider, writing.when),
      lacks: this.lacking(encoding),
      isSpelling: writing.isSpelling || undefined,
      overlaps: writing.overlaps || undefined,
    };
    const template = this.templates.add(JSON.stringify(parts));
    const row: tables.FormEntry = [stem.toLowerCase(), template, index, mask >>> 0, value >>> 0];
    const hasDetails = Object.values(details).some((detail) => detail !== undefined);
    this.forms.add(JSON.stringify(hasDetails ? [...row, details] : row));
  }

  /** The features that keep an encoding, or some of its words, out of this package. */
  private lacking({ features, decode }: Encoding): string | undefined {
    const isOff = (name: string): boolean => !this.hasFeature(name);
    if (features.length > 0 && features.every((names) => names.some(isOff))) {
      return [...new Set(features.map((names) => names.filter(isOff).join(" and ")))].join(" or ");
    }
    const named = new Set(features.flat());
    const asked = decode.flatMap(({ source }) => featuresIn(source.text));
    return (
      [...new Set(asked.filter((name) => isOff(name) && !named.has(name)))].join(" or ") ||
      undefined
    );
  }

  private condition(diagram: Diagram, code: Code<Expression> | undefined): number | undefined {
    return code && this.formulas.get(diagram, code, "boolean").place();
  }

  private number(diagram: Diagram, code: Code<Expression>): number {
    const { place, mask } = this.formulas.get(diagram, code, "number");
    this.operandBits |= mask;
    return place();
  }

  private parts(
    parts: readonly TemplatePart[],
    form: Encoding | Alias,
    writing: Writing,
  ): tables.Part[] {
    const inner = (nested: readonly TemplatePart[]): tables.Part[] =>
      this.parts(nested, form, writing);
    return parts.map((part): tables.Part => {
      switch (part.kind) {
        case "text":
          return part.text;
        case "optional":
          return { optional: inner(part.parts) };
        case "list":
          return { list: inner(part.parts) };
        case "choice":
          return { choice: part.alternatives.map(inner) };
        case "symbol": {
          const operand = writing.operands.findLast(({ symbol }) => symbol === part.symbol);
          if (!operand)
            throw new CompileError(`no operand defines <${part.symbol}>`, form.location);
          const entry = this.operand(form.diagram, operand, writing.notations?.get(part.symbol));
          return this.operands.add(JSON.stringify(entry));
        }
      }
    });
  }

  private operand(diagram: Diagram, operand: Operand, notation?: string): tables.OperandEntry {
    const { symbol, meaning } = operand;
    if (meaning.kind === "unread") throw new Error(`<${symbol}> was not read`);
    const isTable = meaning.kind === "table";
    return {
      symbol,
      form: isTable ? "table" : (notation ?? meaning.form),
      value: this.number(diagram, isTable ? meaning.selector : meaning.value),
      rows: isTable ? meaning.rows.flatMap((row) => this.row(diagram, row)) : undefined,
      default: operand.default,
      when: this.condition(diagram, operand.when),
    };
  }

  private row(diagram: Diagram, { pattern, text, value, when }: TableRow): tables.RowEntry[] {
    const holds = when && this.formulas.get(diagram, when, "boolean").constant;
    const features = featuresIn(when?.source.text ?? "");
    if (holds === false) {
      const lacks = features.filter((name) => !this.hasFeature(name)).join(" or ");
      return lacks === "" ? [] : [[pattern, text, { lacks }]];
    }
    const isPlain = !when || (holds === true && features.length > 0);
    if (isPlain && !value) return [[pattern, text]];
    const more = {
      value: value && this.number(diagram, value),
      when: isPlain ? undefined : this.condition(diagram, when),
    };
    return [[pattern, text, more]];
  }
}
