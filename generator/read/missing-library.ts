import type { Spec } from "../model/spec.js";
import { bundledPath } from "../source/paths.js";
import type { Diagnostic } from "../source/diagnostics.js";

/**
 * Says that a release's pages came without their shared pseudocode. They can be parsed, compared
 * and converted all the same. It is only a warning where another library may stand in.
 */
export function missingLibrary({ pages, libraries, inputs }: Spec): Diagnostic | undefined {
  const isOfRelease = ({ origin }: { origin: string }): boolean => origin === "release";
  if (!pages.some(isOfRelease) || libraries.some(isOfRelease)) return undefined;
  const names = inputs.map(({ name }) => name).join(", ");
  const message = `the release has no shared pseudocode: shared_pseudocode.xml is not in ${names}`;
  if (libraries.length > 0) {
    const notes = ["its pages can call only what the other libraries define"];
    return { severity: "warning", message, notes };
  }
  const notes = [
    "its pages call the functions in that file, which is part of Arm's download",
    "name the whole download, or add that file or a library of your own as a further SPEC",
    `aslgen's own serves the prefetch and quadword pages, with --only: ${bundledPath("spec", "library")}`,
    "generate --no-execute, check --syntax-only, diff and convert work without it",
  ];
  return { severity: "error", message, notes };
}
