import { patternDigits } from "../../model/patterns.js";
import type { Diagram } from "../../model/spec.js";

/** Highest first: `0` and `1` are fixed, `z` and `o` should be 0 and 1, and `x` is free. */
export function diagramBits({ fixed, shouldBe }: Diagram): string {
  const wanted = patternDigits(shouldBe).replaceAll("0", "z").replaceAll("1", "o");
  return patternDigits(fixed).replace(/x/g, (_, index: number) => wanted[index]);
}

export function spellBit(bit: string): string {
  return bit === "z" ? "(0)" : bit === "o" ? "(1)" : bit;
}
