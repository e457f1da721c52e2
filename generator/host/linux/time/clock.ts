// Time as a program sees it, in nanoseconds. Threads that wait with a timeout can take turns in the
// same way on every run only if time is counted in instructions.

export type ClockKind = "host" | "steps";

export const second = 1e9;

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Stops the host's thread. */
export function sleepFor(nanoseconds: number): void {
  Atomics.wait(pause, 0, 0, nanoseconds / 1e6);
}

function hostCpuTime(): number {
  const { user, system } = process.cpuUsage();
  return 1000 * (user + system);
}

export class Clock {
  private isCounted = false;
  private wasRead = false;
  /** A clock at zero would look like one that failed. */
  private counted = second;
  private busy = 0;
  private readonly hostOrigin = process.hrtime.bigint() - BigInt(second);
  private readonly cpuOrigin = hostCpuTime();
  private wallOrigin = BigInt(Date.now()) * 1_000_000n - BigInt(second);

  /** With no `kind` it is the host's until the program has a second thread. */
  constructor(private readonly kind: ClockKind | undefined) {
    if (kind === "steps") this.startCounting();
  }

  get countsSteps(): boolean {
    return this.isCounted;
  }

  /** The monotonic clock. */
  now(): number {
    this.wasRead = true;
    return this.isCounted ? this.counted : Number(process.hrtime.bigint() - this.hostOrigin);
  }

  /** What to add to `now` for the time since 1970. */
  get epoch(): bigint {
    return this.wallOrigin;
  }

  cpuTime(): number {
    this.wasRead = true;
    return this.isCounted ? this.busy : hostCpuTime() - this.cpuOrigin;
  }

  /** An instruction takes a nanosecond. */
  spend(steps: number): void {
    this.counted += steps;
    this.busy += steps;
  }

  sleep(nanoseconds: number): void {
    sleepFor(nanoseconds);
    this.counted += nanoseconds;
  }

  /** It goes on from what the program has seen, or else from a time that is always the same. */
  startCounting(): void {
    if (this.isCounted || this.kind === "host") return;
    if (this.wasRead) [this.counted, this.busy] = [this.now(), this.cpuTime()];
    else {
      const seconds = Math.floor(Date.now() / 1000) - Math.floor(this.counted / second);
      this.wallOrigin = BigInt(seconds) * BigInt(second);
    }
    this.isCounted = true;
  }
}
