import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Input } from "../../model/spec.js";
import { decodeText } from "../../source/decode.js";
import { InputError } from "../../source/diagnostics.js";
import { limits } from "../../source/limits.js";
import { isTar, readArchive } from "./archive.js";
import { Budget, isGzip, kindOfName, pageNameOf, reading, requireSize } from "./files.js";
import type { FileKind, InputFile, Listing } from "./files.js";
import { diskFile, isBuiltIn, listFolder } from "./folder.js";
import { isCopiedFromPdf, refuseCopiedText, refuseEmpty } from "./foreign.js";
import { refuseForeignFile, refuseUnknown } from "./foreign.js";
import { chooseReleases, roleOf } from "./layout.js";

/** One SPEC argument, narrowed to the files that count. */
export interface OpenedSpec {
  readonly input: Input;
  readonly files: readonly InputFile[];
  /** The legal notices of its releases. */
  readonly notices?: readonly InputFile[];
}

type Notify = (message: string) => void;

const headBytes = 8192;
const archiveExtension = /\.(tar\.gz|tgz|tar)$/i;
const sampledTextFiles = 20;

function sha256(data: Buffer | string): string {
  return createHash("sha256").update(data).digest("hex");
}

function hashOfFiles(files: readonly InputFile[]): string {
  return sha256(files.map((file) => `${sha256(file.bytes())}  ${basename(file.name)}\n`).join(""));
}

function readHead(path: string): Buffer {
  return reading(path, () => {
    const descriptor = openSync(path, "r");
    try {
      const head = Buffer.alloc(headBytes);
      return head.subarray(0, readSync(descriptor, head));
    } finally {
      closeSync(descriptor);
    }
  });
}

function isNotice(file: InputFile): boolean {
  return pageNameOf(file.name) === "notice" && roleOf(file) === "other";
}

function narrow(
  path: string,
  listing: Listing,
  notify: Notify,
): { name: string; files: InputFile[]; notices: InputFile[] } {
  const rootName = basename(resolve(path)).replace(archiveExtension, "");
  const xml = listing.files.filter(({ kind }) => kind === "xml");
  const { taken, passedOver } = chooseReleases(path, rootName, xml);
  const name = taken.map((release) => release.name).join(" and ");
  const others = passedOver.map((release) => release.name).join(", ");
  if (name) notify(`Reading ${name}${others && ` (passing over ${others})`}`);
  const files = [
    ...taken.flatMap((release) => release.files.filter((file) => roleOf(file) !== "other")),
    ...listing.files.filter(({ kind }) => kind !== "xml"),
  ];
  const notices = taken.flatMap((release) => release.files.filter(isNotice));
  return { name: name || rootName, files, notices };
}

function holdsCopiedText(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  return isCopiedFromPdf(readHead(path).toString("utf8"));
}

async function openFolder(path: string, notify: Notify): Promise<OpenedSpec> {
  const listing = listFolder(path);
  const { name, files, notices } = narrow(path, listing, notify);
  if (isBuiltIn(path)) notify(`${path} is part of aslgen, and always applies`);
  else if (files.length === 0) return openWithoutSpecFiles(path, listing.others, notify);
  return { input: { name, sha256: hashOfFiles(files) }, files, notices };
}

/** The folder that a download was saved in stands for the download. */
function openWithoutSpecFiles(
  path: string,
  others: readonly string[],
  notify: Notify,
): Promise<OpenedSpec> {
  const archives = others.filter((name) => archiveExtension.test(name) && !name.includes("/"));
  if (archives.length === 1) return openSpec(join(path, archives[0]), notify);
  if (archives.length > 1) {
    throw new InputError(`${path} holds several archives: name one of ${archives.join(", ")}`);
  }
  const texts = others.filter((name) => /\.(txt|md)$/i.test(name)).slice(0, sampledTextFiles);
  const copied = texts.map((name) => join(path, name)).find(holdsCopiedText);
  return copied ? refuseCopiedText(copied) : refuseEmpty(path, others);
}

async function openArchive(path: string, compressed: boolean, notify: Notify): Promise<OpenedSpec> {
  const archive = await readArchive(path, compressed);
  const { name, files, notices } = narrow(path, archive, notify);
  if (files.length === 0) refuseEmpty(path, archive.others);
  return { input: { name, sha256: archive.sha256 }, files, notices };
}

function kindOfContent(path: string, head: Buffer): FileKind {
  const text = decodeText(head, path);
  if (/^aslgen \d/m.test(text)) return "spec";
  if (isCopiedFromPdf(text)) refuseCopiedText(path);
  return text.trimStart().startsWith("<") ? "xml" : refuseUnknown(path);
}

function openFile(path: string, head: Buffer): OpenedSpec {
  const name = basename(path);
  const named = kindOfName(name);
  const isOurs = named !== undefined && named !== "xml";
  refuseForeignFile(path, head.toString("latin1", 0, isOurs ? 4 : 256));
  if (archiveExtension.test(name)) {
    throw new InputError(`${path} is a damaged or incomplete archive (it does not start as one)`);
  }
  const file = diskFile(path, name, named ?? kindOfContent(path, head), new Budget(path));
  if (file.kind === "xml" && isCopiedFromPdf(decodeText(head, path))) refuseCopiedText(path);
  if (file.kind === "xml" && roleOf(file) === "other") {
    throw new InputError(`${path} is XML, but none of Arm's instruction or register pages`);
  }
  return { input: { name, sha256: sha256(file.bytes()) }, files: [file] };
}

/** Finds out what a path is, and throws an `InputError` where it is no spec. */
export async function openSpec(path: string, notify: Notify): Promise<OpenedSpec> {
  const stats = reading(path, () => statSync(path));
  if (stats.isDirectory()) return openFolder(path, notify);
  if (!stats.isFile()) throw new InputError(`${path} is neither a regular file nor a folder`);
  const head = readHead(path);
  if ((!isGzip(head) && !isTar(head)) || /\.asl\.gz$/i.test(path)) return openFile(path, head);
  requireSize(path, stats.size, limits.archiveBytes);
  return openArchive(path, isGzip(head), notify);
}
