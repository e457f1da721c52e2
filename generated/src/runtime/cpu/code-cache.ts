// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { BRANCHED } from "./bus.js";
import { PC, type Core, type Execute } from "./core.js";
import type { Coverage } from "./coverage.js";
import { fetchInstruction, type Translator } from "./instruction-set.js";
import { OK, Stop } from "./outcome.js";
import type { PagedMemory } from "./paged-memory.js";

/** A decoded instruction, with what has been seen of it. */
export interface Instruction {
  readonly execute: Execute;
  readonly word: number;
  readonly address: bigint;
  /** The halves of `address`, signed. */
  readonly low: number;
  readonly high: number;
  next: Instruction | undefined;
  /** Where it last branched to. */
  target: Instruction | undefined;
  /** How often it has completed, as far as the engine has said. */
  runs: number;
  /** Times that it was reached by a branch or from compiled code, and had no compiled code itself. */
  arrivals: number;
  /** The engine's note of where compiled code can be entered for it. */
  entry: object | undefined;
}

/** What runs hot code faster than its instructions' own functions do. */
export interface Engine {
  /** How many instructions it has completed. */
  readonly completed: number;
  /** Whether the last `enter` stopped before an instruction that it could not complete. */
  readonly gaveUp: boolean;
  /** Runs from an instruction if it can, and sets the pc. Gives the budget that is left, or -1. */
  enter(instruction: Instruction, budget: number): number;
  /** Adds what compiled code has counted to each instruction's `runs`. */
  collectRuns(): void;
  /** Forgets all compiled code. */
  clear(): void;
}

export interface EngineHost {
  readonly core: Core;
  readonly memory: PagedMemory;
  /** Whether to compile all code before it first runs. */
  readonly isEager: boolean;
  readonly countsRuns: boolean;
  /** The instruction at an address, if it has been decoded or, with `isEager`, can be. */
  instructionAt(address: bigint): Instruction | undefined;
}

/** Gives `undefined` where the host has no WebAssembly, or forbids it. */
export type CreateEngine = (host: EngineHost) => Engine | undefined;

const RECENT_SLOTS = 4096;
/** Bounds the memory that decoded code takes. */
const MAX_INSTRUCTIONS = 2 ** 20;

/** The fast way to run: each address is decoded once, and linked to what ran after it. */
export class CodeCache {
  /** How many instructions the last `run` completed, however it ended. */
  completed = 0;
  engine: Engine | undefined;

  private readonly byAddress = new Map<bigint, Instruction>();
  /** In front of `byAddress`, so that an indirect branch seldom makes a bigint. */
  private readonly recent = new Array<Instruction | undefined>(RECENT_SLOTS).fill(undefined);
  private codeVersion = 0;
  private until: bigint | undefined;

  constructor(
    private readonly core: Core,
    private readonly memory: PagedMemory,
    private readonly translator: Translator,
    private readonly breakpoints: ReadonlySet<bigint>,
    private readonly coverage: Coverage | undefined,
  ) {}

