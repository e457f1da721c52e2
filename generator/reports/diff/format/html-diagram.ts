import { spellBit } from "../diagram.js";
import { conditionsOf } from "../outlines.js";
import type { Outline } from "../types.js";
import { escapeHtml } from "./escape.js";

function fieldAt({ fields }: Outline, bit: number): Outline["fields"][number] | undefined {
  return fields.find(({ low, width }) => bit >= low && bit < low + width);
}

/** A bit is changed if its value is, or if it is free and belongs to another field. */
function isChanged(bit: number, own: Outline, other: Outline): boolean {
  const [value, otherValue] = [own.bits[31 - bit], other.bits[31 - bit]];
  if (value !== otherValue) return true;
  return value === "x" && fieldAt(own, bit)?.name !== fieldAt(other, bit)?.name;
}

function diagram(caption: string, own: Outline, other: Outline = own): string {
  let [numbers, values, names] = ["", "", ""];
  for (let high = 31; high >= 0;) {
    const field = fieldAt(own, high);
    let low = field?.low ?? high;
    while (!field && low > 0 && !fieldAt(own, low - 1)) low--;
    const span = `colspan="${high - low + 1}"`;
    numbers += `<th ${span}><span>${high}</span>${low < high ? `<span>${low}</span>` : ""}`;
    names += `<th ${span}>${escapeHtml(field?.name ?? "")}`;
    for (; high >= low; high--) {
      const value = own.bits[31 - high];
      const mark = isChanged(high, own, other) ? ' class="changed"' : "";
      values += `<td${mark}>${value === "x" ? "" : spellBit(value)}`;
    }
  }
  const table = `<table class="bits"><tr class="numbers">${numbers}<tr>${values}<tr>${names}</table>`;
  const conditions = conditionsOf(own).map((line) => `<p class="about">${escapeHtml(line)}</p>`);
  return `<figure><figcaption>${caption} <code>${escapeHtml(own.syntax)}</code></figcaption><div>${table}</div>${conditions.join("")}</figure>`;
}

/** Side by side where both sides have the encoding, with the bits that differ marked. */
export function diagrams(before: Outline | undefined, after: Outline | undefined): string {
  const old = before ? diagram(after ? "Old" : "", before, after) : "";
  const now = after ? diagram(before ? "New" : "", after, before) : "";
  return `<div class="diagrams">${old}${now}</div>`;
}
