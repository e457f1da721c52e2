import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Cpu, CpuOptions, Memory, PagedMemory } from "../../runtime/cpu/cpu.js";
import type { Assemble, AssembleWord } from "../../runtime/isa/assembly/types.js";
import type { AnyInstruction } from "../../runtime/isa/decoding.js";
import type { EncodingDescription } from "../../runtime/isa/description.js";
import type { Effects } from "../../runtime/isa/effects.js";
import type { Inspect } from "../../runtime/isa/inspect.js";
import type { DisassembleBuffer } from "../../runtime/isa/text-buffer.js";
import type { Disassemble } from "../../runtime/isa/text.js";
import type { Evaluator } from "../../runtime/lift/evaluator.js";
import type { Lifter, LifterOptions } from "../../runtime/lift/form.js";
import { bundledPath } from "../source/paths.js";
import { InputError } from "../source/diagnostics.js";

export type CreateCpu = <M extends Memory = PagedMemory>(
  options?: CpuOptions<M>,
) => Promise<Cpu<M>>;

/** Any generated package. One made with `--no-execute` lacks the optional members. */
export interface GeneratedPackage {
  readonly identify: (word: number) => string | undefined;
  readonly decode: (word: number) => AnyInstruction | undefined;
  readonly disassemble: Disassemble;
  /** Absent from packages of aslgen 0.1.0. */
  readonly assemble?: Assemble;
  readonly assembleWord?: AssembleWord;
  readonly encode: (name: string, fields: Readonly<Record<string, number | undefined>>) => number;
  readonly encodingNames: readonly string[];
  readonly describeEncoding: (name: string) => EncodingDescription;
  readonly effects?: (word: number) => Effects | undefined;
  readonly inspect?: Inspect;
  /** Absent in packages of the first release, as is `inspect`. */
  readonly disassembleBuffer?: DisassembleBuffer;
  readonly createCpu?: CreateCpu;
  /** Packages that earlier versions of aslgen generated lack these too. */
  readonly createLifter?: (options?: LifterOptions) => Promise<Lifter>;
  readonly createEvaluator?: () => Promise<Evaluator>;
  readonly PagedMemory: typeof PagedMemory;
}

export type ExecutablePackage = Required<GeneratedPackage>;

/** The `--package` option, for commander. */
export const packageOption = [
  "--package <dir>",
  "a folder that `aslgen generate` wrote (default: the bundled package)",
] as const;

function modulePath(folder: string | undefined, module: string): string {
  const root = folder ?? bundledPath("generated");
  if (!existsSync(join(root, "lib", "index.js")) || !existsSync(join(root, "aslgen.json"))) {
    const problem = existsSync(root) ? "is not a generated package" : "does not exist";
    throw new InputError(`${root} ${problem}; make one with: aslgen generate SPEC --out DIR`);
  }
  return resolve(root, "lib", `${module}.js`);
}

async function importModule<Exports>(path: string): Promise<Exports> {
  try {
    return (await import(pathToFileURL(path).href)) as Exports;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new InputError(`the package is damaged, so generate it again: ${cause}`);
  }
}

/** The package in a folder, or else the bundled one. */
export async function loadPackage(folder?: string): Promise<GeneratedPackage> {
  return importModule(modulePath(folder, "index"));
}

/** One module of a package, for a command that must start quickly. Undefined where it has none such. */
export async function loadModule<Exports>(
  folder: string | undefined,
  module: string,
): Promise<Exports | undefined> {
  const path = modulePath(folder, module);
  return existsSync(path) ? importModule<Exports>(path) : undefined;
}

/** Just `createCpu`, without the tables for text that the whole package would load. */
export async function loadCreateCpu(folder?: string): Promise<CreateCpu> {
  const path = modulePath(folder, "create-cpu");
  if (!existsSync(path)) {
    throw new InputError(`${folder} cannot execute: generate it again without --no-execute`);
  }
  return (await importModule<{ createCpu: CreateCpu }>(path)).createCpu;
}
