import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { eraseTypes } from "../../generator/package/erase-types.js";
import { filesIn } from "../support/cache.js";
import { bundledFolder } from "../support/packages.js";

test.each([
  ['import { a, type B, c } from "./x.js";', 'import { a, c } from "./x.js";'],
  ['import type { A } from "./x.js";\n/** A. */\ninterface B {}\nlet c: A;', "let c;"],
  ["function f<T>(a?: T, b: () => void = g<T>()): T {}", "function f(a, b = g()) {}"],
  ['const a = (b as C).d! ? "e: F" : (g): H => 1;', 'const a = (b).d ? "e: F" : (g) => 1;'],
  ["class A {}", undefined],
  ["enum A {}", undefined],
])("%j", (code, script) => expect(eraseTypes(code)).toBe(script));

test("every script of a package is what esbuild makes of its source", async () => {
  const folder = await bundledFolder();
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  const compact = (path: string, loader: "ts" | "js") =>
    transformSync(readFileSync(join(folder, path), "utf8"), {
      loader,
      tsconfigRaw,
      minifyWhitespace: true,
    }).code;
  // Classes go through TypeScript, which orders their fields in another way.
  const hasClass = (path: string) =>
    /^(export )?class /m.test(readFileSync(join(folder, "src", path), "utf8"));
  const sources = filesIn(join(folder, "src")).filter((path) => !hasClass(path));
  expect(sources.length).toBeGreaterThan(100);
  for (const path of sources) {
    const script = compact(join("lib", path.replace(/\.ts$/, ".js")), "js");
    expect(script, path).toBe(compact(join("src", path), "ts") || "export{};\n");
  }
});
