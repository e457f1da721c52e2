// The table that leads from an encoding to the module that executes it. A bundler makes a request of
// every module that can be loaded alone, so package.json gives it a table of a few groups of pages.
// Elsewhere a group comes from one joined script when all of it is wanted.
import { posix } from "node:path";
import type { Block } from "../../compile/ir/ir.js";
import { statesOf } from "../../compile/ir/reach.js";
import type { Module, Omission } from "../common/module.js";
import type { Page } from "../../model/spec.js";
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
export const GROUPS_FOLDER = "execute/groups";
/** Its modules give what the groups do. `package/join-scripts.ts` makes their scripts. */
export const JOINED_FOLDER = "execute/joined";

/** Every program needs most of this group, so it is always loaded whole. */
const BASE_GROUP = "base";

/** Any other page is in the first group whose registers it uses, so that a lazy CPU loads none that it has no use for. */
const GROUPS = { matrix: ["za", "zt"], scalable: ["z", "p"], simd: ["v"] };

export function groupOf({ encodings }: Page, body: Block): string {
  const used = new Set(Array.from(statesOf(body), ({ name }) => name));
  // Ordinary code moves data through the registers of floating point, without computing in it.
  const isGiven = (feature: string): boolean => feature === "FEAT_FP" && !used.has("fpcr");
  if (encodings.some(({ features }) => features.flat().every(isGiven))) return BASE_GROUP;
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
    path: `${GROUPS_FOLDER}/${group}`,
    imports: [...imports, { name: "Translate", from: "runtime/cpu/core", typeOnly: true }],
    statements: [`export const $functions = new Map<string, Translate>([${members.join(", ")}]);`],
  };
}

function joinedModule(group: string): Module {
  return {
    path: `${JOINED_FOLDER}/${group}`,
    imports: [],
    statements: [`export { $functions } from "../groups/${group}.js";`],
  };
}

const groupLoader = (folder: string, group: string): string =>
  `() => import("./${posix.basename(folder)}/${group}.js").then((group) => group.$functions)`;

export function tableModules(
  pages: readonly PageEntry[],
  unsupported: readonly Omission[],
): Module[] {
  const groups = [...new Set(pages.map(({ group }) => group))].sort();
  const pagesOf = (name: string): PageEntry[] => pages.filter(({ group }) => group === name);
  const groupEntry = (folder: string, group: string): string =>
    entryCode(
      `${group} pages`,
      pagesOf(group).flatMap(({ encodings }) => encodings),
      groupLoader(folder, group),
    );
  const byPage = [
    ...(groups.includes(BASE_GROUP) ? [groupEntry(JOINED_FOLDER, BASE_GROUP)] : []),
    ...pages
      .filter(({ group }) => group !== BASE_GROUP)
      .map(({ name, file, encodings }) => entryCode(name, encodings, loader(file, encodings))),
  ];
  const loaders = (folder: string): string[] => groups.map((group) => groupLoader(folder, group));
  const byGroup = groups.map((group) => groupEntry(GROUPS_FOLDER, group));
  return [
    tableModule(TABLE_MODULE, byPage, loaders(JOINED_FOLDER), unsupported),
    tableModule(GROUPED_TABLE_MODULE, byGroup, loaders(GROUPS_FOLDER), unsupported),
    ...groups.flatMap((group) => [groupModule(group, pagesOf(group)), joinedModule(group)]),
  ];
}

function tableModule(
  path: string,
  entries: readonly string[],
  groups: readonly string[],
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
      `export const instructionSet: InstructionSet = {\nidentify,\ncreateGlobals,\npages: {\n${entries.join("\n")}\n},\ngroups: [\n${groups.join(",\n")}\n],\nunsupported: {\n${reasons.join("\n")}\n},\n};`,
    ],
  };
}
