import { BRANCHED } from "./bus.js";
import { PC, type Core } from "./core.js";

import { fetchInstruction, type Translator } from "./instruction-set.js";
import { OK, Stop } from "./outcome.js";
import type { PagedMemory } from "./paged-memory.js";
import { compileRegion, MAX_REGION, type Instruction, type Region } from "./region.js";

/** How often control has to arrive at an instruction before a region is compiled from it. */
const HOT = 1000;

const RECENT_SLOTS = 4096;
/** Bounds the memory that decoded code takes. */
const MAX_INSTRUCTIONS = 2 ** 20;

/** The fast way to run: each address is decoded once, and linked to what ran after it. */
export class CodeCache {
  /** How many instructions the last `run` completed, however it ended. */
  completed = 0;

  private readonly byAddress = new Map<bigint, Instruction>();
  /** In front of `byAddress`, so that an indirect branch seldom makes a bigint. */
  private readonly recent = new Array<Instruction | undefined>(RECENT_SLOTS).fill(undefined);
  private codeVersion = 0;
  private until: bigint | undefined;

  constructor(
    private readonly core: Core,
    private readonly memory: PagedMemory,
    private readonly translator: Translator,
    private compile: boolean,
  ) {}

  /**
   * Runs from the pc for at most `budget` instructions, and returns early at `until` or when code
   * is written. What an instruction throws comes through, with the pc at that instruction.
   */
  run(budget: number, until: bigint | undefined): void {
    this.dropIfStale(until);
    const { core } = this;
    const { w } = core;
    let left = budget;
    let current: Instruction | undefined;
    try {
      let arrived = false;
      current = this.atPc();
      while (current !== undefined) {
        const region: Region | undefined = current.region;
        if (region !== undefined && left >= MAX_REGION) {
          try {
            region.run(current.position, left);
          } finally {
            current = region.instructions[region.last];
            left -= region.completed;
          }
          arrived = true;
        } else {
          if (arrived && region === undefined && ++current.arrivals === HOT && this.compile) {
            this.compile = compileRegion(core, current);
            continue;
          }
          arrived = false;
          current.execute(core);
          if (core.exit === 0) current.fallen++;
          else current.branched++;
        }
        const last: Instruction = current;
        current = undefined;
        if (--left === 0 || core.exit > BRANCHED) {
          core.retire(last.address);
        } else if (core.exit === 0) {
          current = last.next ?? this.linkNext(last);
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
        left--;
      } else {
        core.x[PC] = current.address;
        throw thrown;
      }
    } finally {
      this.completed = budget - left;
    }
  }

  private dropIfStale(until: bigint | undefined): void {
    const stale =
      this.codeVersion !== this.memory.codeVersion ||
      this.byAddress.size > MAX_INSTRUCTIONS ||
      (until !== undefined && this.byAddress.has(until));
    this.until = until;
    if (!stale) return;
    this.codeVersion = this.memory.codeVersion;
    this.byAddress.clear();
    this.recent.fill(undefined);
  }

  private linkNext(instruction: Instruction): Instruction | undefined {
    this.core.retire(instruction.address);
    return (instruction.next = this.atPc());
  }

  /** `undefined` where `run` has to return, which is why `until` is never decoded. */
  private atPc(): Instruction | undefined {
    const low = this.core.w[2 * PC] | 0;
    const high = this.core.w[2 * PC + 1] | 0;
    const slot = (low >>> 2) & (RECENT_SLOTS - 1);
    const recent = this.recent[slot];
    if (recent !== undefined && recent.low === low && recent.high === high) return recent;
    const address = this.core.x[PC];
    if (address === this.until || this.byAddress.size > MAX_INSTRUCTIONS) return undefined;
    return (this.recent[slot] = this.byAddress.get(address) ?? this.decode(address, low, high));
  }

  private decode(address: bigint, low: number, high: number): Instruction {
    const { core } = this;
    const instruction: Instruction = {
      execute: this.translator.translate(core, fetchInstruction(core, address), address),
      address,
      low,
      high,
      next: undefined,
      target: undefined,
      fallen: 0,
      branched: 0,
      arrivals: 0,
      region: undefined,
      position: 0,
    };
    this.byAddress.set(address, instruction);
    this.memory.markCode(address);
    core.refresh();
    return instruction;
  }
}
