// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// What the helpers of the lifted form do. Floating point runs the package's own semantics.
import type { Core } from "../cpu/core.js";
import type { Settings } from "../cpu/options.js";
import type { LiftedStatement } from "./form.js";
import { libraryOf, registersFor } from "./library.js";
import { PREFETCH_HINTS } from "./processor.js";
import type { Helper, Semantics } from "./semantics.js";
import { constant, startCounting } from "./terms.js";
import { DEAD_END, Trace, type Value } from "./trace.js";

type Call = Extract<LiftedStatement, { op: "call" }>;

const signedNumber = (value: bigint): number => Number(BigInt.asIntN(64, value));

function callService(
  core: Core,
  { function: name, results }: Call,
  args: readonly bigint[],
): bigint[] | undefined {
  const [first, second, ...rest] = args;
  const globals = core.globals as Record<string, unknown>;
  const global = name.slice("get_".length);
  if (/^get_/.test(name) && Object.hasOwn(globals, global))
    return [BigInt.asUintN(results[0].width, BigInt(globals[global] as bigint))];
  if (/^set_/.test(name) && Object.hasOwn(globals, global)) {
    const kind = typeof globals[global];
    globals[global] = kind === "boolean" ? first === 1n : kind === "number" ? Number(first) : first;
    return [];
  }
  switch (name) {
    case "probe":
      return [BigInt(core.probe(first, Number(second)))];
    case "prefetch":
      core.prefetch(
        first,
        PREFETCH_HINTS[Number(second)],
        Number(BigInt.asIntN(8, rest[0])),
        rest[1] === 1n,
      );
      return [];
    case "rangePrefetch":
      core.rangePrefetch(
        first,
        ...(args.slice(1).map(signedNumber) as [number, number, number, number, number]),
      );
      return [];
    case "supervisorCall":
      return core.supervisorCall(Number(first));
    default:
      return undefined;
  }
}

export function settingsOf(core: Core): Settings {
  const {
    sveVl: vl,
    streamingVl: svl,
    zaEnabled: za,
    streaming,
    fa64,
    checkSpAlignment,
    checkSpWhenNoneActive,
  } = core;
  return { vl, svl, za, streaming, fa64, checkSpAlignment, checkSpWhenNoneActive };
}

/** Whether a call is one that the lifter could have made of this instance. */
function fits(helper: Helper, call: Call, values: readonly bigint[], trace: Trace): boolean {
  const { args, results, reads, writes } = helper;
  return (
    call.args.length === args.length + registersFor(reads, trace).length &&
    call.results.length === results.length + registersFor(writes, trace).length &&
    results.every(([width], index) => width === call.results[index].width) &&
    args.every(([width, isSigned, min = -Infinity, max = Infinity], index) => {
      const value = isSigned ? BigInt.asIntN(width, values[index]) : values[index];
      return width === call.args[index].width && value >= min && value <= max;
    })
  );
}

/** Gives the results, or throws the `Stop` that ends the instruction. */
export function callHelper(
  semantics: Semantics,
  core: Core,
  call: Call,
  values: readonly bigint[],
): bigint[] {
  const served = callService(core, call, values);
  if (served) return served;
  const library = libraryOf(semantics);
  startCounting();
  const trace = new Trace(settingsOf(core), 0, 0n);
  const [, keys = []] = semantics.helpers.find(([name]) => name === call.function) ?? [];
  const key = keys.find((each) => fits(library.definition(each).helper!, call, values, trace));
  if (key === undefined)
    throw new RangeError(`this package has no helper ${call.function} for these arguments`);

  const { args, reads, writes } = library.definition(key).helper!;
  registersFor(reads, trace).forEach(([name, width], index) =>
    trace.write(name, constant(values[args.length + index], width), false),
  );
  const open = args.flatMap(([width, isSigned, min, max], index) =>
    min !== undefined && min === max
      ? []
      : [isSigned ? BigInt.asIntN(width, values[index]) : values[index]],
  );
  let answer: Value;
  try {
    answer = library.whole(key)(trace, open);
  } catch (thrown) {
    const last = trace.events.at(-1);
    if (thrown !== DEAD_END || last?.kind !== "stop" || last.outcome === "fault") throw thrown;
    return core.stop(last.outcome, last.reason);
  }
  const state = registersFor(writes, trace).map((register) => trace.read(...register).value);
  const answers = call.results.length > state.length ? ([answer].flat() as bigint[]) : [];
  return [...answers, ...state].map((value, index) =>
    BigInt.asUintN(call.results[index].width, value),
  );
}
