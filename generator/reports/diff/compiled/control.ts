// Follows branches, jumps and loops, and keeps the list of all that can be observed.

import type { Variable } from "../../../compile/ir/ir.js";
import type { Algebra } from "./algebra.js";
import { Path, type Place } from "./path.js";
import { byAge, type Term } from "./terms.js";

/** Where a `break` or a `return` goes. */
export type Target = object;

interface Jump {
  readonly target: Target;
  readonly path: Path;
}

export interface Arm {
  readonly run: () => void;
  /** No way through it leads anywhere. */
  readonly alwaysStops: boolean;
}

export interface Loop {
  /** Absent for one that runs until a jump. */
  readonly counter?: { readonly variable: Variable; readonly range: Term };
  readonly label?: Target;
  /** What a round may change. */
  readonly places: readonly Place[];
  readonly changesAll: boolean;
  readonly acts: boolean;
  readonly round: () => void;
}

/** These hold a function's results like variables. */
export const resultSlots: Variable[] = [];
export const resultSlot = (index: number): Variable => (resultSlots[index] ??= {} as Variable);

export class Control {
  /** Everything observable so far. */
  events: Term;
  /** Absent where no way leads on. */
  path: Path | undefined;
  private readonly jumps: Jump[] = [];
  /** The range of each loop around this point, where it has one. */
  private readonly ranges: (Term | undefined)[] = [];

  constructor(protected readonly terms: Algebra) {
    this.events = terms.make("start");
    this.path = new Path(terms, [], terms.make("start"));
  }

  act(what: string, ...args: Term[]): Term {
    const { terms, path } = this;
    const condition = terms.all(path!.conditions);
    return (this.events = terms.make(what, this.events, condition, path!.visible(), ...args));
  }

  jump(target: Target): void {
    if (this.path) this.jumps.push({ target, path: this.path });
    this.path = undefined;
  }

  labelled(target: Target | undefined, body: () => void): void {
    const start = this.jumps.length;
    body();
    const inner = this.jumps.splice(start);
    this.jumps.push(...inner.filter((jump) => jump.target !== target));
    this.join([
      ...inner.filter((jump) => jump.target === target).map(({ path }) => path),
      this.path,
    ]);
  }

  /** The arms are taken in an order that does not depend on how the condition was put. */
  branch(condition: Term, then: Arm, otherwise: Arm): void {
    const { terms, path } = this;
    if (!path) return;
    if (condition.op === "constant") return (condition.value ? then : otherwise).run();
    if (!then.alwaysStops && (otherwise.alwaysStops || condition.op === "not"))
      return this.branch(terms.not(condition), otherwise, then);
    this.path = path.copy([...path.conditions, condition]);
    then.run();
    const first = this.path;
    // Whatever follows a stop can only happen where it did not.
    this.path = then.alwaysStops ? path : path.copy([...path.conditions, terms.not(condition)]);
    otherwise.run();
    this.join([first, this.path]);
  }

  /**
   * A choice that these conditions have already made. What holds in this round of a loop holds in
   * some round, so an active element shows that a search for one succeeds.
   */
  settled(term: Term, conditions: readonly Term[]): Term {
    if (term.op !== "if") return term;
    const [choice, then, otherwise] = term.args;
    const known = conditions.flatMap((one) => (one.op === "all" ? [one, ...one.args] : one));
    const isFound =
      choice.op === `some ${this.ranges.length - 1}` &&
      choice.args[0] === this.ranges.at(-1) &&
      known.includes(choice.args[1]);
    if (isFound || known.includes(choice)) return this.settled(then, conditions);
    return known.includes(this.terms.not(choice)) ? this.settled(otherwise, conditions) : term;
  }

  /** Runs one round, with a placeholder for each thing that a round may change. */
  loop({ counter, label, places, changesAll, acts, round }: Loop): void {
    const { terms, path: before, events: earlier } = this;
    if (!before) return;
    const level = this.ranges.push(counter?.range) - 1;
    const start = before.copy([]);
    if (changesAll) start.replaceRegisters(terms.make(`registers ${level}`, before.registers()));
    const carried = new Map<Term, Place>();
    for (const place of places) {
      const placeholder = (count: number): Term =>
        terms.make(`carried ${level} ${count}`, before.get(place));
      let count = 0;
      while (carried.has(placeholder(count))) count++;
      carried.set(placeholder(count), place);
      start.set(place, placeholder(count));
    }
    if (counter) start.set(counter.variable, terms.make(`index ${level}`));

    const jumpCount = this.jumps.length;
    [this.events, this.path] = [terms.make(`events ${level}`), start];
    round();
    this.ranges.pop();
    const leaving = this.jumps.splice(jumpCount);
    const resultsOf = (path: Path): Variable[] => resultSlots.filter((slot) => path.has(slot));
    const ends = [this.path, ...leaving.map(({ path }) => path)].filter(
      (path) => path !== undefined,
    );
    // One that may never end counts, even if it does nothing else.
    const isSeen = acts || !counter;
    const course = terms.make(
      `loop ${level} ${this.path ? "repeats" : "ends"}`,
      counter?.range ?? terms.true,
      isSeen ? terms.make("after", earlier, this.events) : terms.false,
      ...ends.map((path) =>
        terms.make(
          "at",
          terms.all(path.conditions),
          changesAll ? path.registers() : terms.false,
          ...resultsOf(path).map((slot) => path.get(slot)),
        ),
      ),
    );
    /** With how each placeholder that it depends on changes, and no other. */
    function closed(root: Term): Term {
      const steps = new Map<Term, Term>();
      const parts = new Set([root]);
      for (const part of parts) {
        const place = carried.get(part);
        if (place)
          steps.set(part, terms.make("becomes", part, ...ends.map((path) => path.get(place))));
        for (const arg of (steps.get(part) ?? part).args) parts.add(arg);
      }
      return terms.make("where", root, ...[...steps.values()].sort(byAge));
    }
    const whole = closed(course);

    [this.events, this.path] = [earlier, before];
    if (isSeen) this.act("loop", whole);
    if (changesAll) before.replaceRegisters(terms.make("after", whole));
    for (const [placeholder, place] of carried)
      before.set(place, closed(terms.make("after", course, placeholder)));
    const isSearch = !isSeen && carried.size === 0 && leaving.length === 1;
    this.labelled(label, () => {
      for (const [index, { target, path }] of leaving.entries()) {
        const isTaken = isSearch
          ? terms.make(`some ${level}`, counter.range, terms.all(path.conditions))
          : terms.make(`leaves by ${index}`, whole);
        const out = before.copy([...before.conditions, isTaken]);
        for (const [at, slot] of resultsOf(path).entries()) {
          const value = path.get(slot);
          out.set(
            slot,
            value.op === "constant" ? value : terms.make(`result ${index} ${at}`, whole),
          );
        }
        this.jumps.push({ target, path: out });
        before.conditions = [...before.conditions, terms.not(isTaken)];
      }
    });
  }

  private join(paths: readonly (Path | undefined)[]): void {
    const settle = (term: Term, path: Path): Term => this.settled(term, path.conditions);
    this.path = paths.reduceRight((later, path) =>
      path && later ? path.joinedWith(later, settle) : (path ?? later),
    );
  }
}
