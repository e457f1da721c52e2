// Prints many words into one array of bytes. A line is made of pieces, such as `, [x1`, each of which
// depends on a few bits of the word. A piece is printed once, and after that only copied.
import { spellingChoices, type Choice, type Spellings } from "./spellings.js";
import { formatLongHex } from "./text-numbers.js";
import type { Address, DisassembleOptions } from "./text.js";
import { Output, TextStore } from "./text-output.js";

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

const [KEPT, PLACED, LABEL, PAGE] = [0, 1, 2, 3];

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

/** Below this, adding an offset to a number is exact. */
const exactLimit = 2 ** 52;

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

class BufferPrinter {
  private readonly keptPieces = new TextStore(13);
  /** Compiled code repeats itself, so whole lines are worth keeping too. */
  private readonly keptLines = new TextStore(13);
  private readonly choices: readonly Choice[];
  /** By spelling, once it was met: where its pieces start in `steps`; -1 where it has no text. */
  private readonly firstSteps: Int32Array;
  /** Pairs of a piece's number and its bits. The number is negated if the piece is not kept; 0 ends a line. */
  private readonly steps: number[] = [0];
  /** Numbered from 1, so that an empty slot holds none. */
  private readonly pieces: Piece[];

  constructor(
    private readonly encodingIndex: (word: number) => number,
    private readonly spellings: Spellings,
    private readonly tables: PieceTables,
  ) {
    this.choices = spellingChoices(spellings);
    this.firstSteps = new Int32Array(spellings.starts.length);
    this.pieces = [piece(0, noText), ...tables.pieces];
  }

  print(words: Int32Array, start: bigint, given: BufferOptions): Uint8Array {
    const { aliases = true, listing = false, nameTarget, unknown } = given;
    const options = { aliases, nameTarget, unknown };
    const out = new Output(words.length * (listing ? 48 : 28));
    const near = start < exactLimit ? Number(start) : -1;
    const style = aliases ? 1 : 2;
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      const address = near >= 0 ? near + 4 * index : BigInt.asUintN(64, start + BigInt(4 * index));
      if (listing) {
        if (typeof address === "number") out.hex(address, 8);
        else out.text(address.toString(16).padStart(8));
        out.word(word);
      }
      if (!this.keptLines.copy(style, word, out)) {
        const lineStart = out.length;
        if (this.printWord(out, word, address, options))
          this.keptLines.keep(style, word, out, lineStart);
      }
      out.endLine();
    }
    return out.result();
  }

  /** Gives whether the text depends on the word alone. */
  private printWord(out: Output, word: number, address: Address, options: BufferOptions): boolean {
    const { steps, keptPieces } = this;
    let step = this.encodingIndex(word);
    if (step >= 0) {
      const choice = options.aliases ? this.choices[step] : step;
      const spelling = typeof choice === "number" ? choice : choice(word >>> 0);
      step = this.firstSteps[spelling] || this.plan(spelling);
    }
    if (step < 0) {
      out.text(options.unknown?.(word >>> 0) ?? "<unknown>");
      return false;
    }
    let isFixed = true;
    for (let number = steps[step]; number !== 0; number = steps[(step += 2)]) {
      const key = word & steps[step + 1];
      if (number < 0) {
        const nameTarget = steps[step + 2] === 0 ? options.nameTarget : undefined;
        this.printPlaced(out, this.pieces[-number], word, address, nameTarget);
        isFixed = false;
      } else if (!keptPieces.copy(number, key, out)) {
        const pieceStart = out.length;
        out.text(this.pieces[number].text(word >>> 0, 0));
        keptPieces.keep(number, key, out, pieceStart);
      }
    }
    return isFixed;
  }

  private plan(spelling: number): number {
    const { lists, bySpelling } = this.tables;
    const { steps, pieces } = this;
    if (bySpelling[spelling] < 0) return (this.firstSteps[spelling] = -1);
    const first = steps.length;
    steps.push(pieces.push(piece(0, () => this.spellings.starts[spelling])) - 1, 0);
    for (const position of lists[bySpelling[spelling]]) {
      const { kind, bits } = pieces[position + 1];
      steps.push(kind === KEPT ? position + 1 : -(position + 1), bits);
    }
    steps.push(0);
    return (this.firstSteps[spelling] = first);
  }

  private printPlaced(
    out: Output,
    { kind, text, offset }: Piece,
    word: number,
    address: Address,
    nameTarget: BufferOptions["nameTarget"],
  ): void {
    if (kind === PLACED) return out.text(text(word >>> 0, address));
    const distance = offset(word >>> 0);
    let target: Address = -1;
    if (typeof address === "number")
      target = (kind === PAGE ? Math.floor(address / 4096) * 4096 : address) + distance;
    if (target >= 0 && target <= Number.MAX_SAFE_INTEGER) {
      out.prefixedHex(target);
    } else {
      const base = kind === PAGE ? BigInt(address) & -4096n : BigInt(address);
      target = BigInt.asUintN(64, base + BigInt(distance));
      out.text(formatLongHex(target));
    }
    const name = kind === LABEL ? nameTarget?.(BigInt(target)) : undefined;
    if (name !== undefined) out.text(` <${name}>`);
  }
}

export function createDisassembleBuffer(
  encodingIndex: (word: number) => number,
  spellings: Spellings,
  tables: PieceTables,
): DisassembleBuffer {
  let printer: BufferPrinter | undefined;
  return (code, address = 0, options = {}) => {
    printer ??= new BufferPrinter(encodingIndex, spellings, tables);
    return printer.print(wordsOf(code), BigInt.asUintN(64, BigInt(address)), options);
  };
}
