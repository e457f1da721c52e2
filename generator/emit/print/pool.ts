import type { ImportedSymbol, Module } from "../common/module.js";
import { lineComment } from "../common/source-text.js";

/** For local names, which may clash, as `declare` and `bind` tell them apart. */
export function identifierFor(text: string): string {
  return text.replace(/\W+/g, "").replace(/^(?=\d|$)/, "_");
}

/** A module's declarations. One that is asked for twice is written once, under its first name. */
export class Pool {
  private readonly declarations = new Map<string, string>();
  private readonly imported = new Map<string, ImportedSymbol>();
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
    this.declarations.set(name, `\n${comment ? `${lineComment(comment)}\n` : ""}${write(name)}`);
    return name;
  }

  /** A module that ends in `statements`, with those declarations and imports that they lead to. */
  module(path: string, statements: readonly string[]): Module {
    const used = new Set<string>();
    const texts = [...statements];
    for (const text of texts) {
      for (const name of text.match(/[A-Za-z_$][\w$]*/g) ?? []) {
        if (!used.has(name) && this.declarations.has(name))
          texts.push(this.declarations.get(name)!);
        used.add(name);
      }
    }
    const declared = [...this.declarations].filter(([name]) => used.has(name));
    return {
      path,
      imports: [...this.imported.values()].filter(({ name }) => used.has(name)),
      statements: [...declared.map(([, text]) => text), ...statements],
    };
  }

  /** Returns the name. */
  import(symbol: ImportedSymbol): string {
    this.imported.set(symbol.name, symbol);
    return symbol.name;
  }

  /** Imports a name from a file of the runtime, and returns it. */
  runtime(file: string, name: string): string {
    return this.import({ name, from: `runtime/isa/${file}` });
  }

  runtimeType(file: string, name: string): string {
    return this.import({ name, from: `runtime/isa/${file}`, typeOnly: true });
  }
}
