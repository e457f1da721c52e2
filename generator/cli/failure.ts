import { CommanderError } from "commander";
import { InputError } from "../source/diagnostics.js";
import { printMessage } from "./terminal.js";

export const exitCodes = { fine: 0, finding: 1, badInput: 2, internalError: 70 } as const;

function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

/** Each package has its own copy of the class. */
function isPseudocodeError(error: unknown): error is RangeError {
  return error instanceof RangeError && error.constructor.name === "PseudocodeError";
}

/** Says what ended a command, and gives the exit code. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) {
    return error.exitCode === 0 ? exitCodes.fine : exitCodes.badInput;
  }
  if (isSystemError(error) && error.code === "EPIPE") return Number(process.exitCode ?? 0);
  if (error instanceof InputError || isSystemError(error) || isPseudocodeError(error)) {
    printMessage(`error: ${error.message}`);
    return exitCodes.badInput;
  }
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  printMessage(`internal error: ${message}`);
  printMessage(
    (process.env.ASLGEN_DEBUG && stack) ||
      "  this is a fault in aslgen; set ASLGEN_DEBUG=1 to see where it happened",
  );
  return exitCodes.internalError;
}
