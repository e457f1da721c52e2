// Which form a word is printed as, and where its operands are in the text. Browsers run this too.
import type { Disassemble } from "../../../runtime/isa/text.js";
import { countBits } from "../../model/patterns.js";
import type { BitPattern } from "../../model/spec.js";
import type { Form, TextPattern } from "./data.js";

/** A piece of a text or of a template, which may be an operand. */
export interface Span {
  readonly text: string;
  readonly symbol?: string;
}

export interface Reading {
  readonly form: Form;
  /** Absent where the package has no text for the word. */
  readonly spans?: readonly Span[];
}

export function fits(word: number, { mask, value }: BitPattern): boolean {
  return (word & mask) >>> 0 === value;
}

function spansOf(text: string, { source, symbols }: TextPattern): Span[] | undefined {
  const places = new RegExp(source, "di").exec(text)?.indices;
  if (!places) return undefined;
  const spans: Span[] = [];
  let done = 0;
  for (const [group, symbol] of symbols.entries()) {
    const [from, to] = places[group + 1] ?? [done, done];
    spans.push({ text: text.slice(done, from) }, { text: text.slice(from, to), symbol });
    done = to;
  }
  return [...spans, { text: text.slice(done) }].filter((span) => span.text !== "");
}

/** The text is always the package's. Where it fits no template, none of it is marked. */
export function readWord(
  word: number,
  encoding: Form,
  aliases: readonly Form[],
  disassemble: Disassemble,
): Reading {
  const text = disassemble(word);
  if (text === undefined) return { form: encoding };
  const isPlain = text === disassemble(word, 0, { aliases: false });
  const candidates = aliases
    .filter(({ fixed }) => fits(word, fixed))
    .sort((a, b) => countBits(b.fixed.mask) - countBits(a.fixed.mask));
  for (const form of isPlain ? [encoding] : candidates) {
    const spans = spansOf(text, form.pattern);
    if (spans) return { form, spans };
  }
  return { form: encoding, spans: [{ text }] };
}
