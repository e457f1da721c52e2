import type { Memory } from "./memory.js";
import { hex } from "./outcome.js";

export const PAGE_SIZE = 4096;
const DEFAULT_MEMORY_LIMIT: number = 2 ** 32;

/** With the top byte ignored, 56 bits of address are left. */
const PAGE_COUNT = 2 ** 44;

export type Permissions = `${"r" | ""}${"w" | ""}${"x" | ""}`;
type Permission = "r" | "w" | "x";

/** The pages from `first` up to, but not including, `end`. */
interface Span {
  readonly first: number;
  readonly end: number;
}

interface Mapping extends Span {
  readonly permissions: Permissions;
}

interface Page {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  permissions: Permissions;
  /** One flag a word: whether a CPU keeps it decoded. */
  code: Uint8Array | undefined;
}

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

function overlap(a: Span, b: Span): number {
  return Math.max(0, Math.min(a.end, b.end) - Math.max(a.first, b.first));
}

/** The default memory: 4 KiB pages with permissions, which cost nothing until they are touched. */
export class PagedMemory implements Memory {
  /** The most bytes that can be mapped at once. */
  readonly limit: number;
  /** @internal Counts the changes that make a view from `view` unsafe to keep. */
  layoutVersion = 0;
  /** @internal Counts the changes to words that were given to `markCode`. */
  codeVersion = 0;

  private mappings: readonly Mapping[] = [];
  private readonly pages = new Map<number, Page>();

  constructor(options: { readonly limit?: number } = {}) {
    this.limit = options.limit ?? DEFAULT_MEMORY_LIMIT;
    if (!(this.limit >= 0)) throw new RangeError(`${this.limit} is no number of bytes`);
  }

  get mappedBytes(): number {
    return this.mappedPages({ first: 0, end: PAGE_COUNT }) * PAGE_SIZE;
  }

  /**
   * Maps every page that `contents` (bytes, or a length) touches, and stores the bytes.
   * New pages are zero; pages that were mapped keep their other bytes and take the permissions.
   * Throws a `RangeError` past the limit.
   */
  map(address: bigint, contents: number | Uint8Array, permissions: Permissions = "rwx"): void {
    const span = spanOf(address, typeof contents === "number" ? contents : contents.length);
    const added = (span.end - span.first - this.mappedPages(span)) * PAGE_SIZE;
    if (this.mappedBytes + added > this.limit) {
      throw new RangeError(`mapping ${added} more bytes passes the memory limit of ${this.limit}`);
    }
    this.remap(span, permissions);
    if (typeof contents !== "number") this.copyIn(address, contents);
  }

  /** Drops every page that the range touches. */
  unmap(address: bigint, length: number): void {
    this.remap(spanOf(address, length), undefined);
  }

  /** How much of the pages that the range touches is mapped. */
  coverage(address: bigint, length: number): "none" | "some" | "all" {
    const span = spanOf(address, length);
    const mapped = this.mappedPages(span);
    return mapped === 0 ? "none" : mapped === span.end - span.first ? "all" : "some";
  }

  /** A copy of the bytes, or `undefined` if any of them is not readable. */
  read(address: bigint, length: number): Uint8Array | undefined {
    if (!this.allows(address, length, "r")) return undefined;
    const bytes = new Uint8Array(length);
    this.forEachPiece(address, length, (page, offset, done, size) => {
      bytes.set(page.bytes.subarray(offset, offset + size), done);
    });
    return bytes;
  }

  /** Writes all of the bytes, or none if any of them is not writable. */
  write(address: bigint, bytes: Uint8Array): boolean {
    if (!this.allows(address, bytes.length, "w")) return false;
    this.copyIn(address, bytes);
    return true;
  }

  fetch(address: bigint): number | undefined {
    const page = this.page(pageNumber(address));
    if (!page?.permissions.includes("x")) return undefined;
    return page.view.getUint32(pageOffset(address) & ~3, true);
  }

  /** @internal A page for direct access. Stores to decoded code have to go through `write`. */
  view(number: number, permission: "r" | "w"): DataView | undefined {
    const page = this.page(number);
    if (!page?.permissions.includes(permission)) return undefined;
    return permission === "w" && page.code ? undefined : page.view;
  }

