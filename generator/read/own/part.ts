import { straightenPunctuation } from "../../source/decode.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { partOf } from "../../source/snippet.js";
import type { Location, Snippet } from "../../source/source.js";
import { didYouMean } from "../../source/suggest.js";
import { Mistake } from "../mistake.js";
import { entriesBelow, headOf, unquoted } from "./outline.js";
import type { Entry } from "./outline.js";

export type PartKind = "file" | "shared" | "class" | "page" | "encoding" | "alias";

/** A file, or an entry that holds others: `KIND NAME [of NAME] [where …] [: TEXT]`. */
export interface Part {
  readonly kind: PartKind;
  readonly location: Location;
  readonly name: string;
  readonly of?: string;
  readonly where?: Snippet;
  readonly text?: Snippet;
  readonly entries: readonly Entry[];
}

const inherited = ["<", "bits", "where", "features"];
const code = ["decode", "postdecode", "operation"];
const ofForm = [...inherited, "syntax", "label", "mnemonic"];

/** The keywords that each kind of part can hold. */
const grammar: Readonly<Record<PartKind, readonly string[]>> = {
  file: ["<", "features", "origin", "dialect", "shared", "class", "page", "library", "register"],
  shared: ["<"],
  class: [...inherited, ...code, "class", "page", "encoding", "alias"],
  page: [...inherited, ...code, "title", "summary", "description", "class", "encoding", "alias"],
  encoding: [...ofForm, "decode", "alias"],
  alias: [...ofForm, "when"],
};

const once = new Set([
  ...["origin", "dialect", "bits", "features", "operation", "title", "summary", "description"],
  ...["syntax", "label", "mnemonic", "when"],
]);

const namePattern = String.raw`"(?:[^"\\]|\\.)*"|[^\s:"]+`;
const headPattern = new RegExp(
  String.raw`^(?!where\s)(${namePattern})?(?:\s+of\s+(${namePattern}))?`,
);

function misplaced({ keyword }: Entry, kind: PartKind): string {
  const homes = Object.entries(grammar).filter(([, keywords]) => keywords.includes(keyword));
  if (homes.length === 0) return `unknown keyword ${keyword}${didYouMean(keyword, grammar[kind])}`;
  const places = homes.map(([home]) => home).join(", ");
  return `${keyword === "<" ? "an operand" : keyword} cannot stand in this ${kind}, only in: ${places}`;
}

/** The entries that a part of this kind can hold. The others are reported. */
export function checkEntries(
  kind: PartKind,
  all: readonly Entry[],
  diagnostics: Diagnostics,
): Entry[] {
  const seen = new Set<string>();
  return all.filter((entry) => {
    const { keyword, location } = entry;
    if (!grammar[kind].includes(keyword)) {
      diagnostics.error(misplaced(entry, kind), location);
      return false;
    }
    const isRepeat = once.has(keyword) && seen.has(keyword);
    if (isRepeat) diagnostics.error(`${keyword} is given twice in this ${kind}`, location);
    seen.add(keyword);
    return !isRepeat;
  });
}

function nameOf(written: string, head: Snippet): string {
  return unquoted({ ...head, text: written })?.text ?? written;
}

export function readPart(entry: Entry, kind: PartKind, diagnostics: Diagnostics): Part {
  const { location } = entry;
  const head = headOf(entry);
  const [named = "", name = "", of] = headPattern.exec(head.text) ?? [];
  const rest = partOf(head, named.length);
  const colon = rest.text.search(/:(\s|$)/);
  const clause = partOf(rest, 0, colon < 0 ? undefined : colon);
  const [opening = ""] = /^\s*(where\b)?/.exec(clause.text) ?? [];
  if (!opening.trim() && clause.text.trim()) {
    throw new Mistake('expected "where", or a colon and a space', clause.locate(opening.length));
  }
  if (!name && kind !== "class" && kind !== "shared") {
    throw new Mistake(`this ${kind} needs a name`, location);
  }
  if (of && kind !== "alias") throw new Mistake('only an alias can have "of"', location);
  const where = partOf(clause, opening.length);
  return {
    kind,
    location,
    name: nameOf(name, head),
    of: of && nameOf(of, head),
    where: opening.trim() ? { ...where, text: straightenPunctuation(where.text) } : undefined,
    text: colon < 0 ? undefined : partOf(rest, colon + 2),
    entries: checkEntries(kind, entriesBelow(entry, diagnostics), diagnostics),
  };
}

export function entriesOf(part: Part, keyword: string): Entry[] {
  return part.entries.filter((entry) => entry.keyword === keyword);
}

export function entryOf(part: Part, keyword: string): Entry | undefined {
  return part.entries.find((entry) => entry.keyword === keyword);
}
