import type { Operand, Syntax, TemplatePart } from "../../model/syntax.js";
import { parseTemplate } from "../../model/template.js";
import { allOf, anyOf, chooseText, enclose, textCode } from "./code.js";
import type { Text } from "./code.js";
import { lowerOperand, lowerValue } from "./operand.js";
import type { Lowered, Scope } from "./scope.js";
import type { Base } from "./values.js";

/** LLVM writes an immediate in hex, but not a shift's amount or an index. */
export function baseAfter(preceding: string): Base {
  const isAmount = /\s(lsl|lsr|asr|ror|msl|[su]xt[bhwx]|<>) #$/i.test(preceding);
  return preceding.endsWith("#") && !isAmount ? "hex" : "decimal";
}

/** The space before an optional part goes with it. */
export function moveSpacesIn(parts: readonly TemplatePart[]): TemplatePart[] {
  const isSpaced = (at: number): boolean => {
    const [before, part] = [parts[at - 1], parts[at]];
    return part?.kind === "optional" && before?.kind === "text" && before.text.endsWith(" ");
  };
  return parts.map((part, at) => {
    if (part.kind === "text" && isSpaced(at + 1)) return { ...part, text: part.text.slice(0, -1) };
    if (part.kind !== "optional" || !isSpaced(at)) return part;
    return { ...part, parts: [{ kind: "text", text: " " }, ...part.parts] };
  });
}

function trimmed(parts: readonly TemplatePart[]): TemplatePart[] {
  return parts.map((part, at) => {
    if (part.kind !== "text") return part;
    const text = at === 0 ? part.text.trimStart() : part.text;
    return { ...part, text: at === parts.length - 1 ? text.trimEnd() : text };
  });
}

function formOf({ meaning }: Operand): string | undefined {
  return meaning.kind === "value" ? meaning.form : undefined;
}

function fixed(text: string): Lowered {
  return { text: [text], applies: true, isDefault: true };
}

export interface LoweredPart extends Lowered {
  /** Those of the template that it stands for. */
  readonly parts: readonly TemplatePart[];
}

export class TemplateLowering {
  constructor(
    private readonly syntax: Syntax,
    private readonly scope: Scope,
    /** The template up to the part in hand, with `<>` for each operand. */
    private preceding = "",
  ) {}

  each(parts: readonly TemplatePart[]): LoweredPart[] {
    const lowered: LoweredPart[] = [];
    for (const part of moveSpacesIn(parts)) {
      const operand = part.kind === "symbol" ? this.operand(part.symbol) : undefined;
      const width = operand && formOf(operand) === "r|sp" ? lowered.pop() : undefined;
      const made = operand && width ? this.registerOrSp(width, operand) : this.part(part);
      const { text, applies, isDefault } = made;
      lowered.push({ text, applies, isDefault, parts: [...(width?.parts ?? []), part] });
    }
    return lowered;
  }

  sequence(parts: readonly TemplatePart[]): Lowered {
    const lowered = this.each(parts);
    return {
      text: lowered.flatMap(({ text }) => text),
      applies: allOf(lowered.map(({ applies }) => applies)),
      isDefault: allOf(lowered.map(({ isDefault }) => isDefault)),
    };
  }

  operand(symbol: string): Operand {
    const operand = this.syntax.operands.find((candidate) => candidate.symbol === symbol);
    if (!operand) throw new Error(`no operand defines <${symbol}>`);
    return operand;
  }

  private part(part: TemplatePart): Lowered {
    switch (part.kind) {
      case "text":
        this.preceding += part.text;
        return fixed(part.text.toLowerCase());
      case "symbol": {
        const base = baseAfter(this.preceding);
        this.preceding += "<>";
        return lowerOperand(this.operand(part.symbol), base, this.scope);
      }
      case "optional": {
        const inner = this.sequence(part.parts);
        return { ...inner, text: chooseText(inner.isDefault, [], inner.text) };
      }
      case "choice":
        return this.choice(part.alternatives);
      case "list":
        return this.list(part.parts);
    }
  }

  private choice(alternatives: readonly (readonly TemplatePart[])[]): Lowered {
    const start = this.preceding;
    const lowered = alternatives.map((parts) => {
      this.preceding = start;
      return this.sequence(parts);
    });
    return lowered.reduceRight((rest, first) => ({
      text: chooseText(first.applies, first.text, rest.text),
      applies: anyOf([first.applies, rest.applies]),
      isDefault: anyOf([
        allOf([first.applies, first.isDefault]),
        allOf([
          typeof first.applies === "string" ? `!${enclose(first.applies)}` : !first.applies,
          rest.isDefault,
        ]),
      ]),
    }));
  }

  /** `x` before register 31 gives `sp`, so the width cannot be written on its own. */
  private registerOrSp(width: Lowered, operand: Operand): Lowered {
    const format = this.scope.pool.runtime("text-names", "formatGeneralOrSp");
    const code = `${format}(${textCode(width.text)}, ${lowerValue(operand, this.scope)?.code})`;
    return { text: [{ code }], applies: width.applies, isDefault: false };
  }

  private list(parts: readonly TemplatePart[]): Lowered {
    const plain = this.sequence(trimmed(parts));
    const padding = this.holdsZa(parts) ? "" : " ";
    const text = [`{${padding}`, ...(this.vectors(parts) ?? plain.text), `${padding}}`];
    return { ...plain, text, isDefault: false };
  }

  /** LLVM leaves out the spaces in a list of ZA tiles or slices. */
  private holdsZa(parts: readonly TemplatePart[]): boolean {
    return parts.some((part) => {
      if (part.kind === "text") return /^ ZA/i.test(part.text);
      if (part.kind === "optional") return this.holdsZa(part.parts);
      return part.kind === "symbol" && /^(za|tiles)$/.test(formOf(this.operand(part.symbol)) ?? "");
    });
  }

  /** Whether scalable vectors are written as a range depends on their numbers. */
  private vectors(parts: readonly TemplatePart[]): Text | undefined {
    const places = parts.flatMap((part, at) => {
      const operand = part.kind === "symbol" ? this.operand(part.symbol) : undefined;
      return operand && formOf(operand) === "z" ? [{ at, operand }] : [];
    });
    if (places.length < 2) return undefined;
    const between = parts.slice(places[0].at + 1, places[1].at);
    const last = between.at(-1);
    const separator = last?.kind === "text" ? /( ?- ?|, ?)$/.exec(last.text) : undefined;
    if (!separator) return undefined;
    const isRange = separator[0].includes("-");
    if (!isRange && places.length === 2) return undefined;

    const ending: TemplatePart = { kind: "text", text: separator.input.slice(0, separator.index) };
    const suffix = textCode(this.sequence([...between.slice(0, -1), ending]).text);
    const numbers = places.map(({ operand }) => lowerValue(operand, this.scope)?.code).join(", ");
    const { pool } = this.scope;
    const code = isRange
      ? `${pool.runtime("text-names", "formatVectorRange")}(${suffix}, ${numbers})`
      : `${pool.runtime("text-names", "formatVectors")}(${suffix}, [${numbers}])`;
    return [{ code }];
  }
}

export function lowerTemplate(syntax: Syntax, scope: Scope): Lowered {
  return new TemplateLowering(syntax, scope).sequence(parseTemplate(syntax.template));
}
