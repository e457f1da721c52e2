import { History, type Changes, type Moment } from "./history.js";
import { Mappings, type Permissions, type Span } from "./mappings.js";
import { untagged, type Memory } from "./memory.js";
import { hex } from "./outcome.js";
import { Page, PAGE_SIZE, type Frames } from "./page.js";

export type { Permissions };

const DEFAULT_MEMORY_LIMIT: number = 2 ** 32;

/** With the top byte ignored, 56 bits of address are left. */
const PAGE_COUNT = 2 ** 44;

type Permission = "r" | "w" | "x";

export interface MappedRegion {
  readonly address: bigint;
  readonly length: number;
  readonly permissions: Permissions;
  readonly device?: Memory;
}

/** What `PagedMemory.snapshot` gives. */
export interface MemorySnapshot {
  readonly kind: "memory snapshot";
}

const moments = new WeakMap<MemorySnapshot, Moment>();

function pageNumber(address: bigint): number {
  return Number(BigInt.asUintN(56, address) >> 12n);
}

function pageOffset(address: bigint): number {
  return Number(address & 0xfffn);
}

function spanOf(address: bigint, length: number): Span {
  const first = pageNumber(address);
  const end = length === 0 ? first : first + Math.ceil((pageOffset(address) + length) / PAGE_SIZE);
  if (!Number.isSafeInteger(length) || length < 0 || end > PAGE_COUNT) {
    throw new RangeError(`${length} bytes at ${hex(address)} do not fit in the address space`);
  }
  return { first, end };
}

/** The default memory: 4 KiB pages with permissions, which cost nothing until they are touched. */
export class PagedMemory implements Memory {
  /** The most bytes that can be mapped at once. */
  readonly limit: number;
  /** @internal Counts the changes that take away leave to use a page from `direct`. */
  layoutVersion = 0;
  /** @internal Counts the moves of pages, after which views of them are stale. */
  placeVersion = 0;
  /** @internal Counts the changes to words that were given to `markCode`. */
  codeVersion = 0;

  private mappings = new Mappings();
  private readonly pages = new Map<number, Page>();
  private readonly codePages = new Set<number>();
  private readonly history = new History((changes, undo) => this.putBack(changes, undo));

  constructor(options: { readonly limit?: number } = {}) {
    this.limit = options.limit ?? DEFAULT_MEMORY_LIMIT;
    if (!(this.limit >= 0)) throw new RangeError(`${this.limit} is no number of bytes`);
  }

  get mappedBytes(): number {
    return this.mappings.size * PAGE_SIZE;
  }

  /**
   * Maps every page that `contents` (bytes, or a length) touches, and stores the bytes.
   * New pages are zero; pages that were mapped keep their other bytes and take the permissions.
   * Throws a `RangeError` past the limit.
   */
  map(address: bigint, contents: number | Uint8Array, permissions: Permissions = "rwx"): void {
    this.remap(
      spanOf(address, typeof contents === "number" ? contents : contents.length),
      permissions,
    );
    if (typeof contents !== "number") this.copyIn(address, contents);
  }

  /** Gives every load and store in the pages that the range touches to `device`. */
  mapDevice(address: bigint, length: number, device: Memory): void {
    this.remap(spanOf(address, length), "rw", device);
  }

  /** Drops every page that the range touches. */
  unmap(address: bigint, length: number): void {
    this.remap(spanOf(address, length), undefined);
  }

  /** How much of the pages that the range touches is mapped. */
  coverage(address: bigint, length: number): "none" | "some" | "all" {
    const span = spanOf(address, length);
    const mapped = this.mappings.count(span);
    return mapped === 0 ? "none" : mapped === span.end - span.first ? "all" : "some";
  }

  /** In the order of their addresses. Neighbours that are alike are one region. */
  regions(): MappedRegion[] {
    return this.mappings.all.map(({ first, end, permissions, device }) => ({
      address: untagged(BigInt(first) << 12n),
      length: (end - first) * PAGE_SIZE,
      permissions,
      ...(device && { device }),
    }));
  }

  /** A copy of the bytes, or `undefined` if any of them is not readable. */
  read(address: bigint, length: number): Uint8Array | undefined {
    if (!this.allows(address, length, "r"))
      return this.deviceAt(address, length)?.read(untagged(address), length);
    const bytes = new Uint8Array(length);
    this.forEachPiece(address, length, (number, offset, done, size) => {
      const page = this.pages.get(number);
      if (page) bytes.set(page.bytes.subarray(offset, offset + size), done);
    });
    return bytes;
  }

  /** Writes all of the bytes, or none if any of them is not writable. */
  write(address: bigint, bytes: Uint8Array): boolean {
    if (!this.allows(address, bytes.length, "w"))
      return this.deviceAt(address, bytes.length)?.write(untagged(address), bytes) ?? false;
    this.copyIn(address, bytes);
    return true;
  }

  /** Writes whatever the permissions, as a debugger does. It fails only outside ordinary memory. */
  patch(address: bigint, bytes: Uint8Array): boolean {
    if (!this.allows(address, bytes.length, "")) return false;
    this.copyIn(address, bytes);
    return true;
  }

  fetch(address: bigint): number | undefined {
    const number = pageNumber(address);
    if (!this.permits(number, "x")) return undefined;
    return this.page(number).view.getUint32(pageOffset(address) & ~3, true);
  }

  /** Notes the mappings and contents, copying nothing yet. A device's own state is not part of it. */
  snapshot(): MemorySnapshot {
    const snapshot = { kind: "memory snapshot" } as const;
    moments.set(snapshot, this.history.mark());
    this.layoutVersion++;
    return snapshot;
  }

