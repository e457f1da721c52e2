import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { joinedScripts } from "../../generator/package/join-scripts.js";
import { scratchFolder } from "../support/scratch.js";

const script = (...lines) => `// Header.\n\n${lines.join("\n")}\n`;

/** Two pages with a constant of one name, and two shared modules that call each other. */
const packageWith = (second) => ({
  "lib/runtime/bits.js": script("export const one = 1;"),
  "lib/execute/shared/even.js": script(
    'import { Odd } from "./odd.js";',
    "export function Even(n) { return n === 0 || Odd(n - 1); }",
  ),
  "lib/execute/shared/odd.js": script(
    'import { Even } from "./even.js";',
    'import {\n  one,\n} from "../../runtime/bits.js";',
    "export function Odd(n) { return n !== 0 && Even(n - one); }",
  ),
  "lib/execute/pages/a.js": script(
    'import { Even } from "../shared/even.js";',
    "const LIMIT = 4;",
    "export function A() { return Even(LIMIT); }",
  ),
  "lib/execute/pages/b.js": script(
    "const LIMIT = 7;",
    `export function ${second}() { return LIMIT; }`,
  ),
  "lib/execute/groups/all.js": script(
    'import { A } from "../pages/a.js";',
    `import { ${second} } from "../pages/b.js";`,
    `export const $functions = new Map([["a", A], ["b", ${second}]]);`,
  ),
  "lib/execute/joined/all.js": script("what an earlier run left"),
});

test.each([
  ["B", ["../../runtime/bits.js"]],
  ["Odd", ["../groups/all.js"]],
])("a group with an encoding named %s imports %j, and gives its functions", async (name, from) => {
  const files = packageWith(name);
  const [[path, text], ...others] = joinedScripts(new Map(Object.entries(files)));
  expect([path, others]).toEqual(["lib/execute/joined/all.js", []]);
  expect(Array.from(text.matchAll(/from "(.*)"/g), (match) => match[1])).toEqual(from);

  const folder = scratchFolder({ ...files, [path]: text, "package.json": '{"type":"module"}' });
  const { $functions } = await import(pathToFileURL(join(folder, path)).href);
  expect([$functions.get("a")(), $functions.get("b")()]).toEqual([true, 7]);
});