  /** @internal */
  markCode(address: bigint): void {
    const page = this.page(pageNumber(address));
    if (!page) return;
    if (!page.code) {
      page.code = new Uint8Array(PAGE_SIZE / 4);
      this.layoutVersion++;
    }
    page.code[pageOffset(address) >>> 2] = 1;
  }

  private mappedPages(span: Span): number {
    return this.mappings.reduce((sum, mapping) => sum + overlap(mapping, span), 0);
  }

  private permissionsOf(number: number): Permissions | undefined {
    return (
      this.pages.get(number) ??
      this.mappings.find(({ first, end }) => first <= number && number < end)
    )?.permissions;
  }

  private page(number: number): Page | undefined {
    let page = this.pages.get(number);
    if (page) return page;
    const permissions = this.permissionsOf(number);
    if (permissions === undefined) return undefined;
    const buffer = new ArrayBuffer(PAGE_SIZE);
    page = {
      bytes: new Uint8Array(buffer),
      view: new DataView(buffer),
      permissions,
      code: undefined,
    };
    this.pages.set(number, page);
    return page;
  }

  private allows(address: bigint, length: number, permission: Permission): boolean {
    const first = pageNumber(address);
    const count = length === 0 ? 0 : (pageOffset(address) + length) / PAGE_SIZE;
    for (let index = 0; index < count; index++) {
      if (!this.permissionsOf((first + index) % PAGE_COUNT)?.includes(permission)) return false;
    }
    return true;
  }

  private forEachPiece(
    address: bigint,
    length: number,
    visit: (page: Page, offset: number, done: number, size: number) => void,
  ): void {
    let number = pageNumber(address);
    let offset = pageOffset(address);
    for (let done = 0; done < length; number = (number + 1) % PAGE_COUNT, offset = 0) {
      const size = Math.min(length - done, PAGE_SIZE - offset);
      const page = this.page(number);
      if (page) visit(page, offset, done, size);
      done += size;
    }
  }

  private copyIn(address: bigint, bytes: Uint8Array): void {
    this.forEachPiece(address, bytes.length, (page, offset, done, size) => {
      page.bytes.set(bytes.subarray(done, done + size), offset);
      if (page.code?.subarray(offset >>> 2, (offset + size + 3) >>> 2).includes(1)) {
        this.forgetCode(page);
      }
    });
  }

  private forgetCode(page: Page): void {
    page.code = undefined;
    this.codeVersion++;
  }

  private remap(span: Span, permissions: Permissions | undefined): void {
    if (span.first === span.end) return;
    for (const [number, page] of this.touchedPages(span)) {
      if (page.permissions === permissions) continue;
      if (permissions === undefined) this.pages.delete(number);
      else page.permissions = permissions;
      if (page.code) this.forgetCode(page);
      this.layoutVersion++;
    }
    const pieces = [
      ...this.mappings.map((old) => ({ ...old, end: Math.min(old.end, span.first) })),
      ...(permissions === undefined ? [] : [{ ...span, permissions }]),
      ...this.mappings.map((old) => ({ ...old, first: Math.max(old.first, span.end) })),
    ];
    this.mappings = joinNeighbours(pieces.filter(({ first, end }) => first < end));
  }

  private touchedPages({ first, end }: Span): [number, Page][] {
    if (end - first > this.pages.size) {
      return [...this.pages].filter(([number]) => first <= number && number < end);
    }
    const touched: [number, Page][] = [];
    for (let number = first; number < end; number++) {
      const page = this.pages.get(number);
      if (page) touched.push([number, page]);
    }
    return touched;
  }
}

function joinNeighbours(sorted: readonly Mapping[]): Mapping[] {
  const joined: Mapping[] = [];
  for (const mapping of sorted) {
    const last = joined.at(-1);
    if (last?.end === mapping.first && last.permissions === mapping.permissions) {
      joined[joined.length - 1] = { ...last, end: mapping.end };
    } else {
      joined.push(mapping);
    }
  }
  return joined;
}