  /** Takes time for the pages that differ. Any snapshot can be restored, any number of times. */
  restore(snapshot: MemorySnapshot): void {
    const moment = moments.get(snapshot);
    if (moment?.history !== this.history)
      throw new RangeError("this is no snapshot of this memory");
    this.history.returnTo(moment);
    for (const number of this.codePages) if (!this.permits(number, "x")) this.forgetCode(number);
    this.layoutVersion++;
  }

  /** @internal A page that may be read or written without this class knowing, its code aside. */
  direct(number: number, permission: "r" | "w"): Page | undefined {
    // A subclass's own method has to see every access.
    const method = permission === "r" ? "read" : "write";
    if (this[method] !== PagedMemory.prototype[method] || !this.permits(number, permission))
      return undefined;
    if (permission === "w") this.keep(number);
    return this.page(number);
  }

  /** @internal Whether reading there could do more than read. */
  isDevice(address: bigint): boolean {
    return this.mappings.at(pageNumber(address))?.device !== undefined;
  }

  /** @internal */
  place(page: Page, frames: Frames): void {
    page.moveTo(frames);
    this.placeVersion++;
  }

  /** @internal */
  markCode(address: bigint): void {
    const number = pageNumber(address);
    const page = this.page(number);
    if (!page.code) {
      page.code = new Uint8Array(PAGE_SIZE / 4);
      this.codePages.add(number);
      this.layoutVersion++;
    }
    page.code[pageOffset(address) >>> 2] = 1;
  }

  private page(number: number): Page {
    let page = this.pages.get(number);
    if (!page) this.pages.set(number, (page = new Page()));
    return page;
  }

  private permits(number: number, permission: Permission | ""): boolean {
    const mapping = this.mappings.at(number);
    return mapping !== undefined && !mapping.device && mapping.permissions.includes(permission);
  }

  private allows(address: bigint, length: number, permission: Permission | ""): boolean {
    const first = pageNumber(address);
    const count = length === 0 ? 0 : (pageOffset(address) + length) / PAGE_SIZE;
    for (let index = 0; index < count; index++) {
      if (!this.permits((first + index) % PAGE_COUNT, permission)) return false;
    }
    return true;
  }

  private deviceAt(address: bigint, length: number): Memory | undefined {
    const mapping = this.mappings.at(pageNumber(address));
    const isInside =
      mapping && pageOffset(address) + length <= (mapping.end - pageNumber(address)) * PAGE_SIZE;
    return isInside ? mapping.device : undefined;
  }

  private forEachPiece(
    address: bigint,
    length: number,
    visit: (number: number, offset: number, done: number, size: number) => void,
  ): void {
    let number = pageNumber(address);
    let offset = pageOffset(address);
    for (let done = 0; done < length; number = (number + 1) % PAGE_COUNT, offset = 0) {
      const size = Math.min(length - done, PAGE_SIZE - offset);
      visit(number, offset, done, size);
      done += size;
    }
  }

  private copyIn(address: bigint, bytes: Uint8Array): void {
    this.forEachPiece(address, bytes.length, (number, offset, done, size) => {
      this.keep(number);
      const page = this.page(number);
      page.bytes.set(bytes.subarray(done, done + size), offset);
      if (page.holdsCode(offset, size)) this.forgetCode(number);
    });
  }

  /** Before a page first changes after a snapshot. */
  private keep(number: number): void {
    const kept = this.history.journal?.pages;
    if (kept && !kept.has(number)) kept.set(number, this.pages.get(number)?.bytes.slice());
  }

  private putBack({ pages, mappings }: Changes, undo: Changes | undefined): void {
    if (mappings) {
      if (undo) undo.mappings = this.mappings;
      this.mappings = mappings;
    }
    for (const [number, bytes] of pages) {
      undo?.pages.set(number, this.pages.get(number)?.bytes.slice());
      if (!bytes) {
        this.drop(number);
        continue;
      }
      const page = this.page(number);
      const now = page.bytes;
      if (page.code && bytes.some((byte, at) => byte !== now[at] && page.holdsCode(at, 1)))
        this.forgetCode(number);
      now.set(bytes);
    }
  }

  private forgetCode(number: number): void {
    if (!this.codePages.delete(number)) return;
    this.pages.get(number)!.code = undefined;
    this.codeVersion++;
  }

  private drop(number: number): void {
    this.forgetCode(number);
    this.pages.get(number)?.release();
    this.pages.delete(number);
  }

  private remap(span: Span, permissions: Permissions | undefined, device?: Memory): void {
    if (span.first === span.end) return;
    const added = (span.end - span.first - this.mappings.count(span)) * PAGE_SIZE;
    if (permissions !== undefined && this.mappedBytes + added > this.limit) {
      throw new RangeError(`mapping ${added} more bytes passes the memory limit of ${this.limit}`);
    }
    for (const number of this.touchedPages(span)) {
      if (permissions === undefined || device) {
        this.keep(number);
        this.drop(number);
      } else if (this.mappings.at(number)?.permissions === permissions) continue;
      this.forgetCode(number);
      this.layoutVersion++;
    }
    const { journal } = this.history;
    if (journal) journal.mappings ??= this.mappings.copy();
    const { first, end } = span;
    this.mappings.replace(
      span,
      permissions === undefined ? undefined : { first, end, permissions, device },
    );
  }

  private touchedPages({ first, end }: Span): number[] {
    if (end - first > this.pages.size)
      return [...this.pages.keys()].filter((number) => first <= number && number < end);
    const touched: number[] = [];
    for (let number = first; number < end; number++)
      if (this.pages.has(number)) touched.push(number);
    return touched;
  }
}
