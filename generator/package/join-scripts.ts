// Node spends a millisecond on each module, which comes to seconds for a release's pages. So the
// script of a group of pages also exists as one file, with all the execution code that it imports.
import { posix } from "node:path";
import { GROUPS_FOLDER, JOINED_FOLDER } from "../emit/execute/table-module.js";
import { scriptFile, specifier } from "./layout.js";

const importStatement = /^import \{([^}]*)\} from "(.*)\.js";\n/gm;
const exportedFunction = /^export function ([\w$]+)/gm;

const isJoined = (module: string): boolean => /^execute\/(pages|shared)\//.test(module);

/** `undefined` where two modules give one name, as an encoding that is named like a function does. */
function joined(
  group: string,
  path: string,
  scriptOf: (module: string) => string,
): string | undefined {
  const origins = new Map<string, string>();
  const modules = new Set([group]);
  const bodies: string[] = [];
  let clashes = false;
  const note = (name: string, origin: string): void => {
    clashes ||= (origins.get(name) ?? origin) !== origin;
    origins.set(name, origin);
  };

  for (const module of modules) {
    const script = scriptOf(module);
    for (const [, list, relative] of script.matchAll(importStatement)) {
      const from = posix.join(posix.dirname(module), relative);
      for (const name of list.match(/[\w$]+/g) ?? []) note(name, from);
      if (isJoined(from)) modules.add(from);
    }
    for (const [, name] of script.matchAll(exportedFunction)) note(name, module);
    const code = script.slice(script.indexOf("\n\n")).replace(importStatement, "").trim();
    bodies.push(code.replace(exportedFunction, "$1 = function"));
  }
  if (clashes) return undefined;

  const namesFrom = (isOrigin: (module: string) => boolean): string =>
    [...origins].flatMap(([name, origin]) => (isOrigin(origin) ? name : [])).join(", ");
  const declarations = [...new Set(origins.values())]
    .filter((from) => !modules.has(from))
    .map(
      (from) => `import { ${namesFrom((each) => each === from)} } from "${specifier(path, from)}";`,
    )
    .concat(`let ${namesFrom((each) => modules.has(each))};`);
  // Each in a block, since modules name their constants alike.
  const [table, ...inner] = bodies;
  return [declarations.join("\n"), ...inner.map((body) => `{\n${body}\n}`), table].join("\n\n");
}

/** New texts for the joined scripts among a package's files. */
export function joinedScripts(files: ReadonlyMap<string, string>): [name: string, text: string][] {
  const folder = posix.dirname(scriptFile(`${JOINED_FOLDER}/group`));
  return [...files].flatMap(([name, text]): [string, string][] => {
    if (posix.dirname(name) !== folder) return [];
    const [group, path] = [GROUPS_FOLDER, JOINED_FOLDER].map(
      (parent) => `${parent}/${posix.basename(name, ".js")}`,
    );
    const code =
      joined(group, path, (module) => files.get(scriptFile(module))!) ??
      `export { $functions } from "${specifier(path, group)}";`;
    return [[name, `${text.slice(0, text.indexOf("\n\n"))}\n\n${code}\n`]];
  });
}
