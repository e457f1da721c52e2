import type { Permissions } from "../../../../runtime/cpu/cpu.js";
import { fail, int, NotImplemented, pageSize, roundUpToPage, type SystemCalls } from "../abi.js";
import { addressSpaceEnd, mappingsBase } from "../layout.js";
import type { Process } from "../process.js";
import { isInAddressSpace, permissions } from "./address-space.js";
import { sizeOf, type Area, type Traits } from "./areas.js";
import { addressOf } from "./guest-memory.js";

const [MAP_SHARED, MAP_PRIVATE, MAP_SHARED_VALIDATE, MAP_TYPE] = [1, 2, 3, 0xf];
const [MAP_FIXED, MAP_ANONYMOUS, MAP_NORESERVE] = [0x10, 0x20, 0x4000];
const [MAP_STACK, MAP_HUGETLB, MAP_FIXED_NOREPLACE] = [0x20000, 0x40000, 0x100000];
const [PROT_KNOWN, PROT_GROWSDOWN] = [0xf, 0x1000000];
const [MREMAP_MAYMOVE, MREMAP_FIXED, MREMAP_DONTUNMAP] = [1, 2, 4];
const [MADV_DONTNEED, MADV_FREE, MADV_REMOVE, MADV_DONTNEED_LOCKED, MADV_LAST] = [4, 8, 9, 24, 25];
const [MS_ASYNC, MS_SYNC, MS_KNOWN] = [1, 4, 7];

const permissionsOf = (protection: number): Permissions =>
  permissions((protection & 1) !== 0, (protection & 2) !== 0, (protection & 4) !== 0);

const aligned = (address: bigint): number =>
  address % BigInt(pageSize) === 0n ? addressOf(address) : fail("EINVAL");

const pagesOf = (length: bigint): number => roundUpToPage(Number(length));

