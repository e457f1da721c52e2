// Which variable of the old side stands for which of the new.

import type { Pair } from "../pair.js";
import { plainName } from "./scopes.js";

export interface Binding {
  /** `mayBind`: two variables that have no partner yet become partners. */
  same(before: string, after: string, mayBind: boolean): boolean;
}

/** Any one-to-one renaming keeps a program's meaning, so partners are made as they are met. */
export class Partners implements Binding {
  private readonly partners: Pair<Map<string, string>> = [new Map(), new Map()];

  /** `isReserved` variables take no partner beyond the given ones. */
  constructor(
    given: Iterable<Pair<string>>,
    private readonly isReserved: (name: string, side: number) => boolean = () => false,
  ) {
    for (const pair of given) this.bind(pair);
  }

  of(name: string, side: number): string | undefined {
    return this.partners[side].get(name);
  }

  same(before: string, after: string, mayBind: boolean): boolean {
    const pair = [before, after] as const;
    if (mayBind && !pair.some((name, side) => this.isReserved(name, side))) this.bind(pair);
    return this.of(before, 0) === after;
  }

  private bind([before, after]: Pair<string>): void {
    if (this.partners[0].has(before) || this.partners[1].has(after)) return;
    this.partners[0].set(before, after);
    this.partners[1].set(after, before);
  }
}

/** Goes by written names alone. It proves nothing, and serves to choose the lines to show. */
export function byName(newNameOf: (name: string) => string): Binding {
  return { same: (before, after) => newNameOf(before) === plainName(after) };
}
