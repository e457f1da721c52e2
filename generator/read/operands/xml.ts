import type { Diagram } from "../../model/spec.js";
import type { Operand, Syntax } from "../../model/syntax.js";
import {
  attribute,
  child,
  children,
  descendants,
  isElement,
  locationOf,
  proseOf,
  textOf,
} from "../xml/element.js";
import type { XmlElement } from "../xml/element.js";
import { finish } from "./draft.js";
import type { Draft } from "./draft.js";
import { readExplanation } from "./explanation.js";
import type { Context, Explanation } from "./explanation.js";
import { markListItem, tableMark, UnreadableProse } from "./facts.js";
import type { ValueTable } from "./tables.js";
import { parseTemplate, symbolsOf, TemplateError, tidyTemplate } from "../../model/template.js";

export interface XmlForm {
  readonly name: string;
  readonly diagram: Diagram;
  readonly template: XmlElement;
  /** All of the page's. */
  readonly explanations: readonly XmlElement[];
}

/** Which symbol of which encodings an explanation is for. */
interface Heading {
  readonly element: XmlElement;
  readonly symbol: string;
  readonly link?: string;
  readonly encodings: readonly string[];
  content?: Explanation;
}

const headings = new WeakMap<XmlElement, Heading>();

function bareSymbol(text: string): string {
  return text.replace(/[<>{}]/g, "").trim();
}

function headingOf(element: XmlElement): Heading {
  let heading = headings.get(element);
  if (!heading) {
    const symbol = child(element, "symbol");
    heading = {
      element,
      symbol: bareSymbol(proseOf(symbol)),
      link: symbol && attribute(symbol, "link"),
      encodings: (attribute(element, "enclist") ?? "").split(/[,\s]+/),
    };
    headings.set(element, heading);
  }
  return heading;
}

function markedProse(element: XmlElement): string {
  if (element.name === "table") return ` ${tableMark} `;
  const name = element.name === "listitem" ? child(element, "param") : undefined;
  if (name) return markListItem(proseOf(name), proseOf(child(element, "content")));
  const text = element.content
    .map((node) => (isElement(node) ? markedProse(node) : textOf(element, node)))
    .join("");
  return /^(para|intro|after|listitem)$/.test(element.name) ? ` ${text} ` : text;
}

function featureOf(row: XmlElement): string | undefined {
  const features = descendants(row, "arch_variant")
    .map((variant) => attribute(variant, "feature") ?? "")
    .filter((feature) => feature.includes("FEAT_"));
  return features.join(" || ") || undefined;
}

function tableOf(table: XmlElement): ValueTable {
  const [head, ...rows] = descendants(table, "row");
  const columns = head ? children(head, "entry") : [];
  const selectors = columns.filter((entry) => attribute(entry, "class") === "bitfield");
  return {
    headings: selectors.map(proseOf),
    rows: rows.map((row) => {
      const cells = children(row, "entry")
        .slice(0, selectors.length + 1)
        .map(proseOf);
      return { patterns: cells.slice(0, -1), cell: cells.at(-1) ?? "", feature: featureOf(row) };
    }),
  };
}

function contentOf({ element, symbol }: Heading): Explanation {
  const body = child(element, "account") ?? child(element, "definition");
  if (!body) throw new UnreadableProse("its explanation is empty");
  const [table] = descendants(body, "table");
  const prose = markedProse(body).replace(/\s+/g, " ").trim();
  return { symbol, prose, table: table && tableOf(table) };
}

/** The template, with angle brackets also round a symbol that has none, and each symbol's link. */
function readTemplate(element: XmlElement): { template: string; links: Map<string, string> } {
  const links = new Map<string, string>();
  const pieces = element.content.map((node) => {
    // Line breaks between elements are only layout.
    if (!isElement(node)) return textOf(element, node).replace(/^\s*\n\s*$/, "");
    const text = textOf(node);
    const link = attribute(node, "link");
    if (link === undefined) return text;
    links.set(bareSymbol(text), link);
    return text.includes("<") ? text : text.replace(/[^{}\s]+/, "<$&>");
  });
  // Older releases leave the brackets off a choice that is the last operand.
  const template = tidyTemplate(pieces.join("")).replace(/ (<\w+>(\|#?<\w+>)+)$/, " ($1)");
  return { template, links };
}

/** An operand that cannot be read is kept as such, so that a correction may yet supply it. */
export function readXmlSyntax(form: XmlForm): Syntax {
  const { template, links } = readTemplate(form.template);
  try {
    parseTemplate(template);
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    const cause = `in ${template}, ${error.message}`;
    const meaning = { kind: "unread", cause, location: locationOf(form.template) } as const;
    return { template: "<template>", operands: [{ symbol: "template", meaning }] };
  }

  function headingFor(symbol: string): Heading | undefined {
    const named = form.explanations.map(headingOf).filter((heading) => heading.symbol === symbol);
    const linked = named.filter(({ link }) => link === links.get(symbol));
    const candidates = linked.length > 0 ? linked : named;
    if (candidates.length === 1) return candidates[0];
    return candidates.find(({ encodings }) => encodings.includes(form.name));
  }

  const symbols = symbolsOf(template);
  const reading = new Set<string>();
  const context: Context = { fields: form.diagram.fields, symbols, draftOf };

  function draftOf(symbol: string): Draft {
    const heading = headingFor(symbol);
    if (!heading) throw new UnreadableProse(`the page does not explain <${symbol}>`);
    if (reading.has(symbol)) throw new UnreadableProse("it is explained by way of itself");
    reading.add(symbol);
    try {
      heading.content ??= contentOf(heading);
      return readExplanation(heading.content, context);
    } finally {
      reading.delete(symbol);
    }
  }

  const operands = symbols.map((symbol): Operand => {
    const location = locationOf(headingFor(symbol)?.element ?? form.template);
    try {
      return finish(draftOf(symbol), location);
    } catch (error) {
      if (!(error instanceof UnreadableProse)) throw error;
      return { symbol, meaning: { kind: "unread", cause: error.message, location } };
    }
  });
  return { template, operands };
}