export function memoryCalls({ space, descriptors }: Process, heapStart: number): SystemCalls {
  const { areas } = space;
  let heapEnd = heapStart;

  /** Fails by giving the old end. */
  function brk(wanted: bigint): number {
    if (wanted < heapStart || wanted > mappingsBase) return heapEnd;
    const [start, end] = [roundUpToPage(heapEnd), pagesOf(wanted)];
    const growth: Area = { start, end, permissions: "rw" };
    if (end <= start) space.remove(end, start);
    else if (space.isFree(start, end) && space.hasRoom([growth])) space.add(start, end, growth);
    else return heapEnd;
    return (heapEnd = Number(wanted));
  }

  function place(hint: bigint, size: number, flags: number): number {
    if (!(flags & (MAP_FIXED | MAP_FIXED_NOREPLACE))) {
      const start = pagesOf(hint);
      return space.isFree(start, start + size) ? start : space.findFree(size);
    }
    const start = aligned(hint);
    if (!isInAddressSpace(start, start + size)) fail(start === 0 ? "EPERM" : "ENOMEM");
    if (flags & MAP_FIXED_NOREPLACE && !space.isFree(start, start + size)) fail("EEXIST");
    return start;
  }

  async function mmap(...args: bigint[]): Promise<number> {
    const [hint, length, protection, flagBits, descriptor, offset] = args;
    const [flags, position, size] = [int(flagBits), aligned(offset), pagesOf(length)];
    const named = flags & MAP_ANONYMOUS ? undefined : descriptors.get(descriptor);
    const file = named?.mapsZeros ? undefined : named;
    const types = [MAP_SHARED, MAP_PRIVATE, ...(file ? [MAP_SHARED_VALIDATE] : [])];
    if (size === 0 || !types.includes(flags & MAP_TYPE)) fail("EINVAL");
    if (flags & MAP_HUGETLB) fail("ENOMEM");
    const start = place(hint, size, flags);
    const area: Area = {
      start,
      end: start + size,
      permissions: permissionsOf(int(protection)),
      isShared: (flags & MAP_TYPE) !== MAP_PRIVATE,
      isSparse: !file && (flags & (MAP_NORESERVE | MAP_STACK)) !== 0,
    };
    const backing = file && (await import("./file-mapping.js")).back(space, area, file, position);
    space.add(start, area.end, { ...area, backing });
    return start;
  }

  function munmap(address: bigint, length: bigint): number {
    const [start, size] = [aligned(address), pagesOf(length)];
    if (size === 0 || start + size > addressSpaceEnd) fail("EINVAL");
    space.remove(start, start + size);
    return 0;
  }

  /** Acts on what is mapped of the range, and then fails if that was not all. */
  function forEachPart(address: bigint, length: bigint, act: (part: Area) => void): number {
    const [start, size] = [aligned(address), pagesOf(length)];
    const parts = areas.within(start, start + size);
    parts.forEach(act);
    return sizeOf(parts) === size ? 0 : fail("ENOMEM");
  }

  function mprotect(address: bigint, length: bigint, protection: bigint): number {
    let start = aligned(address);
    const [end, wanted] = [start + pagesOf(length), permissionsOf(int(protection))];
    if (int(protection) & ~(PROT_KNOWN | PROT_GROWSDOWN)) fail("EINVAL");
    // The loader makes the whole stack executable in this way, for a library that asks for it.
    if (int(protection) & PROT_GROWSDOWN) start = (areas.at(start) ?? fail("ENOMEM")).start;
    const parts = areas.within(start, end);
    if (sizeOf(parts) !== end - start) fail("ENOMEM");
    if (wanted.includes("w") && parts.some(({ backing }) => backing?.mayWrite === false))
      fail("EACCES");
    space.protect(parts, wanted);
    return 0;
  }

  function madvise(address: bigint, length: bigint, adviceBits: bigint): number {
    const advice = int(adviceBits);
    if (advice < 0 || advice > MADV_LAST || (advice > MADV_DONTNEED && advice < MADV_FREE))
      fail("EINVAL");
    return forEachPart(address, length, (part) => {
      const { isShared, isImage, backing } = part;
      if (advice === MADV_FREE && (isShared || isImage || backing)) fail("EINVAL");
      if (advice === MADV_REMOVE && !isShared) fail("EINVAL");
      if (advice === MADV_REMOVE && backing) throw new NotImplemented("MADV_REMOVE", "ENOTSUP");
      const isNotNeeded = advice === MADV_DONTNEED || advice === MADV_DONTNEED_LOCKED;
      if (isShared ? advice === MADV_REMOVE : isNotNeeded) space.discard(part);
    });
  }

  function msync(address: bigint, length: bigint, flags: bigint): number {
    if (int(flags) & ~MS_KNOWN || (int(flags) & MS_ASYNC && int(flags) & MS_SYNC)) fail("EINVAL");
    return forEachPart(address, length, (part) => part.backing?.save(part));
  }

  function mremap(...[address, oldLength, newLength, flagBits, target]: bigint[]): number {
    const [start, flags] = [aligned(address), int(flagBits)];
    const [oldSize, size] = [pagesOf(oldLength), pagesOf(newLength)];
    if (flags & MREMAP_DONTUNMAP) throw new NotImplemented("MREMAP_DONTUNMAP", "EINVAL");
    if (![0, MREMAP_MAYMOVE, MREMAP_MAYMOVE | MREMAP_FIXED].includes(flags)) fail("EINVAL");
    if (oldSize === 0 || size === 0) fail("EINVAL");
    const area = areas.at(start) ?? fail("EFAULT");
    const [oldEnd, isFixed] = [start + oldSize, (flags & MREMAP_FIXED) !== 0];
    if (size <= oldSize && !isFixed) return (space.remove(start + size, oldEnd), start);
    const kept = { ...area, start, end: start + Math.min(oldSize, size) };
    if (kept.end > area.end) fail("EFAULT");
    space.requireRoom([{ ...kept, end: start + size }], [kept]);

    let to = start;
    if (isFixed || !space.isFree(oldEnd, start + size)) {
      if (!(flags & MREMAP_MAYMOVE) || oldSize > space.limit) fail("ENOMEM");
      to = place(isFixed ? target : 0n, size, isFixed ? MAP_FIXED : 0);
      if (to < oldEnd && start < to + size) fail("EINVAL");
      space.remove(to, to + size);
      space.remove(kept.end, oldEnd);
      space.move(kept, to);
    }
    const traits: Traits = { ...areas.at(to)!, isImage: false };
    if (size > oldSize) space.add(to + oldSize, to + size, traits);
    return to;
  }

  /** Nothing is ever swapped out. */
  const mlock = (address: bigint, length: bigint): number =>
    forEachPart(address & -BigInt(pageSize), length + (address % BigInt(pageSize)), () => {});
  const locking = { mlock, mlock2: mlock, munlock: mlock, mlockall: () => 0, munlockall: () => 0 };
  return { brk, mmap, munmap, mprotect, madvise, msync, mremap, ...locking };
}
