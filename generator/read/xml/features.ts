import { derivedSnippet } from "../../source/snippet.js";
import { parseFeatures } from "../features.js";
import type { Features } from "../features.js";
import { attribute, children, locationOf } from "./element.js";
import type { XmlElement } from "./element.js";

/** Until 2020 features were named like `ARMv8.1-LSE`. These gained more than a `FEAT_`. */
const renamed = new Map([
  ["ARMv8.0-PredInv", "SPECRES"],
  ["ARMv8.1-RDMA", "RDM"],
  ["ARMv8.2-A64ISA", "ASMv8p2"],
  ["ARMv8.2-SHA2", "SHA512"],
  ["ARMv8.3-CompNum", "FCMA"],
  ["ARMv8.3-JConv", "JSCVT"],
  ["ARMv8.3-RCPC", "LRCPC"],
  ["ARMv8.4-CondM", "FlagM"],
  ["ARMv8.4-RCPC", "LRCPC2"],
  ["ARMv8.4-Trace", "TRF"],
  ["ARMv8.5-CondM", "FlagM2"],
  ["ARMv8.5-FRINT", "FRINTTS"],
  ["ARMv8.5-MemTag", "MTE"],
]);

function modernName(name: string): string {
  if (name.startsWith("FEAT_")) return name;
  return `FEAT_${renamed.get(name) ?? name.replace(/^ARMv[\d.]+-/, "").replace(/\W/g, "_")}`;
}

function variantsOf(element: XmlElement): Features {
  return children(element, "arch_variants", "arch_variant").flatMap((variant) => {
    const written = attribute(variant, "feature")?.trim();
    if (!written) return [];
    const modern = written.replace(/[A-Za-z][\w.-]*/g, modernName);
    return parseFeatures(derivedSnippet(modern, locationOf(variant)));
  });
}

/**
 * Before 2024 a scalable instruction lists one feature or none. Its decode opens with the full
 * choice, as `!HaveSVE() && !HaveSME()`.
 */
function scalableChoice(decode: string): Features {
  const [, guard = ""] =
    /^\s*if \(?((?:!HaveS[VM]E[\dp]*\(\)(?: && )?)+)(?:\)? \|\|| then)/.exec(decode) ?? [];
  return [...guard.matchAll(/Have(\w+)/g)].map(([, name]) => [`FEAT_${name}`]);
}

export function readFeatures(encoding: XmlElement, iclass: XmlElement, decode: string): Features {
  const own = variantsOf(encoding);
  const listed = own.length > 0 ? own : variantsOf(iclass);
  const choice = scalableChoice(decode);
  const isWithinChoice = listed.flat().every((name) => choice.flat().includes(name));
  return isWithinChoice && listed.every((names) => names.length === 1) ? choice : listed;
}
