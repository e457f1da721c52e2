import type { Command } from "commander";

/** Ends a command's `--help` with whole command lines. */
export function withExamples(command: Command, examples: readonly string[]): Command {
  const heading = examples.length === 1 ? "Example" : "Examples";
  return command.addHelpText("after", [`\n${heading}:`, ...examples].join("\n  $ "));
}

/** Parses an option that takes `A,B,…` and may be repeated. */
export function commaList(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(/[\s,]+/).filter((item) => item !== "")];
}
