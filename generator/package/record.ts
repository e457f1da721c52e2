// What a package records about itself in aslgen.json, and how two such records differ.
import type { Manifest, Provenance } from "./folder/manifest.js";
import { contentHash } from "../emit/common/memo.js";
import type { Omission } from "../emit/common/module.js";
import type { Input, Spec } from "../model/spec.js";

export interface RecordedOptions {
  readonly name: string;
  readonly only?: readonly string[];
  readonly features: readonly string[];
  readonly execute: boolean;
  readonly optimise: boolean;
}

export interface PackageRecord extends Provenance {
  readonly inputs: readonly Input[];
  readonly options: RecordedOptions;
  readonly omissions: readonly Omission[];
  /** A hash of what its page says about each encoding. */
  readonly encodings: Readonly<Record<string, string>>;
  /** A hash of each module before rendering, by which the next run knows what to keep. */
  readonly modules: Readonly<Record<string, string>>;
  /** Absent where generating it gave warnings, which have to be found again. */
  readonly seal?: string;
}

/** Another version of aslgen may have recorded less. */
export type PackageManifest = Manifest & Partial<PackageRecord>;

export interface NameChanges {
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly changed: readonly string[];
}

export function sortedRecord(entries: Iterable<[string, string]>): Record<string, string> {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function encodingHashes({ pages }: Spec): Record<string, string> {
  return sortedRecord(
    pages.flatMap(({ encodings, operation }) =>
      encodings.map((encoding): [string, string] => [
        encoding.name,
        contentHash([encoding, operation]),
      ]),
    ),
  );
}

export function compareHashes(
  before: Readonly<Record<string, string>>,
  after: Readonly<Record<string, string>>,
): NameChanges {
  const names = Object.keys(after);
  return {
    added: names.filter((name) => !Object.hasOwn(before, name)),
    removed: Object.keys(before).filter((name) => !Object.hasOwn(after, name)),
    changed: names.filter((name) => Object.hasOwn(before, name) && before[name] !== after[name]),
  };
}
