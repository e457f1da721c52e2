// Text from a spec stays text in generated code, comments and file names.

const KEYWORDS = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in Infinity instanceof interface
  let NaN new null package private protected public return static super switch this throw true try
  typeof undefined var void while with yield __proto__`.split(/\s+/),
);

const escaped = (character: string): string => `$${character.charCodeAt(0).toString(16)}`;

/** The name itself where JavaScript allows it. */
export function identifier(name: string): string {
  const safe = name.replace(/^\d|[^\w$]/g, escaped);
  return safe === "" || KEYWORDS.has(safe) ? `${safe}$` : safe;
}

/** One line that cannot end the comment it stands in. */
export function commentText(text: string): string {
  return text.replace(/\s+/g, " ").replaceAll("*/", "*\\/").trim();
}

/** A name without folders or dots. */
export function fileStem(name: string): string {
  return name.replace(/[^\w-]/g, escaped);
}
