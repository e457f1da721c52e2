import { parentPort, workerData } from "node:worker_threads";
import { runScript } from "./run.js";

const port = parentPort!;

/** The first lines go at once, for a program that then thinks for a while. The rest go in blocks. */
const EAGER_WRITES = 1000;
const BLOCK = 16_384;

let [pending, writes] = ["", 0];

const ending = runScript(workerData as string, (text) => {
  pending += text;
  if (++writes > EAGER_WRITES && pending.length < BLOCK) return;
  port.postMessage(pending);
  pending = "";
});
port.postMessage(pending);
port.postMessage(ending);
