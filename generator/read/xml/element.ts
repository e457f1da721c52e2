import { SnippetBuilder } from "../../source/snippet.js";
import type { Location, Snippet } from "../../source/source.js";

/** A run of the file's characters, entities not yet replaced. */
export interface XmlText {
  readonly start: number;
  readonly end: number;
  /** In CDATA, `&` is itself. */
  readonly literal: boolean;
}

/** An element is also the location of its `<`. */
export interface XmlElement extends Location {
  readonly name: string;
  /** Names and raw values in turn; read them with `attribute`. */
  readonly attributes: readonly string[];
  readonly content: readonly (XmlElement | XmlText)[];
}

const entity = /&(?:#x([\da-fA-F]{1,6})|#(\d{1,7})|(lt|gt|amp|quot|apos|nbsp));/g;
const namedEntities: Readonly<Record<string, string>> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  apos: "'",
  nbsp: " ",
};
const noBreakSpace = 0xa0;

/** Only XML's own entities are known, so none that a DTD declares is ever loaded or expanded. */
function entityText(written: string, hex?: string, decimal?: string, name?: string): string {
  if (name) return namedEntities[name];
  const code = hex ? parseInt(hex, 16) : Number(decimal);
  if (code === noBreakSpace) return " ";
  if (code === 13) return "";
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : written;
}

function withoutEntities(raw: string): string {
  return raw.includes("&") ? raw.replace(entity, entityText) : raw;
}

export function isElement(node: XmlElement | XmlText): node is XmlElement {
  return "name" in node;
}

export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  for (let index = 0; index < attributes.length; index += 2) {
    if (attributes[index] === name) return withoutEntities(attributes[index + 1]);
  }
  return undefined;
}

/** The elements at a path below one, such as `children(page, "classes", "iclass")`. */
export function children(parent: XmlElement, ...path: string[]): XmlElement[] {
  let level = [parent];
  for (const name of path) {
    const next: XmlElement[] = [];
    for (const element of level) {
      for (const node of element.content) {
        if (isElement(node) && node.name === name) next.push(node);
      }
    }
    level = next;
  }
  return level;
}

export function child(parent: XmlElement, ...path: string[]): XmlElement | undefined {
  return children(parent, ...path)[0];
}

/** The elements of a name at any depth, in document order. */
export function descendants(parent: XmlElement, name: string): XmlElement[] {
  return parent.content.flatMap((node) => {
    if (!isElement(node)) return [];
    return node.name === name ? [node, ...descendants(node, name)] : descendants(node, name);
  });
}

/** All the text in an element, or in one node of its content. White space is as written. */
export function textOf(element: XmlElement, node: XmlElement | XmlText = element): string {
  if (!isElement(node)) {
    const raw = element.file.text.slice(node.start, node.end);
    return node.literal ? raw : withoutEntities(raw);
  }
  let text = "";
  for (const inner of node.content) text += textOf(node, inner);
  return text;
}

/** The text on one line, with single spaces. */
export function proseOf(element: XmlElement | undefined): string {
  return element ? textOf(element).replace(/\s+/g, " ").trim() : "";
}

function addContent(builder: SnippetBuilder, element: XmlElement): void {
  for (const node of element.content) {
    if (isElement(node)) {
      addContent(builder, node);
      continue;
    }
    const raw = element.file.text.slice(node.start, node.end);
    let copied = 0;
    for (const match of node.literal ? [] : raw.matchAll(entity)) {
      const [written, hex, decimal, name] = match;
      const before = raw.slice(copied, match.index);
      builder.add(before + entityText(written, hex, decimal, name), node.start + copied);
      copied = match.index + written.length;
    }
    builder.add(raw.slice(copied), node.start + copied);
  }
}

/** The same text as `textOf`, with each offset traceable through entities and markup. */
export function snippetOf(element: XmlElement): Snippet {
  const builder = new SnippetBuilder(locationOf(element));
  addContent(builder, element);
  return builder.build();
}

/** Keep this rather than the element, which holds on to all that is inside it. */
export function locationOf({ file, offset }: XmlElement): Location {
  return { file, offset };
}
