import type { ImportedSymbol } from "../common/module.js";
import { lineComment } from "../common/source-text.js";

/** For local names, which may clash, as `declare` and `bind` tell them apart. */
export function identifierFor(text: string): string {
  return text.replace(/\W+/g, "").replace(/^(?=\d|$)/, "_");
}

/** A module's declarations. One that is asked for twice is written once, under its first name. */
export class Pool {
  readonly statements: string[] = [];
  readonly imports: ImportedSymbol[] = [];
  private readonly namesByBody = new Map<string, string>();
  private readonly uses = new Map<string, number>();

  /** `write` gives the declaration under a name. Returns that name. */
  declare(wanted: string, write: (name: string) => string, comment?: string): string {
    const body = write("");
    const known = this.namesByBody.get(body);
    if (known) return known;
    const stem = identifierFor(wanted);
    const count = (this.uses.get(stem) ?? 0) + 1;
    const name = count === 1 ? stem : `${stem}$${count}`;
    this.uses.set(stem, count);
    this.namesByBody.set(body, name);
    this.statements.push(`\n${comment ? `${lineComment(comment)}\n` : ""}${write(name)}`);
    return name;
  }

  /** Imports a name from a file of the runtime, and returns it. */
  runtime(file: string, name: string): string {
    this.imports.push({ name, from: `runtime/isa/${file}` });
    return name;
  }
}
