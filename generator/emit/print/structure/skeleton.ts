// One reading of a template as a string, with one private character for each slot, so that the
// grammar of operands can be written as patterns.
import { quote } from "../../common/source-text.js";
import { textCode } from "../code.js";
import type { Item, Slot, SlotKind } from "./slots.js";

const kinds: readonly SlotKind[] = [
  ...(["general", "generalOrSp", "integer", "float", "label", "page", "tiles"] as const),
  ...(["sysreg-read", "sysreg-write", "word"] as const),
];
const firstMark = 0xe000;
const marksOfKind = 512;
const anyMark = /([\ue000-\uf8ff])/;

const markOf = (kind: SlotKind, position: number): string =>
  String.fromCharCode(firstMark + kinds.indexOf(kind) * marksOfKind + position);

/** A pattern for one slot of these kinds. */
export function slotOf(...wanted: SlotKind[]): string {
  return `[${wanted.map((kind) => `${markOf(kind, 0)}-${markOf(kind, marksOfKind - 1)}`).join("")}]`;
}

export class Skeleton {
  readonly text: string;
  private readonly slots = new Map<string, Slot>();

  constructor(items: readonly Item[]) {
    this.text = items.map((item) => (typeof item === "string" ? item : this.mark(item))).join("");
  }

  /** Undefined for anything but the one mark of a slot. */
  slot(part: string): Slot | undefined {
    return this.slots.get(part);
  }

  /** Code for the string that a part is written as. */
  written(part: string): string {
    if (!anyMark.test(part)) return quote(part);
    return textCode(part.split(anyMark).flatMap((piece) => this.slot(piece)?.text ?? [piece]));
  }

  /** Whether a part is a fixed word that fits, or a slot for such words alone. */
  isAlways(part: string, pattern: RegExp): boolean {
    const slot = this.slot(part);
    return slot ? (slot.words?.every((word) => pattern.test(word)) ?? false) : pattern.test(part);
  }

  private mark(slot: Slot): string {
    const mark = markOf(slot.kind, this.slots.size % marksOfKind);
    this.slots.set(mark, slot);
    return mark;
  }
}

/** Splits at the commas that are outside brackets. */
export function splitAtCommas(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    if ("[{(".includes(character)) depth++;
    if ("]})".includes(character)) depth--;
    if (character === "," && depth <= 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter((part) => part !== "");
}
