// The bit diagram of the diff report and of the site. common.css lays it out.
import { boxesOf } from "../../model/fields.js";
import type { Field } from "../../model/spec.js";
import { spellBit } from "./bits.js";
import { markup, type Content, type Markup } from "./markup.js";

export interface BoxStyle {
  readonly className?: string;
  /** What stands under the field's name. */
  readonly value?: Content;
}

/** `cellOf` gives an element of the class `bit`. */
export function diagramMarkup(
  fields: readonly Field[],
  cellOf: (bit: number) => Markup,
  styleOf: (box: Field) => BoxStyle = () => ({}),
): Markup {
  const boxes = boxesOf(fields).map((box) => {
    const { name, low, width } = box;
    const { className, value } = styleOf(box);
    const high = low + width - 1;
    const rows = [
      markup`<div class="numbers"><span>${high}</span>${width > 1 && markup`<span>${low}</span>`}</div>`,
      markup`<div class="cells">${Array.from({ length: width }, (_, at) => cellOf(high - at))}</div>`,
      markup`<div class="name">${name}</div>`,
      value !== undefined && markup`<div class="value">${value}</div>`,
    ];
    return markup`<div class="box${className && ` ${className}`}" style="--width:${width}">${rows}</div>`;
  });
  return markup`<div class="bits">${boxes}</div>`;
}

/** One of `diagramBits`. A free bit is blank. */
export function patternCell(digit: string, isChanged = false): Markup {
  return markup`<span class="bit${isChanged && " changed"}">${digit !== "x" && spellBit(digit)}</span>`;
}
