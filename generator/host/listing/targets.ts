import { type CodeSymbol, type Image, isLabel } from "../binary/image.js";

/** A range of addresses that all have one symbol's name, or none. */
interface Span {
  readonly start: bigint;
  readonly end: bigint;
  readonly name?: string;
}

export type NameTarget = (target: bigint) => string | undefined;

const top = 2n ** 64n;

/** As in `memcpy+0x10`. */
export function withOffset(name: string, offset: bigint): string {
  if (offset === 0n) return name;
  return offset < 0n ? `${name}-0x${(-offset).toString(16)}` : `${name}+0x${offset.toString(16)}`;
}

/** Names addresses by the labels of an image, or of one of its sections. */
export class Labels {
  private readonly labels: readonly CodeSymbol[];
  // Most branches stay in their function, but calls come between them.
  private latest: Span = { start: 0n, end: 0n };
  private earlier = this.latest;

  /** The symbols are sorted, and `ends` has the end of each one's section. */
  constructor(
    symbols: readonly CodeSymbol[],
    private readonly ends: ReadonlyMap<number | undefined, bigint>,
  ) {
    this.labels = symbols.filter(isLabel);
  }

  /** For an address at or within a symbol. */
  readonly nameTarget: NameTarget = (target) => {
    const { name, start } = this.spanOf(target);
    return name === undefined ? undefined : withOffset(name, target - start);
  };

  /** The symbol that an address lies within. */
  symbolAt(address: bigint): string | undefined {
    return this.spanOf(address).name;
  }

  private spanOf(target: bigint): Span {
    const { latest, earlier } = this;
    if (target >= latest.start && target < latest.end) return latest;
    this.earlier = latest;
    const isEarlier = target >= earlier.start && target < earlier.end;
    return (this.latest = isEarlier ? earlier : this.search(target));
  }

  private search(target: bigint): Span {
    const { labels } = this;
    let low = 0;
    let high = labels.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (labels[middle].address <= target) low = middle + 1;
      else high = middle;
    }
    const next = labels[low]?.address ?? top;
    if (low === 0) return { start: 0n, end: next };
    // The best of the symbols at one address is the first.
    while (low > 1 && labels[low - 2].address === labels[low - 1].address) low--;
    const { name, address, size, section } = labels[low - 1];
    const last = size > 0 ? address + BigInt(size) : this.ends.get(section)!;
    if (target >= last) return { start: last, end: next };
    return { start: address, end: last < next ? last : next, name };
  }
}

/** An image's symbols by section. Those that lie outside their section's code are dropped. */
export class SymbolIndex {
  private readonly bySection = new Map<number | undefined, CodeSymbol[]>();
  private readonly labels = new Map<number | undefined, Labels>();
  private readonly ends = new Map<number | undefined, bigint>();
  private readonly all: readonly CodeSymbol[];

  constructor(private readonly image: Image) {
    const starts = new Map(image.ranges.map(({ section, address }) => [section, address]));
    for (const { section, address, size } of image.ranges) {
      this.bySection.set(section, []);
      this.ends.set(section, address + BigInt(size));
    }
    this.all = image.symbols.filter(({ section, address }) => {
      const start = starts.get(section);
      return start !== undefined && address >= start && address < this.ends.get(section)!;
    });
    for (const symbol of this.all) this.bySection.get(symbol.section)!.push(symbol);
  }

  symbolsIn(section: number | undefined): readonly CodeSymbol[] {
    return this.bySection.get(section) ?? [];
  }

  /** The labels that a branch in a section may name. */
  labelsFor(section: number | undefined): Labels {
    const { sectionsOverlap } = this.image;
    const key = sectionsOverlap ? section : undefined;
    if (!this.labels.has(key)) {
      const symbols = sectionsOverlap ? this.symbolsIn(section) : this.all;
      this.labels.set(key, new Labels(symbols, this.ends));
    }
    return this.labels.get(key)!;
  }
}
