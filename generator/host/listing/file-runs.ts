// The runs of a whole file, or of the symbols in it that were asked for.
import { InputError } from "../../source/diagnostics.js";
import type { ByteSource } from "../binary/byte-source.js";
import { type CodeRange, type CodeSymbol, isLabel, OtherKindError } from "../binary/image.js";
import { isElf } from "../elf/elf.js";
import { elfImage } from "../elf/image.js";
import type { Found } from "./images.js";
import { chunksOf, rawRuns } from "./raw-runs.js";
import { type Batches, rangeRuns, type Window } from "./runs.js";
import { SymbolIndex } from "./targets.js";

export interface FileOptions {
  readonly address?: bigint;
  readonly arch?: string;
  readonly symbol?: readonly string[];
}

const mostNotes = 10;

/** The names that choose a symbol: its own, that without a version, and that without Apple's `_`. */
function spellingsOf(name: string, hasUnderscore: boolean): string[] {
  const plain = name.replace(/@(?!plt$|stub$)@?[\w.]+$/, "");
  return [name, plain, ...(hasUnderscore ? [plain.replace(/^_/, "")] : [])];
}

/** Finds the symbols that were asked for, image by image. */
class Choice {
  private readonly missing: Set<string>;
  private readonly others = new Set<string>();

  constructor(private readonly names: readonly string[]) {
    this.missing = new Set(names);
  }

  /** A symbol without a size ends at the next label. The windows ascend, and do not overlap. */
  windows({ image }: Found, range: CodeRange, symbols: readonly CodeSymbol[]): Window[] {
    const labels = symbols.filter(isLabel);
    const windows: Window[] = [];
    for (const [index, { name, address, size }] of labels.entries()) {
      const spellings = spellingsOf(name, image.prefixesNames === true);
      const chosen = spellings.filter((each) => this.names.includes(each));
      if (this.missing.size > 0) this.others.add(name);
      if (chosen.length === 0) continue;
      for (const each of chosen) this.missing.delete(each);
      let next = index + 1;
      while (labels[next]?.address === address) next++;
      const start = Number(address - range.address);
      const end = size > 0 ? start + size : Number((labels[next]?.address ?? -1n) - range.address);
      const to = end < 0 ? range.size : Math.min(end, range.size);
      const from = Math.max(start, windows.at(-1)?.to ?? 0);
      if (from < to) windows.push({ from, to, label: from === start ? name : undefined });
    }
    return windows;
  }

  async requireAll(file: string): Promise<void> {
    if (this.missing.size === 0) return;
    const { didYouMean } = await import("../../source/suggest.js");
    const [first] = this.missing;
    const hint = this.others.size > 0 ? didYouMean(first, this.others) : "; it has none at all";
    const names = [...this.missing].join(" or ");
    throw new InputError(`${file} has no symbol ${names} in its code${hint}`);
  }
}

/** `note` hears of what is passed over. */
export async function* fileRuns(
  source: ByteSource,
  { address, arch, symbol }: FileOptions,
  note: (message: string) => void,
): Batches {
  const { name } = source;
  const skipped: OtherKindError[] = [];
  // Most files are ELF, and need not wait for the other readers to load.
  const images: Iterable<Found> | undefined = isElf(source)
    ? [{ image: elfImage(source) }]
    : (await import("./images.js")).imagesIn(source, { arch, skip: (why) => skipped.push(why) });
  if (!images) {
    if (symbol) throw new InputError(`${name} is of no known format, so it has no symbols`);
    if (source.size === 0) note(`${name} is empty`);
    return yield* rawRuns(chunksOf(source), address ?? 0n, name);
  }
  if (address !== undefined) {
    throw new InputError(`${name} has its own addresses: --address needs --raw`);
  }
  const choice = symbol && new Choice(symbol);
  let [hasCode, hasSlices] = [false, false];
  for (const found of images) {
    hasSlices ||= found.arch !== undefined;
    const index = new SymbolIndex(found.image);
    for (const range of found.image.ranges) {
      hasCode = true;
      const windows = choice?.windows(found, range, index.symbolsIn(range.section));
      if (windows?.length !== 0) yield rangeRuns(found, range, index, windows);
    }
  }
  if (!hasCode) throw skipped.at(0) ?? new OtherKindError(`${name} has no executable section`);
  if (arch && !hasSlices) note(`${name} is no universal file, so --arch chose nothing`);
  for (const { message } of skipped.slice(0, mostNotes)) note(`not listed: ${message}`);
  if (skipped.length > mostNotes) note(`${skipped.length - mostNotes} more members are not listed`);
  await choice?.requireAll(name);
}
