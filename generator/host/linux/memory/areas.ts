// What is mapped where, with what a CPU's memory does not know of it. Addresses have 48 bits, so
// they are numbers.
import type { Permissions } from "../../../../runtime/cpu/cpu.js";

/** The file behind a mapping. */
export interface Backing {
  readonly file: { readonly path: string };
  /** Where the start of the file would be. */
  readonly origin: number;
  readonly mayWrite: boolean;
  /** The address past the last page that has some of the file. */
  end(): number;
  /** Stores the file's bytes in the area. */
  load(area: Area): void;
  /** Writes what a shared, writable area changed to the file. */
  save(area: Area): void;
  /** Counts the bytes that are mapped, so that the file is closed with the last. */
  count(bytes: number): void;
  movedBy(distance: number): Backing;
}

export interface Traits {
  readonly permissions: Permissions;
  readonly isShared?: boolean;
  /** A stack or MAP_NORESERVE: little of it is used, so it does not count against the limit. */
  readonly isSparse?: boolean;
  /** Loaded from the program's own file. */
  readonly isImage?: boolean;
  readonly backing?: Backing;
}

export interface Area extends Traits {
  readonly start: number;
  readonly end: number;
}

export const sizeOf = (areas: readonly Area[]): number =>
  areas.reduce((sum, { start, end }) => sum + end - start, 0);

/** How much of the limit they take. */
export const chargeOf = (areas: readonly Area[]): number =>
  sizeOf(areas.filter(({ permissions, isSparse }) => permissions !== "" && !isSparse));

const continues = (low: Area, high: Area): boolean =>
  low.end === high.start &&
  low.permissions === high.permissions &&
  low.backing === high.backing &&
  !low.isShared === !high.isShared &&
  !low.isSparse === !high.isSparse &&
  !low.isImage === !high.isImage;

/** Sorted, and joined where neighbours are alike. */
export class Areas {
  charge = 0;
  private readonly list: Area[] = [];

  at(address: number): Area | undefined {
    const area = this.list.at(this.firstEndingAfter(address));
    return area && area.start <= address ? area : undefined;
  }

  /** The parts of areas that lie in the range. */
  within(start: number, end: number): Area[] {
    const parts: Area[] = [];
    if (start >= end) return parts;
    for (let index = this.firstEndingAfter(start); this.list[index]?.start < end; index++) {
      const area = this.list[index];
      parts.push({ ...area, start: Math.max(area.start, start), end: Math.min(area.end, end) });
    }
    return parts;
  }

  /** With no traits, the range is left empty. */
  set(start: number, end: number, traits?: Traits): void {
    if (start >= end) return;
    this.splitAt(start);
    this.splitAt(end);
    const index = this.firstEndingAfter(start);
    const added = traits ? [{ ...traits, start, end }] : [];
    const removed = this.list.splice(index, this.firstEndingAfter(end) - index, ...added);
    this.charge += chargeOf(added) - chargeOf(removed);
    this.joinAt(index + 1);
    this.joinAt(index);
  }

  private splitAt(address: number): void {
    const index = this.firstEndingAfter(address);
    const area = this.list.at(index);
    if (area && area.start < address)
      this.list.splice(index, 1, { ...area, end: address }, { ...area, start: address });
  }

  private joinAt(index: number): void {
    const [low, high] = [this.list[index - 1], this.list[index]];
    if (low && high && continues(low, high))
      this.list.splice(index - 1, 2, { ...low, end: high.end });
  }

  private firstEndingAfter(address: number): number {
    let first = 0;
    for (let count = this.list.length; count > 0;) {
      const half = count >>> 1;
      const isAfter = this.list[first + half].end > address;
      if (!isAfter) first += half + 1;
      count = isAfter ? half : count - half - 1;
    }
    return first;
  }
}
