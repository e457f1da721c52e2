import type { CaseAlgebra, Cases } from "./cases.js";
import type { Resource, Touch } from "./platform.js";

export interface Access extends Pick<Touch, "resource" | "kind"> {
  /** Which of the resource's names, where it is indexed. */
  readonly index: Cases | undefined;
  /** The words for which the access can happen. */
  readonly reach: Cases;
  /** For memory: the bits of the word that choose the registers which its address is made from. */
  readonly addressBits: number;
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

  add({ resource, kind }: Touch, index: Cases | undefined, reach: Cases, addressBits = 0): void {
    if (reach === this.algebra.never) return;
    const key = `${kind} ${resource.names[0]} ${index?.id}`;
    const earlier = this.byKey.get(key);
    this.byKey.set(key, {
      resource,
      kind,
      index,
      reach: this.algebra.or(earlier?.reach ?? this.algebra.never, reach),
      addressBits: addressBits | (earlier?.addressBits ?? 0),
    });
  }

  /** Adds the accesses of code that is run for the words in `reach`. */
  include(other: Accesses, reach: Cases, addressBits = 0): void {
    for (const stop of other.stops) this.stops.add(stop);
    for (const access of other.byKey.values()) {
      const both = this.algebra.and(access.reach, reach);
      this.add(access, access.index, both, access.addressBits | addressBits);
    }
  }

  /** The words for which a resource can be touched. */
  reachOf(resource: Resource): Cases {
    const { algebra } = this;
    const all = this.all.filter((access) => access.resource === resource);
    return all.reduce((words, { reach }) => algebra.or(words, reach), algebra.never);
  }
}
