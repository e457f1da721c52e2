// Runs the threads in turn on the one core, and does the kernel's work between their instructions.
import type { RunResult } from "../../../runtime/cpu/cpu.js";
import { errno, signal, type Result, type Wait } from "./abi.js";
import { SMSTOP_SM } from "./cpu/machine.js";
import { errorNumberOf, nameOfCall, type Kernel } from "./kernel.js";
import type { Process } from "./process.js";
import type { Failure } from "./signals/faults.js";
import { SA_RESTART, SIG_DFL, terminationBy } from "./signals/signals.js";
import type { SignalInfo, Thread } from "./threads/thread.js";

/**
 * In instructions. A shorter turn slows hot loops, and a longer one spin locks. It is prime, so
 * that a loop is not always stopped at the same place.
 */
const turnLength = 524_287;
/** What a system call counts as, so that a thread which only makes calls also uses its turn up. */
const callCost = 2000;
/** How often input is looked for while all threads wait, in nanoseconds. */
const inputInterval = 2e6;
/** The longest single sleep, since a deadline can be centuries away. */
const longestSleep = 3.6e12;

/** `mrs Xt, S3_0_C0_Cm_op2`, with `m` from 2 to 7. */
const isIdRead = (word: number): boolean => word >= 0xd5380200 && word < 0xd5380800;

/** How a wait ended. With `restart` the thread makes its call again after a signal's handler. */
export type Completion = Result | "restart";

/** What `--trace` and `--strace` are told. */
export interface Observer {
  /** Before the kernel does anything that may show. */
  enterKernel?(): void;
  call?(thread: Thread, name: string, args: readonly bigint[]): void;
  waits?(thread: Thread): void;
  answer?(thread: Thread, completion: Completion): void;
  /** The kernel has changed a register of the running thread. */
  wrote?(register: number, value: bigint): void;
  signal?(thread: Thread, info: SignalInfo): void;
  switched?(thread: Thread): void;
  finish(): void;
}

export type Stop =
  | { readonly kind: "steps"; readonly steps: number }
  | { readonly kind: "deadlock" }
  | { readonly kind: "failure"; readonly failure: Failure; readonly signal: number };

export class Scheduler {
  /** The last word that was no instruction, where a handler took the signal for it. */
  handledUndefined: { readonly pc: bigint; readonly word: number } | undefined;
  private steps = 0;
  private isInCall = false;
  private contexts: typeof import("./cpu/context.js") | undefined;

  constructor(
    private readonly process: Process,
    private readonly kernel: Kernel,
    private readonly observers: readonly Observer[],
  ) {
    process.machine.cpu.hooks.svc = () => {
      this.isInCall = true;
      process.machine.cpu.halt();
    };
  }

  /** Throws a `Termination` when the program ends by itself. */
  async run(maxSteps: number): Promise<Stop> {
    const { process } = this;
    for (;;) {
      const mustChoose =
        process.turnLeft <= 0 || process.current.waiting || process.current.hasExited;
      if (mustChoose && !(await this.nextTurn())) return { kind: "deadlock" };
      if (process.signals.next(process.current)) await this.deliverSignals();
      this.restoreMask();
      if (this.steps >= maxSteps) return { kind: "steps", steps: this.steps };
      const turn = process.isAlone ? Infinity : process.turnLeft;
      const result = await process.machine.cpu.runAsync({
        maxSteps: Math.min(turn, maxSteps - this.steps),
      });
      this.steps += result.steps;
      this.spend(result.steps);
      const stop = await this.attend(result);
      if (stop) return stop;
    }
  }

  private spend(steps: number): void {
    const { process } = this;
    process.clock.spend(steps);
    process.current.steps += steps;
    process.turnLeft -= steps;
  }

  private async attend(result: RunResult): Promise<Stop | undefined> {
    if (result.outcome === "ok" && !this.isInCall) return undefined;
    for (const observer of this.observers) observer.enterKernel?.();
    if (result.outcome !== "ok") return this.emulate(result) ? undefined : this.raise(result);
    const { machine, current } = this.process;
    const { cpu } = machine;
    this.isInCall = false;
    this.spend(callCost);
    if (cpu.streaming) await machine.load([SMSTOP_SM]).then(() => machine.perform(SMSTOP_SM));
    const [call, args] = [
      nameOfCall(Number(BigInt.asUintN(32, cpu.x[8]))),
      [...cpu.x.subarray(0, 6)],
    ];
    for (const observer of this.observers) observer.call?.(current, call, args);
    const answer = await this.kernel.serve(call, args);
    if (typeof answer !== "object") return void this.complete(answer);
    current.waiting = { call, wait: answer };
    for (const observer of this.observers) observer.waits?.(current);
    return undefined;
  }

  private complete(completion: Completion): void {
    const { machine, current } = this.process;
    for (const observer of this.observers) observer.answer?.(current, completion);
    if (completion === "restart") machine.cpu.pc -= 4n;
    else this.setRegister(0, BigInt.asUintN(64, BigInt(completion)));
    // A call's own mask stays for as long as it takes to enter the handler that ended the call.
    if (completion !== -errno.EINTR) this.restoreMask();
  }

  private restoreMask(): void {
    const { current } = this.process;
    current.blocked = current.blockedBefore ?? current.blocked;
    current.blockedBefore = undefined;
  }

