// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Follows every path through one word's semantics at once. What is pure becomes terms. What is not
// becomes an event, with the path on which it happens.
import type { Real } from "../asl/real.js";
import type { Settings } from "../cpu/options.js";
import { concat, ite, not, settled, whereTheyDiffer } from "./bit-vectors.js";
import type { LiftedStatement } from "./form.js";
import {
  bitsOf,
  least,
  most,
  select,
  Unknown,
  unsigned,
  widthFor,
  type Integer,
} from "./integers.js";
import { allOf, anyOf, conditionsOf, decide, guard, testsFor, type Path } from "./paths.js";
import { isZero, NoBoundedForm, same, variable, type Term } from "./terms.js";

/** A quotient of integers that are not both known. */
export class Ratio {
  constructor(
    readonly numerator: Integer,
    readonly denominator: Integer,
  ) {}
}

export type Value = Integer | Real | Ratio | string | readonly Value[] | undefined;

export type StopOutcome = Extract<LiftedStatement, { op: "stop" }>["outcome"];

export type Event = { readonly path: Path } & (
  | { readonly kind: "set"; readonly name: string; readonly args: readonly [value: Term] }
  | { readonly kind: "load"; readonly result: Term; readonly args: readonly [address: Term] }
  | { readonly kind: "store"; readonly args: readonly [address: Term, value: Term] }
  | {
      readonly kind: "call";
      readonly name: string;
      readonly results: readonly Term[];
      readonly args: readonly Term[];
    }
  | {
      readonly kind: "stop";
      readonly outcome: StopOutcome;
      readonly reason: string;
      readonly args: readonly Term[];
    }
  /** From here on, `register` stands for what that register holds now. */
  | { readonly kind: "name"; readonly register: Term; readonly args: readonly [] }
);

/** A register that the instruction has written. Until the next event, only the trace knows. */
interface Written {
  readonly name: string;
  readonly value: Term;
  readonly isPending: boolean;
}

/** Where a path stands when it gets to the end of a branch, or leaves for a label. */
interface Arrival {
  readonly label: number;
  readonly path: Path;
  readonly slots: Value[];
  readonly written: readonly Written[];
}

/** Thrown out of an expression whose call ended the instruction. */
export const DEAD_END: object = {};

const isInteger = (value: Value): value is Integer =>
  typeof value === "bigint" || value instanceof Unknown;

