import { posix } from "node:path";
import { decodeText } from "../../source/decode.js";
import { InputError } from "../../source/diagnostics.js";
import { withoutDeclarations } from "../xml/parse.js";
import { pageNameOf } from "./files.js";
import type { InputFile } from "./files.js";

export type XmlRole = "page" | "library" | "registers" | "other";

/** A folder of Arm's XML: instructions, or system registers. */
export interface Release {
  readonly name: string;
  readonly folder: string;
  readonly holdsRegisters: boolean;
  readonly files: readonly InputFile[];
}

const headBytes = 8192;
const prologue = /<!--[^]*?(?:-->|$)|<[?!][^>]*>?/g;

/** What is wrong with a file's bytes is reported when it is read. */
export function roughText(file: InputFile, bytes = file.bytes()): string {
  try {
    return decodeText(bytes, file.path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return bytes.toString("latin1");
  }
}

function rootTag(file: InputFile, bytes: Buffer): string | undefined {
  const text = withoutDeclarations(roughText(file, bytes));
  return /<\w[^<>]*>/.exec(text.replace(prologue, ""))?.[0];
}

function endsAsPage(bytes: Buffer): boolean {
  return /<\/instructionsection>\s*$/.test(bytes.subarray(-64).toString("latin1"));
}

/** By the root element. A file that has none counts as a page, so that its damage is reported. */
export function roleOf(file: InputFile): XmlRole {
  const bytes = file.bytes();
  const tag = rootTag(file, bytes.subarray(0, headBytes)) ?? rootTag(file, bytes);
  if (tag?.startsWith("<register_page")) return "registers";
  if (pageNameOf(file.name) === "shared_pseudocode") return "library";
  // A page whose first tag is damaged must not pass for an index.
  if (tag && !/^<instructionsection[\s>]/.test(tag) && !endsAsPage(bytes)) return "other";
  return /\stype\s*=\s*["']pseudocode/.test(tag ?? "") ? "library" : "page";
}

function releasesIn(files: readonly InputFile[], rootName: string): Release[] {
  const folders = new Map<string, InputFile[]>();
  for (const file of files) {
    const folder = posix.dirname(file.name);
    folders.set(folder, folders.get(folder) ?? []);
    folders.get(folder)?.push(file);
  }
  return [...folders].flatMap(([folder, files]) => {
    const sample = files.find((file) => roleOf(file) !== "other");
    if (!sample) return [];
    const name = folder === "." ? rootName : posix.basename(folder);
    return [{ name, folder, holdsRegisters: roleOf(sample) === "registers", files }];
  });
}

function dateOf({ name }: Release): string {
  return /20\d\d-\d\d/.exec(name)?.[0] ?? "";
}

/** Sorts the newest first, and a release before its `_OPT` twin. */
function rank(release: Release): string {
  const isPlain = !/_OPT$/i.test(release.name);
  const isComplete = release.files.some(({ name }) => pageNameOf(name) === "shared_pseudocode");
  return [dateOf(release), Number(isPlain), Number(isComplete), release.name].join(" ");
}

function supersedes(taken: Release, other: Release): boolean {
  if (taken.holdsRegisters !== other.holdsRegisters) return false;
  if (other.folder.toLowerCase() === `${taken.folder}_opt`.toLowerCase()) return true;
  return dateOf(other) !== "" && rank(taken) !== rank(other);
}

function overlap(one: Release, other: Release): boolean {
  const names = new Set(one.files.map(({ name }) => pageNameOf(name)));
  return other.files.some((file) => names.has(pageNameOf(file.name)) && roleOf(file) !== "other");
}

/** Picks what a download stands for: it also holds the release before, and `_OPT` twins. */
export function chooseReleases(
  path: string,
  rootName: string,
  files: readonly InputFile[],
): { taken: Release[]; passedOver: Release[] } {
  const taken: Release[] = [];
  const passedOver: Release[] = [];
  const candidates = releasesIn(files, rootName).sort((a, b) => (rank(a) < rank(b) ? 1 : -1));
  for (const release of candidates) {
    if (taken.some((better) => supersedes(better, release))) {
      passedOver.push(release);
      continue;
    }
    const rival = taken.find((other) => overlap(other, release));
    if (rival) {
      const folders = [rival.folder, release.folder].sort().join(" and ");
      throw new InputError(`${path} holds the same pages twice, in ${folders}: name one of them`);
    }
    taken.push(release);
  }
  return { taken, passedOver };
}
