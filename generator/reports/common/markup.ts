// HTML in which text stays text. Browsers run this too.

/** Safe in an element's text and in a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** HTML that is safe as it stands. */
export class Markup {
  constructor(readonly html: string) {}
}

/** `false` and `undefined` stand for nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

export function htmlOf(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (typeof content === "object") return content.map(htmlOf).join("");
  return content === false || content === undefined ? "" : escapeHtml(String(content));
}

/** A template that escapes every value but other markup. Attributes must have their quotes. */
export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.reduce((html, part, at) => html + htmlOf(values[at - 1]) + part));
}
