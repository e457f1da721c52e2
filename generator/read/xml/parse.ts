import { Tokenizer } from "htmlparser2";
import type { TokenizerCallbacks } from "htmlparser2";
import type { Diagnostics } from "../../source/diagnostics.js";
import { limits } from "../../source/limits.js";
import type { SourceFile } from "../../source/source.js";
import type { XmlElement, XmlText } from "./element.js";

interface OpenElement extends XmlElement {
  readonly attributes: string[];
  readonly content: (XmlElement | XmlText)[];
}

class MalformedXml extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The tokenizer forgives anything, so nesting is checked here. */
class TreeBuilder implements TokenizerCallbacks {
  readonly document: OpenElement;
  private readonly outer: OpenElement[] = [];
  private current: OpenElement;
  private value = "";

  /** @param base Where in the file the tokenizer's text starts. */
  constructor(
    private readonly file: SourceFile,
    private readonly base: number,
  ) {
    this.document = { file, offset: 0, name: "", attributes: [], content: [] };
    this.current = this.document;
  }

  private slice(start: number, end: number): string {
    return this.file.text.slice(this.base + start, this.base + end);
  }

  onopentagname(start: number, end: number): void {
    const { file } = this;
    const [name, offset] = [this.slice(start, end), this.base + start - 1];
    if (this.outer.length >= limits.nesting) {
      throw new MalformedXml(`elements nest deeper than the limit of ${limits.nesting}`, offset);
    }
    const element = { file, offset, name, attributes: [], content: [] };
    this.current.content.push(element);
    this.outer.push(this.current);
    this.current = element;
  }

  onattribname(start: number, end: number): void {
    this.current.attributes.push(this.slice(start, end));
    this.value = "";
  }

  onattribdata(start: number, end: number): void {
    this.value += this.slice(start, end);
  }

  onattribend(): void {
    this.current.attributes.push(this.value);
  }

  onselfclosingtag(): void {
    this.current = this.outer.pop() ?? this.document;
  }

  onclosetag(start: number, end: number): void {
    const { name } = this.current;
    if (end - start !== name.length || !this.file.text.startsWith(name, this.base + start)) {
      const expected = name ? `</${name}> is due` : "nothing is open";
      throw new MalformedXml(
        `</${this.slice(start, end)}> where ${expected}`,
        this.base + start - 2,
      );
    }
    this.onselfclosingtag();
  }

  ontext(start: number, end: number): void {
    this.current.content.push({ start: this.base + start, end: this.base + end, literal: false });
  }

  oncdata(start: number, end: number, closerLength: number): void {
    this.current.content.push({
      start: this.base + start,
      end: this.base + end - closerLength,
      literal: true,
    });
  }

  onend(): void {
    const { name, offset } = this.current;
    if (name) throw new MalformedXml(`the file ends before <${name}> is closed`, offset);
  }

  onattribentity(): void {}
  oncomment(): void {}
  ondeclaration(): void {}
  onopentagend(): void {}
  onprocessinginstruction(): void {}
  ontextentity(): void {}
}

/** Blanks a DOCTYPE that declares things itself, whose markup would pass for the document's. */
export function withoutDeclarations(text: string): string {
  return text.replace(/<!DOCTYPE[^<>[]*\[[^]*?(?:\]\s*>|$)/, (found) => " ".repeat(found.length));
}

/** The root element of a file, or of a range of it. A DTD is passed over, never read. */
export function parseXml(
  file: SourceFile,
  diagnostics: Diagnostics,
  [from, to] = [0, file.text.length],
): XmlElement | undefined {
  const builder = new TreeBuilder(file, from);
  try {
    const tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, builder);
    tokenizer.write(withoutDeclarations(file.text.slice(from, to)));
    tokenizer.end();
  } catch (error) {
    if (!(error instanceof MalformedXml)) throw error;
    diagnostics.error(`malformed XML: ${error.message}`, { file, offset: error.offset });
    return undefined;
  }
  const root = builder.document.content.find((node) => "name" in node);
  if (!root) diagnostics.error("malformed XML: there is no element", { file, offset: from });
  return root;
}