  private setRegister(register: number, value: bigint): void {
    const { x } = this.process.machine.cpu;
    if (register === 31 || x[register] === value) return;
    x[register] = value;
    for (const observer of this.observers) observer.wrote?.(register, value);
  }

  /** A process cannot read the ID registers, so Linux answers when the instruction traps. */
  private emulate({ outcome }: Failure): boolean {
    const { machine, capabilities } = this.process;
    const { cpu } = machine;
    const word = outcome === "fault" ? undefined : cpu.memory.fetch(cpu.pc);
    if (word === undefined || !isIdRead(word) || !capabilities.has("cpuid")) return false;
    this.setRegister(word & 31, capabilities.idRegister((word >> 8) & 15, (word >> 5) & 7));
    cpu.pc += 4n;
    this.steps++;
    this.spend(callCost);
    return true;
  }

  private async raise(failure: Failure): Promise<Stop | undefined> {
    const { process } = this;
    const { pc, memory } = process.machine.cpu;
    const { signalFor } = await import("./signals/faults.js");
    const { canHandle, enterHandler } = await import("./signals/handlers.js");
    const { info, fault } = signalFor(process, failure);
    // What a package cannot do is for the user to hear of, and not for the program to handle.
    if (failure.outcome === "unsupported" || !canHandle(process, info.number))
      return { kind: "failure", failure, signal: info.number };
    for (const observer of this.observers) observer.signal?.(process.current, info);
    if (!(await enterHandler(process, info, fault)))
      return { kind: "failure", failure, signal: signal.SIGSEGV };
    const word = failure.outcome === "undefined" ? memory.fetch(pc)! : 0;
    // UDF is meant to be undefined.
    if (word >>> 16 !== 0) this.handledUndefined = { pc, word };
    // A handler that faults at once must not escape `--max-steps`.
    this.steps++;
    this.spend(callCost);
    return undefined;
  }

  private async deliverSignals(): Promise<void> {
    const { process } = this;
    const { signals, current } = process;
    const { enterHandler, faultOnFrame } = await import("./signals/handlers.js");
    for (let info = signals.next(current); info; info = signals.next(current)) {
      signals.take(current, info);
      for (const observer of this.observers) observer.signal?.(current, info);
      if (signals.actionOf(info.number).handler === SIG_DFL) throw terminationBy(info);
      if (!(await enterHandler(process, info)))
        await faultOnFrame(process, `the stack has no room for a handler of signal ${info.number}`);
    }
  }

  /** Gives the core to the next thread that can run, once there is one. False if none ever can. */
  private async nextTurn(): Promise<boolean> {
    const { process } = this;
    const { threads, current, input } = process;
    const index = threads.indexOf(current);
    if (current.hasExited) threads.splice(index, 1);
    const first = current.hasExited ? index : index + 1;
    for (let looks = 1; ; looks++) {
      for (const timer of process.timers) timer.check();
      input.isAwaited = false;
      for (let offset = 0; offset < threads.length; offset++) {
        const thread = threads[(first + offset) % threads.length];
        const completion = thread.waiting && this.completionOf(thread, thread.waiting.wait);
        if (thread.waiting && completion === undefined) continue;
        thread.waiting = undefined;
        if (thread !== current) await this.switchTo(thread);
        if (completion !== undefined) this.complete(completion);
        process.turnLeft = turnLength;
        return true;
      }
      // Twice, since a writer that still waits may have fed a reader that was passed over.
      if (looks % 2 === 0 && !this.idle()) return false;
    }
  }

  private completionOf(thread: Thread, wait: Wait): Completion | undefined {
    const { signals, clock } = this.process;
    try {
      const result = wait.attempt();
      if (result !== undefined) return result;
      const info = signals.next(thread);
      if (!info) {
        const isDue = wait.deadline !== undefined && clock.now() >= wait.deadline;
        return isDue ? (wait.expire?.() ?? 0) : undefined;
      }
      const asksToRestart = (signals.actionOf(info.number).flags & SA_RESTART) !== 0n;
      const restarts = wait.restarts === "always" || (wait.restarts && asksToRestart);
      return wait.interrupt?.() ?? (restarts ? "restart" : -errno.EINTR);
    } catch (error) {
      return errorNumberOf(error);
    }
  }

  /** Sleeps until something may have changed. False if nothing can. */
  private idle(): boolean {
    const { threads, timers, clock, input } = this.process;
    const deadline = [
      ...threads.map(({ waiting }) => waiting?.wait.deadline ?? Infinity),
      ...[...timers].filter((timer) => !timer.countsCpuTime).map((timer) => timer.deadline),
    ].reduce((a, b) => Math.min(a, b));
    if (deadline === Infinity && !input.isAwaited) return false;
    const longest = input.isAwaited ? inputInterval : longestSleep;
    clock.sleep(Math.max(0, Math.min(deadline - clock.now(), longest)));
    return true;
  }

  private async switchTo(thread: Thread): Promise<void> {
    const { process } = this;
    const { restoreContext, saveContext } = (this.contexts ??= await import("./cpu/context.js"));
    if (!process.current.hasExited) process.current.context = await saveContext(process.machine);
    await restoreContext(process.machine, thread.context!);
    process.current = thread;
    for (const observer of this.observers) observer.switched?.(thread);
  }
}
