// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// The public part of the runtime: `aslgen/runtime`, and part of every generated package.

export type { Cpu, CpuOptions, RunOptions, RunResult, Snapshot } from "./cpu/cpu.js";
export { AssemblyError, type AssemblyProblem } from "./isa/assembly/error.js";
export type { AssembleOptions, Assembly } from "./isa/assembly/types.js";
export type { AnyInstruction } from "./isa/decoding.js";
export type { EncodingDescription } from "./isa/description.js";
export type { Effects } from "./isa/effects.js";
export type {
  Access,
  InspectedAddress,
  InspectedList,
  InspectedOperand,
  InspectedRegister,
  Inspection,
} from "./isa/inspection.js";
export type {
  Hooks,
  MemoryAccess,
  Prefetch,
  SystemRegisterAccess,
  TraceEntry,
} from "./cpu/hooks.js";
export type { CoveredBlock } from "./cpu/coverage.js";
export type { Memory } from "./cpu/memory.js";
export type { Outcome } from "./cpu/outcome.js";
export {
  PagedMemory,
  type MappedRegion,
  type MemorySnapshot,
  type Permissions,
} from "./cpu/paged-memory.js";
export type { RegisterName, RegisterValues, VectorRegisterName } from "./cpu/register-names.js";
export type { DisassembleOptions } from "./isa/text.js";
export type { BufferOptions } from "./isa/text-buffer.js";
export type {
  AddressOperand,
  Condition,
  FloatOperand,
  ImmediateOperand,
  LabelOperand,
  ListOperand,
  ModifierOperand,
  NameOperand,
  Operand,
  RegisterBank,
  RegisterIndex,
  RegisterOperand,
  SystemRegisterNumbers,
} from "./isa/text-operands.js";
export type { Evaluator } from "./lift/evaluator.js";
export type {
  LiftedConstant,
  LiftedExpression,
  LiftedOperator,
  LiftedStatement,
  LiftedVariable,
  Lifter,
  LifterOptions,
} from "./lift/form.js";
