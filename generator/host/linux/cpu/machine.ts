// The one core. It is worked through a CPU's public members, which every released package has.
import type { Cpu, CpuOptions, Hooks, PagedMemory } from "../../../../runtime/cpu/cpu.js";

export type CreateCpu = (options: CpuOptions) => Promise<Cpu>;

/** In bits. */
export interface VectorLengths {
  readonly vl: number;
  readonly svl: number;
}

/** The vector length in force decides their size. */
export interface VectorViews {
  readonly z: readonly Uint8Array[];
  /** With FFR last. */
  readonly p: readonly Uint8Array[];
}

export const SMSTOP_SM = 0xd503427f;
const MRS_X0_CNTVCT = 0xd53be040;
const noHooks: Hooks = {};

/** The longest streaming length that is no longer than this. */
export function streamingLengthWithin(bits: number): number {
  return 2 ** (31 - Math.clz32(bits));
}

export class Machine {
  private readonly cpus = new Map<string, Cpu>();
  private readonly views = new Map<Cpu, VectorViews[]>();
  private readonly loaded = new Set<number>();

  private constructor(
    private readonly createCpu: CreateCpu,
    /** It runs no program, and shares the code that it loads with the others. */
    private readonly spare: Cpu,
    public cpu: Cpu,
    public lengths: VectorLengths,
  ) {
    this.cpus.set(`${lengths.vl} ${lengths.svl}`, cpu);
  }

  static async create(createCpu: CreateCpu, lengths: VectorLengths): Promise<Machine> {
    // Each package has its own class of memory, and only a CPU shows which.
    const spare = await createCpu({ lazy: true, compile: false });
    const memory = new (spare.memory.constructor as typeof PagedMemory)({ limit: Infinity });
    return new Machine(
      createCpu,
      spare,
      await createCpu({ ...lengths, memory, lazy: true }),
      lengths,
    );
  }

  /**
   * A CPU's lengths are fixed, so each pair has a CPU of its own, on the same memory. It keeps its
   * compiled code for when a program comes back. Registers are not carried over.
   */
  async useLengths(lengths: VectorLengths): Promise<void> {
    if (lengths.vl === this.lengths.vl && lengths.svl === this.lengths.svl) return;
    const { memory, hooks } = this.cpu;
    const key = `${lengths.vl} ${lengths.svl}`;
    await this.load([MRS_X0_CNTVCT]);
    const ticks = this.evaluate(MRS_X0_CNTVCT);
    this.cpu = this.cpus.get(key) ?? (await this.createCpu({ ...lengths, memory, lazy: true }));
    this.cpus.set(key, this.cpu);
    this.cpu.hooks = hooks;
    this.lengths = lengths;
    // The counter moves only when it is read, and must not go back.
    while (ticks !== undefined && this.evaluate(MRS_X0_CNTVCT)! < ticks);
  }

  get vectors(): VectorViews {
    const { cpu } = this;
    const byMode = this.views.get(cpu) ?? [];
    this.views.set(cpu, byMode);
    return (byMode[Number(cpu.streaming)] ??= {
      z: Array.from({ length: 32 }, (_, n) => cpu.bytes(`z${n}`)),
      p: Array.from({ length: 17 }, (_, n) => cpu.bytes(n < 16 ? `p${n}` : "ffr")),
    });
  }

  /** Loads the code for these words' pages, so that `perform` and `evaluate` need not wait. */
  async load(words: readonly number[]): Promise<void> {
    for (const word of words) {
      if (!this.loaded.has(word)) await this.spare.executeAsync(word);
      this.loaded.add(word);
    }
  }

  /** Runs a word of the kernel's own, which no hook sees and which leaves the pc alone. */
  perform(word: number): boolean {
    const { cpu } = this;
    const { pc, hooks } = cpu;
    cpu.hooks = noHooks;
    const { outcome } = cpu.execute(word);
    cpu.hooks = hooks;
    cpu.pc = pc;
    return outcome === "ok";
  }

  /** What a word leaves in x0, if the package can run it. x0 itself is kept. */
  evaluate(word: number): bigint | undefined {
    const { x } = this.cpu;
    const kept = x[0];
    const value = this.perform(word) ? x[0] : undefined;
    x[0] = kept;
    return value;
  }
}
