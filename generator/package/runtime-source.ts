// The text that a package gets for a module of the runtime.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { bundledPath } from "../source/paths.js";
import { specifier } from "./layout.js";

/**
 * These take in the modules of the folders beside them, whose top-level names must all differ.
 * Node spends a millisecond on each file, and every user who imports a package would pay for it.
 */
const joinedModules = ["runtime/isa/assembly/assembler"];

const importStatement = /^import (type )?\{([^}]*)\} from "(.*)\.js";\n/gm;

function read(path: string): string {
  return readFileSync(bundledPath(`${path}.ts`), "utf8").replaceAll("\r\n", "\n");
}

function joined(root: string): string {
  const folder = posix.dirname(root);
  const isInner = (path: string): boolean => posix.dirname(path).startsWith(`${folder}/`);
  const outer = new Map<string, Set<string>>();
  const bodies: string[] = [];
  const seen = new Set<string>();

  function add(path: string): void {
    if (seen.has(path)) return;
    seen.add(path);
    const text = read(path);
    for (const [, typeOnly = "", list, relative] of text.matchAll(importStatement)) {
      const from = posix.join(posix.dirname(path), relative);
      const names = list.split(",").flatMap((name) => (name.trim() ? typeOnly + name.trim() : []));
      if (isInner(from)) add(from);
      else outer.set(from, new Set([...(outer.get(from) ?? []), ...names]));
    }
    const body = text.replace(importStatement, "").trim();
    const own = path === root ? body : body.replace(/^export /gm, "");
    bodies.push(`// ${posix.relative(folder, path)}.ts\n\n${own}`);
  }

  add(root);
  const imports = [...outer].map(([from, names]) => {
    const list = [...names].sort().join(", ");
    const isTypeOnly = [...names].every((name) => name.startsWith("type "));
    const clause = isTypeOnly ? `type { ${list.replaceAll("type ", "")} }` : `{ ${list} }`;
    const line = `import ${clause} from "${specifier(root, from)}";`;
    return line.length <= 100 ? line : line.replace(/(?<=[{,]) /g, "\n  ").replace(" }", ",\n}");
  });
  return `${[imports.join("\n"), ...bodies].join("\n\n")}\n`;
}

export function runtimeSource(path: string): string {
  return joinedModules.includes(path) ? joined(path) : read(path);
}
