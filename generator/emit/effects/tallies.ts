// What adds up along a path: the bytes that were read and written, and whether it has branched.
// Each is kept as a variable of the flow, so that paths join as they do for any other.
import type { Variable } from "../../compile/ir/ir.js";
import { factsOf, newVariable } from "../../compile/ir/nodes.js";
import { SAFE } from "../../compile/ir/range.js";
import type { Cases, Possible } from "./cases.js";
import type { Flow, Path } from "./flow.js";
import { resources, type Touch } from "./platform.js";
import { Value, type Values } from "./values.js";

const counter = (name: string): Variable => newVariable(name, factsOf("integer", SAFE), true);
const counters = {
  read: counter("read"),
  write: counter("written"),
  branches: counter("branches"),
};
const sizes = ["read", "write"] as const;

/** Each has the values that some state can lead to. */
export type Totals = Readonly<Record<keyof typeof counters, Value>>;

type Numbers = readonly bigint[];

/** Where state decides whether an access happens, its size is that of the access when it does. */
export const most = (values: Numbers): bigint => values.at(-1) ?? 0n;

export class Tallies {
  /** How many accesses and branches were met, to tell whether some code had one. */
  moves = 0;

  constructor(
    private readonly values: Values,
    private readonly flow: Flow,
  ) {
    for (const variable of Object.values(counters)) flow.declare(variable, values.constant(0n));
  }

  /** `given` is the size that a call states. */
  note({ resource, kind, bytes }: Touch, given: Value | undefined): void {
    const { values } = this;
    if (resource === resources.pc) this.flow.assign(counters.branches, values.constant(1n));
    else if (resource !== resources.memory) return;
    else if (bytes === undefined) this.flow.assign(counters[kind], values.unknown);
    else this.add(kind, bytes === "given" ? this.fixed(given!) : values.constant(BigInt(bytes)));
    this.moves++;
  }

  /** For a call. */
  include(totals: Totals): void {
    for (const kind of sizes) this.add(kind, totals[kind]);
    const after = (a: Numbers, b: Numbers): Possible => a.flatMap((x) => b.map((y) => x | y));
    this.change("branches", "branches after", totals.branches, after);
    this.moves++;
  }

  /** For a loop whose body led once from here to `after`, and that runs `span` more times. */
  repeat(after: Path, span: Value): void {
    const { flow } = this;
    for (const kind of sizes) {
      const [start, end] = [flow.lookUp(counters[kind]), flow.lookUp(counters[kind], after)];
      if (start === end) continue;
      const once = this.combined("minus", end, start, (a, b) => [most(a) - most(b)]);
      const times = (a: Numbers, b: Numbers): Possible => [
        most(b) < 0n ? 0n : most(a) * (most(b) + 1n),
      ];
      this.add(kind, this.combined("times", once, this.fixed(span), times));
    }
    this.change("branches", "either", flow.lookUp(counters.branches, after), (a, b) => [
      ...a,
      ...b,
    ]);
  }

  /** For a loop that was followed turn by turn. */
  requireFixed(span: Value): void {
    for (const kind of sizes) this.change(kind, "if fixed", this.fixed(span), (a) => a);
  }

  forgetSizes(): void {
    for (const kind of sizes) this.flow.assign(counters[kind], this.values.unknown);
  }

  totals(ends: readonly Path[]): Totals | undefined {
    if (this.moves === 0) return undefined;
    const [read, write, branches] = Object.values(counters).map((variable) =>
      this.values.join(ends.map((path) => ({ ...path, value: this.flow.lookUp(variable, path) }))),
    );
    return { read, write, branches };
  }

  private add(kind: Touch["kind"], amount: Value): void {
    this.change(kind, "plus", amount, (a, b) => [most(a) + most(b)]);
  }

  /** Unknown for the words that do not settle it. */
  private fixed(value: Value): Value {
    const single = (possible: Possible): Possible =>
      possible && possible.length > 1 ? undefined : possible;
    return new Value(() => this.values.algebra.map("fixed", value.cases, single));
  }

  private change(
    key: keyof Totals,
    name: string,
    other: Value,
    result: (a: Numbers, b: Numbers) => Possible,
  ): void {
    const variable = counters[key];
    this.flow.assign(variable, this.combined(name, this.flow.lookUp(variable), other, result));
  }

  private combined(
    name: string,
    first: Value,
    second: Value,
    result: (a: Numbers, b: Numbers) => Possible,
  ): Value {
    const { algebra } = this.values;
    const settle = (a: Cases, b: Cases): Cases | undefined => {
      if (a === algebra.any || b === algebra.any) return algebra.any;
      return (
        a.possible &&
        b.possible &&
        algebra.leaf(result(a.possible as Numbers, b.possible as Numbers))
      );
    };
    return new Value(() => algebra.combine(`tally ${name}`, first.cases, second.cases, settle));
  }
}
