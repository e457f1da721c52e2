// What `generate` and `check` share: their SPEC arguments, and how they end when a spec has errors.
import { setFlagsFromString } from "node:v8";
import type { Command } from "commander";
import type { Spec } from "../model/spec.js";
import type { LoadOptions } from "../read/load.js";
import { Diagnostics, type Diagnostic } from "../source/diagnostics.js";
import { count } from "../source/wording.js";
import { exitCodes } from "./failure.js";
import { commaList } from "./help.js";
import { printDiagnostics, printMessage, showProgress } from "./terminal.js";

export function withSpecArguments(command: Command): Command {
  return command
    .argument(
      "[spec...]",
      "folders, archives or files, later ones layered over earlier (default: the bundled spec)",
    )
    .option("--only <pages>", "just these pages, such as adc,ld2q_z_p_br", commaList);
}

const mostRepeats = 10;

/** One change in a release can give the same message on hundreds of pages. */
function withoutRepeats(all: readonly Diagnostic[]): Diagnostic[] {
  const isInRelease = ({ location }: Diagnostic): boolean =>
    /\.xml$/i.test(location?.file.path ?? "");
  const counts = new Map<string, number>();
  for (const { message } of all.filter(isInRelease))
    counts.set(message, (counts.get(message) ?? 0) + 1);
  const told = new Set<string>();
  return all.flatMap((diagnostic) => {
    const { message, notes = [] } = diagnostic;
    const times = counts.get(message) ?? 0;
    // Syntax errors read alike, but each has to be found.
    if (
      !isInRelease(diagnostic) ||
      times <= mostRepeats ||
      /^(expected|malformed) (?!.*, but )/.test(message)
    )
      return [diagnostic];
    if (told.has(message)) return [];
    told.add(message);
    return [{ ...diagnostic, notes: [...notes, `the same in ${count(times - 1, "more place")}`] }];
  });
}

/** Loads the SPECs and works on them, then prints every diagnostic. Gives nothing after an error. */
export async function workOnSpec<Result>(
  paths: readonly string[],
  choices: Pick<LoadOptions, "only" | "keepsUnreadable">,
  work: (spec: Spec, diagnostics: Diagnostics) => Promise<Result>,
): Promise<Result | undefined> {
  // The compiler's time is spread so thin that V8's inlining costs more than it ever gains.
  setFlagsFromString("--no-turbo-inlining");
  const { loadSpec } = await import("../read/load.js");
  const diagnostics = new Diagnostics();
  let result: Result;
  try {
    const strict = !choices.keepsUnreadable;
    const options = {
      ...choices,
      strict,
      diagnostics,
      progress: showProgress,
      notify: printMessage,
    };
    result = await work(await loadSpec(paths, options), diagnostics);
  } finally {
    printDiagnostics(withoutRepeats(diagnostics.inOrder()));
  }
  const errors = diagnostics.all.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return result;
  printMessage(count(errors.length, "error"));
  process.exitCode = exitCodes.finding;
  return undefined;
}
