// Timers that send signals or are read: `alarm`, `setitimer`, `timer_create` and `timerfd_create`.
import { fail, int, ints, longs, NotImplemented, signal, type SystemCalls } from "../abi.js";
import { flagsAmong } from "../files/descriptor-calls.js";
import { O_CLOEXEC, O_NONBLOCK, O_RDWR, OpenFile, POLLIN } from "../files/open-file.js";
import type { Process, Timer } from "../process.js";
import { lastSignal, SI_KERNEL, SI_TIMER } from "../signals/signals.js";
import {
  CLOCK_MONOTONIC,
  CLOCK_PROCESS_CPUTIME_ID,
  deadlineOf,
  monotonicClocks,
  readTime,
  timeFields,
  TIMER_ABSTIME,
  timespec,
  timeval,
  wallClocks,
} from "./timespec.js";

const [SIGEV_SIGNAL, SIGEV_NONE, SIGEV_THREAD_ID] = [0, 1, 4];
const TFD_TIMER_CANCEL_ON_SET = 2;

class IntervalTimer implements Timer {
  deadline = Infinity;
  overruns = 0;
  private interval = 0;
  readonly countsCpuTime: boolean;

  constructor(
    private readonly process: Process,
    private readonly clockId: number,
    private readonly notify: (overruns: number) => void,
  ) {
    this.countsCpuTime = clockId === CLOCK_PROCESS_CPUTIME_ID;
  }

  check(): void {
    const late = this.now() - this.deadline;
    if (late < 0) return;
    this.overruns = this.interval && Math.floor(late / this.interval);
    this.arm(this.interval ? this.deadline + (this.overruns + 1) * this.interval : Infinity);
    this.notify(this.overruns);
  }

  get(address: bigint, unit: number): number {
    const left = this.deadline === Infinity ? 0 : Math.max(this.deadline - this.now(), unit);
    const fields = [this.interval, left].flatMap((time) => timeFields(time, unit));
    return this.process.memory.writeLongs(address, fields);
  }

  set(wanted: bigint, old: bigint, unit: number, isAbsolute = false): number {
    const { memory, clock } = this.process;
    const [interval, time] = [0n, 16n].map((at) => wanted && readTime(memory, wanted + at, unit));
    if (old) this.get(old, unit);
    this.interval = Number(interval);
    if (time === 0n) this.arm(Infinity);
    else this.arm(isAbsolute ? deadlineOf(clock, time, this.clockId) : this.now() + Number(time));
    return 0;
  }

  arm(deadline: number): void {
    this.deadline = deadline;
    if (deadline === Infinity) this.process.timers.delete(this);
    else this.process.timers.add(this);
  }

  private now(): number {
    return this.countsCpuTime ? this.process.clock.cpuTime() : this.process.clock.now();
  }
}

class TimerFile extends OpenFile {
  private readonly timer: IntervalTimer;
  private expirations = 0;

  constructor(flags: number, process: Process, clockId: number) {
    super(flags | O_RDWR);
    this.timer = new IntervalTimer(process, clockId, (overruns) => {
      if (this.expirations === 0) this.changes++;
      this.expirations += overruns + 1;
    });
  }

  get(address: bigint): number {
    this.timer.check();
    return this.timer.get(address, timespec);
  }

  set(wanted: bigint, old: bigint, isAbsolute: boolean): number {
    this.timer.check();
    this.timer.set(wanted || fail("EFAULT"), old, timespec, isAbsolute);
    return (this.expirations = 0);
  }

  override read(length: number): Uint8Array | undefined {
    if (length < 8) fail("EINVAL");
    if (!this.events()) return undefined;
    const bytes = longs([this.expirations]);
    this.expirations = 0;
    return bytes;
  }

  override events(): number {
    this.timer.check();
    return this.expirations > 0 ? POLLIN : 0;
  }

  protected override close(): void {
    this.timer.arm(Infinity);
  }
}

export function timerCalls(process: Process): SystemCalls {
  const { memory, signals, descriptors } = process;
  const classic = [signal.SIGALRM, signal.SIGVTALRM, signal.SIGPROF].map(
    (number, which) =>
      new IntervalTimer(process, which === 0 ? CLOCK_MONOTONIC : CLOCK_PROCESS_CPUTIME_ID, () =>
        signals.send({ number, code: SI_KERNEL }),
      ),
  );
  const created = new Map<number, IntervalTimer>();
  let nextId = 0;

  const classicOf = (which: bigint): IntervalTimer => classic[int(which)] ?? fail("EINVAL");
  const timerOf = (id: bigint): IntervalTimer => created.get(int(id)) ?? fail("EINVAL");

  function create(clockId: bigint, eventAddress: bigint, address: bigint): number {
    if (![...wallClocks, ...monotonicClocks, CLOCK_PROCESS_CPUTIME_ID].includes(int(clockId)))
      throw new NotImplemented(`clock ${int(clockId)}`, "EINVAL");
    const id = nextId++;
    const event = eventAddress
      ? memory.read(eventAddress, 20)
      : Buffer.concat([longs([id]), ints([signal.SIGALRM, SIGEV_SIGNAL, 0])]);
    const [number, how, threadId] = [8, 12, 16].map((at) => event.readInt32LE(at));
    if (![SIGEV_SIGNAL, SIGEV_NONE, SIGEV_THREAD_ID].includes(how)) fail("EINVAL");
    if (how !== SIGEV_NONE && (number < 1 || number > lastSignal)) fail("EINVAL");
    const thread =
      how === SIGEV_THREAD_ID ? (process.threadOf(threadId) ?? fail("EINVAL")) : undefined;
    const timer = new IntervalTimer(process, int(clockId), (overruns) => {
      const fields = Buffer.concat([ints([id, overruns]), event.subarray(0, 8)]);
      if (how !== SIGEV_NONE) signals.send({ number, code: SI_TIMER, fields, timer }, thread);
    });
    memory.writeInt(address, id);
    created.set(id, timer);
    return 0;
  }

  function createFile(clockId: bigint, flagBits: bigint): number {
    const flags = flagsAmong(flagBits, O_CLOEXEC | O_NONBLOCK);
    if (![...wallClocks, ...monotonicClocks].includes(int(clockId))) fail("EINVAL");
    const file = new TimerFile(flags & O_NONBLOCK, process, int(clockId));
    return descriptors.add(file, (flags & O_CLOEXEC) !== 0);
  }

  function timerFile(descriptor: bigint): TimerFile {
    const file = descriptors.get(descriptor);
    return file instanceof TimerFile ? file : fail("EINVAL");
  }

  return {
    timerfd_create: createFile,
    timerfd_gettime: (file, address) => timerFile(file).get(address),
    timerfd_settime(file, flagBits, wanted, old) {
      const flags = flagsAmong(flagBits, TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET);
      return timerFile(file).set(wanted, old, (flags & TIMER_ABSTIME) !== 0);
    },
    getitimer: (which, address) => classicOf(which).get(address, timeval),
    setitimer: (which, wanted, old) => classicOf(which).set(wanted, old, timeval),
    timer_create: create,
    timer_gettime: (id, address) => timerOf(id).get(address, timespec),
    timer_getoverrun: (id) => timerOf(id).overruns,
    timer_settime: (id, flags, wanted, old) =>
      timerOf(id).set(wanted, old, timespec, (int(flags) & TIMER_ABSTIME) !== 0),
    timer_delete(id) {
      timerOf(id).arm(Infinity);
      created.delete(int(id));
      return 0;
    },
  };
}
