// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Prints many words into one array of bytes. A line is made of pieces, such as `, [x1`, each of which
// depends on a few bits of the word. A piece is printed once, and after that only copied.
import { choose, spellingChoices, type Choice, type Spellings } from "./spellings.js";
import type { Address, DisassembleOptions } from "./text.js";
import {
  endLine,
  keep,
  lineSlot,
  newKind,
  Output,
  pieceSlot,
  putAddress,
  putKept,
  putPrefixedHex,
  putWord,
  spillAt,
} from "./text-output.js";

export interface BufferOptions extends DisassembleOptions {
  /** Opens each line with the address and the word: `    1000: d503201f  nop`. */
  readonly listing?: boolean;
  /** A name for the target that ends a line, which is then added as ` <name>`. Pages get none. */
  readonly nameTarget?: (target: bigint) => string | undefined;
  /** The text for a word that has none; `<unknown>` by default. */
  readonly unknown?: (word: number) => string;
}

export type DisassembleBuffer = (
  code: Uint32Array | Int32Array | Uint8Array,
  address?: Address,
  options?: BufferOptions,
) => Uint8Array;

const KEPT = 0;
const PLACED = 1;
const LABEL = 2;
const PAGE = 3;

export interface Piece {
  readonly kind: number;
  /** The bits of the word that its text depends on. */
  readonly bits: number;
  readonly text: (word: number, address: Address) => string;
  readonly offset: (word: number) => number;
}

const noText = (): string => "";
const noOffset = (): number => 0;

export function piece(bits: number, text: (word: number) => string): Piece {
  return { kind: KEPT, bits: bits | 0, text, offset: noOffset };
}

/** Text that depends on the address, but is not just a target. */
export function placed(text: Piece["text"]): Piece {
  return { kind: PLACED, bits: -1, text, offset: noOffset };
}

export function label(offset: Piece["offset"]): Piece {
  return { kind: LABEL, bits: -1, text: noText, offset };
}

export function page(offset: Piece["offset"]): Piece {
  return { kind: PAGE, bits: -1, text: noText, offset };
}

export interface PieceTables {
  readonly pieces: readonly Piece[];
  /** Positions in `pieces`. */
  readonly lists: readonly (readonly number[])[];
  /** By spelling: its position in `lists`, or -1 where it has no text. */
  readonly bySpelling: readonly number[];
}

function wordsOf(code: Uint32Array | Int32Array | Uint8Array): Int32Array {
  const width = ArrayBuffer.isView(code) ? code.BYTES_PER_ELEMENT : 0;
  if (width === 4) return new Int32Array(code.buffer, code.byteOffset, code.length);
  if (width !== 1) throw new TypeError("the code must be a Uint32Array of words or a Uint8Array");
  if (code.length % 4 !== 0)
    throw new RangeError(`${code.length} bytes are no whole number of 4-byte words`);
  const view = new DataView(code.buffer, code.byteOffset, code.length);
  const words = new Int32Array(code.length >>> 2);
  for (let at = 0; at < words.length; at++) words[at] = view.getInt32(4 * at, true);
  return words;
}

/** A piece in the line of one spelling. */
interface Step extends Piece {
  /** What its text is kept under. */
  readonly keptAs: number;
  /** It is a label that ends the line. */
  readonly takesName: boolean;
}

/** One call's state. */
interface Job extends Pick<BufferOptions, "nameTarget" | "unknown"> {
  readonly out: Output;
  readonly aliases: boolean;
  readonly listing: boolean;
  /** What whole lines are kept under. Compiled code repeats itself. */
  readonly lineKind: number;
  /** The halves of the first word's address. Sums are made in `low`, and then carried. */
  readonly high: number;
  readonly low: number;
}

const highOf = (job: Job, sum: number): number => (job.high + Math.floor(sum / 2 ** 32)) | 0;

function addressOf(job: Job, sum: number): bigint {
  const high = highOf(job, sum);
  return high === 0 ? BigInt(sum >>> 0) : (BigInt(high >>> 0) << 32n) | BigInt(sum >>> 0);
}

function putTarget(at: number, step: Step, word: number, index: number, job: Job): number {
  const from = job.low + 4 * index;
  const sum = (step.kind === PAGE ? from - (from & 0xfff) : from) + step.offset(word >>> 0);
  const end = putPrefixedHex(at, highOf(job, sum), sum | 0);
  return job.nameTarget && step.takesName ? putName(end, addressOf(job, sum), job) : end;
}

function putName(at: number, target: bigint, { out, nameTarget }: Job): number {
  out.spill(at);
  const name = nameTarget?.(target);
  return name === undefined ? 0 : out.text(0, ` <${name}>`);
}

/** Pieces are joined, which saves a step, for as long as the result has few texts. */
const mostMergedBits = 6;
const bitCount = (bits: number): number => (bits === 0 ? 0 : 1 + bitCount(bits & (bits - 1)));

/** V8 optimises a function that is called often sooner, and better, than one long loop. */
const wordsAtOnce = 256;

