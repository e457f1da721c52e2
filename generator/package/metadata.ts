// The files of a package that are not code.
import { GROUPED_TABLE_MODULE, TABLE_MODULE } from "../emit/execute/table-module.js";
import type { Spec } from "../model/spec.js";
import { InputError } from "../source/diagnostics.js";
import { entryPath } from "./entry.js";
import { isFromArm } from "./header.js";
import { declarationFile, scriptFile, style } from "./layout.js";

export const defaultName = "a64";

const compilerOptions = {
  target: "ES2022",
  lib: ["ES2023"],
  module: "NodeNext",
  types: [],
  strict: true,
  verbatimModuleSyntax: true,
  noEmit: true,
};

const notice = `This package was generated from Arm's machine-readable specification of A64.

Arm's licence, which is in notice.xml of the download, stays with what is generated from it.
Read it before you pass this package on. aslgen grants no rights to Arm's material.

The files in src/runtime and lib/runtime are aslgen's own, under the MIT licence.
`;

export function requirePackageName(name: string): void {
  if (name.length > 214 || !/^(@[a-z\d][\w.-]*\/)?[a-z\d][a-z\d_.-]*$/.test(name)) {
    throw new InputError(
      `npm does not take "${name}" as a package's name: write it like a64 or @scope/a64`,
    );
  }
}

function json(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

export function metadataFiles(spec: Spec, name: string): [path: string, text: string][] {
  const [types, script] = [declarationFile, scriptFile].map((file) => `./${file(entryPath)}`);
  const isArms = isFromArm(spec);
  const packageJson = {
    name,
    version: "1.0.0",
    description: `A64 instructions from ${spec.inputs.map((input) => input.name).join(", ")}`,
    // `private` keeps a stray `npm publish` from passing on what is Arm's.
    ...(isArms && { license: "SEE LICENSE IN NOTICE", private: true }),
    type: "module",
    sideEffects: false,
    main: script,
    types,
    exports: { ".": { types, default: script }, "./package.json": "./package.json" },
    browser: { [`./${scriptFile(TABLE_MODULE)}`]: `./${scriptFile(GROUPED_TABLE_MODULE)}` },
    prettier: style,
  };
  const files: [string, string][] = [
    ["package.json", json(packageJson)],
    ["tsconfig.json", json({ compilerOptions, include: ["src"] })],
  ];
  return isArms ? [...files, ["NOTICE", notice]] : files;
}
