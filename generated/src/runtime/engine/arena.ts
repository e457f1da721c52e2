// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// The WebAssembly memory that goes with one `PagedMemory`. Guest pages move into it when compiled
// code first touches them, and whichever CPU is running keeps its registers there meanwhile.
import { PAGE_SIZE, type Frames, type Page } from "../cpu/page.js";
import type { PagedMemory } from "../cpu/paged-memory.js";
import type { Watches } from "../cpu/watches.js";
import { BOUNCE, CONSTANTS, COUNTERS, FRAMES, JUMPS, READABLE, SLOTS, WRITABLE } from "./layout.js";
import type { WasmApi, WasmMemory } from "./wasm.js";

const WASM_PAGE = 0x10000;
/** So that every offset is a positive 32-bit integer. */
const LARGEST = 2 ** 31 - WASM_PAGE;

export class Arena implements Frames {
  readonly wasm: WasmMemory;
  buffer!: ArrayBuffer;
  bytes!: Uint8Array;
  words!: Int32Array;
  longs!: BigUint64Array;
  /** The engine whose jumps and counters are in place. */
  owner: { collectRuns(): void } | undefined;

  private watches: Watches | undefined;
  private version = -1;
  /** The indexes in `words` of the tags that are set. */
  private readonly pageTags = new Set<number>();
  private readonly jumpTags = new Set<number>();
  private readonly constants = new Map<bigint, number>();
  private readonly freeFrames: number[] = [];
  private top = FRAMES;
  private bounce = BOUNCE;

  constructor(
    api: WasmApi,
    private readonly memory: PagedMemory,
  ) {
    this.wasm = new api.Memory({ initial: (2 * FRAMES) / WASM_PAGE });
    this.renewViews();
    this.forgetJumps();
  }

  take(): number {
    const reused = this.freeFrames.pop();
    if (reused !== undefined) return (this.bytes.fill(0, reused, reused + PAGE_SIZE), reused);
    // One page is kept spare, since a vector load may read a little past what it needs.
    if (this.top + 2 * PAGE_SIZE > this.bytes.length && !this.grow()) return 0;
    return (this.top += PAGE_SIZE) - PAGE_SIZE;
  }

  give(frame: number): void {
    this.freeFrames.push(frame);
  }

  /** Where these 16 bytes lie, or `undefined` once there is no room for more. */
  constant(value: bigint): number | undefined {
    const next = CONSTANTS + 16 * this.constants.size;
    if (!this.constants.has(value) && next < COUNTERS) {
      this.longs.set([value, value >> 64n], next / 8);
      this.constants.set(value, next);
    }
    return this.constants.get(value);
  }

  /** Forgets the pages whose use may no longer be allowed. */
  refresh(watches: Watches): void {
    const version = this.memory.layoutVersion + watches.version;
    if (version === this.version && watches === this.watches) return;
    this.version = version;
    this.watches = watches;
    for (const tag of this.pageTags) this.words[tag] = 0;
    this.pageTags.clear();
  }

  setJump(low: number, high: number, index: number, entry: number): void {
    const { words } = this;
    const tag = JUMPS / 4 + 4 * ((low >>> 2) % SLOTS);
    if (words[tag] === low && words[tag + 1] === high) return;
    words.set([low, high, index, entry], tag);
    this.jumpTags.add(tag);
  }

  forgetJumps(): void {
    // An address that belongs in another slot matches nothing.
    for (const tag of this.jumpTags.add(JUMPS / 4))
      this.words.set([tag === JUMPS / 4 ? 4 : 0, 0], tag);
    this.jumpTags.clear();
  }

  /** Called by compiled code. Gives where an access can be made directly, or 0 if it cannot. */
  readonly miss = (low: number, high: number, wanted: number): number => {
    const [size, isWrite] = [wanted >> 1, (wanted & 1) === 1];
    const [number, offset] = [(high & 0xffffff) * 2 ** 20 + (low >>> 12), low & 0xfff];
    let isWatched = false;
    if (!this.watches!.isEmpty) {
      const [address, kind] = [
        (BigInt(number) << 12n) + BigInt(offset),
        isWrite ? "write" : "read",
      ] as const;
      if (this.watches!.at(address, size, kind).length > 0) return 0;
      isWatched = this.watches!.areNear(address, kind);
    }
    const page = this.placed(number, isWrite);
    if (!page || (isWrite && page.holdsCode(offset, Math.min(size, PAGE_SIZE - offset)))) return 0;
    if (offset + size > PAGE_SIZE) return this.across(page, number, offset, size, isWrite);
    if (!isWatched && !(isWrite && page.code)) {
      const tag = (isWrite ? WRITABLE : READABLE) / 4 + 4 * ((low >>> 12) % SLOTS);
      const { words } = this;
      words[tag] = low | 0xfff;
      words[tag + 1] = high;
      words[tag + 2] = page.frame - (low & ~0xfff);
      this.pageTags.add(tag);
    }
    return page.frame + offset;
  };

  private across(
    first: Page,
    number: number,
    offset: number,
    size: number,
    isWrite: boolean,
  ): number {
    const second = this.placed(number + 1, isWrite);
    if (!second || (isWrite && second.code)) return 0;
    if (second.frame === first.frame + PAGE_SIZE) return first.frame + offset;
    if (isWrite) return 0;
    if (this.bounce + size > CONSTANTS) this.bounce = BOUNCE;
    const [at, head] = [this.bounce, PAGE_SIZE - offset];
    this.bytes.copyWithin(at, first.frame + offset, first.frame + PAGE_SIZE);
    this.bytes.copyWithin(at + head, second.frame, second.frame + size - head);
    this.bounce += size;
    return at;
  }

  private placed(number: number, isWrite: boolean): Page | undefined {
    const page = this.memory.direct(number, isWrite ? "w" : "r");
    if (page?.frame === 0) this.memory.place(page, this);
    return page?.frame ? page : undefined;
  }

  private grow(): boolean {
    const size = this.bytes.length;
    if (size >= LARGEST) return false;
    try {
      this.wasm.grow((Math.min(2 * size, LARGEST) - size) / WASM_PAGE);
    } catch {
      return false;
    }
    this.renewViews();
    return true;
  }

  private renewViews(): void {
    this.buffer = this.wasm.buffer;
    this.bytes = new Uint8Array(this.buffer);
    this.words = new Int32Array(this.buffer);
    this.longs = new BigUint64Array(this.buffer);
  }
}