const noSteps: readonly Step[] = [];

function putNew(start: number, step: Step, word: number, out: Output): number {
  const spilt = out.length;
  const end = out.text(start, step.text(word >>> 0, 0));
  const key = word & step.bits;
  if (out.length === spilt) keep(start, end, pieceSlot(step.keptAs, key), step.keptAs, key);
  return end;
}

class BufferPrinter {
  private readonly choices: readonly Choice[];
  /** By spelling, once it was met. It is empty where there is no text. */
  private readonly lines: (readonly Step[] | undefined)[];
  private readonly kinds = new Map<Piece, number>();
  private readonly lineKinds = [newKind(), newKind()];

  constructor(
    private readonly encodingIndex: (word: number) => number,
    private readonly spellings: Spellings,
    private readonly tables: PieceTables,
  ) {
    this.choices = spellingChoices(spellings);
    this.lines = this.choices.map(() => undefined);
  }

  print(words: Int32Array, start: bigint, options: BufferOptions): Uint8Array {
    const { aliases = true, listing = false, nameTarget, unknown } = options;
    const out = new Output(words.length * (listing ? 48 : 26));
    const [high, low] = [Number(start >> 32n), Number(start & 0xffffffffn)];
    const lineKind = this.lineKinds[aliases ? 0 : 1];
    const job: Job = { out, aliases, listing, lineKind, high, low, nameTarget, unknown };
    for (let from = 0; from < words.length; from += wordsAtOnce)
      this.printSome(words, from, Math.min(from + wordsAtOnce, words.length), job);
    return out.result();
  }

  private printSome(words: Int32Array, from: number, to: number, job: Job): void {
    const { out, low, lineKind, listing } = job;
    let at = 0;
    for (let index = from; index < to; index++) {
      const word = words[index];
      if (at >= spillAt) at = out.spill(at);
      if (listing)
        at = putWord(putAddress(at, highOf(job, low + 4 * index), (low + 4 * index) | 0), word);
      const end = putKept(at, lineSlot(word), lineKind, word);
      at = endLine(end >= 0 ? end : this.putLine(at, word, index, job));
    }
    out.spill(at);
  }

  private putLine(start: number, word: number, index: number, job: Job): number {
    const { out } = job;
    const encoding = this.encodingIndex(word);
    let steps = noSteps;
    if (encoding >= 0) {
      const spelling = job.aliases ? choose(this.choices[encoding], word >>> 0) : encoding;
      steps = this.lines[spelling] ??= this.stepsOf(spelling);
    }
    if (steps.length === 0)
      return out.text(out.spill(start), job.unknown?.(word >>> 0) ?? "<unknown>");
    const spilt = out.length;
    let isFixed = true;
    let at = start;
    for (let position = 0; position < steps.length; position++) {
      const step = steps[position];
      if (at >= spillAt) at = out.spill(at);
      if (step.kind === KEPT) {
        const key = word & step.bits;
        const end = putKept(at, pieceSlot(step.keptAs, key), step.keptAs, key);
        at = end >= 0 ? end : putNew(at, step, word, out);
        continue;
      }
      isFixed = false;
      at =
        step.kind === PLACED
          ? out.text(at, step.text(word >>> 0, addressOf(job, job.low + 4 * index)))
          : putTarget(at, step, word, index, job);
    }
    if (isFixed && out.length === spilt) keep(start, at, lineSlot(word), job.lineKind, word);
    return at;
  }

  private stepsOf(spelling: number): readonly Step[] {
    const { pieces, lists, bySpelling } = this.tables;
    if (bySpelling[spelling] < 0) return noSteps;
    const start = this.spellings.starts[spelling];
    const merged = [piece(0, () => start)];
    for (const position of lists[bySpelling[spelling]]) {
      const [last, next] = [merged[merged.length - 1], pieces[position]];
      const bits = last.bits | next.bits;
      if (last.kind !== KEPT || next.kind !== KEPT || bitCount(bits) > mostMergedBits)
        merged.push(next);
      else
        merged[merged.length - 1] = piece(bits, (word) => last.text(word, 0) + next.text(word, 0));
    }
    return merged.map((each, position) => {
      const { kind, bits, text, offset } = each;
      if (!this.kinds.has(each)) this.kinds.set(each, newKind());
      const takesName = kind === LABEL && position === merged.length - 1;
      return { kind, bits, text, offset, keptAs: this.kinds.get(each)!, takesName };
    });
  }
}

/** The tables are made when they are first needed, which keeps importing a package quick. */
export function createDisassembleBuffer(
  encodingIndex: (word: number) => number,
  spellings: () => Spellings,
  tables: () => PieceTables,
): DisassembleBuffer {
  let printer: BufferPrinter | undefined;
  return (code, address = 0, options = {}) => {
    printer ??= new BufferPrinter(encodingIndex, spellings(), tables());
    return printer.print(wordsOf(code), BigInt.asUintN(64, BigInt(address)), options);
  };
}
