import type { Location } from "./source.js";

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly location?: Location;
  /** Further lines, such as a call chain or a remedy. */
  readonly notes?: readonly string[];
}

/** Input that cannot be read at all, or bad usage: exit code 2, and no stack trace. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** Collects findings, so that a run reports all of them together. */
export class Diagnostics {
  readonly all: Diagnostic[] = [];
  private readonly seen = new Set<string>();
  private isStrict = false;

  /** What `--strict` does: every warning, found already or later, is an error. */
  makeStrict(): void {
    this.isStrict = true;
    this.all.forEach((found, index) => (this.all[index] = { ...found, severity: "error" }));
  }

  add(diagnostic: Diagnostic): void {
    const { location, message } = diagnostic;
    const key = `${location?.file.path}:${location?.offset}:${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.all.push(this.isStrict ? { ...diagnostic, severity: "error" } : diagnostic);
  }

  error(message: string, location?: Location, notes?: readonly string[]): void {
    this.add({ severity: "error", message, location, notes });
  }

  warning(message: string, location?: Location, notes?: readonly string[]): void {
    this.add({ severity: "warning", message, location, notes });
  }

  /** As a reader goes through them: file by file, from the top, whichever stage found them. */
  inOrder(): Diagnostic[] {
    const paths = new Set(this.all.map(({ location }) => location?.file.path));
    const ranks = new Map([...paths].map((path, rank) => [path, rank]));
    return this.all.toSorted(
      ({ location: a }, { location: b }) =>
        ranks.get(a?.file.path)! - ranks.get(b?.file.path)! || (a?.offset ?? 0) - (b?.offset ?? 0),
    );
  }

  get hasErrors(): boolean {
    return this.all.some((diagnostic) => diagnostic.severity === "error");
  }
}
