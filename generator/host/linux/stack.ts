import type { PagedMemory } from "../../../runtime/cpu/cpu.js";
import { segmentHeaderSize } from "../elf/elf.js";
import { InputError } from "../../source/diagnostics.js";
import { longs, pageSize } from "./abi.js";
import { stackSize, stackTop } from "./layout.js";
import type { Image } from "./loader.js";
import { userId } from "./process-calls.js";

/** Maps the stack and fills it as `execve` does, with an empty environment. Gives the first sp. */
export function createStack(
  memory: PagedMemory,
  image: Image,
  args: readonly string[],
  [hwcap, hwcap2]: readonly [bigint, bigint],
): bigint {
  memory.map(stackTop - BigInt(stackSize), stackSize, "rw");
  let sp = stackTop;
  const push = (bytes: Uint8Array, alignment = 1n): bigint => {
    sp = (sp - BigInt(bytes.length)) & -alignment;
    if (stackTop - sp > stackSize / 4) {
      throw new InputError(`the arguments take more than ${stackSize / 4} bytes`);
    }
    memory.write(sp, bytes);
    return sp;
  };
  const pushString = (text: string): bigint => push(Buffer.from(`${text}\0`));

  push(longs([0]));
  const argv = args.toReversed().map(pushString).reverse();
  const auxiliary: Record<string, [type: number, value: bigint | number]> = {
    AT_PHDR: [3, image.segmentsAddress],
    AT_PHENT: [4, segmentHeaderSize],
    AT_PHNUM: [5, image.segmentCount],
    AT_PAGESZ: [6, pageSize],
    AT_BASE: [7, 0],
    AT_FLAGS: [8, 0],
    AT_ENTRY: [9, image.entry],
    AT_UID: [11, userId],
    AT_EUID: [12, userId],
    AT_GID: [13, userId],
    AT_EGID: [14, userId],
    AT_PLATFORM: [15, pushString("aarch64")],
    AT_HWCAP: [16, hwcap],
    AT_CLKTCK: [17, 100],
    AT_SECURE: [23, 0],
    // Fixed, so that two traces of one program are the same.
    AT_RANDOM: [25, push(longs([0x9e3779b97f4a7c15n, 0xc2b2ae3d27d4eb4fn]), 16n)],
    AT_HWCAP2: [26, hwcap2],
    AT_EXECFN: [31, argv[0]],
    AT_NULL: [0, 0],
  };
  return push(longs([argv.length, ...argv, 0, 0, ...Object.values(auxiliary).flat()]), 16n);
}
