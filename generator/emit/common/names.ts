// Names from a spec as identifiers and file names. Each depends on its own name alone, so adding
// an instruction renames nothing, and different names stay different.

// A module that exports `then` would be taken for a promise.
const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
   export extends false finally for function if implements import in instanceof interface let new
   null package private protected public return static super switch this throw true try typeof
   undefined var void while with yield Infinity NaN __proto__ then`.split(/\s+/),
);

const windowsDevice = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

function escape(character: string, mark: string): string {
  return `${mark}${character.codePointAt(0)!.toString(16)}${mark}`;
}

export function identifier(name: string): string {
  const escaped = name.replace(/^\d|[^\w$]/gu, (character) => escape(character, "$"));
  return escaped === "" || reservedWords.has(escaped) ? `${escaped}$` : escaped;
}

/** One part of a path, without extension, that is safe on any system and in a URL. */
export function fileName(name: string): string {
  const escaped = name.replace(/^\.|[^\w.-]|\.(?=d$)/gu, (character) => escape(character, "~"));
  return escaped === "" || windowsDevice.test(escaped) ? `${escaped}~` : escaped;
}
