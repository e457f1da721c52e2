// What the generator hands to the code in browser/. Browsers run this too.
import type { BitPattern, Field } from "../../model/spec.js";

/**
 * A page that is opened from disk can neither fetch nor import, and so each part of a site is a
 * plain script that calls this function with its name and its text.
 */
export const partReceiver = "aslgenPart";

export const partPath = (name: string): string => `parts/${name}.js`;

/** Pages and definitions are loaded this many at a time, in the order of the index. */
export const itemsInPart = 32;

export type ItemKind = "pages" | "definitions";

export const partName = (kind: ItemKind, position: number): string =>
  `${kind}-${Math.floor(position / itemsInPart)}`;

export interface PageEntry {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
}

/** An encoding or an alias. */
export interface FormEntry {
  readonly name: string;
  /** A position in `SiteIndex.pages`. */
  readonly page: number;
  readonly mnemonic: string;
  readonly template: string;
  readonly features: readonly (readonly string[])[];
  readonly fixed: BitPattern;
  /** An alias's encoding. */
  readonly of?: string;
  /** One of its words, if the package decodes any. */
  readonly sample?: number;
}

export interface Example {
  readonly title: string;
  readonly source: string;
}

/** All that a search needs. */
export interface SiteIndex {
  readonly pages: readonly PageEntry[];
  readonly forms: readonly FormEntry[];
  readonly definitions: readonly string[];
  readonly examples: readonly Example[];
}

export interface Pseudocode {
  readonly text: string;
  /** Where a name with a definition stands, in order. */
  readonly links: readonly (readonly [offset: number, name: string])[];
  /** Why it does not parse. */
  readonly fault?: string;
}

export interface OperandDetails {
  readonly symbol: string;
  /** The mask of the free bits that its value comes from. */
  readonly bits: number;
  readonly definition: string;
}

/** A regular expression for the text of a form, and the symbol that each group stands for. */
export interface TextPattern {
  readonly source: string;
  readonly symbols: readonly string[];
}

export interface FormDetails {
  readonly name: string;
  readonly label: string;
  /** As `diagramBits` gives them. */
  readonly bits: string;
  readonly fields: readonly Field[];
  readonly shouldBe: BitPattern;
  /** The words that its constraints leave out, and those constraints in words. */
  readonly excluded: readonly BitPattern[];
  readonly conditions: readonly string[];
  readonly operands: readonly OperandDetails[];
  readonly pattern: TextPattern;
  readonly decode: readonly Pseudocode[];
  readonly preferredWhen?: Pseudocode;
  /** The parts of the package that lack it, each with the cause. */
  readonly omissions: readonly (readonly [part: string, cause: string])[];
}

export type Form = FormEntry & FormDetails;

export interface PageDetails {
  readonly description: string;
  readonly file: string;
  readonly forms: readonly FormDetails[];
  readonly operation?: Pseudocode;
}

export interface Version {
  readonly origin: string;
  readonly file: string;
  readonly code: Pseudocode;
}

export interface DefinitionDetails {
  /** The spec's own come first, and then those of aslgen. */
  readonly versions: readonly Version[];
  /** The enumerations that have a label of this name. Their versions are the label's too. */
  readonly labelOf: readonly string[];
  /** Positions in the lists of the index. */
  readonly usedBy: Readonly<Record<ItemKind, readonly number[]>>;
}
