import type { Location } from "../source/source.js";

/** `missing`: something outside the page has no definition. `invalid`: the pseudocode is wrong. */
export type Fault = "missing" | "invalid";

/** Pseudocode that cannot be compiled. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly location: Location | undefined,
    readonly fault: Fault = "invalid",
    /** The functions that lead to it, outermost first. */
    readonly chain: readonly string[] = [],
  ) {
    super(message);
  }

  get notes(): string[] {
    return this.chain.length > 0 ? [`reached through ${this.chain.join(" > ")}`] : [];
  }

  /** The message with its call chain, on one line. */
  get summary(): string {
    return [this.message, ...this.notes].join(", ");
  }

  reachedThrough(callers: readonly string[]): CompileError {
    return new CompileError(this.message, this.location, this.fault, [...callers, ...this.chain]);
  }
}
