import type { PagedMemory, Permissions } from "../../../runtime/cpu/cpu.js";
import { int, pageSize, roundUpToPage, SystemCallError, type SystemCalls } from "./abi.js";
import { copyFromGuest, permissions, permissionsAt } from "./guest-memory.js";
import { addressSpaceEnd, lowestAddress, mappingsBase, mappingsEnd } from "./layout.js";

const MAP_FIXED = 0x10;
const MAP_ANONYMOUS = 0x20;
const MAP_FIXED_NOREPLACE = 0x100000;
const MREMAP_MAYMOVE = 1;
const MREMAP_FIXED = 2;
const MADV_DONTNEED = 4;

const zeroPage = Buffer.alloc(pageSize);

export function memoryCalls(memory: PagedMemory, heapStart: bigint): SystemCalls {
  const space = new AddressSpace(memory, heapStart);
  return {
    214: (end) => space.brk(end),
    215: (address, length) => space.munmap(address, length),
    216: (address, from, to, flags, target) => space.mremap(address, from, to, int(flags), target),
    222: (address, length, protection, flags) =>
      space.mmap(address, length, int(protection), int(flags)),
    226: (address, length, protection) => space.mprotect(address, length, int(protection)),
    233: (address, length, advice) => space.madvise(address, length, int(advice)),
  };
}

class AddressSpace {
  private heapEnd: bigint;
  /** Mappings go upwards, so the latest can grow where it is. */
  private nextMapping = mappingsBase;

  constructor(
    private readonly memory: PagedMemory,
    private readonly heapStart: bigint,
  ) {
    this.heapEnd = heapStart;
  }

  /** Fails by giving the old end. */
  brk(end: bigint): bigint {
    if (end < this.heapStart || end > mappingsBase) return this.heapEnd;
    const [from, to] = [roundUpToPage(this.heapEnd), roundUpToPage(end)];
    const growth = Number(to - from);
    if (growth <= 0) this.memory.unmap(to, -growth);
    else if (this.hasRoomFor(growth) && this.isFree(from, growth))
      this.memory.map(from, growth, "rw");
    else return this.heapEnd;
    return (this.heapEnd = end);
  }

  mmap(hint: bigint, length: bigint, protection: number, flags: number): bigint {
    if (!(flags & MAP_ANONYMOUS)) throw new SystemCallError("ENODEV");
    if (length === 0n) throw new SystemCallError("EINVAL");
    const size = Number(roundUpToPage(length));
    this.requireRoomFor(size);
    let address = roundUpToPage(hint);
    if (flags & (MAP_FIXED | MAP_FIXED_NOREPLACE)) {
      this.claim(hint, size, (flags & MAP_FIXED_NOREPLACE) === 0);
    } else if (!this.isFree(address, size)) {
      address = this.findFree(size);
    }
    this.memory.map(address, size, permissionsOf(protection));
    return address;
  }

  munmap(address: bigint, length: bigint): number {
    if (length === 0n || address + length > addressSpaceEnd) throw new SystemCallError("EINVAL");
    this.memory.unmap(requireAligned(address), Number(length));
    return 0;
  }

  mprotect(address: bigint, length: bigint, protection: number): number {
    const size = this.requireMapped(address, length, "ENOMEM");
    this.memory.map(address, size, permissionsOf(protection));
    return 0;
  }

  madvise(address: bigint, length: bigint, advice: number): number {
    const size = this.requireMapped(address, length, "ENOMEM");
    if (advice !== MADV_DONTNEED) return 0;
    for (const page of pagesOf(address, size)) {
      const rights = permissionsAt(this.memory, page);
      if (!rights.includes("w")) continue;
      this.memory.unmap(page, pageSize);
      this.memory.map(page, pageSize, rights);
    }
    return 0;
  }

