import { MAX_VECTOR_LENGTH } from "../../../../runtime/cpu/options.js";
import { fail, int, NotImplemented, type SystemCalls } from "../abi.js";
import type { Process } from "../process.js";
import {
  resetVectors,
  restoreContext,
  saveContext,
  setSimdRegisters,
  simdRegisters,
} from "./context.js";
import { streamingLengthWithin, type VectorLengths } from "./machine.js";

const [PR_GET_DUMPABLE, PR_SET_DUMPABLE, PR_SET_NAME, PR_GET_NAME] = [3, 4, 15, 16];
const [PR_SVE_SET_VL, PR_SVE_GET_VL, PR_SME_SET_VL, PR_SME_GET_VL] = [50, 51, 63, 64];
const [PR_SET_TAGGED_ADDR_CTRL, PR_GET_TAGGED_ADDR_CTRL, PR_SET_VMA] = [55, 56, 0x53564d41];
const [LENGTH_BITS, INHERIT, ON_EXEC] = [0xffffn, 1n << 17n, 1n << 18n];
const longestRequest = 8192;
const nameSize = 16;

type Kind = keyof VectorLengths;

export function prctlCall(process: Process): SystemCalls {
  const { machine, memory, capabilities } = process;
  const flags = { dumpable: 1, taggedAddresses: 0 };

  function getLength(kind: Kind): number {
    if (!(kind === "vl" ? capabilities.hasVectors : capabilities.has("sme"))) fail("EINVAL");
    return (machine.lengths[kind] / 8) | process.current.lengthFlags[kind];
  }

  /** Takes the longest length that is no longer than the one asked for. */
  async function setLength(kind: Kind, request: bigint): Promise<number> {
    getLength(kind);
    const bytes = Number(request & LENGTH_BITS);
    if (request & ~(LENGTH_BITS | INHERIT | ON_EXEC)) fail("EINVAL");
    if (bytes === 0 || bytes % 16 !== 0 || bytes > longestRequest) fail("EINVAL");
    const most = Math.min(8 * bytes, MAX_VECTOR_LENGTH);
    const bits = kind === "vl" ? most : streamingLengthWithin(most);
    const inherit = Number(request & INHERIT);
    process.current.lengthFlags = { ...process.current.lengthFlags, [kind]: inherit };
    if (!(request & ON_EXEC) && bits !== machine.lengths[kind]) {
      const context = await saveContext(machine);
      const kept = simdRegisters(context);
      context.lengths = { ...context.lengths, [kind]: bits };
      if (kind === "svl") context.za = undefined;
      resetVectors(context);
      setSimdRegisters(context, kept);
      await restoreContext(machine, context);
    }
    return (bits / 8) | inherit;
  }

  function setFlag(name: keyof typeof flags, value: bigint): number {
    flags[name] = value > 1n ? fail("EINVAL") : Number(value);
    return 0;
  }

  function prctl(option: bigint, value: bigint): number | Promise<number> {
    switch (int(option)) {
      case PR_SVE_GET_VL:
        return getLength("vl");
      case PR_SME_GET_VL:
        return getLength("svl");
      case PR_SVE_SET_VL:
        return setLength("vl", value);
      case PR_SME_SET_VL:
        return setLength("svl", value);
      case PR_SET_NAME:
        process.current.name = memory.readString(value, nameSize - 1);
        return 0;
      case PR_GET_NAME:
        return memory.write(
          value,
          Buffer.concat([Buffer.from(process.current.name.slice(0, 15), "latin1")], nameSize),
        );
      case PR_GET_DUMPABLE:
        return flags.dumpable;
      case PR_SET_DUMPABLE:
        return setFlag("dumpable", value);
      case PR_GET_TAGGED_ADDR_CTRL:
        return flags.taggedAddresses;
      case PR_SET_TAGGED_ADDR_CTRL:
        return setFlag("taggedAddresses", value);
      case PR_SET_VMA:
        // As a kernel that keeps no names for mappings answers. Runtimes try it unasked.
        return fail("EINVAL");
      default:
        throw new NotImplemented(`option ${int(option)}`, "EINVAL");
    }
  }

  return { prctl };
}
