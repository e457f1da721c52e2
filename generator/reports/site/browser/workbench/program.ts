// A program as the workbench lays it out in memory. docs/site.md has the map.
import type { AssemblyProblem } from "../../../../../runtime/isa/assembly/error.js";
import type { Inspection } from "../../../../../runtime/isa/inspection.js";
import { problemsOf, type MachinePackage } from "../package.js";

export const programStart = 0x1000;
export const [stackTop, stackBytes] = [0x200000, 0x10000];
const largestProgram = 0x100000;

export interface Instruction {
  readonly line: number;
  readonly address: number;
  readonly word: number;
}

export interface Program {
  readonly bytes: Uint8Array;
  readonly labels: Readonly<Record<string, bigint>>;
  /** By address. */
  readonly instructions: readonly Instruction[];
  readonly entry: number;
  /** The address after the last instruction. */
  readonly end: number;
}

export type Problem = Pick<AssemblyProblem, "line" | "column" | "message" | "notes">;

export function assembleProgram(
  source: string,
  { assemble }: MachinePackage,
): Program | { readonly problems: readonly Problem[] } {
  const places: { line: number; address: number }[] = [];
  try {
    const { bytes, labels } = assemble(source, programStart, {
      onInstruction: (address, line) => places.push({ line, address: Number(address) }),
    });
    if (bytes.length > largestProgram) {
      const message = `the program takes ${bytes.length} bytes, and the workbench has room for ${largestProgram}`;
      return { problems: [{ line: 1, column: 1, message, notes: [] }] };
    }
    const words = new DataView(bytes.buffer);
    const instructions = places
      .filter(({ address }) => address + 4 <= programStart + bytes.length)
      .map((place) => ({ ...place, word: words.getUint32(place.address - programStart, true) }))
      .sort((a, b) => a.address - b.address);
    const entry = Number(labels._start ?? instructions[0]?.address ?? programStart);
    const end = (instructions.at(-1)?.address ?? programStart - 4) + 4;
    return { bytes, labels, instructions, entry, end };
  } catch (error) {
    return { problems: problemsOf(error) };
  }
}

const elementBits: Readonly<Partial<Record<string, number>>> = {
  b: 8,
  h: 16,
  s: 32,
  d: 64,
  q: 128,
};

/** The vectors and predicates that an instruction writes, with the size of their lanes. */
function lanesWritten({ operands }: Inspection): [register: string, bits: number][] {
  return operands
    .flatMap((operand) => (operand.kind === "list" ? operand.registers : operand))
    .flatMap((operand): [string, number][] => {
      if (operand.kind !== "register" || operand.access === "read") return [];
      const { bank, number, element = bank } = operand;
      const bits = elementBits[element.at(-1)!];
      const name = bank === "za" ? bank : `${bank.startsWith("p") ? "p" : "z"}${number}`;
      return bits ? [[name, bits]] : [];
    });
}

/** The sizes of lanes as the program has them: those of the last writer above the pc, or else below. */
export function laneSizes(
  { instructions }: Program,
  pc: bigint,
  { inspect }: MachinePackage,
): Map<string, number> {
  const below = instructions.filter(({ address }) => address >= pc);
  const above = instructions.filter(({ address }) => address < pc);
  const inspections = [...below, ...above].flatMap(({ word }) => inspect(word) ?? []);
  return new Map(inspections.flatMap(lanesWritten));
}
