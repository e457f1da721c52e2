import { describe, it } from "vitest";
import type { Need } from "./settings.js";

/** A suite that runs where all its needs are met, and otherwise is one skipped test that names them. */
export function describeWith(needs: readonly Need[], name: string, suite: () => void): void {
  const missing = needs.filter(({ isPresent }) => !isPresent).map(({ description }) => description);
  if (missing.length === 0) describe(name, suite);
  else it.skip(`${name}: needs ${missing.join(", ")}`);
}
