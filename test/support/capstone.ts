import { createRequire } from "node:module";

interface Capstone {
  option(option: number, value: number): void;
  disasm(bytes: Uint8Array, address: number): { mnemonic: string; op_str: string }[];
}

interface CapstoneModule {
  Capstone: new (architecture: number, mode: number) => Capstone;
  ARCH_ARM64: number;
  MODE_LITTLE_ENDIAN: number;
  OPT_SKIPDATA: number;
  OPT_ON: number;
}

/** Small batches are Capstone.js's fastest way, since its results then die young. */
const wordsInBatch = 1024;

/** The benchmarks' peer: a pass of Capstone.js over the words, which gives the length of its text. */
export async function capstonePass(words: Uint32Array): Promise<() => number> {
  const load = createRequire(import.meta.url)("@alexaltea/capstone-js");
  const module = (await load()) as CapstoneModule;
  const capstone = new module.Capstone(module.ARCH_ARM64, module.MODE_LITTLE_ENDIAN);
  // Without this it would stop at the first word that it does not know.
  capstone.option(module.OPT_SKIPDATA, module.OPT_ON);
  return () => {
    let length = 0;
    for (let start = 0; start < words.length; start += wordsInBatch) {
      const { buffer, byteOffset, byteLength } = words.subarray(start, start + wordsInBatch);
      const lines = capstone.disasm(new Uint8Array(buffer, byteOffset, byteLength), 4 * start);
      if (4 * lines.length !== byteLength) throw new Error("Capstone.js left words out");
      for (const line of lines) length += line.mnemonic.length + line.op_str.length;
    }
    return length;
  };
}

/** The fastest of several passes, in nanoseconds a word. The others met the compiler, or a busy machine. */
export function bestTime(pass: () => unknown, words: number, passes: number): number {
  let best = Infinity;
  for (let turn = 0; turn < passes; turn++) {
    const start = performance.now();
    pass();
    best = Math.min(best, performance.now() - start);
  }
  return (best * 1e6) / words;
}
