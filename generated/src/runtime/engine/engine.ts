// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Compiles hot code to WebAssembly, from what the lifter says each word does, and runs it.
import type { CreateEngine, Engine, EngineHost, Instruction } from "../cpu/code-cache.js";
import { PC } from "../cpu/core.js";
import type { PagedMemory } from "../cpu/paged-memory.js";
import { settingsOf } from "../lift/helpers.js";
import { libraryOf } from "../lift/library.js";
import type { Semantics } from "../lift/semantics.js";
import { Arena } from "./arena.js";
import { BUDGET_LEFT, COUNTERS, GAVE_UP_AT, MOST_COUNTERS } from "./layout.js";
import { control, int32, v128, type Code } from "./opcodes.js";
import { INEXACT_BIT, plansFor, type Mode } from "./plan.js";
import { gather, type Block, type Step } from "./region.js";
import { RegionCode } from "./region-code.js";
import { State } from "./state.js";
import {
  FunctionWriter,
  moduleOf,
  type RegionFunction,
  type WasmApi,
  type WasmTable,
} from "./wasm.js";

/** How often control has to arrive at an instruction before it is compiled. */
const HOT = 150;
/** What has had this many arrivals by then is compiled with it, since a module costs more than a function. */
const WARM = 40;

/** The host keeps a copy of the table for each module, so all is forgotten after this many. */
const MOST_MODULES = 512;

// Entering costs as much as a dozen instructions, so an entry whose visits are shorter takes a rest.
const VISITS_JUDGED = 256;
const LEAST_STEPS = 12;
const REST = 16384;

interface Entry {
  readonly mode: CompiledMode;
  run: RegionFunction;
  /** The function's place in the table, and this entry's number in the function. */
  readonly index: number;
  readonly number: number;
  readonly size: number;
  /** Negative while it rests. */
  visits: number;
  steps: number;
}

interface CompiledMode extends Mode {
  readonly entries: Map<Instruction, Entry>;
  /** The instructions that have no WebAssembly form. */
  readonly opaque: Set<Instruction>;
}

const arenas = new WeakMap<PagedMemory, Arena>();

class WasmEngine implements Engine {
  completed = 0;
  gaveUp = false;

  private readonly state: State;
  private arena: Arena | undefined;
  private table: WasmTable | undefined;
  private isBroken = false;
  private functions = 0;
  private modules = 0;
  private readonly modes = new Map<number, CompiledMode>();
  private mode: CompiledMode | undefined;
  private modeKey = -1;
  /** The mode that the arena's table of jumps is filled for. */
  private jumpsMode: CompiledMode | undefined;
  private warm: Instruction[] = [];
  /** By the numbers that compiled code gives up with: the instructions from there to the block's end. */
  private places: { readonly instructions: readonly Instruction[]; readonly index: number }[] = [];
  private counted: (readonly Instruction[])[] = [];

  constructor(
    private readonly api: WasmApi,
    private readonly semantics: Semantics,
    private readonly host: EngineHost,
  ) {
    this.state = new State(host.core);
  }

  enter(instruction: Instruction, budget: number): number {
    const isHot = this.host.isEager || instruction.arrivals >= HOT;
    if (instruction.entry === undefined && !isHot) return this.arrive(instruction);
    const mode = this.currentMode();
    let entry = instruction.entry as Entry | undefined;
    if (entry?.mode !== mode) {
      if (isHot && !mode.entries.has(instruction) && !mode.opaque.has(instruction))
        this.compile(instruction, mode);
      entry = mode.entries.get(instruction);
      if (entry) instruction.entry = entry;
      else if (!mode.opaque.has(instruction)) return this.arrive(instruction);
    }
    this.gaveUp = true;
    if (!entry) return budget;
    if (budget < entry.size || entry.visits++ < 0) return -1;
    const left = this.run(instruction, entry, budget);
    entry.steps += budget - left;
    if (entry.visits >= VISITS_JUDGED) {
      entry.visits = entry.steps < LEAST_STEPS * VISITS_JUDGED && !this.host.isEager ? -REST : 0;
      entry.steps = 0;
    }
    return left;
  }

  collectRuns(): void {
    if (this.arena?.owner !== this) return;
    const { longs } = this.arena;
    this.counted.forEach((instructions, index) => {
      const runs = Number(longs[COUNTERS / 8 + index]);
      if (runs === 0) return;
      longs[COUNTERS / 8 + index] = 0n;
      for (const instruction of instructions) instruction.runs += runs;
    });
  }

  clear(): void {
    this.collectRuns();
    this.modes.clear();
    this.modeKey = -1;
    this.mode = this.jumpsMode = this.table = undefined;
    this.functions = this.modules = 0;
    [this.warm, this.places, this.counted] = [[], [], []];
  }

  private arrive(instruction: Instruction): number {
    if (++instruction.arrivals === WARM) this.warm.push(instruction);
    return -1;
  }

  private currentMode(): CompiledMode {
    const { core } = this.host;
    const { fpcr, streaming, zaEnabled, hooksSystemRegisters } = core;
    const inexact = (core.fpsr >>> INEXACT_BIT) & 1;
    const key =
      16 * fpcr +
      8 * inexact +
      (streaming ? 4 : 0) +
      (zaEnabled ? 2 : 0) +
      (hooksSystemRegisters ? 1 : 0);
    if (key === this.modeKey) return this.mode!;
    const mode = this.modes.get(key) ?? {
      settings: settingsOf(core),
      fpcr,
      isInexact: inexact === 1,
      hooksSystemRegisters,
      entries: new Map(),
      opaque: new Set(),
    };
    this.modes.set(key, mode);
    this.modeKey = key;
    return (this.mode = mode);
  }

