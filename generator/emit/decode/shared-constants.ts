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