/** `path` may be given where `test` holds on just that path. */
export function choose(test: Term, a: Value, b: Value, path?: Path): Value {
  if (test.op === "const") return test.value === 1n ? a : b;
  if (a === b || a === undefined || b === undefined) return a ?? b;
  if (isInteger(a) && isInteger(b))
    return (path && loadedOrZero(a, b, path)) || select(unsigned(test), a, b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.map((item, index) => choose(test, item, b[index], path));
  throw new NoBoundedForm();
}

export class Trace {
  readonly events: Event[] = [];
  /** The registers as the instruction finds them. */
  readonly initial: Term[] = [];
  slots: Value[] = [];
  path: Path = undefined;
  /** Whether the current path goes on. */
  isLive = true;
  /** The paths that have left for a label whose end is still to come. */
  readonly exits: Arrival[] = [];
  private written: readonly Written[] = [];

  constructor(
    readonly settings: Settings,
    readonly word: number,
    readonly address: bigint,
    /** Given where the instruction will be done whole or not at all, so that it writes only at its end. */
    readonly transaction?: { readonly hooksSystemRegisters: boolean },
  ) {}

  read(name: string, width: number): Term {
    for (const each of this.written) if (each.name === name) return each.value;
    return this.initialValue(name, width);
  }

  write(name: string, value: Term, isPending = true): void {
    const entry = { name, value: settled(value), isPending };
    const index = this.written.findIndex((each) => each.name === name);
    const written = this.written.slice();
    written[index < 0 ? written.length : index] = entry;
    this.written = written;
  }

  /** Takes note that an event has changed a register. */
  rename(name: string, width: number): Term {
    const register = this.newVersion(name, width);
    this.events.push({ kind: "name", path: this.path, register, args: [] });
    this.write(name, register, false);
    return register;
  }

  /** Registers are brought up to date first, since any event may be the instruction's last. */
  record(event: Event): void {
    if (!this.transaction) this.flush();
    this.events.push(event);
  }

  stop(outcome: StopOutcome, reason: string, args: readonly Term[] = []): void {
    this.record({ kind: "stop", path: this.path, outcome, reason, args });
    this.isLive = false;
  }

  flush(): void {
    if (this.written.length === 0) return;
    const pending = this.written.filter(({ isPending }) => isPending);
    if (pending.length === 0) return;
    while (pending.length > 0) {
      // A register that another's value needs is written after it, which saves a copy.
      const mayChoose = pending.length > 1 && pending.length <= 8;
      const free = mayChoose ? pending.findIndex((each) => !this.isNeeded(each, pending)) : 0;
      const { name, value } = free > 0 ? pending.splice(free, 1)[0] : pending.shift()!;
      this.events.push({ kind: "set", path: this.path, name, args: [value] });
    }
    this.written = this.written.map(({ name, value }) => ({ name, value, isPending: false }));
  }

  /** Runs one or both arms. Only the first `scope` slots outlive them. */
  branch(condition: Integer, scope: number, then: Action, otherwise: Action): void {
    const known =
      typeof condition === "bigint" ? condition !== 0n : decide(this.path, condition.term);
    if (known !== undefined) return known ? then(this) : otherwise(this);
    const { term } = condition as Unknown;
    const { path, slots, written } = this;
    const exitCount = this.exits.length;
    this.resume({ label: -1, path: guard(path, term), slots: slots.slice(0, scope), written });
    const first = this.attempt(then);
    // What follows a stop needs no condition.
    const isAlone = !first && this.exits.length === exitCount;
    this.resume({ label: -1, path: isAlone ? path : guard(path, not(term)), slots, written });
    if (isAlone) return otherwise(this);
    const second = this.attempt(otherwise);
    this.join(
      [first, second].filter((each) => each !== undefined),
      path,
      scope,
      exitCount,
    );
  }

  leave(label: number): void {
    this.exits.push(this.arrival(label));
    this.isLive = false;
  }

  /** Runs a body that `leave(label)` ends. */
  labelled(label: number, scope: number, body: Action): void {
    const { path, exits } = this;
    const exitCount = exits.length;
    const last = this.attempt(body);
    if (exits.length === exitCount) return;
    const arrivals: Arrival[] = [];
    for (const exit of exits.splice(exitCount))
      (exit.label === label ? arrivals : exits).push(exit);
    if (last) arrivals.push(last);
    this.join(arrivals, path, scope, exitCount);
  }

  private initialValue(name: string, width: number): Term {
    for (const each of this.initial) if (each.name === name) return each;
    const register = variable(name, width);
    register.reads = 1 << this.initial.length;
    this.initial.push(register);
    return register;
  }

  private newVersion(name: string, width: number): Term {
    const register = variable(name, width);
    register.reads = this.initialValue(name, width).reads;
    return register;
  }

  private isNeeded(entry: Written, pending: readonly Written[]): boolean {
    const mark = this.initial.find(({ name }) => name === entry.name)?.reads ?? 0;
    return pending.some((other) => other !== entry && (other.value.reads & mark) !== 0);
  }

  private arrival(label: number): Arrival {
    return { label, path: this.path, slots: this.slots, written: this.written };
  }

  private attempt(action: Action): Arrival | undefined {
    try {
      action(this);
    } catch (thrown) {
      if (thrown !== DEAD_END) throw thrown;
    }
    return this.isLive ? this.arrival(-1) : undefined;
  }

  private resume({ path, slots, written }: Arrival): void {
    this.path = path;
    this.slots = slots;
    this.written = written;
    this.isLive = true;
  }

  private join(arrivals: readonly Arrival[], base: Path, scope: number, exitCount: number): void {
    this.isLive = arrivals.length > 0;
    if (!this.isLive) return;
    const last = arrivals[arrivals.length - 1];
    this.resume(last);
    const paths = arrivals.map(({ path }) => path);
    if (this.exits.length === exitCount) this.path = base;
    else if (arrivals.length > 1)
      this.path = guard(base, anyOf(paths.map((path) => allOf(conditionsOf(path, base)))));
    if (arrivals.length === 1) return;

    const tests = testsFor(paths, base);
    for (let index = tests.length - 1; index >= 0; index--) {
      const { slots, path } = arrivals[index];
      for (let slot = 0; slot < scope; slot++) {
        this.slots[slot] = choose(
          tests[index],
          slots[slot],
          this.slots[slot],
          tests.length === 1 ? path : undefined,
        );
      }
    }
    if (arrivals.some(({ written }) => written !== last.written))
      this.joinRegisters(arrivals, tests);
  }

  private joinRegisters(arrivals: readonly Arrival[], tests: readonly Term[]): void {
    const widths = new Map<string, number>();
    for (const { written } of arrivals)
      for (const { name, value } of written) widths.set(name, value.width);
    for (const [name, width] of widths) {
      const entries = arrivals.map(({ written }) => written.find((each) => each.name === name));
      const values = entries.map((entry) => entry?.value ?? this.initialValue(name, width));
      const isPending = entries.some((entry) => entry?.isPending);
      if (values.every((value) => same(value, values[0]))) this.write(name, values[0], isPending);
      else if (!isPending) this.rename(name, width);
      else
        this.write(
          name,
          tests.reduceRight(
            (rest, test, index) => ite(test, values[index], rest),
            values[tests.length],
          ),
        );
    }
  }
}

export type Action = (trace: Trace) => void;

/** A value that is loaded on one path and zero on the other is just its temporary. */
function loadedOrZero(a: Integer, b: Integer, path: Path): Integer | undefined {
  if (!(a instanceof Unknown) || a.min < 0n || least(b) < 0n) return undefined;
  const width = widthFor(0n, a.max > most(b) ? a.max : most(b));
  const { below, left, right, above } = whereTheyDiffer(bitsOf(a, width), bitsOf(b, width));
  let core = left;
  while (core.op === "sext" || (core.op === "concat" && core.args.slice(1).every(isZero)))
    core = core.args[0];
  return core.origin === path && isZero(right)
    ? unsigned(concat([...below, left, ...above]))
    : undefined;
}
