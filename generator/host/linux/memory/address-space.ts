import type { PagedMemory, Permissions } from "../../../../runtime/cpu/cpu.js";
import { fail, pageSize, roundUpToPage } from "../abi.js";
import { addressSpaceEnd, lowestAddress, mappingsBase, mappingsEnd } from "../layout.js";
import { Areas, chargeOf, type Area, type Traits } from "./areas.js";

const zeroPage = Buffer.alloc(pageSize);

/** As on Linux, any access implies reading. */
export function permissions(
  readable: boolean,
  writable: boolean,
  executable: boolean,
): Permissions {
  return `${readable || writable || executable ? "r" : ""}${writable ? "w" : ""}${executable ? "x" : ""}`;
}

export function isInAddressSpace(start: number, end: number): boolean {
  return start >= lowestAddress && end <= addressSpaceEnd;
}

/** Keeps the areas and the CPU's memory in step. Ranges are whole pages. */
export class AddressSpace {
  readonly areas: Areas = new Areas();
  /** Mappings go upwards, so the latest can grow where it is. */
  private nextMapping = mappingsBase;
  /** What the loader stored, which is what a discarded page of the program goes back to. */
  private readonly originals: { start: number; bytes: Uint8Array }[] = [];

  /** `memory` itself must have no limit, since it would count what is only reserved. */
  constructor(
    readonly memory: PagedMemory,
    readonly limit: number,
  ) {}

  /** For the loader, and like the memory's own `map`: pages that are there keep their bytes. */
  map(address: bigint, contents: number | Uint8Array, permissions: Permissions): void {
    const start = Number(address);
    const length = typeof contents === "number" ? contents : contents.length;
    if (length === 0) return;
    if (typeof contents !== "number") this.originals.push({ start, bytes: contents });
    const traits = { permissions, isImage: true };
    this.areas.set(start - (start % pageSize), roundUpToPage(start + length), traits);
    this.memory.map(address, contents, permissions);
  }

  /** Replaces whatever is there. */
  add(start: number, end: number, traits: Traits): void {
    const area = { ...traits, start, end };
    this.requireRoom([area], this.areas.within(start, end));
    this.remove(start, end);
    this.install(area);
    area.backing?.load(area);
  }

  remove(start: number, end: number): void {
    for (const area of this.areas.within(start, end)) {
      area.backing?.save(area);
      this.drop(area);
    }
  }

  protect(parts: readonly Area[], permissions: Permissions): void {
    const changed = parts.map((area) => ({ ...area, permissions }));
    this.requireRoom(changed, parts);
    for (const area of parts) area.backing?.save(area);
    for (const area of changed) {
      this.areas.set(area.start, area.end, area);
      this.permit(area);
    }
  }

  /** Puts back what the area had when it was mapped. */
  discard(area: Area): void {
    this.memory.unmap(BigInt(area.start), area.end - area.start);
    this.permit(area);
    area.backing?.load(area);
    for (const { start, bytes } of area.isImage ? this.originals : []) {
      const [from, to] = [Math.max(start, area.start), Math.min(start + bytes.length, area.end)];
      if (from < to) this.store(area, from, bytes.subarray(from - start, to - start));
    }
  }

  /** A page at a time, so that the host never holds two copies. */
  move(area: Area, to: number): void {
    const distance = to - area.start;
    const backing = area.backing?.movedBy(distance);
    const moved = { ...area, start: to, end: area.end + distance, backing, isImage: false };
    this.install(moved);
    for (let page = area.start; page < area.end; page += pageSize) {
      const bytes = this.peek(area, page, pageSize);
      this.memory.unmap(BigInt(page), pageSize);
      if (!zeroPage.equals(bytes)) this.store(moved, page + distance, bytes);
    }
    this.drop(area);
  }

  /** Reads whatever the area's permissions. */
  peek(area: Area, start: number, length: number): Uint8Array {
    const address = BigInt(start);
    const readable = this.memory.read(address, length);
    if (readable) return readable;
    this.memory.map(address, length, "r");
    const bytes = this.memory.read(address, length)!;
    this.memory.map(address, length, "");
    return bytes;
  }

  /** Writes whatever the area's permissions. */
  store({ permissions }: Area, start: number, bytes: Uint8Array): void {
    this.memory.map(BigInt(start), bytes, permissions);
  }

  /** Gives the CPU the area's permissions, but none past the end of its file. */
  permit({ start, end, permissions, backing }: Area): void {
    const usable = Math.max(start, Math.min(end, backing?.end() ?? end));
    this.memory.map(BigInt(start), usable - start, permissions);
    this.memory.map(BigInt(usable), end - usable, "");
  }

  isFree(start: number, end: number): boolean {
    return isInAddressSpace(start, end) && this.areas.within(start, end).length === 0;
  }

  findFree(size: number): number {
    for (let start of [this.nextMapping, mappingsBase]) {
      while (start + size <= mappingsEnd) {
        const inTheWay = this.areas.within(start, start + size).at(-1);
        if (!inTheWay) return (this.nextMapping = start + size) - size;
        start = this.areas.at(inTheWay.start)!.end;
      }
    }
    return fail("ENOMEM");
  }

  hasRoom(added: readonly Area[], removed: readonly Area[] = []): boolean {
    return this.areas.charge + chargeOf(added) - chargeOf(removed) <= this.limit;
  }

  requireRoom(added: readonly Area[], removed: readonly Area[]): void {
    if (!this.hasRoom(added, removed)) fail("ENOMEM");
  }

  private install(area: Area): void {
    area.backing?.count(area.end - area.start);
    this.areas.set(area.start, area.end, area);
    this.permit(area);
  }

  private drop({ start, end, backing }: Area): void {
    this.memory.unmap(BigInt(start), end - start);
    this.areas.set(start, end);
    backing?.count(start - end);
  }
}
