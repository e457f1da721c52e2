import type { Block } from "../../asl/ast.js";
import type { Alias, Diagram, Encoding, Page, Unreadable } from "../../model/spec.js";
import type { Code } from "../../model/code.js";
import { Diagnostics } from "../../source/diagnostics.js";
import { derivedSnippet } from "../../source/snippet.js";
import type { Snippet } from "../../source/source.js";
import type { CodeParser } from "../code.js";
import { unavailableBlock } from "../damage.js";
import { attempt, Mistake } from "../mistake.js";
import { mnemonicOf } from "../mnemonic.js";
import { readXmlSyntax } from "../operands/xml.js";
import { readClassDiagram, readEncodingDiagram } from "./diagram.js";
import { attribute, child, children, isElement, locationOf } from "./element.js";
import { proseOf, snippetOf } from "./element.js";
import type { XmlElement } from "./element.js";
import { readFeatures } from "./features.js";

type Form = Omit<Encoding, "decode">;

export interface PageReading {
  readonly code: CodeParser;
  /** Takes the warnings. */
  readonly diagnostics: Diagnostics;
  /** Takes the encodings and aliases that are left out. */
  readonly unreadable: Unreadable[];
}

interface Context extends PageReading {
  readonly page: string;
  readonly explanations: readonly XmlElement[];
}

/** An `<iclass>`: encodings that share a diagram and decode pseudocode. */
interface EncodingClass {
  readonly element: XmlElement;
  readonly diagram: Diagram;
  readonly decode: readonly Code<Block>[];
}

const wordedConditions = new Map([
  ["Unconditionally", "TRUE"],
  ["Never", "FALSE"],
]);

function required(parent: XmlElement, ...path: string[]): XmlElement {
  const found = child(parent, ...path);
  if (found) return found;
  throw new Mistake(`this <${parent.name}> has no <${path.at(-1)}>`, locationOf(parent));
}

function docvar(element: XmlElement, key: string): string | undefined {
  const found = children(element, "docvars", "docvar").find((v) => attribute(v, "key") === key);
  return found && attribute(found, "value");
}

export function pseudocodeOf(element: XmlElement): XmlElement[] {
  return children(element, "ps_section", "ps", "pstext");
}

function labelOf(encoding: XmlElement, iclass: XmlElement): string {
  const className = attribute(iclass, "oneof") === "1" ? "" : attribute(iclass, "name");
  const labels = [className, attribute(encoding, "label")].map((label) => label?.trim());
  return [...new Set(labels.filter((label) => label))].join(", ");
}

function readForm(encoding: XmlElement, shared: EncodingClass, context: Context): Form {
  const { explanations, diagnostics } = context;
  const location = locationOf(encoding);
  const name = attribute(encoding, "name")?.trim();
  if (!name) throw new Mistake("this encoding has no name", location);
  const diagram = readEncodingDiagram(encoding, shared.diagram, diagnostics);
  const template = required(encoding, "asmtemplate");
  const syntax = readXmlSyntax({ name, diagram, template, explanations });
  const stated = docvar(encoding, "alias_mnemonic") ?? docvar(encoding, "mnemonic");
  return {
    name,
    label: labelOf(encoding, shared.element),
    mnemonic: mnemonicOf(syntax.template) || (stated ?? ""),
    diagram,
    features: readFeatures(encoding, shared.element, shared.decode[0]?.source.text ?? ""),
    syntax,
    location,
  };
}

function conditionOf(element: XmlElement): Snippet {
  const constant = wordedConditions.get(proseOf(element));
  return constant ? derivedSnippet(constant, locationOf(element)) : snippetOf(element);
}

function readAlias(form: Form, equivalent: XmlElement, { code }: Context): Alias {
  const link = required(equivalent, "asmtemplate", "a");
  const of = attribute(link, "href")?.split("#")[1];
  if (!of) throw new Mistake("this alias does not link to its encoding", locationOf(link));
  const found = new Diagnostics();
  const preferredWhen = code.expression(conditionOf(required(equivalent, "aliascond")), found);
  if (preferredWhen) return { ...form, of, preferredWhen };
  throw new Mistake(found.all[0].message, found.all[0].location!);
}

/** Older releases pad some classes with encodings that have neither name nor template. */
function isPadding(encoding: XmlElement): boolean {
  return !attribute(encoding, "name") && !proseOf(encoding);
}

