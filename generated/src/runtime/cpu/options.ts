// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Hooks } from "./hooks.js";
import type { Memory } from "./memory.js";

export const MAX_VECTOR_LENGTH = 2048;

export interface CpuOptions {
  /** The SVE vector length in bits: a multiple of 128, up to 2048. 128 by default. */
  readonly vl?: number;
  /** The streaming vector length: a power of two. By default the largest that fits in `vl`. */
  readonly svl?: number;
  /** Start in streaming mode. Off by default. */
  readonly streaming?: boolean;
  /** Start with ZA on. By default the same as `streaming`. */
  readonly za?: boolean;
  /** Whether FEAT_SME_FA64, if the package has it, is turned on. It is by default. */
  readonly fa64?: boolean;
  /** Fault when SP is used as a base address and is not a multiple of 16. On by default. */
  readonly checkSpAlignment?: boolean;
  /** Check SP even for a predicated access with no active element. Off by default. */
  readonly checkSpWhenNoneActive?: boolean;
  readonly hooks?: Hooks;
  /** Load no execution code up front: the `…Async` methods load what they meet. */
  readonly lazy?: boolean;
  /** Whether `run` compiles hot code to WebAssembly. It does by default; `"eager"` compiles all code. */
  readonly compile?: boolean | "eager";
  /** Count how often each instruction completes, for `takeCoverage`. Off by default. */
  readonly coverage?: boolean;
}

export interface CpuOptionsWith<M extends Memory> extends CpuOptions {
  /** An empty `PagedMemory` by default. Any other kind is run one instruction at a time. */
  readonly memory?: M;
}

export type Settings = Required<Omit<CpuOptions, "hooks" | "lazy" | "compile" | "coverage">>;

/** Fills in the defaults. Throws a `RangeError` for a vector length that no processor has. */
export function settle(options: CpuOptions): Settings {
  const { vl = 128, streaming = false } = options;
  if (!isVectorLength(vl)) {
    throw new RangeError(
      `vl must be a multiple of 128 from 128 to ${MAX_VECTOR_LENGTH}, not ${vl}`,
    );
  }
  const { svl = 2 ** (31 - Math.clz32(vl)) } = options;
  if (!isVectorLength(svl) || (svl & (svl - 1)) !== 0) {
    throw new RangeError(
      `the streaming vector length must be a power of two from 128 to ${MAX_VECTOR_LENGTH}, not ${svl}`,
    );
  }
  return {
    vl,
    svl,
    streaming,
    za: options.za ?? streaming,
    fa64: options.fa64 ?? true,
    checkSpAlignment: options.checkSpAlignment ?? true,
    checkSpWhenNoneActive: options.checkSpWhenNoneActive ?? false,
  };
}

function isVectorLength(bits: number): boolean {
  return Number.isInteger(bits) && bits >= 128 && bits <= MAX_VECTOR_LENGTH && bits % 128 === 0;
}
