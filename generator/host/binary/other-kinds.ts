// Files that are known to be no raw code. Any bytes could be instructions, so a signature here is long
// enough, or odd enough, that real code does not start with it.
import { isUtf8 } from "node:buffer";
import { type ByteSource, headOf } from "./byte-source.js";

export interface OtherKind {
  /** With its article, such as `a zip archive`. */
  readonly name: string;
  /** What makes it readable. */
  readonly remedy?: string;
}

const sampledBytes = 4096;
const shortestFreeText = 20;
const unpack = "unpack it first";
const compile = "compile it to machine code first";

/* eslint-disable no-control-regex -- signatures are bytes */
const signatures: readonly (readonly [signature: RegExp, name: string, remedy?: string])[] = [
  [/^\x1f\x8b\x08[\0-\x1f]/, "a gzip file", unpack],
  [/^BZh[1-9](1AY&SY|\x17rE8P\x90)/, "a bzip2 file", unpack],
  [/^\xfd7zXZ\0/, "an xz file", unpack],
  [/^\x5d\0\0.\0(\xff{8}|.{4}\0{4})/s, "an LZMA file", unpack],
  [/^\x28\xb5\x2f\xfd/, "a Zstandard file", unpack],
  [/^(\x04\x22\x4d|\x02\x21\x4c)\x18/, "an LZ4 file", unpack],
  [/^LZIP\x01/, "an lzip file", unpack],
  [/^\x89LZO\0/, "an lzop file", unpack],
  [/^PK(\x03\x04|\x05\x06|\x07\x08)/, "a zip archive, such as an APK, IPA, JAR or wheel", unpack],
  [/^7z\xbc\xaf\x27\x1c/, "a 7-Zip archive", unpack],
  [/^Rar!\x1a\x07/, "a RAR archive", unpack],
  [/^.{257}ustar[\0 ]/s, "a tar archive", unpack],
  [/^07070[127][\dA-Fa-f]{8}/, "a cpio archive", unpack],
  [/^!<arch>\ndebian-binary/, "a Debian package", unpack],
  [/^\xed\xab\xee\xdb/, "an RPM package", unpack],
  [/^xar!\0/, "a xar archive, such as a macOS package", unpack],
  [/^MSCF\0{4}/, "a cabinet archive", unpack],
  [/^<bigaf>\n/, "an AIX archive"],
  [/^hsqs/, "a SquashFS image", unpack],
  [/^QFI\xfb/, "a QEMU disk image"],
  [/^(ANDROID!|VNDRBOOT)/, "an Android boot image", unpack],
  [/^\x27\x05\x19\x56/, "a U-Boot image", unpack],
  [/^MZ\0\0zimg/, "a compressed Linux kernel", unpack],
  [/^\xd0\x0d\xfe\xed/, "a device tree or FIT image"],
  [/^dyld_v\d/, "a dyld shared cache", "extract a library from it first"],
  [/^VZ\x64\xaa/, "a UEFI terse executable"],
  [/^(BC\xc0\xde|\xde\xc0\x17\x0b)/, "LLVM bitcode", "compile it without -flto"],
  [/^(!<arch>\n__\.PKGDEF|go object )/, "an object file of Go", "link it first"],
  [/^\0asm/, "a WebAssembly module", compile],
  [/^\xca\xfe\xba\xbe..\0[\x2d-\xff]/s, "a Java class", compile],
  [/^dex\n\d{3}\0/, "Android bytecode", compile],
  [/^Microsoft C\/C\+\+ MSF/, "a PDB file, which has no code"],
  [/^MDMP\x93\xa7/, "a minidump"],
  [/^\xd0\xcf\x11\xe0\xa1\xb1/, "a Windows installer or Office document"],
  [/^SQLite format 3\0/, "an SQLite database"],
  [/^%PDF-\d/, "a PDF document"],
  [/^\x89PNG\r\n/, "a PNG image"],
  [/^\xff\xd8\xff[\xdb\xe0-\xef]/, "a JPEG image"],
  [/^GIF8[79]a/, "a GIF image"],
  [/^(RIFF.{4}(WAVE|WEBP|AVI )|\0\0..ftyp|OggS\0|fLaC|ID3[\x02-\x04]\0)/s, "a media file"],
];

const textSignatures: typeof signatures = [
  [/^:[\dA-F]{10,}\s/i, "Intel HEX text", "convert it with objcopy -I ihex -O binary"],
  [/^S\d[\dA-F]{8,}\s/i, "S-record text", "convert it with objcopy -I srec -O binary"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer", "fetch the file with git lfs pull"],
  [/^(--- !tapi-tbd|\{\s*"main_library")/, "a text stub of a library, which has no code"],
  [/^(OUTPUT_FORMAT|GROUP|INPUT) ?\(/m, "a linker script", "give a file that it names"],
  [/^#!/, "a script"],
];

const controlCharacter = /[\0-\x08\x0e-\x19\x1c-\x1f\x7f]/;
/* eslint-enable no-control-regex */

function matching(table: typeof signatures, head: string): OtherKind | undefined {
  const found = table.find(([signature]) => signature.test(head));
  return found && { name: found[1], remedy: found[2] };
}

/** The kind of a binary file, by its signature. */
export function otherKindOf(source: ByteSource): OtherKind | undefined {
  return matching(signatures, headOf(source, 512));
}

/** The kind of a text, where it is more than just text. */
export function kindOfText(text: string): OtherKind | undefined {
  return matching(textSignatures, text);
}

const asciiShare = (text: string): number =>
  text.replace(/[^\t-~]/g, "").length / Math.max(1, text.length);

/** UTF-16 and UTF-32. Any code reads as Chinese in UTF-16, so it takes ASCII or line ends. */
function wideText(bytes: Buffer): string | undefined {
  for (const width of [2, 4]) {
    for (const read of ["readUIntLE", "readUIntBE"] as const) {
      const units = Array.from({ length: Math.floor(bytes.length / width) }, (_, index) =>
        Math.min(0xffff, bytes[read](index * width, width)),
      );
      const text = String.fromCharCode(...units);
      if (controlCharacter.test(text)) continue;
      const isMarked = text.startsWith("\ufeff");
      if (isMarked && (asciiShare(text) > 0.6 || text.includes("\r\n"))) return text.slice(1);
      if (width === 2 && text.length > 2 && asciiShare(text) > 0.9) return text;
    }
  }
  return undefined;
}

/** The start of a file that is text, in whatever encoding. */
export function startOfText(source: ByteSource): string | undefined {
  const bytes = Buffer.from(source.read(0, sampledBytes));
  const narrow = bytes.toString("latin1");
  if (controlCharacter.test(narrow) || /^(\xff\xfe|\xfe\xff)/.test(narrow)) return wideText(bytes);
  // A few instructions may well be all letters, so a short file has to look like a source or hex.
  const isText =
    source.size < shortestFreeText && source.size % 4 === 0
      ? /^(\xef\xbb\xbf)?([\w\s,#.:;/[\]!-]+\n|[\w ,#.[\]]{12,}|[\da-fA-Fx ,]{8})$/.test(narrow)
      : isUtf8(bytes) || asciiShare(narrow) > 0.8 || (bytes.length >= 256 && /[\r\n]/.test(narrow));
  return isText ? new TextDecoder().decode(bytes) : undefined;
}
