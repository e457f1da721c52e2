// The modules that tie execution together: the table of pages, and the spec's global variables.
import type { Block, State } from "../compile/ir/ir.js";
import { forEachExpr } from "../compile/ir/walk.js";
import type { Module } from "../emit/module.js";
import { identifier } from "../emit/names.js";
import { ExpressionCode, GLOBALS_MODULE, typeName, type Target } from "./expression-code.js";
import { LocalNames, ModuleScope } from "./scope.js";

export interface PageEntry {
  readonly name: string;
  /** Relative to the index module, without extension. */
  readonly file: string;
  readonly encodings: readonly string[];
}

export function collectGlobals(body: Block, found: Set<State>): void {
  forEachExpr(
    body,
    (expr) => expr.op === "state" && expr.state.owner === "globals" && found.add(expr.state),
  );
}

export function globalsModule(globals: ReadonlySet<State>, target: Target): Module {
  const scope = new ModuleScope(GLOBALS_MODULE, () => GLOBALS_MODULE);
  const code = new ExpressionCode(scope, new LocalNames([]), target);
  const sorted = [...globals].sort((a, b) => (a.name < b.name ? -1 : 1));
  const members = sorted.map(
    ({ name, representation, length }) =>
      `${identifier(name)}: ${typeName(representation, scope)}${length === undefined ? "" : "[]"};`,
  );
  const values = sorted.map(({ name, representation, length, initial, width }) => {
    const value =
      representation === "vector"
        ? code.runtime("vector", "lastingVector", code.as(initial, "bigint"), String(width))
        : code.as(initial, representation);
    return `${identifier(name)}: ${length === undefined ? value : code.array(length, value)}`;
  });
  return scope.module([
    `/** The pseudocode's global variables. */\nexport type Globals = {\n${members.join("\n")}\n};`,
    `export function createGlobals(): Globals {\nreturn { ${values.join(", ")} };\n}`,
  ]);
}

/** A key that is data whatever its text, `__proto__` included. */
const key = (name: string): string => (name === "__proto__" ? `["${name}"]` : JSON.stringify(name));

export function tableModule(
  pages: readonly PageEntry[],
  unsupported: ReadonlyMap<string, string>,
): Module {
  const entries = pages.map(
    ({ name, file, encodings }) =>
      `${key(name)}: { encodings: ${JSON.stringify(encodings)}, load: () => import(${JSON.stringify(`./${file}.js`)}) },`,
  );
  const reasons = [...unsupported].map(
    ([name, reason]) => `${key(name)}: ${JSON.stringify(reason)},`,
  );
  return {
    path: "execute/instruction-set",
    imports: [
      { name: "identify", from: "identify" },
      { name: "createGlobals", from: GLOBALS_MODULE },
      { name: "InstructionSet", from: "runtime/instruction-set", typeOnly: true },
    ],
    statements: [
      `export const instructionSet: InstructionSet = {\nidentify,\ncreateGlobals,\npages: {\n${entries.join("\n")}\n},\nunsupported: {\n${reasons.join("\n")}\n},\n};`,
    ],
  };
}
