// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { BRANCHED, Bus } from "./bus.js";
import type { Memory } from "./memory.js";
import { MAX_VECTOR_LENGTH, type Settings } from "./options.js";
import { fault, OK, Stop, SupervisorCall } from "./outcome.js";
import { bytesFor, Vector } from "../asl/vector.js";

// Places in `Core.x` after the general registers and the zero register.
export const SP = 32;
export const PC = 33;
/** The place in `Core.p` after the predicate registers. */
export const FFR = 16;

/** Executes a decoded instruction. As an argument, V8 takes `cpu` for a constant even in loops. */
export type Execute = (cpu: Core) => void;

/** Decodes a word once, for one processor. */
export type Translate = (cpu: Core, word: number, pc: bigint) => Execute;

const WORDS_OF_Z = bytesFor(MAX_VECTOR_LENGTH) / 4;

function vectors(count: number, bits: number): readonly Vector[] {
  const buffer = new ArrayBuffer(count * bytesFor(bits));
  return Array.from({ length: count }, (_, n) => new Vector(bits, buffer, n * bytesFor(bits)));
}

/** The state and services that generated code uses. spec/platform binds to them by name. */
export class Core extends Bus {
  readonly x: BigUint64Array = new BigUint64Array(PC + 1);
  /** The halves of `x`, low half first. */
  readonly w: Uint32Array = new Uint32Array(this.x.buffer);
  readonly z: readonly Vector[] = vectors(32, MAX_VECTOR_LENGTH);
  private readonly wordsOfZ: Uint32Array = new Uint32Array(this.z[0].u8.buffer);
  /** The same registers, as SIMD&FP instructions name them. */
  readonly v: readonly Vector[] = this.z;
  readonly p: readonly Vector[] = vectors(FFR + 1, MAX_VECTOR_LENGTH / 8);
  declare readonly za: readonly Vector[];
  readonly zt: readonly Vector[] = vectors(1, 512);

  // Each flag is 0 or 1, and is kept apart so that neither setting nor testing it needs a shift.
  flagN = 0;
  flagZ = 0;
  flagC = 0;
  flagV = 0;
  fpcr = 0;
  fpsr = 0;
  fpmr = 0n;
  tpidr = 0n;
  tpidr2 = 0n;

  streaming = false;
  zaEnabled = false;
  /** The vector length in force: `streamingVl` in streaming mode, else `sveVl`. */
  vl = 0;
  declare readonly sveVl: number;
  declare readonly streamingVl: number;
  declare readonly fa64: boolean;
  declare readonly checkSpAlignment: boolean;
  declare readonly checkSpWhenNoneActive: boolean;

  /** The pseudocode's own global variables. */
  globals: object = {};

  constructor(
    memory: Memory,
    private readonly settings: Settings,
    private readonly createGlobals: () => object,
  ) {
    super(memory);
    this.sveVl = settings.vl;
    this.streamingVl = settings.svl;
    this.fa64 = settings.fa64;
    this.checkSpAlignment = settings.checkSpAlignment;
    this.checkSpWhenNoneActive = settings.checkSpWhenNoneActive;
    this.za = vectors(settings.svl / 8, MAX_VECTOR_LENGTH);
    this.reset();
  }

  reset(): void {
    this.x.fill(0n);
    for (const file of [this.z, this.p, this.za, this.zt]) {
      for (const register of file) register.u8.fill(0);
    }
    this.flagN = this.flagZ = this.flagC = this.flagV = this.fpcr = this.fpsr = 0;
    this.fpmr = this.tpidr = this.tpidr2 = 0n;
    this.streaming = this.settings.streaming;
    this.zaEnabled = this.settings.za;
    this.vl = this.streaming ? this.streamingVl : this.sveVl;
    this.p[FFR].u8.fill(0xff, 0, this.vl / 64);
    this.globals = this.createGlobals();
  }

  /** Moves the pc past the instruction at `address`, unless that one branched. */
  retire(address: bigint): void {
    if ((this.exit & BRANCHED) === 0) this.x[PC] = address + 4n;
    this.exit = 0;
  }

  branch(target: bigint): void {
    // PC and BRANCHED as literals keep this small enough to be inlined everywhere.
    this.x[33] = target;
    this.exit |= 1;
  }

  /** Zeroes `z[n]` from bit `width`, a multiple of 32, up to the vector length. */
  zeroAbove(n: number, width: number): void {
    const words = this.wordsOfZ;
    const start = n * WORDS_OF_Z;
    // Spelt out, so that nothing is left of it but the stores that a constant width needs.
    if (width < 64) words[start + 1] = 0;
    if (width < 96) words[start + 2] = 0;
    if (width < 128) words[start + 3] = 0;
    if (this.vl > 128)
      this.z[n].clear(Math.max(width, 128), Math.max(this.vl - Math.max(width, 128), 0));
  }

  stop(outcome: "ok" | "undefined" | "trap" | "unsupported", reason: string): never {
    throw new Stop(outcome === "ok" ? OK : { outcome, reason });
  }

  fault(problem: string, address: bigint): never {
    throw fault(problem, address);
  }

  supervisorCall(immediate: number): never {
    throw new SupervisorCall(immediate);
  }

  print(text: string): void {
    if (this.hooks.print) return this.hooks.print(text);
    const { console } = globalThis as { console?: { error(line: string): void } };
    console?.error(text.replace(/\n$/, ""));
  }

  /** `label` is one of the pseudocode's `PrefetchHint`. */
  prefetch(address: bigint, label: string, level: number, stream: boolean): void {
    const hint = label === "Prefetch_WRITE" ? "write" : label === "Prefetch_EXEC" ? "exec" : "read";
    this.hooks.prefetch?.({ kind: "prefetch", address, hint, level, stream });
  }

  rangePrefetch(
    address: bigint,
    length: number,
    stride: number,
    count: number,
    reuse: number,
    operation: number,
  ): void {
    this.hooks.prefetch?.({
      kind: "rangePrefetch",
      address,
      length,
      stride,
      count,
      reuse,
      operation,
    });
  }
}
