// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Snapshots of a memory. Only the latest one taken or restored is near the present: each of the
// others holds how it differs from a later one. So dropping a snapshot frees what only it needed.
import type { Mappings } from "./mappings.js";

/** What to put back. A page that was not there is `undefined`. */
export interface Changes {
  readonly pages: Map<number, Uint8Array | undefined>;
  mappings: Mappings | undefined;
}

export class Moment {
  changes: Changes = { pages: new Map(), mappings: undefined };
  /** The moment that `changes` lead back from, or `undefined` for the present. */
  from: Moment | undefined = undefined;

  constructor(readonly history: History) {}
}

export class History {
  private latest: Moment | undefined;

  /** `apply` puts changes into the memory, and gives those that would undo them if asked to. */
  constructor(private readonly apply: (changes: Changes, undo?: Changes) => void) {}

  /** Where the memory notes what it held before each first change, once there is a snapshot. */
  get journal(): Changes | undefined {
    return this.latest?.changes;
  }

  mark(): Moment {
    const moment = new Moment(this);
    if (this.latest) this.latest.from = moment;
    return (this.latest = moment);
  }

  returnTo(goal: Moment): void {
    const way: Moment[] = [];
    for (let moment: Moment | undefined = goal; moment; moment = moment.from) way.push(moment);
    let reached = way.pop()!;
    this.apply(reached.changes);
    for (const moment of way.reverse()) {
      reached.changes = { pages: new Map(), mappings: undefined };
      reached.from = moment;
      this.apply(moment.changes, reached.changes);
      reached = moment;
    }
    goal.changes = { pages: new Map(), mappings: undefined };
    goal.from = undefined;
    this.latest = goal;
  }
}
