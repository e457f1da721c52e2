// A package's seal is a hash of all that it was made from, and of all that it holds. Where a run has
// the same ingredients as a package with an unbroken seal, it would only make that package again.
import { placeInCode } from "../compile/rules.js";
import { contentHash } from "../emit/common/memo.js";
import type { Spec } from "../model/spec.js";
import { shortHash } from "../source/hash.js";
import { intactFile, type Donor } from "./donors.js";
import type { Output } from "./folder/output.js";
import { sortedRecord, type PackageRecord, type RecordedOptions } from "./record.js";

/** The model counts as well as its files, since a caller may have narrowed or changed it. */
export function ingredientsOf(spec: Spec, options: RecordedOptions, generator: string): string {
  const { inputs, pages, libraries, systemRegisters } = spec;
  const places = [
    ...libraries.map(({ source, origin }) => placeInCode(source, origin)),
    ...pages.flatMap(({ origin, operation, encodings }) =>
      [operation, ...encodings.flatMap(({ decode }) => decode)].map(
        (code) => code && placeInCode(code.source, origin),
      ),
    ),
  ];
  return contentHash([generator, options, inputs, pages, libraries, systemRegisters, places]);
}

function sealOf(
  ingredients: string,
  record: object,
  files: Readonly<Record<string, string>>,
): string {
  return shortHash(JSON.stringify([ingredients, record, sortedRecord(Object.entries(files))]));
}

export function sealed(
  { provenance, files }: Output<PackageRecord>,
  ingredients: string,
): Output<PackageRecord> {
  const hashes = Object.fromEntries(Array.from(files, ([name, text]) => [name, shortHash(text)]));
  return { provenance: { ...provenance, seal: sealOf(ingredients, provenance, hashes) }, files };
}

/** All of a package, if it was made from these ingredients and is still as it was made. */
export function sealedOutput(donor: Donor, ingredients: string): Output<PackageRecord> | undefined {
  const {
    generator: _generator,
    version: _version,
    files: hashes,
    seal,
    ...record
  } = donor.manifest;
  if (seal !== sealOf(ingredients, record, hashes)) return undefined;
  const files = new Map<string, string>();
  for (const name of Object.keys(hashes)) {
    const text = intactFile(donor, name);
    if (text === undefined) return undefined;
    files.set(name, text);
  }
  return { provenance: { ...(record as PackageRecord), seal }, files };
}
