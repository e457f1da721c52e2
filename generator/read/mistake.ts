import type { Diagnostics } from "../source/diagnostics.js";
import type { Location } from "../source/source.js";

/** A fault in a spec that ends the reading of one part of it. */
export class Mistake extends Error {
  constructor(
    message: string,
    readonly location: Location,
    readonly notes?: readonly string[],
  ) {
    super(message);
  }
}

/** Reads one part. A mistake in it is reported, so that reading can go on with the next. */
export function attempt<Result>(diagnostics: Diagnostics, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    diagnostics.error(error.message, error.location, error.notes);
    return undefined;
  }
}
