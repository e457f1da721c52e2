import type { Field } from "../../model/spec.js";
import { positionsOf } from "../diagram.js";
import { UnreadableProse } from "./facts.js";
import type { Bits, Piece } from "./facts.js";

/** Bits that an explanation names, checked against the diagram. */
export interface Located {
  /** As ASL1. */
  readonly text: string;
  readonly width: number;
  /** The word's bit number for each of them, highest first; absent for a constant digit. */
  readonly positions: readonly (number | undefined)[];
}

/** Prose may call a field that the diagram splits into `Xh` and `Xl` just `X`. */
function rejoin(piece: Piece, fields: readonly Field[]): Piece[] {
  const has = (name: string): boolean => fields.some((field) => field.name === name);
  if (!("field" in piece) || piece.high !== undefined || has(piece.field)) return [piece];
  const halves = [`${piece.field}h`, `${piece.field}l`];
  return halves.every(has) ? halves.map((field) => ({ field })) : [piece];
}

function locatePiece(piece: Piece, fields: readonly Field[]): Omit<Located, "width"> {
  if ("digits" in piece) {
    return { text: `'${piece.digits}'`, positions: [...piece.digits].map(() => undefined) };
  }
  const field = fields.find(({ name }) => name === piece.field);
  if (!field) throw new UnreadableProse(`the diagram has no field ${piece.field}`);
  const { high = field.width - 1, low = 0 } = piece;
  if (high >= field.width || low > high || low < 0) {
    throw new UnreadableProse(`field ${field.name} has no bits ${high}:${low}`);
  }
  const isWhole = high - low + 1 === field.width;
  const slice = isWhole ? "" : high === low ? `[${high}]` : `[${high}:${low}]`;
  const positions = positionsOf({ low: field.low + low, width: high - low + 1 });
  return { text: field.name + slice, positions };
}

export function locate(bits: Bits, fields: readonly Field[]): Located {
  const pieces = bits
    .flatMap((piece) => rejoin(piece, fields))
    .map((piece) => locatePiece(piece, fields));
  const positions = pieces.flatMap((piece) => piece.positions);
  if (positions.length > 30) throw new UnreadableProse("it names more than 30 bits");
  return { text: pieces.map(({ text }) => text).join(" :: "), width: positions.length, positions };
}

/** The bits at these positions of the word, highest first, by the fields that hold them. */
export function bitsAt(positions: readonly number[], fields: readonly Field[]): Bits {
  return fields.flatMap(({ name, low, width }) => {
    const own = positions.map((at) => at - low).filter((bit) => bit >= 0 && bit < width);
    const highs = own.filter((bit) => !own.includes(bit + 1));
    const lows = own.filter((bit) => !own.includes(bit - 1));
    return highs.map((high, run) => ({ field: name, high, low: lows[run] }));
  });
}

/** Reads a table's heading or cell such as `imm5<4:1>`, `0:Rm` or `H :: L`. */
export function parseBits(text: string): Bits | undefined {
  const piece = /^(?:'?([01]+)'?|([A-Za-z]\w*)(?:[<[](\d+)(?::(\d+))?[>\]])?)$/;
  const matches = text.split(/\s*::?\s*(?!\d+[>\]])/).map((part) => piece.exec(part));
  if (!matches.every((match) => match !== null)) return undefined;
  return matches.map(([, digits, field, high, low]): Piece => {
    if (digits) return { digits };
    return high ? { field, high: Number(high), low: Number(low ?? high) } : { field };
  });
}
