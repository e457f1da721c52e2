import type { Core } from "../../../runtime/cpu/core.js";
import {
  Cpu,
  type CpuOptions,
  type InstructionSet,
  type Translate,
} from "../../../runtime/cpu/cpu.js";

// A made-up instruction set, so that the CPU is tested without the generator.
// A word is an opcode, two register numbers and a signed 16-bit immediate.

const operations = {
  add: (cpu, a, b, immediate) => (cpu.x[a] = cpu.x[b] + immediate),
  load: (cpu, a, b, immediate) => (cpu.x[a] = cpu.load64(cpu.x[b] + immediate, 0)),
  store: (cpu, a, b, immediate) =>
    cpu.store32(cpu.x[b] + immediate, Number(cpu.x[a] & 0xffffffffn), 5),
  jumpIfAny: (cpu, a, b, immediate, pc) => {
    if (cpu.x[a] !== 0n) cpu.branch(pc + 4n * immediate);
  },
  jumpIfBit: (cpu, a, b, immediate, pc) => {
    if ((cpu.x[a] >> BigInt(b)) & 1n) cpu.branch(pc + 4n * immediate);
  },
  jumpTo: (cpu, a) => cpu.branch(cpu.x[a]),
  skip: (cpu) => cpu.stop("ok", ""),
  svc: (cpu, a, b, immediate) => cpu.supervisorCall(Number(immediate)),
} satisfies Record<
  string,
  (cpu: Core, a: number, b: number, immediate: bigint, pc: bigint) => void
>;

export type Opcode = keyof typeof operations;
const opcodes = Object.keys(operations) as Opcode[];

export function assemble(opcode: Opcode, a = 0, b = 0, immediate = 0) {
  return ((opcodes.indexOf(opcode) + 1) << 24) | (a << 20) | (b << 16) | (immediate & 0xffff);
}

export const unsupportedWord = 0xff000000;

export function toyInstructionSet(loaded: string[] = []): InstructionSet {
  const translator =
    (opcode: Opcode): Translate =>
    (cpu, word, pc) => {
      const immediate = BigInt((word << 16) >> 16);
      return () => operations[opcode](cpu, (word >> 20) & 15, (word >> 16) & 15, immediate, pc);
    };
  const page = (opcode: Opcode) => ({
    encodings: [opcode],
    load: async () => {
      loaded.push(opcode);
      return { [opcode]: translator(opcode) };
    },
  });
  return {
    identify: (word) => (word === unsupportedWord ? "halt" : opcodes[(word >>> 24) - 1]),
    pages: Object.fromEntries(opcodes.map((opcode) => [opcode, page(opcode)])),
    unsupported: { halt: "it needs a debugger" },
    createGlobals: () => ({}),
  };
}

export function bytesOf(words: readonly number[]) {
  return new Uint8Array(Uint32Array.from(words).buffer);
}

export const start = 0x1000n;

export async function toyCpu(
  program: readonly number[],
  options: CpuOptions = {},
  instructionSet = toyInstructionSet(),
) {
  const cpu = await Cpu.create(instructionSet, options);
  cpu.memory.map(start, bytesOf(program));
  cpu.pc = start;
  return cpu;
}
