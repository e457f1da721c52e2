// Pieces of TypeScript source. Whatever a spec says stays text in them.

/** A string literal. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** A key in an object literal or a type. */
export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : quote(name);
}

/** One line that can neither end a comment nor instruct a tool, as `@ts-nocheck` would. */
export function commentText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replaceAll("*/", "*\\/")
    .replace(/(?<!\\)@(?=ts-|jsx|internal|__)/g, "\\@");
}

export function lineComment(text: string): string {
  return `// ${commentText(text)}`.trimEnd();
}

export function docComment(...lines: readonly string[]): string {
  const safe = lines.map(commentText);
  if (safe.length === 1) return `/** ${safe[0]} */`;
  return ["/**", ...safe.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}
