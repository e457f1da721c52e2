import type { Compiler } from "../../compile/compiler.js";
import { CompileError } from "../../compile/error.js";
import type { Omission } from "../common/module.js";
import type { BitPattern, Spec } from "../../model/spec.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { numberEncodings, type NumberedEncoding } from "../common/numbering.js";
import { contains, countBits, intersects } from "../../model/patterns.js";

/** All that decoding needs of a compiler. */
export type Verdicts = Pick<Compiler, "rejections">;

/** What one encoding says about the words that have its fixed bits. */
export interface Claim extends NumberedEncoding {
  readonly fixed: BitPattern;
  /** Words that a constraint or a `SEE` leaves to other encodings. */
  readonly yielded: readonly BitPattern[];
  readonly undefinedWords: readonly BitPattern[];
  /** The decode pseudocode could not be evaluated, so only the diagram speaks. */
  readonly diagramOnly: boolean;
  /** The claims that share a word with `fixed`. */
  readonly rivals: Claim[];
}

/** Whether `a` fixes every bit that `b` does, and more. */
export function isMoreSpecific(a: Claim, b: Claim): boolean {
  return a.fixed.mask !== b.fixed.mask && contains(b.fixed, a.fixed);
}

/** Every encoding's claim, each before any that is less specific. */
export function collectClaims(
  spec: Spec,
  compiler: Verdicts,
  diagnostics: Diagnostics,
): { claims: Claim[]; omissions: Omission[] } {
  const omissions: Omission[] = [];
  const rejectionsOf = ({ page, encoding }: NumberedEncoding) => {
    try {
      return compiler.rejections(encoding);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      if (page.origin === "own") {
        diagnostics.error(error.message, error.location, error.notes);
      } else {
        const cause = `decoded by its diagram alone: ${error.message}`;
        omissions.push({ part: "decode", name: encoding.name, cause });
      }
      return undefined;
    }
  };

  const claims = numberEncodings(spec).map((numbered): Claim => {
    const { fixed, excluded } = numbered.encoding.diagram;
    const rejections = rejectionsOf(numbered);
    const rejectedAs = (wanted: "undefined" | "see") =>
      (rejections ?? []).filter(({ verdict }) => verdict === wanted).map(({ pattern }) => pattern);
    return {
      ...numbered,
      fixed,
      yielded: [...excluded, ...rejectedAs("see")],
      undefinedWords: rejectedAs("undefined"),
      diagramOnly: rejections === undefined,
      rivals: [],
    };
  });
  claims.sort((a, b) => countBits(b.fixed.mask) - countBits(a.fixed.mask));
  linkRivals(claims);
  return { claims, omissions };
}

function linkRivals(claims: readonly Claim[]): void {
  const patterns = claims.map(({ fixed }) => ({
    mask: fixed.mask | 0,
    value: fixed.value | 0,
  }));
  for (let first = 0; first < claims.length; first++) {
    for (let second = first + 1; second < claims.length; second++) {
      if (!intersects(patterns[first], patterns[second])) continue;
      claims[first].rivals.push(claims[second]);
      claims[second].rivals.push(claims[first]);
    }
  }
}
