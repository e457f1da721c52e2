// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Which pages are mapped, and how: sorted runs of pages, found by binary search.
import type { Memory } from "./memory.js";

export type Permissions = `${"r" | ""}${"w" | ""}${"x" | ""}`;

/** The pages from `first` up to, but not including, `end`. */
export interface Span {
  readonly first: number;
  readonly end: number;
}

export interface Mapping extends Span {
  readonly permissions: Permissions;
  readonly device: Memory | undefined;
}

const pagesIn = (runs: readonly Span[]): number =>
  runs.reduce((sum, { first, end }) => sum + end - first, 0);

const part = ({ permissions, device }: Mapping, first: number, end: number): Mapping => ({
  first,
  end,
  permissions,
  device,
});

export class Mappings {
  constructor(
    private readonly runs: Mapping[] = [],
    /** How many pages are mapped. */
    public size: number = 0,
  ) {}

  get all(): readonly Mapping[] {
    return this.runs;
  }

  copy(): Mappings {
    return new Mappings(this.runs.slice(), this.size);
  }

  at(page: number): Mapping | undefined {
    const run = this.runs.at(this.indexAfter(page));
    return run && run.first <= page ? run : undefined;
  }

  /** How many pages of the span are mapped. */
  count(span: Span): number {
    let count = 0;
    for (let index = this.indexAfter(span.first); this.runs.at(index); index++) {
      const { first, end } = this.runs[index];
      if (first >= span.end) break;
      count += Math.min(end, span.end) - Math.max(first, span.first);
    }
    return count;
  }

  /** Puts `mapping`, which covers the span, or nothing in its place. */
  replace(span: Span, mapping: Mapping | undefined): void {
    // The neighbours that only touch the span are taken too, in case they can be joined.
    const from = this.indexAfter(span.first - 1);
    let to = from;
    while (to < this.runs.length && this.runs[to].first <= span.end) to++;
    const old = this.runs.slice(from, to);
    const [lowest, highest] = [old.at(0), old.at(-1)];
    const pieces = [
      lowest && part(lowest, lowest.first, Math.min(lowest.end, span.first)),
      mapping,
      highest && part(highest, Math.max(highest.first, span.end), highest.end),
    ];
    const joined: Mapping[] = [];
    for (const piece of pieces) {
      if (!piece || piece.first >= piece.end) continue;
      const last = joined.at(-1);
      if (
        last?.end === piece.first &&
        last.permissions === piece.permissions &&
        last.device === piece.device
      )
        joined[joined.length - 1] = part(last, last.first, piece.end);
      else joined.push(piece);
    }
    this.runs.splice(from, to - from, ...joined);
    this.size += pagesIn(joined) - pagesIn(old);
  }

  /** The index of the first run that ends after this page. */
  private indexAfter(page: number): number {
    let [low, high] = [0, this.runs.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.runs[middle].end > page) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
