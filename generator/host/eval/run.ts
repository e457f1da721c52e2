// Runs a compiled program on the runtime's processor.
import { pseudocodeFailure } from "../../../runtime/asl/limits.js";
import { Core, type Execute } from "../../../runtime/cpu/core.js";
import { settle } from "../../../runtime/cpu/options.js";
import { Stop } from "../../../runtime/cpu/outcome.js";
import { PagedMemory } from "../../../runtime/cpu/paged-memory.js";
import { ASL_RUNTIME } from "../../emit/common/code/scope.js";

/** What `main` gave, or why it gave nothing. */
export type Ending = { readonly result: bigint } | { readonly reason: string };

class ProgramCore extends Core {
  ending: Ending = { reason: "the program ends without a result" };

  finish(result: bigint): void {
    this.ending = { result };
  }
}

type Loaded = [createGlobals: () => object, program: (cpu: Core) => Execute];

export function runScript(script: string, print: (text: string) => void): Ending {
  const runtime = Object.values(ASL_RUNTIME).flatMap((module) => Object.entries(module));
  const load = new Function(...runtime.map(([name]) => name), `"use strict";\n${script}`);
  const [createGlobals, program] = load(...runtime.map(([, value]) => value)) as Loaded;
  const cpu = new ProgramCore(new PagedMemory(), settle({}), createGlobals);
  cpu.hooks = { print };
  try {
    program(cpu)(cpu);
    return cpu.ending;
  } catch (thrown) {
    if (thrown instanceof Stop) return "reason" in thrown.result ? thrown.result : cpu.ending;
    const reason = pseudocodeFailure(thrown);
    if (reason === undefined) throw thrown;
    return { reason };
  }
}
