// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Hooks } from "./hooks.js";
import { untagged, type Memory } from "./memory.js";
import { fault } from "./outcome.js";
import { PAGE_SIZE } from "./page.js";
import { PagedMemory } from "./paged-memory.js";
import { Watches } from "./watches.js";
import { CONTIGUOUS, NON_TEMPORAL, TAG_CHECKED } from "../asl/mem.js";
import { allocateVector, type Vector } from "../asl/vector.js";

// Bits of `Bus.exit`: what the current instruction did that the loop running it has to see to.
export const BRANCHED = 1;
/** Code was written, or the user's own has run and may have changed anything. */
export const LOOK_AGAIN = 2;
const PROBE_FAILED = 4;

// A bigint that is passed to a function that is not inlined gets allocated. So the methods that
// take one are tiny, and hand it on through these arrays: the address, then 64 bits of data.
const wide = new BigUint64Array(2);
const halves = new Int32Array(wide.buffer);

/** Holds an access that cannot go straight to a page. */
const staged = new Uint8Array(256);
const stagedView = new DataView(staged.buffer);

const SLOTS = 4096;

/** V8 would allocate for `getBigUint64`. */
const longAt = (view: DataView, offset: number): bigint =>
  BigInt.asUintN(
    64,
    (BigInt(view.getInt32(offset + 4, true)) << 32n) | BigInt(view.getUint32(offset, true)),
  );

/** Direct-mapped. A slot's two tags are bits 31 to 12 and bits 63 to 32 of the page's address. */
class PageCache {
  readonly tags: Int32Array = new Int32Array(2 * SLOTS).fill(-1);
  readonly views: DataView[] = Array.from({ length: SLOTS }, () => stagedView);
  readonly filled: Set<number> = new Set();

  clear(): void {
    for (const slot of this.filled) this.tags[2 * slot] = -1;
    this.filled.clear();
  }
}

/** The loads and stores of generated code. */
export class Bus {
  exit = 0;
  hooks: Hooks = {};
  readonly watches: Watches = new Watches();
  /** What the hook for system registers last gave. */
  offered = 0n;

  private readonly readable = new PageCache();
  private readonly writable = new PageCache();
  private version = 0;
  private hooked = false;
  /** Where the access starts in the view that `source` or `target` returned. */
  private offset = 0;

  constructor(readonly memory: Memory) {}

  /** Catches up with changes to the memory's layout and to the memory hook. */
  refresh(): void {
    const { memory } = this;
    if (!(memory instanceof PagedMemory)) return;
    const hooked = this.hooks.memory !== undefined;
    const version = memory.layoutVersion + memory.placeVersion + this.watches.version;
    if (hooked === this.hooked && version === this.version) return;
    this.hooked = hooked;
    this.version = version;
    this.readable.clear();
    this.writable.clear();
  }

  get hooksSystemRegisters(): boolean {
    return this.hooks.systemRegister !== undefined;
  }

  /** Whether the hook answers for the register that op0:op1:CRn:CRm:op2 names. */
  offerRead(name: number): boolean {
    const value = this.hooks.systemRegister?.({ kind: "read", ...numbersOf(name) });
    this.lookAgain();
    if (value === undefined || value === false) return false;
    if (typeof value !== "bigint")
      throw new TypeError("the systemRegister hook must answer a read with a bigint, or undefined");
    this.offered = BigInt.asUintN(64, value);
    return true;
  }

  offerWrite(name: number, value: bigint): boolean {
    const isTaken = this.hooks.systemRegister?.({ kind: "write", ...numbersOf(name), value });
    this.lookAgain();
    return isTaken === true;
  }

  load8(address: bigint, access: number): number {
    wide[0] = address;
    return this.source(1, access).getUint8(this.offset);
  }

  load16(address: bigint, access: number): number {
    wide[0] = address;
    return this.source(2, access).getUint16(this.offset, true);
  }

  load32(address: bigint, access: number): number {
    wide[0] = address;
    return this.source(4, access).getUint32(this.offset, true);
  }

  load64(address: bigint, access: number): bigint {
    wide[0] = address;
    this.loadLong(access);
    return wide[1];
  }

  loadVector(address: bigint, size: number, access: number, result?: Vector): Vector {
    wide[0] = address;
    return this.loadWords(size, access, result);
  }

  store8(address: bigint, value: number, access: number): void {
    wide[0] = address;
    const view = this.target(1);
    view.setUint8(this.offset, value);
    if (view === stagedView) this.writeStaged(1, access);
  }

  store16(address: bigint, value: number, access: number): void {
    wide[0] = address;
    const view = this.target(2);
    view.setUint16(this.offset, value, true);
    if (view === stagedView) this.writeStaged(2, access);
  }

  store32(address: bigint, value: number, access: number): void {
    wide[0] = address;
    const view = this.target(4);
    view.setUint32(this.offset, value, true);
    if (view === stagedView) this.writeStaged(4, access);
  }

  store64(address: bigint, value: bigint, access: number): void {
    wide[0] = address;
    wide[1] = value;
    this.storeHalves(access);
  }

  storeVector(address: bigint, size: number, value: Vector, access: number): void {
    wide[0] = address;
    this.storeWords(size, value.u32, access);
  }

