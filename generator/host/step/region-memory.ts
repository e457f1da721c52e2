import type { Memory } from "../../../runtime/cpu/cpu.js";
import { InputError } from "../../source/diagnostics.js";
import type { Region } from "./case.js";

interface Piece {
  readonly region: Region;
  readonly offset: number;
  readonly size: number;
}

/** How far past a region's start an address lies. The top byte is ignored, and addresses wrap. */
function distance(region: Region, address: bigint): number {
  return Number(BigInt.asUintN(56, address - region.address));
}

/** Memory that is exactly the bytes of a case's regions. Any other address faults. */
export class RegionMemory implements Memory {
  private regions: readonly Region[] = [];
  private readonly originals = new Map<Region, Buffer>();

  /** Takes over the regions' buffers, and writes to them. */
  replace(regions: readonly Region[]): void {
    const start = ({ address }: Region): bigint => BigInt.asUintN(56, address);
    this.originals.clear();
    this.regions = regions
      .filter(({ bytes }) => bytes.length > 0)
      .sort((a, b) => Number(start(a) - start(b)));
    this.regions.forEach((region, index, all) => {
      const next = all[(index + 1) % all.length];
      if (next !== region && distance(region, next.address) < region.bytes.length) {
        throw new InputError(`the memory at ${region.key} overlaps that at ${next.key}`);
      }
    });
  }

  read(address: bigint, length: number): Uint8Array | undefined {
    const pieces = this.pieces(address, length)?.map(({ region, offset, size }) =>
      region.bytes.subarray(offset, offset + size),
    );
    return pieces && Buffer.concat(pieces);
  }

  write(address: bigint, bytes: Uint8Array): boolean {
    const pieces = this.pieces(address, bytes.length);
    let done = 0;
    for (const { region, offset, size } of pieces ?? []) {
      if (!this.originals.has(region)) this.originals.set(region, Buffer.from(region.bytes));
      region.bytes.set(bytes.subarray(done, (done += size)), offset);
    }
    return pieces !== undefined;
  }

  /** The regions that no longer hold what they were given. */
  changed(): Region[] {
    return this.regions.filter(
      (region) => this.originals.get(region)?.equals(region.bytes) === false,
    );
  }

  /** An access may span regions that touch. */
  private pieces(address: bigint, length: number): Piece[] | undefined {
    const pieces: Piece[] = [];
    for (let done = 0; done < length;) {
      const at = address + BigInt(done);
      const region = this.regions.find((each) => distance(each, at) < each.bytes.length);
      if (!region) return undefined;
      const offset = distance(region, at);
      const size = Math.min(length - done, region.bytes.length - offset);
      pieces.push({ region, offset, size });
      done += size;
    }
    return pieces;
  }
}
