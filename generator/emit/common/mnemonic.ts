// Mnemonics that have operands in them, as `UMULL{<2>}` and `B.<cond>` do.
import type { Syntax, TemplatePart } from "../../model/syntax.js";
import { parseTemplate } from "../../model/template.js";

export interface MnemonicParts {
  /** The template's first word. */
  readonly written: readonly TemplatePart[];
  /** The same without its condition, and without the dot before that. */
  readonly mnemonic: readonly TemplatePart[];
  readonly condition?: TemplatePart;
}

function endsWord(part: TemplatePart): boolean {
  if (part.kind === "symbol") return false;
  if (part.kind === "text") return part.text.includes(" ");
  if (part.kind === "choice") return part.alternatives.flat().some(endsWord);
  return part.kind === "list" || part.parts.some(endsWord);
}

/** Undefined where the mnemonic is the same for every word. */
export function mnemonicParts({ template, operands }: Syntax): MnemonicParts | undefined {
  if (!/^\S*</.test(template)) return undefined;
  const written: TemplatePart[] = [];
  for (const part of parseTemplate(template)) {
    if (part.kind === "text") written.push({ ...part, text: part.text.split(" ")[0] });
    else if (!endsWord(part)) written.push(part);
    if (endsWord(part)) break;
  }
  if (written.every(({ kind }) => kind === "text")) return undefined;
  const at = written.findIndex((part) => {
    const meaning = operands.find(
      ({ symbol }) => "symbol" in part && part.symbol === symbol,
    )?.meaning;
    return meaning?.kind === "value" && meaning.form === "condition";
  });
  const mnemonic = written.flatMap((part, index): TemplatePart[] => {
    if (index === at) return [];
    const isDot = index === at - 1 && part.kind === "text";
    return [isDot ? { ...part, text: part.text.replace(/\.$/, "") } : part];
  });
  return { written, mnemonic, condition: written[at] };
}

/** A type with more members than this helps nobody. */
const mostMnemonics = 64;

/** Every mnemonic that some word may have, or undefined where they cannot be listed. */
export function possibleMnemonics(
  syntax: Syntax,
  parts: readonly TemplatePart[],
): string[] | undefined {
  function optionsOf(part: TemplatePart): string[] | undefined {
    if (part.kind === "text") return [part.text.toLowerCase()];
    if (part.kind === "symbol") {
      const { meaning } = syntax.operands.find(({ symbol }) => symbol === part.symbol)!;
      if (meaning.kind !== "table" || meaning.rows.some(({ value }) => value)) return undefined;
      const texts = meaning.rows.map(({ text }) => text);
      return texts.some((text) => /[A-Z]{2}[a-z]{2}/.test(text))
        ? texts
        : texts.map((text) => text.toLowerCase());
    }
    const ways = part.kind === "choice" ? part.alternatives : [part.parts, []];
    const options = ways.map((way) => possibleMnemonics(syntax, way));
    return options.every((each) => each !== undefined) ? options.flat() : undefined;
  }

  let all = [""];
  for (const part of parts) {
    const options = optionsOf(part);
    if (!options || all.length * options.length > mostMnemonics) return undefined;
    all = [...new Set(all.flatMap((start) => options.map((option) => start + option)))];
  }
  return all;
}
