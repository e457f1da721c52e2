import { segmentHeaderSize } from "../elf/elf.js";
import { InputError } from "../../source/diagnostics.js";
import { longs, pageSize, userId } from "./abi.js";
import { stackSize, stackTop } from "./layout.js";
import type { Image } from "./loader.js";
import type { Process } from "./process.js";

export interface Launch {
  readonly image: Image;
  readonly interpreter?: Image;
  readonly args: readonly string[];
  readonly environment: readonly string[];
}

/** Enough for a signal's frame at the longest vector lengths, which any thread may choose. */
function largestSignalFrame({ capabilities }: Process): number {
  const [withSimd, withSve, za] = [5120, 10_240, 256 * 256];
  return capabilities.has("sme") ? withSve + za : capabilities.hasVectors ? withSve : withSimd;
}

/** Maps the stack and fills it as `execve` does. Gives the first sp. */
export function createStack(process: Process, launch: Launch): bigint {
  const { image, interpreter, args, environment } = launch;
  const [hwcap, hwcap2, hwcap3] = process.capabilities.hwcaps;
  const permissions = image.hasExecutableStack ? "rwx" : "rw";
  process.space.add(stackTop - stackSize, stackTop, { permissions, isSparse: true });
  let sp = BigInt(stackTop);
  const push = (bytes: Uint8Array, alignment = 1n): bigint => {
    sp = (sp - BigInt(bytes.length)) & -alignment;
    if (stackTop - Number(sp) > stackSize / 4) {
      throw new InputError(`the arguments and environment take more than ${stackSize / 4} bytes`);
    }
    process.memory.write(sp, bytes);
    return sp;
  };
  const pushString = (text: string): bigint => push(Buffer.from(`${text}\0`));

  push(longs([0]));
  const envp = environment.toReversed().map(pushString).reverse();
  const argv = args.toReversed().map(pushString).reverse();
  const auxiliary: Record<string, [type: number, value: bigint | number]> = {
    AT_PHDR: [3, image.segmentsAddress],
    AT_PHENT: [4, segmentHeaderSize],
    AT_PHNUM: [5, image.segmentCount],
    AT_PAGESZ: [6, pageSize],
    AT_BASE: [7, interpreter?.bias ?? 0],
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
    AT_HWCAP3: [29, hwcap3],
    AT_EXECFN: [31, argv[0]],
    AT_MINSIGSTKSZ: [51, largestSignalFrame(process)],
    AT_NULL: [0, 0],
  };
  return push(
    longs([argv.length, ...argv, 0, ...envp, 0, ...Object.values(auxiliary).flat()]),
    16n,
  );
}
