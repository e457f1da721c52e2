// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { settle, type Settings } from "../cpu/options.js";
import type { Effects } from "../isa/effects.js";
import { constantOf } from "./expressions.js";
import { EXECUTE } from "./form.js";
import type { LiftedStatement, LiftedVariable, Lifter, LifterOptions } from "./form.js";
import { libraryOf } from "./library.js";
import { registersOf } from "./processor.js";
import type { Semantics } from "./semantics.js";
import { statementsOf } from "./statements.js";
import { NoBoundedForm, SIZE_LIMIT, SizeLimitError, startCounting } from "./terms.js";
import { Trace } from "./trace.js";

type EffectsOf = (word: number) => Effects | undefined;

/** Whether a name that `effects` gives covers a register of the lifted form. */
function covers(effect: string, register: string): boolean {
  if (effect === "nzcv") return /^[NZCV]$/.test(register);
  if (effect === "za") return register.startsWith("za");
  return effect.replace(/^v(?=\d)/, "z") === register;
}

/** One call, which names every register that the word can read or write. */
function wholeInstruction(
  effectsOf: EffectsOf,
  settings: Settings,
  word: number,
  address: bigint,
): LiftedStatement {
  const effects = effectsOf(word);
  const variables = (names: readonly string[] | undefined): LiftedVariable[] =>
    registersOf(settings)
      .filter(([register]) => names?.some((name) => covers(name, register)) ?? true)
      .map(([name, width]) => ({ op: "var", width, name }));
  const branch: LiftedVariable[] =
    effects?.branches === false ? [] : [{ op: "var", width: 64, name: "pc" }];
  return {
    op: "call",
    function: EXECUTE,
    // A register that it may write it may also leave as it was.
    args: [
      constantOf(BigInt(word), 32),
      constantOf(address, 64),
      ...variables(effects && [...effects.reads, ...effects.writes]),
    ],
    results: [...variables(effects?.writes), ...branch],
  };
}

export function lifterFor(
  semantics: Semantics,
  effectsOf: EffectsOf,
  options: LifterOptions = {},
): Lifter {
  // In streaming mode the one length that is given is the length in force.
  const svl = options.svl ?? (options.streaming ? options.vl : undefined);
  const settings = settle({ ...options, svl });
  const library = libraryOf(semantics);

  return (given, at = 0n) => {
    const encoding = semantics.identify(given);
    if (encoding === undefined) return undefined;
    const word = given >>> 0;
    const address = BigInt.asUintN(64, BigInt(at));
    startCounting();
    const trace = new Trace(settings, word, address);
    try {
      library.runnerFor(word, encoding)(trace, []);
      if (trace.isLive) trace.flush();
      return statementsOf(trace);
    } catch (thrown) {
      if (thrown instanceof NoBoundedForm)
        return [wholeInstruction(effectsOf, settings, word, address)];
      if (!(thrown instanceof SizeLimitError)) throw thrown;
      const limit = SIZE_LIMIT.toLocaleString("en");
      throw new RangeError(
        `${word.toString(16).padStart(8, "0")} (${encoding}) takes more than ${limit} operations to lift at this vector length`,
      );
    }
  };
}
