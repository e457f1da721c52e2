import type { EncodingDescription } from "../../../runtime/isa/description.js";
import { boxesOf } from "../../model/fields.js";

function centred(text: string, width: number): string {
  return text.padStart((width + text.length) >> 1).padEnd(width);
}

/** Bit numbers, the word's bits in boxes, and under them each field's name and value. */
export function drawDiagram(word: number, { fields }: EncodingDescription["diagram"]): string[] {
  const columns = boxesOf(fields).map(({ name, low, width }) => {
    const value = (word >>> low) % 2 ** width;
    const cells = [value.toString(2).padStart(width, "0"), name, name ? String(value) : ""];
    const [high, last] = [String(low + width - 1), width > 1 ? ` ${low}` : ""];
    const room = Math.max(high.length + last.length, ...cells.map(({ length }) => length));
    return { room, cells: [high + last.padStart(room - high.length), ...cells] };
  });
  const row = (index: number, wall: string): string => {
    const cells = columns.map(({ room, cells }) => centred(cells[index], room));
    return (wall + cells.join(wall) + wall).trimEnd();
  };
  const rule = (left: string, middle: string, right: string): string =>
    left + columns.map(({ room }) => "─".repeat(room)).join(middle) + right;
  return [
    row(0, " "),
    rule("┌", "┬", "┐"),
    row(1, "│"),
    rule("└", "┴", "┘"),
    row(2, " "),
    row(3, " "),
  ];
}
