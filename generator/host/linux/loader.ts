import type { PagedMemory } from "../../../runtime/cpu/cpu.js";
import type { Elf, Segment } from "../elf/elf.js";
import { InputError } from "../../source/diagnostics.js";
import { pageSize, roundUpToPage } from "./abi.js";
import { permissions, permissionsAt } from "./guest-memory.js";
import { lowestAddress, mappingsBase, movableProgramBase, stackSize } from "./layout.js";

/** A program in memory. */
export interface Image {
  readonly entry: bigint;
  readonly segmentsAddress: bigint;
  readonly segmentCount: number;
  /** Where the heap starts. */
  readonly end: bigint;
}

/** Linux reads no more than 64 KiB of segment headers. */
const mostSegments = 1170;

/** Throws an `InputError` that says why the file is no static program. */
export function requireStaticProgram({ source, kind, littleEndian, entry, segments }: Elf): void {
  const refuse = (problem: string): never => {
    throw new InputError(`${source.name} ${problem}`);
  };
  if (segments.some((segment) => segment.kind === "interpreter")) {
    refuse("is dynamically linked, and only static programs run: link it again with -static");
  }
  if (kind === "object") refuse("is an object file: link it into a program with -static");
  if (kind === "shared" && entry === 0n) refuse("is a shared library, not a static program");
  if (kind === "other" || !segments.some(isLoaded)) refuse("is not a program");
  if (segments.length > mostSegments) refuse(`has more than ${mostSegments} segments`);
  if (!littleEndian) refuse("is big-endian, and only little-endian programs run");
}

export function loadImage(elf: Elf, memory: PagedMemory): Image {
  const bias = elf.kind === "shared" ? movableProgramBase : 0n;
  const segments = elf.segments
    .filter(isLoaded)
    .map((segment) => ({ ...segment, address: segment.address + bias }));
  requireRoom(elf.source.name, segments, memory.limit - stackSize);
  for (const {
    address,
    memorySize,
    offset,
    fileSize,
    readable,
    writable,
    executable,
  } of segments) {
    // A page that two segments share keeps the rights of both.
    const before = permissionsAt(memory, address);
    const rights = permissions(readable, writable, executable);
    memory.map(address, Number(memorySize), rights);
    memory.map(address, elf.source.read(offset, fileSize), rights);
    if (before) {
      memory.map(
        address,
        1,
        permissions(true, writable || before.includes("w"), executable || before.includes("x")),
      );
    }
  }
  const table = elf.segmentsOffset;
  const holder = segments.find(
    ({ offset, fileSize }) => offset <= table && table < offset + fileSize,
  );
  const ends = segments.map(({ address, memorySize }) => address + memorySize);
  return {
    entry: elf.entry + bias,
    segmentsAddress: holder ? holder.address + BigInt(table - holder.offset) : 0n,
    segmentCount: elf.segments.length,
    end: roundUpToPage(ends.reduce((a, b) => (a > b ? a : b))),
  };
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
