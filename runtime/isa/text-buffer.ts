// Prints many words into one array of bytes. A line is made of pieces, such as `, [x1`, each of which
// depends on a few bits of the word. A piece is printed once, and after that only copied.
import { spellingChoices, type Choice, type Spellings } from "./spellings.js";
import { formatLongHex } from "./text-numbers.js";
import type { Address, DisassembleOptions } from "./text.js";
import { Output, utf8 } from "./text-output.js";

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

// A slot is 64 bytes: the word's bits, the piece's number with the text's length, and the text.
const slotBits = 14;
const longestKept = 56;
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
  private readonly slots = new Int32Array(16 << slotBits);
  /** UTF-8 never has the bytes of a NaN, so these copy it faithfully, eight bytes at a time. */
  private readonly chunks = new Float64Array(this.slots.buffer);
  private readonly bytes = new Uint8Array(this.slots.buffer);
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

  print(words: Int32Array, start: bigint, options: BufferOptions): Uint8Array {
    const { slots, chunks, steps, firstSteps, choices, encodingIndex } = this;
    const { aliases = true, listing = false } = options;
    const out = new Output(words.length * (listing ? 48 : 28));
    const near = start < exactLimit ? Number(start) : -1;
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      if (listing) {
        if (near >= 0) out.hex(near + 4 * index, 8);
        else
          out.text(
            BigInt.asUintN(64, start + BigInt(4 * index))
              .toString(16)
              .padStart(8),
          );
        out.word(word);
      }
      let step = encodingIndex(word);
      if (step >= 0) {
        const choice = aliases ? choices[step] : step;
        const spelling = typeof choice === "number" ? choice : choice(word >>> 0);
        step = firstSteps[spelling] || this.plan(spelling);
      }
      if (step < 0) out.text(options.unknown?.(word >>> 0) ?? "<unknown>");
      for (; step >= 0 && steps[step] !== 0; step += 2) {
        const number = steps[step];
        if (number < 0) {
          const address = near >= 0 ? near + 4 * index : start + BigInt(4 * index);
          const nameTarget = steps[step + 2] === 0 ? options.nameTarget : undefined;
          this.printPlaced(out, this.pieces[-number], word, address, nameTarget);
          continue;
        }
        const key = word & steps[step + 1];
        const hash = Math.imul(key ^ (key >>> 15) ^ (number << 19) ^ number, 0x9e3779b1);
        const slot = (hash >>> (32 - slotBits)) << 4;
        const tag = slots[slot + 1];
        if (slots[slot] !== key || tag >> 8 !== number) {
          this.printAndKeep(out, number, word, key, slot);
          continue;
        }
        const { view, length: at } = out;
        const length = tag & 255;
        view.setFloat64(at, chunks[(slot >> 1) + 1], littleEndianHost);
        for (let done = 8; done < length; done += 8)
          view.setFloat64(at + done, chunks[(slot >> 1) + 1 + (done >> 3)], littleEndianHost);
        out.advance(length);
      }
      out.endLine();
    }
    return out.result();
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

  private printAndKeep(out: Output, number: number, word: number, key: number, slot: number): void {
    const text = utf8(this.pieces[number].text(word >>> 0, 0));
    out.bytesOf(text);
    if (text.length > longestKept) return;
    this.slots.fill(0, slot, slot + 16);
    this.slots[slot] = key;
    this.slots[slot + 1] = (number << 8) | text.length;
    for (let at = 0; at < text.length; at++) this.bytes[4 * slot + 8 + at] = text.charCodeAt(at);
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

const littleEndianHost = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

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
