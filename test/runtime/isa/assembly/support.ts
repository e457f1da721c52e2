import { expect } from "vitest";

/** The problems of the `AssemblyError` that some work has to throw, as `line:column: message`. */
export function problemsOf(work: () => unknown): string[] {
  try {
    work();
  } catch (error) {
    expect(error.name, error.stack).toBe("AssemblyError");
    return error.problems.map(({ line, column, message }) => `${line}:${column}: ${message}`);
  }
  throw new Error("it was assembled");
}