  /** Whether a load would succeed. After one has failed, so do the instruction's later probes. */
  probe(address: bigint, size: number): boolean {
    if ((this.exit & PROBE_FAILED) !== 0) return false;
    wide[0] = address;
    if (this.slotOf(this.readable, size) >= 0) return true;
    const { memory } = this;
    const isDevice = memory instanceof PagedMemory && memory.isDevice(address);
    if (!isDevice && memory.read(untagged(address), size)) return true;
    this.exit |= PROBE_FAILED;
    return false;
  }

  private loadLong(access: number): void {
    wide[1] = longAt(this.source(8, access), this.offset);
  }

  private storeHalves(access: number): void {
    const view = this.target(8);
    view.setInt32(this.offset, halves[2], true);
    view.setInt32(this.offset + 4, halves[3], true);
    if (view === stagedView) this.writeStaged(8, access);
  }

  private loadWords(size: number, access: number, result = allocateVector(8 * size)): Vector {
    const view = this.source(size, access);
    const { offset } = this;
    if (size === 16) {
      result.u64[0] = longAt(view, offset);
      result.u64[1] = longAt(view, offset + 8);
    } else {
      for (let at = 0; at < size; at += 4) result.u32[at >> 2] = view.getInt32(offset + at, true);
    }
    return result;
  }

  private storeWords(size: number, words: Uint32Array, access: number): void {
    const view = this.target(size);
    const { offset } = this;
    if (size === 16) {
      view.setInt32(offset, words[0], true);
      view.setInt32(offset + 4, words[1], true);
      view.setInt32(offset + 8, words[2], true);
      view.setInt32(offset + 12, words[3], true);
    } else {
      for (let at = 0; at < size; at += 4) view.setInt32(offset + at, words[at >> 2], true);
    }
    if (view === stagedView) this.writeStaged(size, access);
  }

  private source(size: number, access: number): DataView {
    const slot = this.slotOf(this.readable, size);
    return slot < 0 ? this.missedSource(size, access) : this.readable.views[slot];
  }

  private target(size: number): DataView {
    const slot = this.slotOf(this.writable, size);
    return slot < 0 ? this.missedTarget(size) : this.writable.views[slot];
  }

  /** Negative for a miss. */
  private slotOf({ tags }: PageCache, size: number): number {
    const low = halves[0];
    const slot = (low >>> 12) & 4095;
    this.offset = low & 4095;
    // The tag is compared with that of the last byte, so an access that leaves the page misses.
    return ((tags[2 * slot] ^ ((low + size - 1) >>> 12)) | (tags[2 * slot + 1] ^ halves[1])) === 0
      ? slot
      : -1;
  }

  private cachePage(cache: PageCache, size: number, permission: "r" | "w"): DataView | undefined {
    const { memory } = this;
    if (!(memory instanceof PagedMemory) || this.hooked || this.offset + size > PAGE_SIZE) {
      return undefined;
    }
    const tag = halves[0] >>> 12;
    const page = memory.direct((halves[1] & 0xffffff) * 2 ** 20 + tag, permission);
    if (!page) return undefined;
    const kind = permission === "r" ? "read" : "write";
    // Beside code or a watched range, leave is given for one access at a time.
    if ((permission === "w" && page.code) || this.watches.areNear(wide[0], kind)) {
      const meetsCode = permission === "w" && page.holdsCode(this.offset, size);
      return meetsCode || this.watches.at(wide[0], size, kind).length > 0 ? undefined : page.view;
    }
    const slot = tag % SLOTS;
    cache.tags[2 * slot] = tag;
    cache.tags[2 * slot + 1] = halves[1];
    cache.filled.add(slot);
    return (cache.views[slot] = page.view);
  }

  private missedSource(size: number, access: number): DataView {
    const view = this.cachePage(this.readable, size, "r");
    if (view) return view;
    const address = wide[0];
    const bytes = this.memory.read(untagged(address), size);
    if (!bytes) throw fault(`cannot read ${countBytes(size)}`, address);
    this.report("read", address, bytes, access);
    staged.set(bytes);
    this.offset = 0;
    return stagedView;
  }

  private missedTarget(size: number): DataView {
    const view = this.cachePage(this.writable, size, "w");
    if (view) return view;
    this.offset = 0;
    return stagedView;
  }

  private writeStaged(size: number, access: number): void {
    const { memory } = this;
    const address = wide[0];
    const bytes = staged.slice(0, size);
    if (!memory.write(untagged(address), bytes)) {
      throw fault(`cannot write ${countBytes(size)}`, address);
    }
    this.report("write", address, bytes, access);
  }

  private report(kind: "read" | "write", address: bigint, bytes: Uint8Array, access: number): void {
    if (this.hooks.memory || !this.watches.isEmpty) {
      const event = {
        kind,
        address,
        bytes: Uint8Array.from(bytes),
        contiguous: (access & CONTIGUOUS) !== 0,
        nonTemporal: (access & NON_TEMPORAL) !== 0,
        tagChecked: (access & TAG_CHECKED) !== 0,
      };
      this.hooks.memory?.(event);
      for (const { listener } of this.watches.at(address, bytes.length, kind)) listener(event);
    }
    this.lookAgain();
  }

  private lookAgain(): void {
    this.exit |= LOOK_AGAIN;
    this.refresh();
  }
}

function numbersOf(name: number): Record<"op0" | "op1" | "CRn" | "CRm" | "op2", number> {
  return {
    op0: name >> 14,
    op1: (name >> 11) & 7,
    CRn: (name >> 7) & 15,
    CRm: (name >> 3) & 15,
    op2: name & 7,
  };
}

function countBytes(size: number): string {
  return size === 1 ? "1 byte" : `${size} bytes`;
}
