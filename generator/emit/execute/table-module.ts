// The table that leads from an encoding to the module that executes it.
import type { Module, Omission } from "../common/module.js";
import { identifier } from "../common/names.js";
import { GLOBALS_MODULE } from "../common/code/expression-code.js";

export interface PageEntry {
  readonly name: string;
  /** Relative to the index module, without extension. */
  readonly file: string;
  readonly encodings: readonly string[];
}

/** A key that is data whatever its text, `__proto__` included. */
const key = (name: string): string => (name === "__proto__" ? `["${name}"]` : JSON.stringify(name));

/** Gives a page's functions under the names of their encodings, which need not be identifiers. */
function loader(file: string, encodings: readonly string[]): string {
  const load = `import(${JSON.stringify(`./${file}.js`)})`;
  if (encodings.every((name) => identifier(name) === name)) return `() => ${load}`;
  const members = encodings.map((name) => `[${JSON.stringify(name)}, page.${identifier(name)}]`);
  return `() => ${load}.then((page) => new Map([${members.join(", ")}]))`;
}

export function tableModule(pages: readonly PageEntry[], unsupported: readonly Omission[]): Module {
  const entries = pages.map(
    ({ name, file, encodings }) =>
      `${key(name)}: { encodings: ${JSON.stringify(encodings)}, load: ${loader(file, encodings)} },`,
  );
  const reasons = unsupported.map(({ name, cause }) => `${key(name)}: ${JSON.stringify(cause)},`);
  return {
    path: "execute/instruction-set",
    imports: [
      { name: "identify", from: "identify" },
      { name: "createGlobals", from: GLOBALS_MODULE },
      { name: "InstructionSet", from: "runtime/cpu/instruction-set", typeOnly: true },
    ],
    statements: [
      `export const instructionSet: InstructionSet = {\nidentify,\ncreateGlobals,\npages: {\n${entries.join("\n")}\n},\nunsupported: {\n${reasons.join("\n")}\n},\n};`,
    ],
  };
}
