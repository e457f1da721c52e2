// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// `run` and `runAsync`: when to stop, and which engine takes the next instructions.
import { leaveVectorScope } from "../asl/vector.js";
import { addressOf, Breakpoints } from "./breakpoints.js";
import { LOOK_AGAIN } from "./bus.js";
import { CodeCache, type CreateEngine, type Instruction } from "./code-cache.js";
import { PC, type Core } from "./core.js";
import type { Coverage } from "./coverage.js";
import type { Executor } from "./executor.js";
import { NotLoadedError, type Translator } from "./instruction-set.js";
import { OK, type Outcome } from "./outcome.js";
import { PagedMemory } from "./paged-memory.js";

export interface RunOptions {
  /** Stop after this many instructions. */
  readonly maxSteps?: number;
  /** Stop when the pc is this address, before the instruction there. */
  readonly until?: bigint | number;
}

/** Why `run` returned, and how many instructions it completed. */
export type RunResult = { readonly steps: number } & (
  | { readonly outcome: "ok"; readonly stoppedBy: "halt" | "until" | "maxSteps" | "breakpoint" }
  | Exclude<Outcome, { outcome: "ok" }>
);

/** One call of `run` or `runAsync`. */
interface Progress {
  readonly maxSteps: number;
  readonly until: bigint | undefined;
  steps: number;
  isHalted: boolean;
}

/** The code cache returns this often, so that the host can put better code in its place. */
const MAX_BUDGET = 2 ** 18;

/** A lazy CPU loads the engine after this many instructions, which take about as long as that does. */
const STEPS_BEFORE_ENGINE = 2 ** 16;

/** How long `runAsync` keeps the event loop waiting, in milliseconds. */
const TIME_SLICE = 20;

function progressOf({ maxSteps = Infinity, until }: RunOptions): Progress {
  if (maxSteps !== Infinity && !(Number.isInteger(maxSteps) && maxSteps >= 0)) {
    throw new RangeError(`maxSteps must be a whole number, not ${maxSteps}`);
  }
  return {
    maxSteps,
    until: until === undefined ? undefined : addressOf(until),
    steps: 0,
    isHalted: false,
  };
}

function nextTurn(): Promise<void> {
  const timers = globalThis as unknown as Partial<Record<string, (callback: () => void) => void>>;
  const later = timers.setImmediate ?? timers.setTimeout;
  return new Promise((resolve) => (later ? later(resolve) : resolve()));
}

export async function loadingAsNeeded<Result>(attempt: () => Result): Promise<Result> {
  for (;;) {
    try {
      return attempt();
    } catch (thrown) {
      if (!(thrown instanceof NotLoadedError)) throw thrown;
      await thrown.load();
    }
  }
}

export class Runner {
  readonly breakpoints: Breakpoints = new Breakpoints((address) => {
    this.code?.forget(address);
    this.core.exit |= LOOK_AGAIN;
  });
  readonly code: CodeCache | undefined;
  /** Absent once it has been called, or where there is to be no engine. */
  startEngine: (() => Promise<void>) | undefined;

  /** The runs that have not returned, the innermost last. */
  private readonly runs: Progress[] = [];
  /** The breakpoint that the last run stopped at, until a run goes on from it. */
  private reported: bigint | undefined;
  private stepsTaken = 0;

  constructor(
    private readonly core: Core,
    private readonly executor: Executor,
    translator: Translator,
    coverage: Coverage | undefined,
    engine: { load: () => Promise<CreateEngine>; isEager: boolean } | undefined,
  ) {
    const { memory } = core;
    // A subclass's own `fetch` has to see every instruction.
    if (!(memory instanceof PagedMemory) || memory.fetch !== PagedMemory.prototype.fetch) return;
    const code = (this.code = new CodeCache(core, memory, translator, this.breakpoints, coverage));
    if (!engine) return;
    const { load, isEager } = engine;
    const instructionAt = (address: bigint): Instruction | undefined =>
      code.instructionAt(address, isEager);
    this.startEngine = async () => {
      this.startEngine = undefined;
      code.engine = (await load())({
        core,
        memory,
        isEager,
        countsRuns: coverage !== undefined,
        instructionAt,
      });
    };
  }

  halt(): void {
    const innermost = this.runs.at(-1);
    if (innermost) innermost.isHalted = true;
    this.core.exit |= LOOK_AGAIN;
  }

  run(options: RunOptions): RunResult {
    const progress = progressOf(options);
    this.runs.push(progress);
    try {
      return this.resume(progress, Infinity)!;
    } finally {
      this.runs.splice(this.runs.indexOf(progress), 1);
    }
  }

  async runAsync(options: RunOptions): Promise<RunResult> {
    const progress = progressOf(options);
    this.runs.push(progress);
    try {
      for (;;) {
        const end = Date.now() + TIME_SLICE;
        const result = await loadingAsNeeded(() => this.resume(progress, end));
        if (result) return result;
        await (this.wantsEngine ? this.startEngine!() : nextTurn());
      }
    } finally {
      this.runs.splice(this.runs.indexOf(progress), 1);
    }
  }

  private get wantsEngine(): boolean {
    return this.startEngine !== undefined && this.stepsTaken >= STEPS_BEFORE_ENGINE;
  }

  /** Gives `undefined` where it pauses, which it does only if it has a time to `end` by. */
  private resume(progress: Progress, end: number): RunResult | undefined {
    const { maxSteps, until } = progress;
    for (let round = 1; ; round++) {
      const { steps } = progress;
      const pc = this.core.x[PC];
      if (progress.isHalted) return { outcome: "ok", stoppedBy: "halt", steps };
      if (pc === until) return { outcome: "ok", stoppedBy: "until", steps };
      const isAtBreakpoint = this.breakpoints.has(pc);
      if (isAtBreakpoint && this.reported !== pc) {
        this.reported = pc;
        return { outcome: "ok", stoppedBy: "breakpoint", steps };
      }
      if (steps >= maxSteps) return { outcome: "ok", stoppedBy: "maxSteps", steps };
      const result = this.advance(progress, isAtBreakpoint);
      if (result.outcome !== "ok") return { ...result, steps: progress.steps };
      this.reported = undefined;
      this.stepsTaken += progress.steps - steps;
      const readsClock = end !== Infinity && (round % 64 === 0 || progress.steps - steps > 64);
      if (readsClock && (this.wantsEngine || Date.now() >= end)) return undefined;
    }
  }

  private advance(progress: Progress, isAtBreakpoint: boolean): Outcome {
    const { code, executor } = this;
    let result: Outcome;
    if (!code || this.core.hooks.trace || isAtBreakpoint) {
      result = executor.step();
    } else {
      const mark = executor.enter();
      try {
        try {
          const budget = this.startEngine ? STEPS_BEFORE_ENGINE : MAX_BUDGET;
          code.run(Math.min(progress.maxSteps - progress.steps, budget), progress.until);
          return OK;
        } finally {
          // Before the hook for SVC, which may run the same CPU.
          progress.steps += code.completed;
        }
      } catch (thrown) {
        result = executor.outcomeOf(thrown);
      } finally {
        leaveVectorScope(mark);
      }
    }
    if (result === OK) progress.steps++;
    return result;
  }
}
