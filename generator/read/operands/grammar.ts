import type peggy from "peggy";
import { parserFor, type GrammarName } from "../../source/parsers.js";

export type Parsed<Result> =
  | { readonly ok: true; readonly result: Result }
  | { readonly ok: false; readonly message: string; readonly at: number };

function isSyntaxError(error: unknown): error is peggy.parser.SyntaxError {
  return error instanceof Error && "location" in error && "expected" in error;
}

/** The parser for one of this folder's grammars, which is built on first use. */
export function grammar<Result>(name: GrammarName): (text: string) => Parsed<Result> {
  return (text) => {
    const parser = parserFor(name);
    try {
      return { ok: true, result: parser.parse(text) as Result };
    } catch (error) {
      if (error instanceof RangeError) return { ok: false, message: "Nested too deeply.", at: 0 };
      if (!isSyntaxError(error)) throw error;
      return { ok: false, message: error.message, at: error.location.start.offset };
    }
  };
}
