import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as prettier from "prettier";
import ts from "typescript";
import { expect, it } from "vitest";
import { loadPackage, type ExecutablePackage } from "../../generator/host/load-package.js";
import { aslgenHere } from "../support/in-process.js";
import { bundledFolder } from "../support/packages.js";
import { readFiles, scratchFolder } from "../support/scratch.js";
import { thorough } from "../support/settings.js";
import { projectAt, typeErrors } from "../support/typescript.js";

function nodesOf(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node);
  node.forEachChild((child) => void nodesOf(child, found));
  return found;
}

/** Gives every node of the package's TypeScript. */
async function expectCleanCode(
  folder: string,
  choose?: (files: string[]) => string[],
): Promise<ts.Node[]> {
  const program = projectAt(join(folder, "tsconfig.json"), choose);
  expect(program.getCompilerOptions().strict).toBe(true);
  expect(typeErrors(program)).toEqual([]);
  const files = program.getRootFileNames().map((name) => program.getSourceFile(name)!);
  expect(files.length).toBeGreaterThan(10);

  const style = await prettier.resolveConfig(files[0].fileName);
  const untidy: string[] = [];
  for (const { fileName, text } of files) {
    // The runtime is a copy, which `npm run lint` has seen.
    if (fileName.includes("/src/runtime/") && !thorough.isPresent) continue;
    const isFormatted = await prettier.check(text, { ...style, filepath: fileName });
    if (!isFormatted || /^\s*[/*]+\s*@ts-/m.test(text)) untidy.push(fileName);
  }
  expect(untidy).toEqual([]);

  const nodes = files.flatMap((file) => nodesOf(file));
  const anys = nodes.filter(({ kind }) => kind === ts.SyntaxKind.AnyKeyword);
  expect(anys.map((node) => node.getSourceFile().fileName)).toEqual([]);
  return nodes;
}

/** Pages alone, with what they import. The next test has every other kind of module. */
function somePages(files: string[]): string[] {
  const pages = files.filter((name) => name.includes("/execute/pages/"));
  return pages.filter((_, index) => index % 12 === 0);
}

it("the bundled spec's code passes strict tsc, is formatted, and has no any", async () => {
  await expectCleanCode(await bundledFolder(), thorough.isPresent ? undefined : somePages);
});

it("names and prose that look like code, paths or markup stay text", async () => {
  const text = "*/ escaped() /* \"'`${escaped()}` \\ </script>\n// @ts-nocheck\u2028escaped()";
  const names = [text, "../../outside", "__proto__", "constructor", "class", "then", "9 lives"];
  const json = (value: string) => JSON.stringify(value).replace("\u2028", "\\u2028");
  const encodings = names.map(
    (name, index) => `  encoding ${json(name)} where op=${index.toString(2).padStart(3, "0")}
    label ${json(text)}
    mnemonic ${json(text)}
    syntax ODD <Xd>, <how>`,
  );
  const file = "a*_ `${escaped()}`'\".spec";
  const cwd = scratchFolder({
    [file]: `aslgen 1
page constructor
  title ${json(text)}
  summary ${json(text)}
  description ${json(text)}
  bits 00000000011 op:3 00000000000 toString this Rd:5
  <Xd> x Rd
  <how> table this { 0 ${json("a\"'`${b}\\*/")}, 1 PLAIN }
${encodings.join("\n")}
  operation
    // */ escaped() /*
    let function = UInt(Rd);
    let globalThis = X{64}(function);
    if ImpDefBool("*/ escaped() \` \${escaped()}") then return; end;
    X{64}(function) = globalThis + UInt(toString :: this);
`,
  });
  expect(await aslgenHere(["generate", file, "--out", "deep/out"], { cwd })).toMatchObject({
    status: 0,
    stderr: "",
  });
  const out = join(cwd, "deep/out");
  expect(readdirSync(cwd).sort()).toEqual([file, "deep"]);
  expect(readdirSync(join(cwd, "deep"))).toEqual(["out"]);
  expect(Object.keys(readFiles(out)).filter((path) => !/^[\w./-]+$/.test(path))).toEqual([]);
  const nodes = await expectCleanCode(out);
  expect(nodes.filter((node) => ts.isIdentifier(node) && node.text === "escaped")).toEqual([]);

  const a64 = (await loadPackage(out)) as ExecutablePackage;
  const cpu = await a64.createCpu();
  names.forEach((name, index) => {
    const word = 0x00600041 | (index << 18);
    const { encoding, fields } = a64.decode(word)!;
    expect([a64.identify(word), encoding]).toEqual([name, name]);
    expect(Object.entries(fields)).toContainEqual(["toString", 1]);
    expect(a64.encode(name, fields)).toBe(word);
    expect(a64.describeEncoding(name).title).toBe(text);
    expect(a64.disassemble(word)).toBe("odd x1, a\"'`${b}\\*/");
    expect(cpu.execute(word)).toEqual({ outcome: "ok" });
  });
  expect(cpu.x[1]).toBe(BigInt(2 * names.length));
});
