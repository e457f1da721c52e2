// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Most flags are overwritten unread. So an instruction that sets all four only notes its inputs,
// and works out those that are about to be read. The rest are worked out if they are ever wanted.
import type { Term } from "../lift/terms.js";
import { FLAG_INPUTS, FLAGS_OWED, MOST_FLAG_INPUTS, scalarPlace } from "./layout.js";
import { access, control, FIXED, i32, i64, int32, int64, type Code } from "./opcodes.js";
import type { Plan } from "./plan.js";
import type { Block } from "./region.js";
import { Scalars } from "./scalars.js";
import { ENTRY, FunctionWriter, get } from "./wasm.js";

export const isFlag = (name: string): boolean => name.length === 1;

export const setsAllFlags = ({ writes }: Plan): boolean =>
  writes.filter(({ name }) => isFlag(name)).length === 4;

/** The scalar registers that a plan's flags follow from, if they follow from just a few. */
export function flagInputs(plan: Plan): Term[] | undefined {
  if (!setsAllFlags(plan)) return undefined;
  const terms = new Set(plan.writes.filter(({ name }) => isFlag(name)).map(({ value }) => value));
  for (const term of terms) for (const arg of term.args) terms.add(arg);
  const inputs = [...terms].filter(({ op }) => op === "var");
  return inputs.length <= MOST_FLAG_INPUTS &&
    inputs.every(({ name }) => scalarPlace(name) !== undefined)
    ? inputs
    : undefined;
}

/** How many blocks ahead to look. Missing a read costs only time. */
const HORIZON = 3;

/** The flags that are read from this step of a block on, before they are set again. */
export function flagsRead(block: Block, from: number, horizon: number = HORIZON): string[] {
  const read: string[] = [];
  for (const { plans } of block.steps.slice(from)) {
    for (const { name } of plans.general.reads) if (isFlag(name)) read.push(name);
    if (setsAllFlags(plans.general)) return read;
  }
  return horizon === 0
    ? read
    : read.concat(...block.successors.map((next) => flagsRead(next, 0, horizon - 1)));
}

export const NOTHING_OWED: Code = access(i64.store, FIXED, FLAGS_OWED, int64(0));

/** Brings the flags in the arena up to date. */
export const SETTLE_FLAGS: Code = [
  [access(i32.load, FIXED, FLAGS_OWED), control.if],
  [access(i32.load, FIXED, FLAGS_OWED), int32(0), access(i32.load, FIXED, FLAGS_OWED + 4)],
  [control.callIndirect, 0, 0, control.end],
];

/** A region's second function, which has an entry for each instruction that leaves its flags owed. */
export class FlagFunction {
  private readonly writer = new FunctionWriter();
  private entries = 0;

  /** `index` is its place in the table. */
  constructor(private readonly index: number) {}

  /** Gives the code that owes a plan's flags, from the values of its inputs. */
  owe({ writes }: Plan, inputs: readonly Term[], values: readonly Code[]): Code {
    const { writer } = this;
    const placeOf = (input: Term): number => FLAG_INPUTS + 8 * inputs.indexOf(input);
    const scalars = new Scalars(writer, {
      sourceOf: () => undefined,
      valueOf: (input) => access(i64.load, FIXED, placeOf(input)),
    });
    const takeBack = writer.mark();
    try {
      writer.when([get(ENTRY), int32(++this.entries), i32.eq], () => {
        for (const { name, value } of writes)
          if (isFlag(name))
            writer.emit(access(i64.store, FIXED, scalarPlace(name)!, scalars.of(value)));
        writer.emit(NOTHING_OWED, control.return);
      });
    } catch (thrown) {
      takeBack();
      throw thrown;
    } finally {
      writer.release();
    }
    return [
      inputs.map((input, at) => access(i64.store, FIXED, placeOf(input), values[at])),
      access(
        i64.store,
        FIXED,
        FLAGS_OWED,
        int64((BigInt(this.index) << 32n) | BigInt(this.entries)),
      ),
    ];
  }

  body(): Code {
    return this.writer.body();
  }
}
