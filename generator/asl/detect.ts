import type { Dialect } from "./words.js";

/** Spellings that only one dialect has. */
const signs: Record<Dialect, RegExp> = {
  asl1: new RegExp(
    [
      /\bend\s*;|::|\[\[|[a-z\d]\{\w*\}\(|\bARBITRARY\s*:/,
      /\b(?:let|var|config|constant)\s+\w+\s*:|\b(?:let|var)\s+(?:\(|\w+\s*[=,])/,
      /\b(?:func|accessor)\s+\w+\s*[({]|\btype\s+\w+\s+of\b/,
    ]
      .map((sign) => sign.source)
      .join("|"),
    "g",
  ),
  asl0: new RegExp(
    [
      /\b(?:UNDEFINED|UNPREDICTABLE|UNKNOWN)\s*;|\bSEE\b|\w<\d+(?::\d+)?>|\bAArch(?:32|64)\./,
      /^[ \t]*(?:constant +)?(?:integer|boolean|real|bit|bits\([^\n)]*\)) +\w/,
      /^(?:enumeration +\w|type +\w+ +(?:is\b|=)|array |\w+\((?:\)[ \t]*$|[\w()]+ +\w+[,)]))/,
    ]
      .map((sign) => sign.source)
      .join("|"),
    "gm",
  ),
};

/** The dialect with more signs in the text; `undefined` if it could be either. */
export function detectDialect(text: string): Dialect | undefined {
  const code = text.replace(/"[^"\n]*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, "").replaceAll("\u00a0", " ");
  const asl1 = code.match(signs.asl1)?.length ?? 0;
  const asl0 = code.match(signs.asl0)?.length ?? 0;
  if (asl1 === asl0) return undefined;
  return asl1 > asl0 ? "asl1" : "asl0";
}
