import { expect } from "vitest";
import { diffSpecs } from "../../../generator/reports/diff/diff.js";
import type { DiffOptions } from "../../../generator/reports/diff/types.js";
import { loadSpec } from "../../../generator/read/load.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { scratchFolder } from "../../support/scratch.js";
import type { Files } from "../../support/tiny-spec.js";

async function specAt(path: string) {
  const diagnostics = new Diagnostics();
  const spec = await loadSpec([path], { diagnostics });
  expect(diagnostics.all.map(({ message }) => message)).toEqual([]);
  return spec;
}

export async function diffFiles(before: Files, after: Files, options?: DiffOptions) {
  return diffSpecs(
    await specAt(scratchFolder(before)),
    await specAt(scratchFolder(after)),
    options,
  );
}

/** One of each kind of change. */
export const everyKind = [
  ["encoding FETCH_64", "encoding COPY_64"],
  ["00000000011 count", "00000000010 count"],
  ["ROR(source, amount)", "ROR(source, amount + 1)"],
  ["STEP : integer = 1", "STEP : integer = 2"],
  [
    "page fetch:",
    "page halt: HALT\n  features FEAT_HALT\n  bits 00000000111111111111111111111111\n  encoding HALT_0: HALT\n\npage fetch:",
  ],
] as const;
