import { diagramMarkup, patternCell } from "../../common/diagram.js";
import { markup, type Markup } from "../../common/markup.js";
import { conditionsOf } from "../outlines.js";
import type { Outline } from "../types.js";

function fieldNameAt({ fields }: Outline, bit: number): string | undefined {
  return fields.find(({ low, width }) => bit >= low && bit < low + width)?.name;
}

/** A bit is changed if its value is, or if it is free and belongs to another field. */
function isChanged(bit: number, own: Outline, other: Outline): boolean {
  const [value, otherValue] = [own.bits[31 - bit], other.bits[31 - bit]];
  if (value !== otherValue) return true;
  return value === "x" && fieldNameAt(own, bit) !== fieldNameAt(other, bit);
}

function figure(caption: string, own: Outline, other: Outline = own): Markup {
  const diagram = diagramMarkup(own.fields, (bit) =>
    patternCell(own.bits[31 - bit], isChanged(bit, own, other)),
  );
  const conditions = conditionsOf(own).map((line) => markup`<p class="about">${line}</p>`);
  return markup`<figure><figcaption>${caption} <code>${own.syntax}</code></figcaption>${diagram}${conditions}</figure>`;
}

/** Side by side where both sides have the encoding, with the bits that differ marked. */
export function diagrams(before: Outline | undefined, after: Outline | undefined): string {
  const old = before && figure(after ? "Old" : "", before, after);
  const now = after && figure(before ? "New" : "", after, before);
  return markup`<div class="diagrams">${old}${now}</div>`.html;
}