  mremap(
    address: bigint,
    oldLength: bigint,
    newLength: bigint,
    flags: number,
    target: bigint,
  ): bigint {
    const knownFlags = [0, MREMAP_MAYMOVE, MREMAP_MAYMOVE | MREMAP_FIXED];
    if (oldLength === 0n || newLength === 0n || !knownFlags.includes(flags)) {
      throw new SystemCallError("EINVAL");
    }
    const oldSize = this.requireMapped(address, oldLength, "EFAULT");
    const size = Number(roundUpToPage(newLength));
    const oldEnd = address + BigInt(oldSize);
    this.requireRoomFor(size - oldSize);
    if (flags & MREMAP_FIXED) {
      if (target < oldEnd && address < target + BigInt(size)) throw new SystemCallError("EINVAL");
      this.claim(target, size, true);
      return this.move(address, oldSize, target, size);
    }
    if (size <= oldSize) {
      this.memory.unmap(address + BigInt(size), oldSize - size);
    } else if (this.isFree(oldEnd, size - oldSize)) {
      this.memory.map(oldEnd, size - oldSize, permissionsAt(this.memory, address));
    } else {
      if (!(flags & MREMAP_MAYMOVE)) throw new SystemCallError("ENOMEM");
      return this.move(address, oldSize, this.findFree(size), size);
    }
    return address;
  }

  /** A page at a time, so that the two copies never count against the limit together. */
  private move(from: bigint, oldSize: number, to: bigint, size: number): bigint {
    const { memory } = this;
    const rights = permissionsAt(memory, from);
    memory.map(from, oldSize, "r");
    for (const page of pagesOf(from, Math.min(oldSize, size))) {
      const bytes = copyFromGuest(memory, page, pageSize);
      memory.unmap(page, pageSize);
      memory.map(page - from + to, bytes.equals(zeroPage) ? pageSize : bytes, rights);
    }
    memory.unmap(from, oldSize);
    memory.map(to, size, rights);
    return to;
  }

  private claim(address: bigint, size: number, mayReplace: boolean): void {
    if (!isInAddressSpace(requireAligned(address), size)) throw new SystemCallError("ENOMEM");
    if (!mayReplace && !this.isFree(address, size)) throw new SystemCallError("EEXIST");
    this.memory.unmap(address, size);
  }

  private findFree(size: number): bigint {
    // The limit on memory leaves nearly all addresses free, so this ends soon.
    for (let step = BigInt(size); ; step *= 2n) {
      if (this.nextMapping + step > mappingsEnd)
        [this.nextMapping, step] = [mappingsBase, BigInt(size)];
      const address = this.nextMapping;
      const isFree = this.isFree(address, size);
      this.nextMapping += isFree ? BigInt(size) : step;
      if (isFree) return address;
    }
  }

  private isFree(address: bigint, size: number): boolean {
    return isInAddressSpace(address, size) && this.memory.coverage(address, size) === "none";
  }

  private requireMapped(address: bigint, length: bigint, otherwise: "ENOMEM" | "EFAULT"): number {
    const size = Number(roundUpToPage(length));
    const isInside = isInAddressSpace(requireAligned(address), size);
    if (size === 0 || (isInside && this.memory.coverage(address, size) === "all")) return size;
    throw new SystemCallError(otherwise);
  }

  private hasRoomFor(size: number): boolean {
    return this.memory.mappedBytes + size <= this.memory.limit;
  }

  private requireRoomFor(size: number): void {
    if (!this.hasRoomFor(size)) throw new SystemCallError("ENOMEM");
  }
}

function isInAddressSpace(address: bigint, size: number): boolean {
  return address >= lowestAddress && address + BigInt(size) <= addressSpaceEnd;
}

function requireAligned(address: bigint): bigint {
  if (address !== roundUpToPage(address)) throw new SystemCallError("EINVAL");
  return address;
}

function permissionsOf(protection: number): Permissions {
  return permissions((protection & 1) !== 0, (protection & 2) !== 0, (protection & 4) !== 0);
}

function* pagesOf(address: bigint, size: number): Generator<bigint> {
  for (let offset = 0; offset < size; offset += pageSize) yield address + BigInt(offset);
}
