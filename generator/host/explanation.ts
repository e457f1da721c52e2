// What `explain` and the site say of a word. Browsers run this too.
import type { BitPattern } from "../../runtime/isa/description.js";
import type { Effects } from "../../runtime/isa/effects.js";
import type { LiftedStatement } from "../../runtime/lift/form.js";
import type { Row } from "./listing/details.js";

export function describeFeatures(alternatives: readonly (readonly string[])[]): string {
  return alternatives.map((names) => names.join(" and ")).join(", or ") || "none needed";
}

export function unpredictability(word: number, shouldBe: BitPattern): string | undefined {
  const flipped = (word ^ shouldBe.value) & shouldBe.mask;
  const bits = Array.from({ length: 32 }, (_, at) => 31 - at).filter(
    (bit) => (flipped >>> bit) & 1,
  );
  return flipped === 0 ? undefined : `wrong should-be bits: ${bits.join(", ")}`;
}

export function effectRows(effects: Effects | undefined): Row[] {
  if (!effects) return [["effects", "unknown to this package"]];
  const { reads, writes, memory, branches, controlStack } = effects;
  const accesses = [memory.read && "read", memory.write && "write"].filter(Boolean);
  return [
    ["reads", reads.join(", ") || "no register"],
    ["writes", writes.join(", ") || "no register"],
    ["memory", accesses.join(", ") || "none"],
    ["branches", branches ? "yes" : "no"],
    ["control stack", controlStack && `${controlStack}, where it is on`],
  ];
}

/** An instruction of SME lifts to this outside streaming mode. */
export function onlyTraps(statements: readonly LiftedStatement[] | undefined): boolean {
  return (
    statements?.length === 1 && statements[0].op === "stop" && statements[0].outcome === "trap"
  );
}
