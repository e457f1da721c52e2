import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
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
  const compact = async (path: string, loader: "ts" | "js") => {
    const options = { loader, tsconfigRaw, minifyWhitespace: true };
    return (await transform(readFileSync(join(folder, path), "utf8"), options)).code;
  };
  // Classes go through TypeScript, which orders their fields in another way. Joined scripts hold others.
  const hasClass = (path: string) =>
    /^(export )?class /m.test(readFileSync(join(folder, "src", path), "utf8"));
  const sources = filesIn(join(folder, "src")).filter(
    (path) => !hasClass(path) && !path.includes("joined"),
  );
  expect(sources.length).toBeGreaterThan(100);
  for (const path of sources) {
    const script = await compact(join("lib", path.replace(/\.ts$/, ".js")), "js");
    expect(script, path).toBe((await compact(join("src", path), "ts")) || "export{};\n");
  }
});
