import { type Command, InvalidArgumentError } from "commander";

/** Ends a command's `--help` with whole command lines. */
export function withExamples(command: Command, examples: readonly string[]): Command {
  const heading = examples.length === 1 ? "Example" : "Examples";
  return command.addHelpText("after", [`\n${heading}:`, ...examples].join("\n  $ "));
}

/** Parses an option that takes `A,B,…` and may be repeated. */
export function commaList(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(/[\s,]+/).filter((item) => item !== "")];
}

/** Parses an option that takes an address or another unsigned number. */
export function parseNumber(text: string): bigint {
  if (/^(0x[\da-f]+|\d+)$/i.test(text) && BigInt(text) < 2n ** 64n) return BigInt(text);
  throw new InvalidArgumentError("Give a whole number of up to 64 bits, in decimal or with 0x.");
}
