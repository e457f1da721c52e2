import { AslSyntaxError } from "./syntax-error.js";

const typographic: readonly (readonly [RegExp, string])[] = [
  [/[\u00a0\u2000-\u200b\u202f\u205f\u3000\ufeff\f\v]|\r(?=\n)/g, " "],
  [/[\r\u2028\u2029]/g, "\n"],
  [/[\u2018\u2019]/g, "'"],
  [/[\u201c\u201d]/g, '"'],
  [/[\u2010\u2011\u2013\u2212]/g, "-"],
];

function plain(text: string): string {
  return typographic.reduce((result, [odd, usual]) => result.replace(odd, usual), text);
}

const notCode =
  /"(?:[^"\\\n]|\\.)*"?|\u201c[^"\u201d\n]*["\u201d]?|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|[^\t\n -~]\n?/g;

/**
 * Blanks comments, and replaces what word processors and PDFs put for spaces, quotes and minus
 * signs. Strings keep their content, and every character keeps its offset.
 */
export function clean(text: string): string {
  return text.replace(notCode, (found: string, offset: number) => {
    if (found.startsWith('"')) return found;
    if (found.startsWith("//")) return " ".repeat(found.length);
    if (found.startsWith("/*")) {
      if (found.length < 4 || !found.endsWith("*/")) {
        throw new AslSyntaxError("this comment has no closing '*/'", offset);
      }
      return found.replace(/[^\t\n]/g, " ");
    }
    return plain(found);
  });
}
