// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Carries a CPU's state into the arena and back. Its own arrays are views that users keep, so
// they cannot lie in a memory that grows.
import type { Core } from "../cpu/core.js";
import { GLOBAL_PREFIX } from "../lift/processor.js";
import type { Arena } from "./arena.js";
import {
  FIELDS_AT,
  GLOBALS_AT,
  MOST_GLOBALS,
  SCALARS,
  scalarPlace,
  VECTOR_FILES,
  type VectorFile,
} from "./layout.js";

const [FIELD, LONG_FIELD] = [FIELDS_AT / 4, FIELDS_AT / 8];

export class State {
  /** Only what compiled code uses is carried. */
  private readonly files = new Map<VectorFile, { own: Uint8Array; there?: Uint8Array }>();
  private readonly globals: string[] = [];
  private scalars: BigUint64Array = new BigUint64Array(0);

  constructor(private readonly core: Core) {}

  /** Where a scalar register, flag or global of the pseudocode lies. */
  placeOf(name: string): number | undefined {
    if (!name.startsWith(GLOBAL_PREFIX)) return scalarPlace(name);
    const global = name.slice(GLOBAL_PREFIX.length);
    if (!this.globals.includes(global) && this.globals.length < MOST_GLOBALS)
      this.globals.push(global);
    return this.globals.includes(global)
      ? GLOBALS_AT + 8 * this.globals.indexOf(global)
      : undefined;
  }

  use(file: VectorFile): void {
    if (!this.files.has(file))
      this.files.set(file, { own: new Uint8Array(this.core[file][0].u8.buffer) });
  }

  copyIn({ bytes, words, longs }: Arena): void {
    const { core } = this;
    longs.set(core.x, SCALARS / 8);
    words[FIELD] = core.flagN;
    words[FIELD + 2] = core.flagZ;
    words[FIELD + 4] = core.flagC;
    words[FIELD + 6] = core.flagV;
    words[FIELD + 8] = core.fpsr;
    longs[LONG_FIELD + 5] = core.fpmr;
    longs[LONG_FIELD + 6] = core.tpidr;
    longs[LONG_FIELD + 7] = core.tpidr2;
    for (const [file, { own }] of this.files) bytes.set(own, VECTOR_FILES[file].at);
    const globals = core.globals as Record<string, bigint | number | boolean>;
    this.globals.forEach((name, index) => (longs[GLOBALS_AT / 8 + index] = BigInt(globals[name])));
  }

  copyOut({ buffer, words, longs }: Arena): void {
    const { core } = this;
    // A view is empty once the arena has grown.
    if (this.scalars.length === 0)
      this.scalars = new BigUint64Array(buffer, SCALARS, core.x.length);
    core.x.set(this.scalars);
    core.flagN = words[FIELD];
    core.flagZ = words[FIELD + 2];
    core.flagC = words[FIELD + 4];
    core.flagV = words[FIELD + 6];
    core.fpsr = words[FIELD + 8] >>> 0;
    core.fpmr = longs[LONG_FIELD + 5];
    core.tpidr = longs[LONG_FIELD + 6];
    core.tpidr2 = longs[LONG_FIELD + 7];
    for (const [file, views] of this.files) {
      if (!views.there?.length)
        views.there = new Uint8Array(buffer, VECTOR_FILES[file].at, views.own.length);
      views.own.set(views.there);
    }
    const globals = core.globals as Record<string, bigint | number | boolean>;
    this.globals.forEach((name, index) => {
      const [value, kind] = [longs[GLOBALS_AT / 8 + index], typeof globals[name]];
      globals[name] = kind === "boolean" ? value === 1n : kind === "number" ? Number(value) : value;
    });
  }
}
