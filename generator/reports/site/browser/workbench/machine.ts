// Runs the workbench's program. A view depends only on its request, so going back is running again.
import type { Cpu } from "../../../../../runtime/cpu/cpu.js";
import type { Outcome } from "../../../../../runtime/cpu/outcome.js";
import type { MachinePackage } from "../package.js";
import { Events } from "./events.js";
import { assembleProgram, laneSizes, programStart, stackBytes, stackTop } from "./program.js";
import type { Instruction, Problem, Program } from "./program.js";
import { compareMemory, compareRegisters, stateOf } from "./state.js";
import type { Compared, MemoryRow, RegisterView, State } from "./state.js";

/** Asks what changed from one number of steps to another, which may be infinite. */
export interface MachineRequest {
  readonly source: string;
  readonly vl: number;
  readonly from: number;
  readonly to: number;
}

export interface MachineView {
  readonly instructions: readonly Instruction[];
  /** The changes are from the first of these to the second. An instruction that fails is a step. */
  readonly from: number;
  readonly steps: number;
  /** False where time was up first. The same request then goes on from here. */
  readonly isSettled: boolean;
  readonly pc: bigint;
  /** `ok` where control has reached the end of the program. */
  readonly ending?: Outcome;
  /** The instruction of the step, where there is just one. */
  readonly last?: Instruction & { readonly text?: string };
  readonly registers: Compared<RegisterView>;
  readonly memory: Compared<MemoryRow>;
  readonly events: readonly string[];
  readonly hasMoreEvents: boolean;
}

export type MachineReply = MachineView | { readonly problems: readonly Problem[] };

/** How long one request runs, in milliseconds. */
const timeSlice = 100;

class Run {
  steps = 0;
  from = 0;
  private failure: Outcome | undefined;
  private readonly start: State;
  /** As they were after `from` steps. */
  private earlier: State;
  private earlierPc: bigint;
  private events = new Events();
  /** The steps between looks at the clock. One instruction may take a million times as long as another. */
  private stride = 16;

  constructor(
    readonly request: MachineRequest,
    private readonly program: Program,
    private readonly cpu: Cpu,
  ) {
    cpu.memory.map(BigInt(programStart), program.bytes);
    cpu.memory.map(BigInt(stackTop - stackBytes), stackBytes, "rw");
    cpu.sp = BigInt(stackTop);
    cpu.pc = this.earlierPc = BigInt(program.entry);
    cpu.x[30] = BigInt(program.end);
    this.start = this.earlier = stateOf(cpu);
  }

  private get ending(): Outcome | undefined {
    return (
      this.failure ?? (this.cpu.pc === BigInt(this.program.end) ? { outcome: "ok" } : undefined)
    );
  }

  canReach({ source, vl, from, to }: MachineRequest): boolean {
    const isSame = source === this.request.source && vl === this.request.vl;
    return isSame && to >= this.steps && (from === this.from || from >= this.steps);
  }

  async advance({ from, to }: MachineRequest): Promise<void> {
    const deadline = performance.now() + timeSlice;
    await this.runTo(from, deadline);
    if (this.steps === from && this.from !== from) {
      this.from = from;
      this.earlier = stateOf(this.cpu);
      this.earlierPc = this.cpu.pc;
      this.events = new Events();
    }
    if (this.from === from) await this.runTo(to, deadline);
  }

  view({ to }: MachineRequest, a64: MachinePackage): MachineView {
    const { cpu, program, from, steps, ending, start, earlier, events } = this;
    const { instructions } = program;
    const now = stateOf(cpu);
    const last =
      steps === from + 1
        ? instructions.find(({ address }) => BigInt(address) === this.earlierPc)
        : undefined;
    return {
      ...{ instructions, from, steps, ending, pc: cpu.pc },
      isSettled: ending !== undefined || steps === to,
      last: last && { ...last, text: a64.inspect(last.word, last.address)?.text },
      registers: compareRegisters([start, earlier, now], cpu, laneSizes(program, cpu.pc, a64)),
      memory: compareMemory(earlier, now, program),
      events: events.lines(),
      hasMoreEvents: events.isCut,
    };
  }

  private async runTo(goal: number, deadline: number): Promise<void> {
    while (this.steps < goal && !this.ending && performance.now() < deadline) {
      const began = performance.now();
      const maxSteps = Math.min(goal - this.steps, this.stride);
      this.cpu.hooks = this.events.hooks();
      const result = await this.cpu.runAsync({ maxSteps, until: this.program.end });
      this.steps += result.steps;
      if (result.outcome !== "ok") {
        this.failure = result;
        this.steps++;
      }
      const isQuick = performance.now() - began < 2;
      this.stride = isQuick ? Math.max(this.stride, 2 * maxSteps) : Math.ceil(this.stride / 2);
    }
  }
}

export function createMachine(
  a64: MachinePackage,
): (request: MachineRequest) => Promise<MachineReply> {
  let run: Run | undefined;
  return async (request) => {
    if (!run?.canReach(request)) {
      const program = assembleProgram(request.source, a64);
      if ("problems" in program) return program;
      const cpu = await a64.createCpu({ vl: request.vl, lazy: true, compile: false });
      run = new Run(request, program, cpu);
    }
    await run.advance(request);
    return run.view(request, a64);
  };
}
