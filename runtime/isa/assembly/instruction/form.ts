import type { FormDetails, FormEntry, Tables } from "../tables.js";
import type { Test } from "./operands.js";
import type { TemplateSteps } from "./template.js";

/** One way to write an encoding, ready to be matched. */
export interface Form {
  readonly entry: FormEntry;
  readonly details: FormDetails;
  /** Where in the statement its steps begin. */
  readonly stemLength: number;
  readonly steps: TemplateSteps;
  readonly encoding: number;
  /** Both signed. */
  readonly fixedMask: number;
  readonly fixedValue: number;
  readonly excluded: readonly (readonly [mask: number, value: number])[];
  readonly when: Test | undefined;
  readonly preferred: Test | undefined;
  readonly preferredBits: number;
  readonly testedBits: number;
  readonly isSpelling: boolean;
  readonly overlaps: boolean;
}

export function prepareForm(entry: FormEntry, steps: TemplateSteps, { formulas }: Tables): Form {
  const [stem, , encoding, fixedMask, fixedValue, details = {}] = entry;
  const [when, preferred] = [details.when, details.preferred].map((index) =>
    index === undefined ? undefined : formulas[index],
  );
  const preferredBits = (preferred?.[1] ?? 0) | 0;
  return {
    entry,
    details,
    stemLength: stem.length,
    steps,
    encoding,
    fixedMask: fixedMask | 0,
    fixedValue: fixedValue | 0,
    excluded: (details.excluded ?? []).map(([mask, value]) => [mask | 0, value | 0]),
    when: when?.[0],
    preferred: preferred?.[0],
    preferredBits,
    testedBits: steps.testedBits | preferredBits | (when?.[1] ?? 0),
    isSpelling: details.isSpelling ?? false,
    overlaps: details.overlaps ?? false,
  };
}