  private run({ low, high }: Instruction, entry: Entry, budget: number): number {
    const { core } = this.host;
    const arena = this.arena!;
    if (arena.owner !== this || this.jumpsMode !== entry.mode) {
      if (arena.owner !== this) arena.owner?.collectRuns();
      arena.owner = this;
      this.jumpsMode = entry.mode;
      arena.forgetJumps();
    }
    arena.refresh(core.watches);
    arena.setJump(low, high, entry.index, entry.number);
    this.state.copyIn(arena);
    entry.run(entry.number, budget);
    this.state.copyOut(arena);
    core.refresh();
    let left = arena.words[BUDGET_LEFT / 4];
    const number = arena.words[GAVE_UP_AT / 4];
    this.gaveUp = number !== 0;
    if (number !== 0) {
      // Its block was paid for and counted as a whole.
      const { instructions, index } = this.places[number - 1];
      left += instructions.length - index;
      if (this.host.countsRuns) for (const each of instructions.slice(index)) each.runs--;
      core.x[PC] = instructions[index].address;
    }
    this.completed += budget - left;
    return left;
  }

  private regionAt(head: Instruction, mode: CompiledMode): Block[] {
    const { host } = this;
    const stepAt = (address: bigint): Step | undefined => {
      const instruction = host.instructionAt(address);
      if (!instruction || mode.opaque.has(instruction) || mode.entries.has(instruction))
        return undefined;
      const plans = plansFor(libraryOf(this.semantics), mode, instruction.word, address);
      if (!plans) mode.opaque.add(instruction);
      return plans && { instruction, plans };
    };
    const isOpaque = (address: bigint): boolean => mode.opaque.has(host.instructionAt(address)!);
    return gather(head.address, { stepAt, isOpaque });
  }

  private compile(hot: Instruction, mode: CompiledMode): void {
    const heads = [hot, ...this.warm.splice(0)];
    for (const head of heads) head.arrivals = 0;
    if (this.modules >= MOST_MODULES || this.counted.length > MOST_COUNTERS / 2)
      return this.clear();
    if (!this.openArena()) return;
    const { api, state, semantics } = this;
    const arena = this.arena!;
    const table = (this.table ??= new api.Table({ element: "anyfunc", initial: 64 }));
    const taken = new Set<Instruction>();
    const bodies: Code[] = [];
    const made: [Instruction, Entry][] = [];
    for (const head of heads) {
      const blocks =
        taken.has(head) || this.counted.length > MOST_COUNTERS / 2 ? [] : this.regionAt(head, mode);
      if (blocks.length === 0) continue;
      const lists = new Map(
        blocks.map((block) => [block, block.steps.map(({ instruction }) => instruction)]),
      );
      const index = this.functions + bodies.length;
      const region = new RegionCode(
        {
          arena,
          state,
          mode,
          semantics,
          numberOf: (block, index) => this.places.push({ instructions: lists.get(block)!, index }),
          counterOf: (block) =>
            this.host.countsRuns
              ? COUNTERS + 8 * (this.counted.push(lists.get(block)!) - 1)
              : undefined,
          refuse: ({ instruction }) => mode.opaque.add(instruction),
        },
        blocks,
        index,
      );
      bodies.push(...region.bodies());
      for (const list of lists.values()) for (const instruction of list) taken.add(instruction);
      region.entries.forEach((block, number) => {
        const [instruction] = lists.get(block)!;
        if (mode.opaque.has(instruction)) return;
        const entry = { mode, run: notYet, index, number, size: region.size, visits: 0, steps: 0 };
        mode.entries.set(instruction, entry);
        made.push([instruction, entry]);
      });
    }
    if (bodies.length === 0) return;
    const imports = { host: { miss: arena.miss, table, memory: arena.wasm } };
    while (this.functions + bodies.length > table.length) table.grow(table.length);
    const { exports } = new api.Instance(new api.Module(moduleOf(bodies)), imports);
    bodies.forEach((_, index) => table.set(this.functions + index, exports[index]));
    for (const [instruction, entry] of made) {
      entry.run = exports[entry.index - this.functions];
      instruction.entry = entry;
      if (arena.owner === this && this.jumpsMode === mode)
        arena.setJump(instruction.low, instruction.high, entry.index, entry.number);
    }
    this.functions += bodies.length;
    this.modules++;
  }

  /** Not before it is needed, since the host sets gigabytes of addresses aside for each. */
  private openArena(): boolean {
    const { memory } = this.host;
    if (this.arena || this.isBroken) return !this.isBroken;
    try {
      this.arena = arenas.get(memory) ?? new Arena(this.api, memory);
      arenas.set(memory, this.arena);
    } catch {
      this.isBroken = true;
    }
    return !this.isBroken;
  }
}

function notYet(): never {
  throw new Error("a region was entered before its module was made");
}

/** Whether the host compiles WebAssembly at all, with vectors and tail calls. */
function canCompile(api: WasmApi): boolean {
  const writer = new FunctionWriter();
  writer.emit(
    v128.const,
    Array<number>(16).fill(0),
    v128.anyTrue,
    int32(0),
    int32(0),
    control.returnCallIndirect,
    0,
    0,
  );
  try {
    return Boolean(new api.Module(moduleOf([writer.body()])));
  } catch {
    return false;
  }
}

export function engineFor(semantics: Semantics): CreateEngine {
  const api = (globalThis as { WebAssembly?: unknown }).WebAssembly as WasmApi | undefined;
  return (host) => (api && canCompile(api) ? new WasmEngine(api, semantics, host) : undefined);
}
