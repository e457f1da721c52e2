import { maskOf } from "../../runtime/isa/encoding.js";
import type { Diagram, Field } from "./spec.js";

export { maskOf };

/** A diagram's fields, with a name such as `bits23_22` for each free run that has none. */
export function allFields({ fixed, shouldBe, fields }: Diagram): Field[] {
  const known = fields.reduce((bits, field) => bits | maskOf(field), fixed.mask | shouldBe.mask);
  const digits = (known >>> 0).toString(2).padStart(32, "0");
  const unnamed = Array.from(digits.matchAll(/0+/g), ({ 0: run, index }) => {
    const high = 31 - index;
    const low = high - run.length + 1;
    return { name: high === low ? `bit${low}` : `bits${high}_${low}`, low, width: run.length };
  });
  return [...fields, ...unnamed].sort((a, b) => b.low - a.low);
}

/** The fields, and a nameless box for each run of bits between them. Highest first. */
export function boxesOf(fields: readonly Field[]): Field[] {
  const boxes: Field[] = [];
  let top = 32;
  for (const field of [...fields, { name: "", low: 0, width: 0 }]) {
    const above = field.low + field.width;
    boxes.push({ name: "", low: above, width: top - above }, field);
    top = field.low;
  }
  return boxes.filter(({ width }) => width > 0);
}

/** The fields that `decode` gives and `encode` needs: those with a bit that is free. */
export function freeFields(diagram: Diagram): Field[] {
  const settled = diagram.fixed.mask | diagram.shouldBe.mask;
  return allFields(diagram).filter((field) => (maskOf(field) & ~settled) !== 0);
}
