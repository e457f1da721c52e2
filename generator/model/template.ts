import type { TemplatePart } from "./syntax.js";

export class TemplateError extends Error {
  constructor(
    message: string,
    readonly at: number,
  ) {
    super(message);
  }
}

const deepestNesting = 16;
const closers: Readonly<Record<string, string>> = { "{": "}", "(": ")" };

function append(parts: TemplatePart[], added: readonly TemplatePart[]): void {
  for (const part of added) {
    const last = parts.at(-1);
    if (part.kind === "text" && last?.kind === "text") {
      parts[parts.length - 1] = { kind: "text", text: last.text + part.text };
    } else parts.push(part);
  }
}

/** Throws `TemplateError` for a bracket that does not match. */
export function parseTemplate(template: string): TemplatePart[] {
  let at = 0;

  function sequence(depth: number): TemplatePart[] {
    const parts: TemplatePart[] = [];
    while (at < template.length && !"|})".includes(template[at])) {
      if (template[at] === "<") parts.push(symbol());
      else if (template[at] in closers) append(parts, group(depth + 1));
      else append(parts, [{ kind: "text", text: template[at++] }]);
    }
    return parts;
  }

  function symbol(): TemplatePart {
    const match = /^<([^<>]+)>/.exec(template.slice(at));
    if (!match) throw new TemplateError("this < starts no <symbol>", at);
    at += match[0].length;
    return { kind: "symbol", symbol: match[1] };
  }

  function group(depth: number): TemplatePart[] {
    const start = at;
    const opener = template[start];
    if (depth > deepestNesting) throw new TemplateError("brackets are nested too deeply", start);
    const alternatives: TemplatePart[][] = [];
    do {
      at++;
      alternatives.push(sequence(depth));
    } while (template[at] === "|");
    if (template[at++] !== closers[opener]) {
      throw new TemplateError(`this ${opener} is not closed`, start);
    }
    const parts: TemplatePart[] =
      alternatives.length > 1 ? [{ kind: "choice", alternatives }] : alternatives[0];
    if (opener === "(") {
      const literal = (text: string): TemplatePart => ({ kind: "text", text });
      return alternatives.length > 1 ? parts : [literal("("), ...parts, literal(")")];
    }
    const isList = template[start + 1] === " " && template[at - 2] === " ";
    return [{ kind: isList ? "list" : "optional", parts }];
  }

  const parts = sequence(0);
  if (at < template.length) throw new TemplateError(`this ${template[at]} is in no group`, at);
  return parts;
}

/** Each symbol once, in order of first use. */
export function symbolsOf(template: string): string[] {
  return [...new Set([...template.matchAll(/<([^<>]+)>/g)].map((match) => match[1]))];
}

/** Each use of a symbol, in order. */
export function symbolsIn(parts: readonly TemplatePart[]): string[] {
  return parts.flatMap((part) => {
    if (part.kind === "text") return [];
    if (part.kind === "symbol") return [part.symbol];
    return symbolsIn(part.kind === "choice" ? part.alternatives.flat() : part.parts);
  });
}

export function tidyTemplate(template: string): string {
  return template.replace(/\s+/g, " ").trim();
}
