// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// A package's semantics, compiled as words ask for them.
import { bitsOf, type Integer } from "./integers.js";
import { withLookups } from "./lookups.js";
import { call, FILES, fromPort, SETTINGS } from "./processor.js";
import type { Helper, Semantics, SharedFunction, Variant } from "./semantics.js";
import { compileBody, type Run } from "./steps.js";
import { NoBoundedForm, variable, type Term } from "./terms.js";
import { DEAD_END, type Trace } from "./trace.js";

/** Deeper than this, recursion is taken to depend on the state. */
const DEEPEST_CALL = 64;

function remember<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    let result = known.get(key);
    if (result === undefined) known.set(key, (result = compute(key)));
    return result;
  };
}

/** The register that a helper uses under this name. Settings are not passed to it. */
export function registersFor(
  states: readonly string[],
  trace: Trace,
): [name: string, width: number][] {
  return states.flatMap((state): [string, number][] => {
    const file = FILES.get(state);
    if (!file && !SETTINGS.has(state)) throw new NoBoundedForm();
    return file ? [[file.names[0]!, file.width(trace.settings)]] : [];
  });
}

function callHelper({ name, args, results, reads, writes }: Helper): Run {
  return (trace, values) => {
    let next = 0;
    const given = args.map(([width, , min, max]): Term =>
      bitsOf(min !== undefined && min === max ? BigInt(min) : (values[next++] as Integer), width),
    );
    const state = registersFor(reads, trace).map((register) => trace.read(...register));
    const changed = registersFor(writes, trace);
    const temporaries = results.map(([width]) => variable("", width));
    call(
      trace,
      name,
      [...given, ...state],
      [...temporaries, ...changed.map((register) => variable(...register))],
    );
    for (const register of changed) trace.rename(...register);
    const answers = temporaries.map((term, index) => fromPort(term, results[index]));
    return answers.length === 1 ? answers[0] : answers;
  };
}

export class Library {
  private depth = 0;
  readonly definition: (key: string) => SharedFunction;
  /** Runs a function's own steps, and those of the helpers that it calls. */
  readonly whole: (key: string) => Run;
  private readonly variants: (
    encoding: string,
  ) => readonly { mask: number; value: number; run: () => Run }[];

  constructor(private readonly semantics: Semantics) {
    const [encodings, functions] = [new Map(semantics.encodings), new Map(semantics.functions)];
    this.definition = remember((key) => JSON.parse(functions.get(key)!) as SharedFunction);
    this.whole = remember((key) => this.compile(key, this.whole));
    const lifted: (key: string) => Run = remember((key) => {
      const { helper } = this.definition(key);
      return helper ? callHelper(helper) : this.compile(key, lifted);
    });
    this.variants = remember((encoding) =>
      (JSON.parse(encodings.get(encoding)!) as Variant[]).map(([mask, value, body]) => {
        let run: Run | undefined;
        return { mask, value, run: () => (run ??= compileBody(body, 0, lifted)) };
      }),
    );
  }

  /** For a word that is an instruction. */
  runnerFor(word: number, encoding: string = this.semantics.identify(word)!): Run {
    for (const { mask, value, run } of this.variants(encoding))
      if ((word & mask) >>> 0 === value) return run();
    throw new NoBoundedForm();
  }

  private compile(key: string, functionFor: (key: string) => Run): Run {
    const { body, parameters, isSearch } = this.definition(key);
    const unrolled = compileBody(body, parameters, functionFor);
    const run = isSearch ? withLookups(unrolled) : unrolled;
    return (trace, args) => {
      if (this.depth === DEEPEST_CALL) throw new NoBoundedForm();
      this.depth++;
      try {
        const result = run(trace, args);
        if (!trace.isLive) throw DEAD_END;
        return result;
      } finally {
        this.depth--;
      }
    };
  }
}

const libraries = new WeakMap<Semantics, Library>();

export function libraryOf(semantics: Semantics): Library {
  if (!libraries.has(semantics)) libraries.set(semantics, new Library(semantics));
  return libraries.get(semantics)!;
}
