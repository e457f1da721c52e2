// Turns a module into text. This is what loads ts-morph and prettier, in each thread that uses it.
import type { CompilerOptions, ImportDeclarationStructure } from "ts-morph";
import type { Module } from "../emit/common/module.js";
import { eraseTypes } from "./erase-types.js";
import { Formatter } from "./format.js";
import { specifier } from "./layout.js";
import { printStructure, StructureKind, ts } from "./ts-morph.js";

/** Each gives the text of one or more files. */
export type Task =
  | { readonly kind: "render"; readonly header: string; readonly module: Module }
  | { readonly kind: "transpile" | "declare"; readonly header: string; readonly code: string };

const compilerOptions: CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  newLine: ts.NewLineKind.LineFeed,
  verbatimModuleSyntax: true,
};

function importsOf({ path, imports }: Module): ImportDeclarationStructure[] {
  const sources = [...new Set(imports.map(({ from }) => from))].sort();
  return sources.map((source) => {
    const symbols = imports.filter(({ from }) => from === source);
    const values = new Set(symbols.filter(({ typeOnly }) => !typeOnly).map(({ name }) => name));
    const names = [...new Set(symbols.map(({ name }) => name))].sort();
    return {
      kind: StructureKind.ImportDeclaration,
      moduleSpecifier: specifier(path, source),
      isTypeOnly: values.size === 0,
      namedImports: names.map((name) => ({
        name,
        isTypeOnly: values.size > 0 && !values.has(name),
      })),
    };
  });
}

const formatter = new Formatter();

async function sourceOf(module: Module): Promise<string> {
  // Printed from structures, because a ts-morph source file would parse the text for nothing.
  const imports = importsOf(module).map((declaration) => printStructure(declaration));
  const parts = module.statements.map((part) =>
    typeof part === "string" ? part : printStructure(part),
  );
  try {
    return await formatter.format([imports.join("\n"), ...parts]);
  } catch (cause) {
    throw new Error(`the code for ${module.path} does not parse: ${String(cause)}`, { cause });
  }
}

function scriptOf(code: string): string {
  const script = eraseTypes(code) ?? ts.transpileModule(code, { compilerOptions }).outputText;
  return script || "export {};\n";
}

/** A module of nothing but types, which may be a very long one, declares itself. */
function declarationsOf(code: string): string {
  if (eraseTypes(code) === "") return `${code}\nexport {};\n`;
  return ts.transpileDeclaration(code, { compilerOptions }).outputText;
}

export async function perform(task: Task): Promise<string[]> {
  const withHeader = (code: string): string => `${task.header}\n\n${code}`;
  switch (task.kind) {
    case "render": {
      const code = await sourceOf(task.module);
      return [withHeader(code), withHeader(scriptOf(code))];
    }
    case "transpile":
      return [withHeader(task.code), withHeader(scriptOf(task.code))];
    case "declare":
      return [withHeader(declarationsOf(task.code))];
  }
}
