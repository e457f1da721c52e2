// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

/** An address from a caller, who may give a number. */
export function addressOf(given: bigint | number): bigint {
  if (typeof given !== "bigint" && !Number.isSafeInteger(given))
    throw new RangeError(`${given} is no address`);
  return BigInt.asUintN(64, BigInt(given));
}

/** The addresses before which `run` stops. */
export class Breakpoints extends Set<bigint> {
  constructor(private readonly onAdd: (address: bigint) => void) {
    super();
  }

  override add(address: bigint | number): this {
    this.onAdd(addressOf(address));
    return super.add(addressOf(address));
  }

  override has(address: bigint | number): boolean {
    return this.size > 0 && super.has(addressOf(address));
  }

  override delete(address: bigint | number): boolean {
    return super.delete(addressOf(address));
  }
}
