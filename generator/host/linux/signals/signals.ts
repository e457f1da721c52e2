// Which signals are pending, and what each is to do.
import { fail, ints, processId, signal, Termination, userId } from "../abi.js";
import type { SignalInfo, Thread } from "../threads/thread.js";

export interface Action {
  readonly handler: bigint;
  readonly flags: bigint;
  readonly restorer: bigint;
  readonly mask: bigint;
}

export const [SIG_DFL, SIG_IGN] = [0n, 1n];
export const [SI_USER, SI_KERNEL, SI_TIMER, SI_TKILL] = [0, 0x80, -2, -6];
export const SA_RESTART = 0x10000000n;
export const lastSignal = 64;
const defaultAction: Action = { handler: SIG_DFL, flags: 0n, restorer: 0n, mask: 0n };

const firstQueuedSignal = 32;
const mostPending = 4096;
/** Those that by default do not end a process. Nothing could continue it, so none stops it either. */
const harmlessSignals = [17, 18, 19, 20, 21, 22, 23, 28];

export const bitOf = (number: number): bigint => 1n << BigInt(number - 1);

/** Without the two that cannot be blocked. */
export const blockable = (mask: bigint): bigint =>
  mask & ~(bitOf(signal.SIGKILL) | bitOf(signal.SIGSTOP));

/** A signal that the program sends itself. */
export const ownSignal = (number: number, code: number = SI_USER): SignalInfo => ({
  number,
  code,
  fields: ints([processId, userId]),
});

export function terminationBy({ number, code }: SignalInfo): Termination {
  const isTimer = code === SI_KERNEL || code === SI_TIMER;
  const problem = isTimer ? `a timer ended the program with signal ${number}` : undefined;
  return new Termination({ signal: number, problem });
}

export class Signals {
  private readonly actions = new Map<number, Action>();
  /** For whichever thread takes them. */
  private readonly shared: SignalInfo[] = [];

  constructor(private readonly threads: readonly Thread[]) {}

  actionOf(number: number): Action {
    return this.actions.get(number) ?? defaultAction;
  }

  setAction(number: number, action: Action): void {
    this.actions.set(number, action);
    if (!this.isIgnored(number)) return;
    for (const queue of [this.shared, ...this.threads.map(({ pending }) => pending)])
      queue.splice(0, queue.length, ...queue.filter((info) => info.number !== number));
  }

  isIgnored(number: number): boolean {
    const { handler } = this.actionOf(number);
    return handler === SIG_IGN || (handler === SIG_DFL && harmlessSignals.includes(number));
  }

  /** To one thread, or else to the process. Throws a `Termination` if that is its effect. */
  send(info: SignalInfo, thread?: Thread): void {
    const { number, timer } = info;
    const takers = thread ? [thread] : this.threads;
    if (takers.some(({ blocked }) => !(blocked & bitOf(number)))) {
      if (this.isIgnored(number)) return;
      if (this.actionOf(number).handler === SIG_DFL) throw terminationBy(info);
    }
    const queue = thread?.pending ?? this.shared;
    const merges = (other: SignalInfo): boolean =>
      timer ? other.timer === timer : number < firstQueuedSignal && other.number === number;
    if (queue.some(merges)) return;
    if (queue.length >= mostPending && !timer && number >= firstQueuedSignal) fail("EAGAIN");
    queue.push(info);
  }

  /** The one that the thread has to act on first. The process's go to its oldest willing thread. */
  next(thread: Thread): SignalInfo | undefined {
    if (thread.pending.length + this.shared.length === 0) return undefined;
    const takes = ({ blocked }: Thread, { number }: SignalInfo): boolean =>
      !(blocked & bitOf(number));
    const found =
      lowest(thread.pending.filter((info) => takes(thread, info))) ??
      lowest(this.shared.filter((info) => this.threads.find((t) => takes(t, info)) === thread));
    if (!found || !this.isIgnored(found.number)) return found;
    this.take(thread, found);
    return this.next(thread);
  }

  /** The first that is in a set, blocked or not. */
  firstOf(thread: Thread, set: bigint): SignalInfo | undefined {
    return lowest(this.pendingFor(thread).filter(({ number }) => set & bitOf(number)));
  }

  pendingFor(thread: Thread): SignalInfo[] {
    return [...thread.pending, ...this.shared];
  }

  take(thread: Thread, info: SignalInfo): void {
    const queue = thread.pending.includes(info) ? thread.pending : this.shared;
    queue.splice(queue.indexOf(info), 1);
  }
}

function lowest(infos: SignalInfo[]): SignalInfo | undefined {
  return infos.sort((a, b) => a.number - b.number).at(0);
}
