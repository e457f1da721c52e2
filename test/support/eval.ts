import { compileProgram } from "../../generator/host/eval/compile.js";
import { runScript } from "../../generator/host/eval/run.js";
import { Diagnostics } from "../../generator/source/diagnostics.js";

export interface Evaluated {
  readonly verdict: "runs" | "stops" | "refused";
  readonly output: string;
  readonly result?: bigint;
  readonly reason?: string;
}

const MODES = {
  optimised: { optimise: true },
  inlined: { optimise: true, inlines: true },
  plain: { optimise: false },
};

export type Mode = keyof typeof MODES;
export const modes = Object.keys(MODES) as Mode[];

/** What `aslgen eval --no-check` does, within this process. */
export function evaluate(
  text: string,
  mode: Mode,
  { loopSeconds = 0, check = false } = {},
): Evaluated {
  const diagnostics = new Diagnostics();
  const program = compileProgram(
    { path: "test.asl", text },
    { ...MODES[mode], loopSeconds, check },
    diagnostics,
  );
  if (!program) return { verdict: "refused", output: "", reason: diagnostics.all[0].message };
  let output = "";
  const ending = runScript(program.script, (printed) => (output += printed));
  return "result" in ending
    ? { verdict: "runs", output, result: ending.result }
    : { verdict: "stops", output, reason: ending.reason };
}
