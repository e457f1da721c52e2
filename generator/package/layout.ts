// Where the files of a module lie in a package, how they look, and how modules name each other.
import { posix } from "node:path";

export const style = { printWidth: 100 } as const;

export const sourceFile = (module: string): string => `src/${module}.ts`;
export const scriptFile = (module: string): string => `lib/${module}.js`;
export const declarationFile = (module: string): string => `lib/${module}.d.ts`;

export function specifier(from: string, to: string): string {
  const path = posix.relative(`/${posix.dirname(from)}`, `/${to}.js`);
  return path.startsWith("../") ? path : `./${path}`;
}

/** The modules that a text may import. A string that only looks like an import can be among them. */
export function importedBy(module: string, text: string): string[] {
  return Array.from(text.matchAll(/(?:\bfrom |\bimport\()"(\.\.?\/[^"\n]+)\.js"/g), ([, path]) =>
    posix.join(posix.dirname(module), path),
  );
}