  /**
   * Runs from the pc for at most `budget` instructions. It returns early at `until`, at a breakpoint,
   * or when asked to. What an instruction throws comes through, with the pc at that instruction.
   */
  run(budget: number, until: bigint | undefined): void {
    this.until = until;
    if (until !== undefined) this.forget(until);
    if (this.codeVersion !== this.memory.codeVersion || this.byAddress.size > MAX_INSTRUCTIONS)
      this.clear();
    const { core } = this;
    const { w, hooks } = core;
    const engine = hooks.memory || hooks.prefetch ? undefined : this.engine;
    let left = budget;
    let current: Instruction | undefined;
    try {
      let arrived = true;
      let mustInterpret = false;
      current = this.atPc();
      while (current !== undefined) {
        if (arrived && !mustInterpret && engine !== undefined) {
          const after = engine.enter(current, left);
          if (after >= 0) {
            mustInterpret = engine.gaveUp || after === left;
            left = after;
            current = undefined;
            if (left > 0) current = this.atPc();
            continue;
          }
        }
        // What follows an instruction that compiled code left to us may be a way back in.
        arrived = mustInterpret;
        mustInterpret = false;
        w[2 * PC] = current.low;
        w[2 * PC + 1] = current.high;
        current.execute(core);
        current.runs++;
        const last: Instruction = current;
        current = undefined;
        if (--left === 0 || core.exit > BRANCHED) {
          core.retire(last.address);
        } else if (core.exit === 0) {
          current = last.next ?? this.linkNext(last);
          arrived ||= current?.entry !== undefined;
        } else {
          core.exit = 0;
          arrived = true;
          const target = last.target;
          current =
            target !== undefined &&
            target.low === (w[2 * PC] | 0) &&
            target.high === (w[2 * PC + 1] | 0)
              ? target
              : (last.target = this.atPc());
        }
      }
    } catch (thrown) {
      if (current === undefined) throw thrown;
      if (thrown instanceof Stop && thrown.result === OK) {
        core.retire(current.address);
        current.runs++;
        left--;
      } else {
        core.x[PC] = current.address;
        throw thrown;
      }
    } finally {
      this.completed = budget - left;
    }
  }

  /** Makes sure that nothing decoded or compiled leads past this address unseen. */
  forget(address: bigint): void {
    // Within a hook the instructions are still in use, so they go when the next run starts.
    if (this.byAddress.has(address)) this.codeVersion = -1;
  }

  /** Hands over the counts of runs, and starts them anew. */
  collectRuns(): void {
    if (!this.coverage) return;
    this.engine?.collectRuns();
    for (const instruction of this.byAddress.values()) {
      if (instruction.runs !== 0) this.coverage.add(instruction.address, instruction.runs);
      instruction.runs = 0;
    }
  }

  instructionAt(address: bigint, mayDecode: boolean): Instruction | undefined {
    const known = this.byAddress.get(address);
    if (known || !mayDecode || this.stopsAt(address)) return known;
    try {
      return this.decode(address);
    } catch {
      // It shows again if execution gets there.
      return undefined;
    }
  }

  private clear(): void {
    this.collectRuns();
    this.engine?.clear();
    this.codeVersion = this.memory.codeVersion;
    this.byAddress.clear();
    this.recent.fill(undefined);
  }

  private stopsAt(address: bigint): boolean {
    return (
      address === this.until ||
      this.breakpoints.has(address) ||
      this.byAddress.size > MAX_INSTRUCTIONS
    );
  }

  private linkNext(instruction: Instruction): Instruction | undefined {
    this.core.retire(instruction.address);
    return (instruction.next = this.atPc());
  }

  /** `undefined` where `run` has to return, which is why such an address is never decoded. */
  private atPc(): Instruction | undefined {
    const low = this.core.w[2 * PC] | 0;
    const high = this.core.w[2 * PC + 1] | 0;
    const slot = (low >>> 2) & (RECENT_SLOTS - 1);
    const recent = this.recent[slot];
    if (recent !== undefined && recent.low === low && recent.high === high) return recent;
    const address = this.core.x[PC];
    if (this.stopsAt(address)) return undefined;
    return (this.recent[slot] = this.byAddress.get(address) ?? this.decode(address));
  }

  private decode(address: bigint): Instruction {
    const { core } = this;
    const word = fetchInstruction(core, address);
    const instruction: Instruction = {
      execute: this.translator.translate(core, word, address),
      word,
      address,
      low: Number(BigInt.asIntN(32, address)),
      high: Number(BigInt.asIntN(32, address >> 32n)),
      next: undefined,
      target: undefined,
      runs: 0,
      arrivals: 0,
      entry: undefined,
    };
    this.byAddress.set(address, instruction);
    this.memory.markCode(address);
    core.refresh();
    return instruction;
  }
}
