// The exports of a generated package that scripts.ts gives each script.
import type { Cpu, CpuOptions } from "../../../../runtime/cpu/cpu.js";
import type { Assemble, AssembleWord } from "../../../../runtime/isa/assembly/types.js";
import type { AssemblyProblem } from "../../../../runtime/isa/assembly/error.js";
import type { Effects } from "../../../../runtime/isa/effects.js";
import type { Inspect } from "../../../../runtime/isa/inspect.js";
import type { Disassemble } from "../../../../runtime/isa/text.js";
import type { Lifter, LifterOptions } from "../../../../runtime/lift/form.js";

/** A site that was made with `--no-execute` lacks the optional members, and has no workers. */
export interface PagePackage {
  readonly identify: (word: number) => string | undefined;
  readonly disassemble: Disassemble;
  readonly assembleWord: AssembleWord;
  readonly effects?: (word: number) => Effects | undefined;
  readonly inspect?: Inspect;
}

export interface LifterPackage {
  readonly createLifter: (options: LifterOptions) => Promise<Lifter>;
}

export interface MachinePackage {
  readonly assemble: Assemble;
  readonly createCpu: (options: CpuOptions) => Promise<Cpu>;
  readonly inspect: Inspect;
}

/** Those of an `AssemblyError`. Anything else is thrown again. */
export function problemsOf(error: unknown): readonly AssemblyProblem[] {
  if (error instanceof Error && "problems" in error) return error.problems as AssemblyProblem[];
  throw error;
}
