// Runs a compiled program on a thread of its own, which can have a deep stack and run out of memory alone.
import { startWorker } from "../../package/workers.js";
import type { Ending } from "./run.js";

/** How deep recursion may go there. */
export const DEEPEST_ON_THREAD = 200_000;

export function runOnThread(script: string, print: (text: string) => void): Promise<Ending> {
  const options = { workerData: script, resourceLimits: { stackSizeMb: 192 } };
  return new Promise((resolve, reject) => {
    startWorker("worker", import.meta.url, options)
      .on("message", (message: string | Ending) =>
        typeof message === "string" ? print(message) : resolve(message),
      )
      .on("error", (error: NodeJS.ErrnoException) =>
        error.code === "ERR_WORKER_OUT_OF_MEMORY"
          ? resolve({ reason: "the program runs out of memory" })
          : reject(error),
      );
  });
}
