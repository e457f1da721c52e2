import { Worker, type WorkerOptions } from "node:worker_threads";

/** Starts the module `name`, given without its extension, that lies beside the one at `beside`. */
export function startWorker(name: string, beside: string, options: WorkerOptions = {}): Worker {
  if (!beside.endsWith(".ts")) {
    // The program's own flags, such as --input-type, need not suit a worker.
    return new Worker(new URL(`./${name}.js`, beside), { ...options, execArgv: [] });
  }
  // From the sources. A worker does not inherit its parent's TypeScript loader.
  const [loader, source] = [import.meta.resolve("tsx/esm/api"), new URL(`./${name}.ts`, beside)];
  const script = `import { register } from "${loader}"; register(); await import("${source}");`;
  return new Worker(new URL(`data:text/javascript,${encodeURIComponent(script)}`), options);
}
