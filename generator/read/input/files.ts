import { gunzipSync } from "node:zlib";
import { decodeText } from "../../source/decode.js";
import { InputError } from "../../source/diagnostics.js";
import { describeSize, limits } from "../../source/limits.js";
import type { SourceFile } from "../../source/source.js";

export type FileKind = "xml" | "spec" | "asl" | "operands";

/** A file of a SPEC, on disk or in an archive. */
export interface InputFile {
  /** As messages show it. */
  readonly path: string;
  /** Within the SPEC, with `/` between folders. */
  readonly name: string;
  readonly kind: FileKind;
  bytes(): Buffer;
}

/** What a folder or an archive holds. */
export interface Listing {
  readonly files: readonly InputFile[];
  /** The names of the files that are no part of a spec. */
  readonly others: readonly string[];
}

/** Folders of a download that repeat its pages, and litter. */
const ignoredFolder = /^(\.[^.].*|xhtml|diff-from-.*|__MACOSX|node_modules)$/i;

/** Arm's indexes, which are large and say nothing that the pages do not. */
const ignoredFile = /^(\..*|onebigfile\.xml|encodingindex\.xml)$/i;

export function isIgnoredFolder(name: string): boolean {
  return ignoredFolder.test(name);
}

export function kindOfName(name: string): FileKind | undefined {
  const folders = name.split("/");
  const base = folders.pop() ?? "";
  if (folders.some(isIgnoredFolder) || ignoredFile.test(base)) return undefined;
  const found = /\.(?:(xml|spec|asl|operands)|(asl)\.gz)$/.exec(base.toLowerCase());
  return (found?.[1] ?? found?.[2]) as FileKind | undefined;
}

/** A page is named after its file, in characters that are safe in any path. */
export function pageNameOf(fileName: string): string {
  const stem = fileName.slice(fileName.lastIndexOf("/") + 1).replace(/\.xml$/i, "");
  return stem.toLowerCase().replace(/\W/g, "_");
}

export function isGzip(head: Buffer): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

function unpacked(file: InputFile): Buffer {
  const bytes = file.bytes();
  if (file.kind !== "asl" || !isGzip(bytes)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: limits.fileBytes });
  } catch (error) {
    if (error instanceof RangeError)
      requireSize(`${file.path}, unpacked,`, Infinity, limits.fileBytes);
    throw new InputError(`${file.path} is damaged or incomplete (${(error as Error).message})`);
  }
}

export function sourceOf(file: InputFile): SourceFile {
  return { path: file.path, text: decodeText(unpacked(file), file.path) };
}

export function requireSize(what: string, bytes: number, limit: number): void {
  if (bytes <= limit) return;
  throw new InputError(`${what} is too large: the limit is ${describeSize(limit)}`);
}

/** Counts what one SPEC holds, and refuses it as soon as it is past a limit. */
export class Budget {
  private entries = 0;
  private bytes = 0;

  constructor(private readonly spec: string) {}

  countEntry(): void {
    if (++this.entries <= limits.files) return;
    throw new InputError(`${this.spec} holds too many files: the limit is ${limits.files}`);
  }

  countBytes(path: string, bytes: number): void {
    requireSize(path, bytes, limits.fileBytes);
    this.bytes += bytes;
    requireSize(`the spec in ${this.spec}`, this.bytes, limits.specBytes);
  }
}

const causes = new Map([
  ["ENOENT", "no such file or folder"],
  ["ENOTDIR", "no such file or folder"],
  ["EACCES", "permission denied"],
  ["ELOOP", "its links form a loop"],
]);

/** Runs a file operation, and words its failure for the user. */
export function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new InputError(`cannot read ${path}: ${causes.get(String(error.code)) ?? error.message}`);
  }
}
