// A command's two streams. All that it says on stderr goes through here, to clear the progress line.
import { once } from "node:events";
import type { Diagnostic } from "../source/diagnostics.js";
import { formatDiagnostic, printable } from "../source/format.js";

const millisecondsBetweenUpdates = 100;
const eraseLine = "\r\x1b[K";

let shown: { label: string; time: number } | undefined;

/** Keeps one line up to date where stderr is a terminal, and says nothing elsewhere. */
export function showProgress(label: string, done: number, total: number): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  if (done >= total) return clearProgress();
  const time = performance.now();
  if (shown?.label === label && time - shown.time < millisecondsBetweenUpdates) return;
  shown = { label, time };
  const count = total > 1 ? ` ${done}/${total}` : "…";
  const room = (process.stderr.columns || 80) - count.length - 1;
  process.stderr.write(eraseLine + printable(label).slice(0, room) + count);
}

export function clearProgress(): void {
  if (shown) process.stderr.write(eraseLine);
  shown = undefined;
}

/** Writes to stdout no faster than it is read. */
export async function writeOutput(output: string | Uint8Array): Promise<void> {
  if (output.length > 0 && !process.stdout.write(output)) await once(process.stdout, "drain");
}

export function printMessage(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) printMessage(formatDiagnostic(diagnostic));
}
