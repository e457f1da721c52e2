import { grammar } from "./grammar.js";

/** Part of a field, or constant digits. Several stand side by side, highest first. */
export type Piece =
  | { readonly digits: string }
  | { readonly field: string; readonly high?: number; readonly low?: number };

export type Bits = readonly Piece[];

export interface BitsEqual {
  readonly bits: Bits;
  readonly digits: string;
}

/** The value is `from - bits`, or else `(bits * times + plus) MOD modulo`. */
export interface Formula {
  readonly bits: Bits;
  readonly from?: number;
  readonly times?: number;
  readonly plus?: number;
  readonly modulo?: number;
}

export interface ListItem {
  readonly name: string;
  readonly feature?: string;
  readonly code?: BitsEqual;
  readonly isDefault: boolean;
}

/** All that an operand's sentences say about its value. */
export interface Facts {
  /** The describing words, in lower case. */
  readonly subject?: string;
  readonly form?:
    | "bitmask"
    | "bitmask-register"
    | "bytemask"
    | "c"
    | "condition"
    | "float"
    | "label"
    | "page"
    | "sysreg"
    | "tiles"
    | `${"wide" | "inverse"}${32 | 64}`;
  readonly encoding?: Formula;
  readonly range?: {
    readonly low: number;
    readonly high: number | "elementSize" | "belowElementSize" | "lastElement" | "dependent";
  };
  readonly multiple?: number;
  readonly registers?: readonly { readonly low: number; readonly high: number }[];
  readonly thirtyOne?: "ZR" | "SP";
  /** The second of a pair of registers is 31 where the first is. */
  readonly stopsAt31?: boolean;
  readonly negative?: boolean;
  /** A condition whose lowest bit is stored inverted. */
  readonly inverted?: boolean;
  readonly implicit?: string;
  /** One bit says whether this text is there. */
  readonly presence?: string;
  readonly default?: string;
  readonly when?: BitsEqual;
  /** Table row `row` is written `name` where one of `fields` equals `digits`. */
  readonly preference?: {
    readonly fields: readonly Bits[];
    readonly digits: string;
    readonly row: string;
    readonly name: string;
  };
  /** The value lies in fewer bits where another operand is one of `names`. */
  readonly narrowed?: {
    readonly bits: Bits;
    readonly symbol: string;
    readonly names: readonly string[];
  };
  /** A name is one item from each list, run together. */
  readonly lists?: readonly (readonly ListItem[])[];
}

/** An explanation that says something which cannot be turned into a formal operand. */
export class UnreadableProse extends Error {}

/** Stands in the prose where a table does. */
export const tableMark = "¶";

export function markListItem(name: string, content: string): string {
  return ` «${name}|${content}» `;
}

const parseProse = grammar<Facts>("prose");
const known = new Map<string, Facts>();

/** Throws `UnreadableProse` for a sentence that the grammar does not know. */
export function factsOf(prose: string): Facts {
  const cached = known.get(prose);
  if (cached) return cached;
  const parsed = parseProse(prose);
  if (!parsed.ok) {
    const start = prose.lastIndexOf(" ", parsed.at - 1) + 1;
    const excerpt = prose.slice(start, start + 50).replace(tableMark, "(table)");
    throw new UnreadableProse(`its wording is unknown from '${excerpt}'`);
  }
  known.set(prose, parsed.result);
  return parsed.result;
}
