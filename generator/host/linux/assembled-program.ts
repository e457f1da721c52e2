import type { Assemble } from "../../../runtime/isa/assembly/types.js";
import { InputError } from "../../source/diagnostics.js";
import { bytesSource } from "../binary/byte-source.js";
import type { Elf } from "../elf/elf.js";

/** Where a linker would put it. */
const address = 0x400000n;

/** Calls `main` with the arguments, and exits with its result. */
const startUp = (main: bigint): string => `
  ldr x0, [sp]
  add x1, sp, #8
  bl ${main}
  mov x8, #93
  svc #0`;

/**
 * A source as a static program, which starts at `_start`, or else calls `main`, or else starts at
 * its first instruction. Throws an `AssemblyError`.
 */
export function assembleProgram(name: string, source: string, assemble: Assemble): Elf {
  let first: bigint | undefined;
  const onInstruction = (at: bigint): void => void (first ??= at);
  const { bytes, labels } = assemble(source, address, { onInstruction });
  const { _start: start, main }: Partial<typeof labels> = labels;
  let entry = start ?? main ?? first;
  if (entry === undefined) throw new InputError(`${name} has no instructions to run`);

  // A word of zeros stops a program that runs off its end.
  const parts = [bytes, new Uint8Array(4 + (-bytes.length & 3))];
  if (start === undefined && main !== undefined) {
    entry = address + BigInt(parts[0].length + parts[1].length);
    parts.push(assemble(startUp(main), entry).bytes);
  }
  const image = Buffer.concat(parts);
  const rights = { readable: true, writable: true, executable: true };
  const sizes = { memorySize: BigInt(image.length), offset: 0, fileSize: image.length };
  return {
    source: bytesSource(name, image),
    kind: "executable",
    littleEndian: true,
    entry,
    segmentsOffset: image.length,
    segments: [{ kind: "load", address, ...sizes, ...rights }],
    sections: [],
  };
}