/** A mistake costs just these encodings. */
function readOrLeaveOut<Item>(
  encodings: readonly XmlElement[],
  { page, unreadable }: Context,
  read: () => Item[],
): Item[] {
  const found = new Diagnostics();
  const items = attempt(found, read);
  const names = encodings.flatMap((encoding) => attribute(encoding, "name")?.trim() || []);
  if (!items) unreadable.push({ part: "form", page, names, faults: found.all });
  return items ?? [];
}

/** A block's fault is found through the encodings that use it. This keeps one that none does. */
function noteIfUnused(
  part: "decode" | "operation",
  blocks: readonly (Code<Block> | undefined)[],
  forms: readonly (Encoding | Alias)[],
  { page, unreadable }: Context,
): void {
  const faults = blocks.flatMap((block) => block?.fault ?? []);
  if (faults.length > 0 && !forms.some((form) => "decode" in form))
    unreadable.push({ part, page, names: [], faults });
}

function readClass(
  element: XmlElement,
  postdecode: readonly XmlElement[],
  context: Context,
): (Encoding | Alias)[] {
  const sections = [...pseudocodeOf(element), ...postdecode];
  const decode = sections.flatMap((section) => context.code.block(snippetOf(section)) ?? []);
  const diagram = readClassDiagram(required(element, "regdiagram"));
  required(element, "encoding");
  function readEncoding(encoding: XmlElement): Encoding | Alias {
    const form = readForm(encoding, { element, diagram, decode }, context);
    const equivalent = child(encoding, "equivalent_to");
    return equivalent ? readAlias(form, equivalent, context) : { ...form, decode };
  }
  const forms = children(element, "encoding")
    .filter((encoding) => !isPadding(encoding))
    .flatMap((encoding) => readOrLeaveOut([encoding], context, () => [readEncoding(encoding)]));
  noteIfUnused("decode", decode, forms, context);
  return forms;
}

/** Older releases give two aliases of one page the same name. */
function withDistinctNames(aliases: readonly Alias[]): Alias[] {
  return aliases.map((alias, index) => {
    const earlier = aliases.slice(0, index).filter(({ name }) => name === alias.name).length;
    return earlier === 0 ? alias : { ...alias, name: `${alias.name}_${earlier + 1}` };
  });
}

function descriptionOf(root: XmlElement): string {
  const body = child(root, "desc", "authored") ?? child(root, "desc", "description");
  const paragraphs = (body?.content ?? []).map((node) => (isElement(node) ? proseOf(node) : ""));
  return paragraphs.filter((paragraph) => paragraph).join("\n\n") || proseOf(body);
}

function readOperation([first, second]: XmlElement[], { code }: Context): Code<Block> | undefined {
  if (!second) return first && code.block(snippetOf(first));
  const message = "a page can have only one operation";
  return unavailableBlock(snippetOf(first), {
    severity: "error",
    message,
    location: locationOf(second),
  });
}

/** Reads an `<instructionsection>` that is an instruction or an alias. */
export function readPage(name: string, root: XmlElement, reading: PageReading): Page {
  const explanations = children(root, "explanations", "explanation");
  const context = { ...reading, page: name, explanations };
  const isPostdecode = (section: XmlElement): boolean =>
    /decode/i.test(attribute(section, "rep_section") ?? attribute(section, "section") ?? "");
  const sections = pseudocodeOf(root);
  const postdecode = sections.filter(isPostdecode);
  const operations = sections.filter((section) => !isPostdecode(section));
  required(root, "classes", "iclass");
  const forms = children(root, "classes", "iclass").flatMap((iclass) =>
    readOrLeaveOut(children(iclass, "encoding"), context, () =>
      readClass(iclass, postdecode, context),
    ),
  );
  const operation = readOperation(operations, context);
  noteIfUnused("operation", [operation], forms, context);
  return {
    name,
    title: proseOf(child(root, "heading")) || name,
    summary: proseOf(child(root, "desc", "brief")),
    description: descriptionOf(root),
    encodings: forms.filter((form) => "decode" in form),
    aliases: withDistinctNames(forms.filter((form) => "of" in form)),
    operation,
    origin: "release",
    isFromXml: true,
    location: locationOf(root),
  };
}

/** The files of an instruction's aliases, or of an alias's instruction. */
export function relatedFiles(root: XmlElement): string[] {
  return [
    ...children(root, "alias_list", "aliasref").map((alias) => attribute(alias, "aliasfile")),
    ...children(root, "aliasto").map((target) => attribute(target, "refiform")),
  ].filter((file) => file !== undefined);
}
