/** All that an instruction can read or write, in a form that is cheap to copy and compare. */
export interface State {
  /** In bits, for both modes. */
  readonly vl: number;
  readonly streaming: boolean;
  /** x0 to x30, then sp. */
  readonly x: BigUint64Array;
  readonly pc: bigint;
  readonly nzcv: number;
  readonly fpcr: number;
  readonly fpsr: number;
  /** An input only, and zero if absent. QEMU 7.2 lacks it. */
  readonly fpmr?: bigint;
  /** z0 to z31, end to end. */
  readonly z: Uint8Array;
  /** p0 to p15, then ffr. */
  readonly p: Uint8Array;
  /** Row after row; empty while ZA is off. */
  readonly za: Uint8Array;
  /** The page at `dataAddress`; empty when it is not mapped. */
  readonly memory: Uint8Array;
}

export interface Case {
  readonly encoding: string;
  readonly word: number;
  readonly state: State;
}

export type Result =
  | { readonly outcome: "ok"; readonly state: State }
  | { readonly outcome: "fault"; readonly address: bigint; readonly reason: string }
  /** Linux sends one signal both for an undefined word and for a word in the wrong mode. */
  | { readonly outcome: "illegal" | "unsupported" | "crash"; readonly reason: string };

/** Runs each case from its own state. */
export type Machine = (cases: readonly Case[]) => Promise<Result[]>;

export const pageSize = 4096;
export const spIndex = 31;
export const wordAddress = 0x2468a7f0n;
export const codeAddress = wordAddress & -BigInt(pageSize);
/** Small enough for a 32-bit element to point at. */
export const dataAddress = 0x13579000n;

/** Every word is unallocated, so a branch ends here, yet literal loads find varied data. */
export const codePage = new Uint8Array(
  Uint32Array.from(
    { length: pageSize / 4 },
    (_, index) => (Math.imul(index + 1, 0x9e3779b9) & ~0x1e000000) | 0x02000000,
  ).buffer,
);

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

type VectorName = `z${number}` | `p${number}` | "ffr" | `za${number}`;

/** Live views of the vectors, predicates and ZA rows, under the names that `step` uses. */
export function vectorRegisters({ vl, z, p, za }: State): [VectorName, Uint8Array][] {
  const split = (bytes: Uint8Array, size: number, name: (index: number) => VectorName) =>
    Array.from({ length: bytes.length / size }, (_, index): [VectorName, Uint8Array] => [
      name(index),
      bytes.subarray(index * size, (index + 1) * size),
    ]);
  return [
    ...split(z, vl / 8, (index) => `z${index}`),
    ...split(p, vl / 64, (index) => (index === 16 ? "ffr" : `p${index}`)),
    ...split(za, vl / 8, (index) => `za${index}`),
  ];
}
