// What a release's pages need and its download lacks, as far as aslgen can supply it.
import type { Declaration } from "../asl/ast.js";
import { walk } from "../asl/walk.js";
import { definedNames, layerFiles, readBundled, readPlatform } from "../compile/fit/files.js";
import { withFloatingPoint } from "../compile/fit/floating-point.js";
import { featureOfTest } from "../compile/fit/open-functions.js";
import { warnOfMisfits } from "../compile/fit/warnings.js";
import type { Encoding, Library, Spec } from "../model/spec.js";
import { missingLibrary } from "../read/missing-library.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { wholeFile } from "../source/source.js";

/** Such as `CountOp_CLZ`, but not a feature or a system register. */
const labelName = /^(?!FEAT_)([A-Z][A-Za-z]*)_(?!EL\d)\w+$/;

function decodeBlocksOf({ pages }: Spec): Encoding["decode"] {
  return pages
    .filter(({ origin }) => origin === "release")
    .flatMap((page) => page.encodings.flatMap(({ decode }) => decode));
}

/** Below the spec's own libraries, so that anything there replaces it. */
function over(spec: Spec, added: readonly Omit<Library, "origin">[]): Spec {
  const libraries = added.map((code): Library => ({ ...code, origin: "release" }));
  return { ...spec, libraries: [...libraries, ...spec.libraries] };
}

function withDeclarations(spec: Spec, tree: readonly Declaration[]): Spec {
  const source = wholeFile({ path: "(gathered from the pages)", text: "" });
  return tree.length > 0 ? over(spec, [{ source, tree }]) : spec;
}

/** Declares the feature tests that nothing defines. Without a body, each means its feature. */
function withFeatureTests(spec: Spec): Spec {
  const texts = new Set(decodeBlocksOf(spec).map(({ source }) => source.text));
  const called = new Set([...texts].flatMap((text) => text.match(/\bHave\w+(?=\(\))/g) ?? []));
  const defined = definedNames(layerFiles(spec.libraries));
  const tests = [...called].filter((name) => featureOfTest(name) && !defined.has(name));
  const shape = { role: "function", qualifiers: [], parameters: [], args: [] } as const;
  const result = { kind: "boolean", at: 0 } as const;
  return withDeclarations(
    spec,
    tests.map((name) => ({ kind: "function", at: 0, name, ...shape, result })),
  );
}

/** Labels carry their enumeration's name. A type that no label is named after takes any label. */
function withEnumerations(spec: Spec): Spec {
  const defined = definedNames(layerFiles(spec.libraries));
  const labels = new Map<string, Set<string>>();
  const types = new Set<string>();
  for (const tree of new Set(decodeBlocksOf(spec).map((block) => block.tree))) {
    walk(tree, {
      expression(part) {
        const type = part.kind === "name" && !defined.has(part.name) && labelName.exec(part.name);
        if (type) labels.set(type[1], (labels.get(type[1]) ?? new Set<string>()).add(type[0]));
      },
      type: (type) =>
        void (type.kind === "named" && !defined.has(type.name) && types.add(type.name)),
    });
  }
  return withDeclarations(
    spec,
    [...new Set([...labels.keys(), ...types])].map((name) => ({
      kind: "type",
      at: 0,
      name,
      type: labels.has(name)
        ? { kind: "enumeration", at: 0, labels: [...labels.get(name)!] }
        : { kind: "named", at: 0, name: "AnyLabel" },
    })),
  );
}

/**
 * The spec as it is compiled, or `undefined` where every page would fail for want of its shared
 * pseudocode. Reports that, and where the release does not fit the platform.
 */
export function withStandIns(
  spec: Spec,
  execute: boolean,
  diagnostics: Diagnostics,
): Spec | undefined {
  const missing = missingLibrary(spec);
  if (missing && !execute) {
    const notes = ["aslgen's own small library stands in for it, to decode and print"];
    diagnostics.add({ ...missing, severity: "warning", notes });
    const library = [readBundled("spec/library/integer.asl"), ...readPlatform("/stand-in")];
    return withFloatingPoint(withFeatureTests(withEnumerations(over(spec, library))));
  }
  if (missing) diagnostics.add(missing);
  if (missing?.severity === "error") return undefined;
  const whole = withFloatingPoint(withFeatureTests(spec));
  warnOfMisfits(whole, diagnostics);
  return whole;
}
