// The table that leads from an encoding to the module that executes it. A bundler makes a request of
// every module that can be loaded alone, so package.json gives it a table of a few groups of pages.
import type { Block } from "../../compile/ir/ir.js";
import { searchThroughCalls } from "../../compile/ir/reach.js";
import type { Module, Omission } from "../common/module.js";
import { identifier } from "../common/names.js";
import { GLOBALS_MODULE } from "../common/code/expression-code.js";

export interface PageEntry {
  readonly name: string;
  /** Relative to the index module, without extension. */
  readonly file: string;
  readonly encodings: readonly string[];
  readonly group: string;
}

export const TABLE_MODULE = "execute/instruction-set";
export const GROUPED_TABLE_MODULE = "execute/instruction-set-in-groups";

/** A page is in the first group whose registers it uses, so that a lazy CPU loads none that it has no use for. */
const GROUPS = { matrix: ["za", "zt"], scalable: ["z", "p"], simd: ["v"] };

const stateUsed = searchThroughCalls((expr) => (expr.op === "state" ? expr.state.name : undefined));

export function groupOf(body: Block): string {
  const used = stateUsed(body);
  const found = Object.entries(GROUPS).find(([, files]) => files.some((file) => used.has(file)));
  return found?.[0] ?? "general";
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

const entryCode = (name: string, encodings: readonly string[], load: string): string =>
  `${key(name)}: { encodings: ${JSON.stringify(encodings)}, load: ${load} },`;

function groupModule(group: string, pages: readonly PageEntry[]): Module {
  const imports = pages.flatMap(({ file, encodings }) =>
    encodings.map((name) => ({ name: identifier(name), from: `execute/${file}` })),
  );
  const members = pages.flatMap(({ encodings }) =>
    encodings.map((name) => `[${JSON.stringify(name)}, ${identifier(name)}]`),
  );
  return {
    path: `execute/groups/${group}`,
    imports: [...imports, { name: "Translate", from: "runtime/cpu/core", typeOnly: true }],
    statements: [`export const $functions = new Map<string, Translate>([${members.join(", ")}]);`],
  };
}

export function tableModules(
  pages: readonly PageEntry[],
  unsupported: readonly Omission[],
): Module[] {
  const groups = [...new Set(pages.map(({ group }) => group))].sort();
  const pagesOf = (name: string): PageEntry[] => pages.filter(({ group }) => group === name);
  const byPage = pages.map(({ name, file, encodings }) =>
    entryCode(name, encodings, loader(file, encodings)),
  );
  const byGroup = groups.map((group) =>
    entryCode(
      group,
      pagesOf(group).flatMap(({ encodings }) => encodings),
      `() => import("./groups/${group}.js").then((group) => group.$functions)`,
    ),
  );
  return [
    tableModule(TABLE_MODULE, byPage, unsupported),
    tableModule(GROUPED_TABLE_MODULE, byGroup, unsupported),
    ...groups.map((group) => groupModule(group, pagesOf(group))),
  ];
}

function tableModule(
  path: string,
  entries: readonly string[],
  unsupported: readonly Omission[],
): Module {
  const reasons = unsupported.map(({ name, cause }) => `${key(name)}: ${JSON.stringify(cause)},`);
  return {
    path,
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
