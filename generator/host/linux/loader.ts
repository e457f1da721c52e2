import type { PagedMemory, Permissions } from "../../../runtime/cpu/cpu.js";
import type { Elf, Segment } from "../elf/elf.js";
import { InputError } from "../../source/diagnostics.js";
import { pageSize, roundUpToPage } from "./abi.js";
import { lowestAddress, mappingsBase, movableProgramBase, stackSize } from "./layout.js";
import { permissions } from "./memory/address-space.js";

/** A program in memory. */
export interface Image {
  /** What was added to the addresses in the file. */
  readonly bias: bigint;
  readonly entry: bigint;
  readonly segmentsAddress: bigint;
  readonly segmentCount: number;
  /** Those that were loaded, at their addresses in memory. */
  readonly segments: readonly Segment[];
  /** Where the heap starts. */
  readonly end: bigint;
  readonly hasExecutableStack: boolean;
}

/** Linux reads no more than 64 KiB of segment headers. */
const mostSegments = 1170;

/** Throws an `InputError` that says why the file is no program that can run. */
export function requireProgram({ source, kind, littleEndian, entry, segments }: Elf): void {
  const refuse = (problem: string): never => {
    throw new InputError(`${source.name} ${problem}`);
  };
  if (kind === "object") refuse("is an object file: link it into a program");
  if (kind === "shared" && entry === 0n) refuse("is a shared library, not a program");
  if (kind === "other" || !segments.some(isLoaded)) refuse("is not a program");
  if (segments.length > mostSegments) refuse(`has more than ${mostSegments} segments`);
  if (!littleEndian) refuse("is big-endian, and only little-endian programs run");
}

/** The path of a dynamic program's loader. */
export function interpreterOf({ segments, source }: Elf): string | undefined {
  const segment = segments.find(({ kind }) => kind === "interpreter");
  const bytes = segment && source.read(segment.offset, Math.min(segment.fileSize, pageSize));
  return bytes && Buffer.from(bytes).toString("latin1").split("\0")[0];
}

/** `base` is where a position-independent file is put. */
export function loadImage(
  elf: Elf,
  memory: Pick<PagedMemory, "limit"> & {
    map(address: bigint, contents: number | Uint8Array, permissions: Permissions): void;
  },
  base: number = movableProgramBase,
): Image {
  const bias = elf.kind === "shared" ? BigInt(base) : 0n;
  const segments = elf.segments
    .filter(isLoaded)
    .map((segment) => ({ ...segment, address: segment.address + bias }));
  requireRoom(elf.source.name, segments, memory.limit - stackSize);
  segments.forEach((segment, index) => {
    const { address, memorySize, offset, fileSize } = segment;
    memory.map(address, Number(memorySize), rightsOf([segment]));
    memory.map(address, elf.source.read(offset, fileSize), rightsOf([segment]));
    // A page that two segments share keeps the rights of both.
    const page = address & -BigInt(pageSize);
    const sharing = segments
      .slice(0, index + 1)
      .filter((other) => other.address <= address && other.address + other.memorySize > page);
    memory.map(address, 1, rightsOf(sharing));
  });
  const table = elf.segmentsOffset;
  const holder = segments.find(
    ({ offset, fileSize }) => offset <= table && table < offset + fileSize,
  );
  const ends = segments.map(({ address, memorySize }) => address + memorySize);
  return {
    bias,
    entry: elf.entry + bias,
    segmentsAddress: holder ? holder.address + BigInt(table - holder.offset) : 0n,
    segmentCount: elf.segments.length,
    segments,
    end: BigInt(roundUpToPage(Math.max(...ends.map(Number)))),
    hasExecutableStack: elf.segments.some(({ kind, executable }) => kind === "stack" && executable),
  };
}

function rightsOf(segments: readonly Segment[]): Permissions {
  const any = (right: keyof Segment): boolean => segments.some((segment) => segment[right]);
  return permissions(any("readable"), any("writable"), any("executable"));
}

function isLoaded({ kind, memorySize }: Segment): boolean {
  return kind === "load" && memorySize > 0n;
}

function requireRoom(name: string, segments: readonly Segment[], room: number): void {
  let total = 0;
  for (const { address, memorySize, fileSize } of segments) {
    const segment = `the segment at 0x${address.toString(16)}`;
    total += Number(memorySize) + 2 * pageSize;
    if (total > room) {
      throw new InputError(
        `${name} needs more memory than the limit of ${(room + stackSize) / 2 ** 20} MiB`,
      );
    }
    if (fileSize > memorySize) {
      throw new InputError(`${name} is damaged: ${segment} is larger in the file than in memory`);
    }
    if (address < lowestAddress || address + memorySize > mappingsBase) {
      throw new InputError(`${name} cannot be loaded: ${segment} is outside a program's addresses`);
    }
  }
}
