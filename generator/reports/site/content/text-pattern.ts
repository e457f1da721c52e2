// Turns a template into a pattern that finds its operands in what the package prints.
import {
  registerForms,
  type Meaning,
  type OperandForm,
  type Syntax,
  type TemplatePart,
} from "../../../model/syntax.js";
import { parseTemplate } from "../../../model/template.js";
import type { TextPattern } from "../data.js";

const number = String.raw`-?(?:0x[\da-f]+|\d+(?:\.\d+)?(?:e[-+]\d+)?)`;
const space = " ?";

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/ +/g, space);
}

function formPattern(form: OperandForm): string {
  if (form === "r" || form === "r|sp") return String.raw`\d+|zr|sp`;
  if (form === "x|sp") return String.raw`x\d+|sp`;
  if (registerForms.some((each) => each === form))
    return String.raw`${form.replace("|sp", "")}(?:\d+|zr|sp)`;
  if (form === "tiles") return "[^}]*";
  return form === "condition" || form.startsWith("sysreg") ? String.raw`\w+` : number;
}

function meaningPattern(meaning: Meaning): string {
  if (meaning.kind === "unread") return "(?!)";
  if (meaning.kind === "value") return formPattern(meaning.form);
  const rows = meaning.rows.map(({ text, value }) => literal(text) + (value ? number : ""));
  // Any table may print nothing, as the width before `sp` does.
  return [...new Set([...rows, "<reserved>", ""])].sort((a, b) => b.length - a.length).join("|");
}

export function textPattern({ template, operands }: Syntax): TextPattern {
  const meanings = new Map(operands.map(({ symbol, meaning }) => [symbol, meaning]));
  const symbols: string[] = [];

  function group(symbol: string, pattern: string): string {
    symbols.push(symbol);
    return `(${pattern})`;
  }

  /** The printer chooses between a range and commas, so the registers may not be the template's. */
  function list(parts: readonly TemplatePart[]): string {
    const asWritten = sequence(parts, true);
    const first = parts.find((part) => part.kind === "symbol");
    const whole = first ? `| ?${group(first.symbol, "[^}]*?")} ?` : "";
    return String.raw`\{(?:${asWritten}${whole})\}`;
  }

  function sequence(parts: readonly TemplatePart[], isInList = false): string {
    const patterns = parts.map((part) => {
      switch (part.kind) {
        case "text":
          return isInList ? literal(part.text).replace(/[-,]/g, " ?[-,] ?") : literal(part.text);
        case "symbol":
          return group(part.symbol, meaningPattern(meanings.get(part.symbol)!));
        case "optional":
          return `(?:${sequence(part.parts)})?`;
        case "choice":
          return `(?:${part.alternatives.map((each) => sequence(each)).join("|")})`;
        case "list":
          return list(part.parts);
      }
    });
    return patterns.join("");
  }

  return { source: `^${sequence(parseTemplate(template))}$`, symbols };
}
