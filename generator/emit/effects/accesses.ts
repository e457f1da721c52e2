import type { CaseAlgebra, Cases } from "./cases.js";
import type { Touch } from "./platform.js";

export interface Access extends Touch {
  /** Which of the resource's names, where it is indexed. */
  readonly index: Cases | undefined;
  /** The words for which the access can happen. */
  readonly reach: Cases;
}

/** Accesses, with those that differ only in their reach made one. */
export class Accesses {
  /** The ways in which the code can fail to complete, such as `trap (breakpoint)`. */
  readonly stops = new Set<string>();
  private readonly byKey = new Map<string, Access>();

  constructor(private readonly algebra: CaseAlgebra) {}

  get all(): Access[] {
    return [...this.byKey.values()];
  }

  add({ resource, kind }: Touch, index: Cases | undefined, reach: Cases): void {
    if (reach === this.algebra.never) return;
    const key = `${kind} ${resource.names[0]} ${index?.id}`;
    const earlier = this.byKey.get(key)?.reach ?? this.algebra.never;
    this.byKey.set(key, { resource, kind, index, reach: this.algebra.or(earlier, reach) });
  }

  /** Adds the accesses of code that is run for the words in `reach`. */
  include(other: Accesses, reach: Cases): void {
    for (const stop of other.stops) this.stops.add(stop);
    for (const access of other.byKey.values()) {
      this.add(access, access.index, this.algebra.and(access.reach, reach));
    }
  }
}
