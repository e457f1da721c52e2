// Tells a file's format, and finds the images in it.
import { InputError } from "../../source/diagnostics.js";
import { archiveMembers, isArchive } from "../binary/archive.js";
import type { ByteSource } from "../binary/byte-source.js";
import { type Image, OtherKindError } from "../binary/image.js";
import { kindOfText, type OtherKind, otherKindOf, startOfText } from "../binary/other-kinds.js";
import { binaryLimits } from "../binary/records.js";
import { coffKindOf } from "../coff/coff.js";
import { coffImage } from "../coff/image.js";
import { isElf } from "../elf/elf.js";
import { elfImage } from "../elf/image.js";
import { machOImage } from "../mach-o/image.js";
import { isMachO } from "../mach-o/mach-o.js";
import { isUniversal, universalSlices } from "../mach-o/universal.js";
import { isHexBytes } from "./hex-bytes.js";
import { isHexWord } from "./hex-words.js";

/** Where an image lies in a universal file or an archive. */
interface Origin {
  readonly arch?: string;
  readonly member?: string;
}

export interface Found extends Origin {
  readonly image: Image;
}

export interface Search {
  /** The one slice to take of a universal file. */
  readonly arch?: string;
  /** Hears of each member of an archive that is passed over. */
  skip(reason: OtherKindError): void;
}

type Reader = (search: Search, origin: Origin, depth: number) => Iterable<Found>;

function refusal({ name }: ByteSource, kind: OtherKind): OtherKindError {
  return new OtherKindError(`${name} is ${kind.name}${kind.remedy ? `: ${kind.remedy}` : ""}`);
}

function textKind(text: string): OtherKind {
  const lines = text.split(/[\r\n]+/, 20).filter((line) => line.trim() !== "");
  const remedy = lines.every((line) => isHexWord(line) && line.trim().length > 2)
    ? "to read its hex words, use `aslgen disasm - < FILE`"
    : lines.every(isHexBytes)
      ? "to read its hex bytes, add --bytes"
      : "for assembly, use `aslgen asm`";
  return kindOfText(text) ?? { name: "text", remedy: lines.length > 0 ? remedy : undefined };
}

function* inArchive(
  source: ByteSource,
  search: Search,
  origin: Origin,
  depth: number,
): Generator<Found> {
  for (const member of archiveMembers(source)) {
    try {
      yield* inPart(member.source, search, { ...origin, member: member.name }, depth);
    } catch (error) {
      if (!(error instanceof OtherKindError)) throw error;
      search.skip(error);
    }
  }
}

function* inUniversal(
  source: ByteSource,
  search: Search,
  origin: Origin,
  depth: number,
): Generator<Found> {
  const slices = universalSlices(source);
  const chosen = slices.filter(({ arch, isArm64 }) => isArm64 && arch === (search.arch ?? arch));
  if (chosen.length === 0) {
    const archs = slices.map(({ arch }) => arch).join(" and ") || "nothing";
    const wanted = search.arch ?? "AArch64";
    throw new OtherKindError(`${source.name} is a universal file for ${archs}, not for ${wanted}`);
  }
  for (const slice of chosen) {
    yield* inPart(slice.source, search, { ...origin, arch: slice.arch }, depth);
  }
}

function inPart(
  source: ByteSource,
  search: Search,
  origin: Origin,
  depth: number,
): Iterable<Found> {
  if (depth >= binaryLimits.nesting) {
    const limit = binaryLimits.nesting;
    throw new InputError(`${source.name} lies within more than ${limit} archives or slices`);
  }
  const read = readerOf(source);
  if (!read) throw refusal(source, { name: "of no known format" });
  return read(search, origin, depth + 1);
}

/** Undefined for what may be raw code. Throws an `OtherKindError` for what is known not to be. */
function readerOf(source: ByteSource): Reader | undefined {
  const single =
    (read: () => Image): Reader =>
    (_, origin) => [{ ...origin, image: read() }];
  if (isElf(source)) return single(() => elfImage(source));
  if (isMachO(source)) return single(() => machOImage(source));
  const other = otherKindOf(source);
  if (other) throw refusal(source, other);
  if (isUniversal(source)) return (...rest) => inUniversal(source, ...rest);
  if (isArchive(source)) return (...rest) => inArchive(source, ...rest);
  const coffKind = coffKindOf(source);
  if (coffKind) return single(() => coffImage(source, coffKind));
  const text = startOfText(source);
  if (text !== undefined) throw refusal(source, textKind(text));
  return undefined;
}

/** Each is readable until the next is asked for. Undefined where the file has no known format. */
export function imagesIn(source: ByteSource, search: Search): Iterable<Found> | undefined {
  return readerOf(source)?.(search, {}, 0);
}
