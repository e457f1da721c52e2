// A spec's faults as the library gives them: plain data, which does not hold on to the files.
import type { Diagnostic, Diagnostics } from "../source/diagnostics.js";
import { formatDiagnostic, positionOf } from "../source/format.js";

export interface Problem {
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Absent for a fault of the whole spec. Lines and columns count from 1. */
  readonly place?: { readonly file: string; readonly line: number; readonly column: number };
  /** All of it as the commands print it, with an excerpt and any notes. */
  readonly text: string;
}

/** A spec has errors. The message shows them all. */
export class SpecError extends Error {
  override readonly name = "SpecError";

  /** @param problems The errors, and any warnings that came with them. */
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ text }) => text).join("\n"));
  }
}

function problemOf(diagnostic: Diagnostic): Problem {
  const { severity, message, location } = diagnostic;
  const place = location && { file: location.file.path, ...positionOf(location) };
  return { severity, message, ...(place && { place }), text: formatDiagnostic(diagnostic) };
}

export function warningsOrThrow(diagnostics: Diagnostics): Problem[] {
  const problems = diagnostics.inOrder().map(problemOf);
  if (diagnostics.hasErrors) throw new SpecError(problems);
  return problems;
}
