// Each job goes to every thread, and the first that is free claims it. Workers thus need no
// dispatcher, and go on while the main thread is busy compiling.
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import type { Task } from "./render.js";
import { startWorker } from "./workers.js";

export interface Job {
  readonly id: number;
  readonly task: Task;
  /** One shared cell, which is 1 once a thread has taken the job. */
  readonly claimed: Int32Array;
}

export interface Reply {
  readonly id: number;
  readonly texts: string[];
}

/** Each worker holds a compiler and a formatter, and more would only wait for the main thread. */
const maxWorkers = 3;

/** Formatting makes much short-lived garbage, and a large nursery lets it die uncopied. */
const resourceLimits = { maxYoungGenerationSizeMb: 192 };

export function claim({ claimed }: Job): boolean {
  return Atomics.exchange(claimed, 0, 1) === 0;
}

export class RenderPool {
  private readonly workers: readonly Worker[];
  private readonly unfinished = new Map<number, (texts: string[]) => void>();
  private readonly unclaimed: Job[] = [];
  private submitted = 0;
  private failure: Error | undefined;
  private wake = (): void => {};

  /** Without workers the main thread does every job, which is sooner done where they are few. */
  constructor(withWorkers: boolean) {
    const length = withWorkers ? Math.min(availableParallelism() - 1, maxWorkers) : 0;
    this.workers = Array.from({ length }, () =>
      startWorker("render-worker", import.meta.url, { resourceLimits })
        .on("message", (reply: Reply) => this.finish(reply))
        .on("error", (error) => {
          this.failure = error;
          this.wake();
        }),
    );
  }

  submit(task: Task, take: (texts: string[]) => void): void {
    const claimed = new Int32Array(new SharedArrayBuffer(4));
    const job: Job = { id: this.submitted++, task, claimed };
    this.unfinished.set(job.id, take);
    this.unclaimed.push(job);
    for (const worker of this.workers) worker.postMessage(job);
  }

  /** Joins in until every job is done, among them any that are submitted meanwhile. */
  async drain(progress?: (done: number, total: number) => void): Promise<void> {
    while (this.unfinished.size > 0) {
      if (this.failure) throw this.failure;
      const job = this.unclaimed.shift();
      if (!job) await new Promise<void>((resolve) => (this.wake = resolve));
      else if (claim(job)) {
        const { perform } = await import("./render.js");
        this.finish({ id: job.id, texts: await perform(job.task) });
        await setImmediate();
      }
      progress?.(this.submitted - this.unfinished.size, this.submitted);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private finish({ id, texts }: Reply): void {
    this.unfinished.get(id)!(texts);
    this.unfinished.delete(id);
    this.wake();
  }
}
