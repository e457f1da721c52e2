import type { Alias, Encoding, Page } from "../../model/spec.js";
import { straightenPunctuation } from "../../source/decode.js";
import { derivedSnippet } from "../../source/snippet.js";
import type { Snippet } from "../../source/source.js";
import { requireUsable } from "../diagram.js";
import { attempt, Mistake } from "../mistake.js";
import { mnemonicOf } from "../mnemonic.js";
import { buildSyntax } from "../operands/parse.js";
import { codeOf, proseOf, unquoted, valueOf } from "./outline.js";
import { entryOf, readPart } from "./part.js";
import type { Part, PartKind } from "./part.js";
import { enter } from "./scope.js";
import type { Scope } from "./scope.js";

const nestedKinds: readonly PartKind[] = ["class", "page", "encoding", "alias"];

/** Reads the parts inside one, in order. A faulty one is reported and left out. */
function readInner<Item>(
  outer: Part,
  scope: Scope,
  read: (part: Part, scope: Scope) => Item[],
): Item[] {
  const { diagnostics } = scope;
  return outer.entries.flatMap((entry) => {
    const kind = nestedKinds.find((nested) => nested === entry.keyword);
    if (!kind) return [];
    const items = attempt(diagnostics, () => {
      const part = readPart(entry, kind, diagnostics);
      return read(part, enter(part, scope));
    });
    return items ?? [];
  });
}

/** A title or a template stands after the head's colon, or on a line of its own. */
function textOf(part: Part, keyword: string): Snippet | undefined {
  const entry = entryOf(part, keyword);
  if (!entry) return part.text;
  if (!part.text?.text) return valueOf(entry);
  throw new Mistake(`the ${keyword} is already given after the colon`, entry.location);
}

function proseIn(part: Part, keyword: string): string | undefined {
  const entry = entryOf(part, keyword);
  return entry && proseOf(valueOf(entry));
}

function readForm(part: Part, scope: Scope): Omit<Encoding, "decode"> | undefined {
  const { kind, name, location } = part;
  const { diagram, features, operands, diagnostics } = scope;
  const written = textOf(part, "syntax");
  if (!written?.text.trim()) throw new Mistake(`${kind} ${name} has no syntax`, location);
  const template = unquoted(written) ?? { ...written, text: straightenPunctuation(written.text) };
  const syntax = buildSyntax(template, operands, diagnostics);
  if (!diagram) throw new Mistake(`${kind} ${name} has no diagram: add a bits line`, location);
  if (diagram === "faulty" || !syntax) return undefined;
  requireUsable(diagram, location);
  const label = proseIn(part, "label") ?? "";
  const mnemonic = proseIn(part, "mnemonic") ?? mnemonicOf(syntax.template);
  return { name, label, mnemonic, diagram, features, syntax, location };
}

function readAlias(part: Part, scope: Scope, enclosing?: string): Alias[] {
  const { name, location } = part;
  const when = entryOf(part, "when");
  const condition = when ? codeOf(when) : derivedSnippet("TRUE", location);
  const preferredWhen = scope.code.expression(condition);
  const form = readForm(part, scope);
  const of = part.of ?? enclosing;
  if (!of) {
    throw new Mistake(`indent alias ${name} below its encoding, or add "of ENCODING"`, location);
  }
  return form && preferredWhen ? [{ ...form, of, preferredWhen }] : [];
}

function readForms(part: Part, scope: Scope): (Encoding | Alias)[] {
  if (part.kind === "page") throw new Mistake("a page cannot be inside a page", part.location);
  if (part.kind === "alias") return readAlias(part, scope);
  if (part.kind === "class") {
    const operation = entryOf(part, "operation");
    if (operation) {
      const message = "a page has one operation: move this out of the class, to the page";
      scope.diagnostics.error(message, operation.location);
    }
    return readInner(part, scope, readForms);
  }
  const aliases = readInner(part, scope, (alias, inner) => readAlias(alias, inner, part.name));
  const form = readForm(part, scope);
  const decode = [...scope.decode, ...scope.postdecode];
  const isWhole = form && decode.every((block) => block !== undefined);
  return isWhole ? [{ ...form, decode }, ...aliases] : [];
}

function readPage(part: Part, scope: Scope): Page {
  const { name, location } = part;
  const forms = readInner(part, scope, readForms);
  if (!/^[a-z\d_]+$/.test(name)) {
    throw new Mistake("a page's name can have only lower-case letters, digits and _", location);
  }
  if (forms.length === 0 && !scope.diagnostics.hasErrors) {
    throw new Mistake(`page ${name} has no encoding and no alias`, location);
  }
  const title = textOf(part, "title");
  const encodings = forms.filter((form) => "decode" in form);
  return {
    name,
    title: (title && proseOf(title)) || name,
    summary: proseIn(part, "summary") ?? "",
    description: proseIn(part, "description") ?? "",
    encodings,
    aliases: forms.filter((form) => "of" in form),
    operation: encodings.length > 0 ? scope.operation : undefined,
    origin: scope.origin,
    location,
  };
}

/** The pages in a file, or in a class that several pages share. */
export function readPages(outer: Part, outerScope: Scope): Page[] {
  return readInner(outer, outerScope, (part, scope) => {
    if (part.kind === "class") return readPages(part, scope);
    if (part.kind === "page") return [readPage(part, scope)];
    throw new Mistake(`${part.kind} ${part.name} must be inside a page`, part.location);
  });
}
