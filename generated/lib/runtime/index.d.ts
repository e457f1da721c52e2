// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

export type { Cpu, CpuOptions, RunOptions, RunResult } from "./cpu.js";
export type { AnyInstruction } from "./decoding.js";
export type { EncodingDescription } from "./description.js";
export type { Effects } from "./effects.js";
export type { Hooks, MemoryAccess, Prefetch, TraceEntry } from "./hooks.js";
export type { Memory } from "./memory.js";
export type { Outcome } from "./outcome.js";
export { PagedMemory, type Permissions } from "./paged-memory.js";
export type { RegisterName, RegisterValues, VectorRegisterName } from "./registers.js";
export type { DisassembleOptions } from "./text.js";
export type { AddressOperand, FloatOperand, ImmediateOperand, LabelOperand, ListOperand, ModifierOperand, NameOperand, Operand, RegisterBank, RegisterIndex, RegisterOperand, } from "./text-operands.js";
