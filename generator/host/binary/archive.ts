// `ar` archives: static libraries in the layouts of GNU, BSD and Windows, and GNU's thin ones.
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "../../source/diagnostics.js";
import { type ByteSource, headOf, openFile, sliceOf } from "./byte-source.js";
import { binaryLimits, nameIn, Records } from "./records.js";

export interface Member {
  readonly name: string;
  /** Open until the next member is asked for. */
  readonly source: ByteSource;
}

const [magic, thinMagic] = ["!<arch>\n", "!<thin>\n"];
const headerSize = 60;
const namesMember = "//";
/** The linker's tables of symbols, and those of Go. */
const indexName = /^(\/|\/SYM64\/|\/<\w+>\/|__\.SYMDEF.*|__\.PKGDEF)$/;

export function isArchive(source: ByteSource): boolean {
  return [magic, thinMagic].includes(headOf(source, magic.length));
}

function readHeader(records: Records, position: number): { name: string; size: number } {
  const header = records.one("a member's header", position, headerSize);
  const size = header.name(48, 10).trim();
  if (header.u16(58) !== 0x0a60 || !/^\d+$/.test(size)) {
    throw records.damaged(`no member starts at byte ${position}`);
  }
  return { name: header.name(0, 16).trimEnd(), size: Number(size) };
}

/** GNU ends a name with `/` and a line feed, and Windows with a zero byte. */
function longName(records: Records, names: Uint8Array, offset: number): string {
  if (offset >= names.length) throw records.damaged("a member's name is not in its table of names");
  const rest = names.subarray(offset, offset + binaryLimits.nameBytes);
  const end = rest.indexOf(0x0a);
  return nameIn(end < 0 ? rest : rest.subarray(0, end));
}

/** A thin archive has just the paths of its members, from its own folder. */
function* outsideMember(name: string, fullName: string, archivePath: string): Generator<Member> {
  const path = resolve(dirname(archivePath), name);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError(`${archivePath} is a thin archive, and its member ${path} is missing`);
  }
  const file = openFile(path);
  try {
    yield { name, source: sliceOf(file, fullName, 0, file.size) };
  } finally {
    file.close();
  }
}

export function* archiveMembers(source: ByteSource): Generator<Member> {
  const records = new Records(source, "archive");
  const isThin = headOf(source, magic.length) === thinMagic;
  let names: Uint8Array = new Uint8Array();
  for (let position = magic.length; position < source.size;) {
    let { name, size } = readHeader(records, position);
    let start = position + headerSize;
    const isOutside = isThin && name !== namesMember && !indexName.test(name);
    position = isOutside ? start : start + size + (size % 2);
    if (!isOutside) records.requireRange("a member", start, size);
    if (name === namesMember) {
      names = records.bytes("the table of names", start, size);
      continue;
    }
    if (/^#1\/\d+$/.test(name)) {
      // BSD puts a long name in front of the member's bytes.
      const length = Number(name.slice(3));
      if (length > size) throw records.damaged("a member's name is longer than the member");
      name = nameIn(source.read(start, Math.min(length, binaryLimits.nameBytes)));
      [start, size] = [start + length, size - length];
    } else if (/^\/\d/.test(name)) name = longName(records, names, parseInt(name.slice(1)));
    if (indexName.test(name)) continue;
    name = name.replace(/\/$/, "");
    const fullName = `${source.name}(${name})`;
    if (isOutside) yield* outsideMember(name, fullName, source.name);
    else yield { name, source: sliceOf(source, fullName, start, size) };
  }
}
