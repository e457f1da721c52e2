// The modules that a package's user imports.
import type { Module } from "../emit/common/module.js";

export const entryPath = "index";

const engineLoader = `async function loadEngine() {
  const [{ engineFor }, { semantics }] = await Promise.all([import("./runtime/engine/engine.js"), import("./lift/semantics.js")]);
  return engineFor(semantics);
}`;

/** A plain package is the reference for the engine too, so it has none. */
const createCpuModule = (hasEngine: boolean): Module => ({
  path: "create-cpu",
  imports: ["Cpu", "CpuOptions", "Memory", "PagedMemory"].map((name) => ({
    name,
    from: "runtime/index",
    typeOnly: true,
  })),
  statements: [
    `/** Makes a processor. Execution code is loaded now, not when the package is imported. */
    export async function createCpu<M extends Memory = PagedMemory>(options?: CpuOptions<M>): Promise<Cpu<M>> {
      const [{ Cpu }, { instructionSet }] = await Promise.all([import("./runtime/cpu/cpu.js"), import("./execute/instruction-set.js")]);
      return Cpu.create(instructionSet, options${hasEngine ? ", loadEngine" : ""});
    }`,
    ...(hasEngine ? [engineLoader] : []),
  ],
});

const decodingExports = [
  `export { identify } from "./identify.js";`,
  `export { decode } from "./decode.js";`,
  `export { disassemble } from "./text/disassemble.js";`,
  `export { assemble, assembleWord } from "./assembly/assemble.js";`,
  `export { disassembleBuffer } from "./text/disassemble-buffer.js";`,
  `export { encode } from "./encode.js";`,
  `export { describeEncoding, encodingNames } from "./encodings.js";`,
];

const executionExports = [
  `export { effects } from "./effects.js";`,
  `export { inspect } from "./inspect.js";`,
  `export { createCpu } from "./create-cpu.js";`,
  `export { createEvaluator, createLifter } from "./create-lifter.js";`,
];

const typeExports = [
  `export type { Decoded, EncodingName, FieldsOf, Instruction, Instructions } from "./instructions.js";`,
  `export * from "./runtime/index.js";`,
];

export function entryModules(execute: boolean, optimise: boolean): Module[] {
  const exports = [...decodingExports, ...(execute ? executionExports : []), ...typeExports];
  const index = { path: entryPath, imports: [], statements: [exports.join("\n")] };
  return execute ? [index, createCpuModule(optimise)] : [index];
}
