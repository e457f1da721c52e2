import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript";
import typescript from "typescript-eslint";

/** The parts of generator/ in the order of the pipeline. Each may import only from those before it. */
const pipeline = [
  ...["source", "asl", "model", "read", "compile", "emit"],
  ...["package", "host", "reports", "api", "cli"],
];

/** The same for runtime/. */
const runtimeParts = ["asl", "isa", "cpu", "lift", "engine"];

/** Why one file may not import another, if it may not. Both are paths from the project's root. */
function objection(importer, imported) {
  const [from, to] = [importer, imported].map((path) => path.split(sep));
  if (to[0] === "test" || (from[0] === "runtime" && to[0] !== "runtime"))
    return `${from[0]}/ may not import from ${to[0]}/`;
  if (from[0] !== to[0] || importer === join("runtime", "index.ts")) return undefined;
  const order = from[0] === "runtime" ? runtimeParts : pipeline;
  const stranger = [from[1], to[1]].find((part) => !order.includes(part));
  if (stranger) return `${from[0]}/${stranger} has no place in the order in eslint.config.js`;
  if (order.indexOf(to[1]) > order.indexOf(from[1])) return `${to[1]} comes after ${from[1]}`;
  if (from[1] === "emit" && to[1] === "emit" && ![from[2], "common"].includes(to[2]))
    return "emitters share code through emit/common";
  return undefined;
}

function importsOf(file) {
  const text = existsSync(file) ? readFileSync(file, "utf8") : "";
  return ts
    .preProcessFile(text)
    .importedFiles.flatMap(({ fileName }) => sourceOf(file, fileName) ?? []);
}

function sourceOf(importer, specifier) {
  if (!specifier.startsWith(".")) return undefined;
  return resolve(dirname(importer), specifier.replace(/\.js$/, ".ts"));
}

const knownImports = new Map();

/** Whether imports lead from one file to another. Those of types count too. */
function reaches(start, goal) {
  const seen = new Set([start]);
  for (const file of seen) {
    if (!knownImports.has(file)) knownImports.set(file, importsOf(file));
    for (const next of knownImports.get(file)) seen.add(next);
  }
  return seen.has(goal);
}

const oneWayImports = {
  create(context) {
    const fromRoot = (file) => relative(import.meta.dirname, file);
    function check({ source }) {
      const imported =
        typeof source?.value === "string" && sourceOf(context.filename, source.value);
      if (!imported) return;
      const message =
        objection(fromRoot(context.filename), fromRoot(imported)) ??
        (reaches(imported, context.filename) && "this import closes a circle");
      if (message) context.report({ node: source, message });
    }
    return {
      "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check,
    };
  },
};

export default defineConfig(
  { ignores: ["dist", "generated", "build"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["generator/**", "runtime/**"].map((folder) => `${folder}/*.ts`),
    plugins: { aslgen: { rules: { "one-way-imports": oneWayImports } } },
    rules: { "aslgen/one-way-imports": "error" },
  },
  {
    // Generated packages carry the runtime into browsers.
    files: ["runtime/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex: "^(?!\\.)" }] }],
      "no-restricted-globals": ["error", "process", "Buffer", "require"],
    },
  },
);
