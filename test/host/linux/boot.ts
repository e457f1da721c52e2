// A process with no program, whose system calls a test makes itself.
import { Capabilities } from "../../../generator/host/linux/cpu/capabilities.js";
import { Machine } from "../../../generator/host/linux/cpu/machine.js";
import { FileSystem, type Folders } from "../../../generator/host/linux/files/file-system.js";
import { madeUpFiles } from "../../../generator/host/linux/files/made-up.js";
import { Kernel } from "../../../generator/host/linux/kernel.js";
import { Process } from "../../../generator/host/linux/process.js";
import { Cpu } from "../../../runtime/cpu/cpu.js";
import { recordedStreams } from "./streams.js";

export const [buffer, heap, limit] = [0x10000n, 0x20000n, 2 ** 24];
/** Where a call's strings are put. */
const strings = 0x11000n;

interface Setting {
  input?: string;
  /** The only ones that decode. */
  words?: number[];
  folders?: Folders;
  workingFolder?: string;
}

export async function boot({ input, words = [], folders, workingFolder = "/" }: Setting = {}) {
  const identify = (word: number) => (words.includes(word) ? "known" : undefined);
  const instructionSet = { identify, pages: {}, unsupported: {}, createGlobals: () => ({}) };
  const lengths = { vl: 128, svl: 128 };
  const machine = await Machine.create((options) => Cpu.create(instructionSet, options), lengths);
  const capabilities = new Capabilities({ identify, encodingNames: [], features: ["all"] });
  const streams = recordedStreams(input);
  const options = { name: "test", streams, workingFolder, memoryLimit: limit };
  const process = new Process(machine, capabilities, options);
  process.files = folders && new FileSystem(folders, workingFolder, madeUpFiles(process));
  process.space.add(Number(buffer), Number(strings) + 6 * 1024 + 2048, { permissions: "rw" });
  const kernel = new Kernel(process, Number(heap));

  /** Gives 0 for a call that would wait. */
  async function call(name: string, ...args: (number | bigint | string)[]) {
    const registers = Array.from({ length: 6 }, (_, index) => {
      const [value, place] = [args[index] ?? 0, strings + BigInt(1024 * index)];
      if (typeof value !== "string") return BigInt.asUintN(64, BigInt(value));
      return (process.memory.write(place, Buffer.from(`${value}\0`)), place);
    });
    const answer = await kernel.serve(name, registers);
    return typeof answer === "object" ? 0n : BigInt.asIntN(64, BigInt(answer));
  }
  return { call, kernel, process, memory: machine.cpu.memory, streams };
}
