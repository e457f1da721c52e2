// Tells of the misfits that a spec's pages may meet.
import { walk, type Tree } from "../../asl/walk.js";
import type { Spec } from "../../model/spec.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { byName, functionsIn, type Files, type PlacedFunction } from "./files.js";
import { fitPlatform } from "./fit.js";
import { callArguments, callKey, Signatures } from "./signatures.js";

/** Goes by names and counts of arguments, and takes every branch, so it finds more than will run. */
function callsReached({ pages }: Spec, files: Files): Set<string> {
  const signatures = new Signatures(files);
  const functions = byName(functionsIn(files));
  const reached = new Set<string>();
  const trees = new Set<Tree>();
  for (const { encodings, operation } of pages) {
    for (const { tree } of encodings.flatMap(({ decode }) => decode)) trees.add(tree);
    if (operation) trees.add(operation.tree);
  }

  function follow(name: string, count: number): void {
    if (reached.has(callKey(name, count))) return;
    reached.add(callKey(name, count));
    const all = (functions.get(name) ?? []).filter(
      ({ declaration }) => callArguments(declaration).length === count,
    );
    const isReplaced = ({ layer, declaration }: PlacedFunction): boolean =>
      (layer === "release" || layer === "defaults") &&
      all.some(
        (other) =>
          ["standard", "platform"].includes(other.layer) &&
          signatures.replaces(other.declaration, declaration),
      );
    for (const each of all) if (!isReplaced(each)) trees.add(each.declaration.body ?? []);
  }

  for (const tree of trees) {
    walk(tree, {
      expression(part) {
        if (part.kind === "call") follow(part.name, part.args.length);
        if (part.kind === "name") follow(part.name, 0);
      },
    });
  }
  return reached;
}

export function warnOfMisfits(spec: Spec, diagnostics: Diagnostics): void {
  const { files, misfits } = fitPlatform(spec.libraries);
  if (misfits.length === 0) return;
  const reached = callsReached(spec, files);
  const told = new Set<string>();
  for (const { warning, calls } of misfits) {
    // An accessor's two halves are one finding.
    if (told.has(warning.message) || !calls.some((call) => reached.has(call))) continue;
    told.add(warning.message);
    diagnostics.add(warning);
  }
}
