// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// A copy of all that a processor holds: registers, modes and the pseudocode's globals.
import { Vector } from "../asl/vector.js";
import type { Core } from "./core.js";

const FIELDS = [
  ...(["flagN", "flagZ", "flagC", "flagV", "fpcr", "fpsr", "fpmr", "tpidr", "tpidr2"] as const),
  ...(["streaming", "zaEnabled", "vl"] as const),
];

/** The buffers that hold the registers. Each file of vectors has one. */
const storesOf = ({ x, z, p, za, zt }: Core): Uint8Array[] =>
  [x, z[0].u8, p[0].u8, za[0].u8, zt[0].u8].map(({ buffer }) => new Uint8Array(buffer));

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!(value instanceof Vector)) return value;
  const copy = new Vector(value.capacity);
  copy.u8.set(value.u8);
  return copy;
}

/** Vectors and arrays are changed in place, since decoded instructions may refer to them. */
function assign(target: Record<string, unknown>, key: string, value: unknown): void {
  if (value instanceof Vector) (target[key] as Vector).u8.set(value.u8);
  else if (!Array.isArray(value)) target[key] = value;
  else
    value.forEach((item, index) =>
      assign(target[key] as Record<string, unknown>, String(index), item),
    );
}

/** Gives the function that puts it all back. */
export function saveCore(core: Core): () => void {
  const stores = storesOf(core).map((bytes) => bytes.slice());
  const fields = Object.fromEntries(FIELDS.map((name) => [name, core[name]]));
  const globals = Object.entries(core.globals).map(
    ([name, value]) => [name, copyOf(value)] as const,
  );
  return () => {
    storesOf(core).forEach((bytes, index) => bytes.set(stores[index]));
    Object.assign(core, fields);
    for (const [name, value] of globals)
      assign(core.globals as Record<string, unknown>, name, value);
  };
}
