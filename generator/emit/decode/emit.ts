import type { Emitted, Omission } from "../common/module.js";
import type { Spec } from "../../model/spec.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { notAccepted, reportOverlaps } from "./check.js";
import { collectClaims, type Claim, type Verdicts } from "./claims.js";
import { decodeModules } from "./decode-module.js";
import { settleDisputes } from "./disputes.js";
import { encodeModules } from "./encode-module.js";
import { identifyModules } from "./identify-module.js";
import { typesModule } from "./types-module.js";
import { numberEncodings } from "../common/numbering.js";
import { firstWord } from "../../model/patterns.js";
import { rulesOf } from "./rules.js";
import { buildTree } from "./tree.js";

/** The modules behind `identify`, `decode`, `encode` and `describeEncoding`. */
export function emitDecoder(spec: Spec, compiler: Verdicts, diagnostics: Diagnostics): Emitted {
  const encodings = numberEncodings(spec);
  const { claims, omissions } = collectClaims(spec, compiler, diagnostics);
  omissions.push(...settleDisputes(claims, diagnostics));
  reportOverlaps(claims, diagnostics);
  return {
    modules: [
      ...identifyModules(encodings, buildTree(rulesOf(claims))),
      ...decodeModules(encodings),
      ...encodeModules(encodings),
      typesModule(encodings),
    ],
    omissions: [...omissions, ...claims.flatMap(unreachable)],
  };
}

function unreachable(claim: Claim): Omission[] {
  if (firstWord(claim.fixed, notAccepted(claim)) !== undefined) return [];
  const cause =
    firstWord(claim.fixed, [...claim.yielded, ...claim.undefinedWords]) === undefined
      ? "its decode rejects every word, given the chosen features"
      : "more specific encodings take all its words";
  return [{ part: "decode", name: claim.encoding.name, cause }];
}
