// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

export const MAX_VECTOR_LENGTH = 2048;

/** Fills in the defaults. Throws a `RangeError` for a vector length that no processor has. */
export function settle(options) {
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
    compile: options.compile ?? true,
  };
}

function isVectorLength(bits) {
  return Number.isInteger(bits) && bits >= 128 && bits <= MAX_VECTOR_LENGTH && bits % 128 === 0;
}
