import { parentPort } from "node:worker_threads";
import { claim, type Job, type Reply } from "./pool.js";
import { perform } from "./render.js";

const port = parentPort!;
let previous = Promise.resolve();

port.on("message", (job: Job) => {
  // One at a time, so that a job is claimed only when this thread is free for it.
  previous = previous.then(async () => {
    if (!claim(job)) return;
    port.postMessage({ id: job.id, texts: await perform(job.task) } satisfies Reply);
  });
});
