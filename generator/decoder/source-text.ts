// Pieces of TypeScript source. Whatever a spec says stays text in them.

export const quote: (text: string) => string = JSON.stringify;

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : quote(name);
}

export function docComment(...lines: readonly string[]): string {
  const safe = lines.map((line) => line.replace(/\s+/g, " ").replaceAll("*/", "*\\/"));
  if (safe.length === 1) return `/** ${safe[0]} */`;
  return ["/**", ...safe.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}

/** Top-level constants that rows of a table share: one for each different initialiser. */
export class SharedConstants {
  readonly statements: string[] = [];
  private readonly byValue = new Map<string, string>();
  private readonly uses = new Map<string, number>();

  nameOf(value: string, hint: string, type: string): string {
    let name = this.byValue.get(value);
    if (name === undefined) {
      const stem = hint.replace(/\W/g, "_");
      const count = (this.uses.get(stem) ?? 0) + 1;
      this.uses.set(stem, count);
      name = count === 1 ? stem : `${stem}$${count}`;
      this.byValue.set(value, name);
      this.statements.push(`const ${name}: ${type} = ${value};`);
    }
    return name;
  }
}
