// The modules that hold a package's semantics, and the two functions that load them.
import type { Semantics } from "../../../runtime/lift/semantics.js";
import type { Module } from "../common/module.js";

export type Entry = readonly [name: string, json: string];

/** Single quotes, so that the JSON's own need no escapes. */
function literal(json: string): string {
  return `'${json.replace(/[\\']/g, "\\$&").replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`)}'`;
}

function textsModule(table: string, entries: readonly Entry[]): Module {
  const rows = entries.map(([name, json]) => `[${JSON.stringify(name)}, ${literal(json)}],`);
  return {
    path: `lift/${table}`,
    imports: [{ name: "Texts", from: "runtime/lift/semantics", typeOnly: true }],
    statements: [`// prettier-ignore\nexport const ${table}: Texts = [\n${rows.join("\n")}\n];`],
  };
}

const loaders: Module = {
  path: "create-lifter",
  imports: [
    { name: "effects", from: "effects" },
    { name: "Evaluator", from: "runtime/lift/evaluator", typeOnly: true },
    { name: "Lifter", from: "runtime/lift/form", typeOnly: true },
    { name: "LifterOptions", from: "runtime/lift/form", typeOnly: true },
  ],
  statements: [
    `/** Makes a function that gives what a word does. The semantics are loaded now, not before. */
    export async function createLifter(options?: LifterOptions): Promise<Lifter> {
      const [{ lifterFor }, { semantics }] = await Promise.all([import("./runtime/lift/lifter.js"), import("./lift/semantics.js")]);
      return lifterFor(semantics, effects, options);
    }`,
    `/** Makes a function that runs lifted statements on a CPU of this package. */
    export async function createEvaluator(): Promise<Evaluator> {
      const [{ evaluatorFor }, { semantics }] = await Promise.all([import("./runtime/lift/evaluator.js"), import("./lift/semantics.js")]);
      return evaluatorFor(semantics);
    }`,
  ],
};

export function liftModules(
  encodings: readonly Entry[],
  functions: readonly Entry[],
  floatingPoint: Pick<Semantics, "helpers" | "ownHelpers" | "roundings">,
): Module[] {
  const semantics: Module = {
    path: "lift/semantics",
    imports: [
      { name: "identify", from: "identify" },
      { name: "encodings", from: "lift/encodings" },
      { name: "functions", from: "lift/functions" },
      { name: "Semantics", from: "runtime/lift/semantics", typeOnly: true },
    ],
    statements: [
      `export const semantics: Semantics = { identify, encodings, functions, ${JSON.stringify(floatingPoint).slice(1, -1)} };`,
    ],
  };
  return [
    textsModule("encodings", encodings),
    textsModule("functions", functions),
    semantics,
    loaders,
  ];
}
