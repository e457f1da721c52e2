// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Finds the lanes again that lifting unrolled. Terms of one shape are computed together, one in
// each lane of a WebAssembly vector, zero above their width. Terms that differ are computed singly.
import { extract, significantBits } from "../lift/bit-vectors.js";
import { maskOf, same, type Term } from "../lift/terms.js";
import { chunkStart } from "./layout.js";
import {
  access,
  FIXED,
  i32,
  int32,
  lanes,
  v128,
  V128,
  type Code,
  type LaneWidth,
} from "./opcodes.js";
import type { Leaves, Scalars, Source } from "./scalars.js";
import type { FunctionWriter } from "./wasm.js";

export interface VectorLeaves extends Leaves {
  /** For results of helpers, where they can be had together. */
  lanesOf(variables: readonly Term[], size: LaneWidth): Code | undefined;
  /** Whether the instruction calls helpers, whose results are best kept in vectors. */
  readonly hasCalls: boolean;
  /** Where a constant lies, if there is room for it. */
  constant(value: bigint): number | undefined;
}

const WIDTHS = [8, 16, 32, 64] as const;

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

const column = (terms: readonly Term[], index: number): Term[] =>
  terms.map(({ args }) => args[index]);

function haveOneShape(terms: readonly Term[]): boolean {
  const [{ op, low, args }] = terms;
  return terms.every(
    (term) =>
      term.op === op &&
      term.low === low &&
      term.args.length === args.length &&
      term.args.every((arg, index) => arg.width === args[index].width),
  );
}

export class Vectors {
  private readonly known = new Map<string, Code>();

  constructor(
    private readonly writer: FunctionWriter,
    private readonly scalars: Scalars,
    private readonly leaves: VectorLeaves,
  ) {}

  hold(code: Code): Code {
    return this.writer.hold(V128, code);
  }

  /** A value in every lane. */
  filled(value: bigint, size: LaneWidth): Code {
    return this.constant(
      range(128 / size).map(() => value),
      size,
    );
  }

  /** The 128 bits of a term from `low`. */
  chunk(term: Term, low: number): Code {
    const whole = extract(term, low, Math.min(128, term.width - low));
    if (whole.op === "const") return this.constant([whole.value, whole.value >> 64n], 64);
    const bits = significantBits(whole);
    const parts = whole.op === "concat" ? whole.args.filter(({ op }) => op !== "const") : [whole];
    const computed = parts.filter((part) => !this.placeOf(part));
    const widest = Math.max(...(computed.length > 0 ? computed : parts).map(({ width }) => width));
    const size = WIDTHS.find((width) => width >= widest) ?? 64;
    const count = Math.ceil(bits / size);
    const code = this.of(
      range(count).map((lane) => extract(whole, lane * size, size)),
      size,
    );
    return count * size === 128
      ? code
      : [code, this.constant([maskOf(count * size), maskOf(count * size) >> 64n], 64), v128.and];
  }

  /** The terms are equally wide. Where they are too few, the last is repeated. */
  of(terms: readonly Term[], size: LaneWidth): Code {
    return this.remembered(
      "",
      terms,
      size,
      (all) => this.compute(all, size) ?? this.singly(all, size),
    );
  }

  /** For terms of one bit: lanes of all ones where they hold. */
  mask(terms: readonly Term[], size: LaneWidth): Code {
    return this.remembered(
      "mask",
      terms,
      size,
      (all) => this.computeMask(all, size) ?? [this.of(all, size), lanes[size].neg],
    );
  }

  private remembered(
    kind: string,
    terms: readonly Term[],
    size: LaneWidth,
    make: (all: Term[]) => Code,
  ): Code {
    const all = range(128 / size).map((lane) => terms[Math.min(lane, terms.length - 1)]);
    const key = `${kind} ${all.map(({ op, id, value }) => (op === "const" ? `#${value}` : id)).join()}`;
    let code = this.known.get(key);
    if (code === undefined) this.known.set(key, (code = this.hold(make(all))));
    return code;
  }

  private constant(values: readonly bigint[], size: LaneWidth): Code {
    const whole = values.reduceRight(
      (high, value) => (high << BigInt(size)) | (value & maskOf(size)),
      0n,
    );
    const place = whole === 0n ? undefined : this.leaves.constant(whole);
    if (place !== undefined) return access(v128.load, FIXED, place);
    return [v128.const, range(16).map((byte) => Number((whole >> BigInt(8 * byte)) & 0xffn))];
  }

  private lane(term: Term, size: LaneWidth): Code {
    return [this.scalars.of(term), size === 64 ? [] : i32.wrap];
  }

  private singly(terms: readonly Term[], size: LaneWidth): Code {
    const last = terms[terms.length - 1];
    const others = terms.map((term, lane) =>
      same(term, last) ? [] : [this.lane(term, size), lanes[size].replace, lane],
    );
    return [this.lane(last, size), lanes[size].splat, others];
  }

  private cut(code: Code, width: number, size: LaneWidth): Code {
    return width >= size ? code : [code, this.filled(maskOf(width), size), v128.and];
  }

  private shifted(op: "shl" | "lshr" | "ashr", code: Code, by: number, size: LaneWidth): Code {
    return by === 0 ? code : [code, int32(by), lanes[size][op]];
  }

  /** With the sign copied up through each lane. */
  private signed(terms: readonly Term[], size: LaneWidth): Code {
    const spare = size - terms[0].width;
    const widened = spare === size / 2 ? this.widening(terms, size, "loadSigned") : undefined;
    return (
      widened ??
      this.shifted("ashr", this.shifted("shl", this.of(terms, size), spare, size), spare, size)
    );
  }

  /** Where a term lies, if it is bits of memory. `offset` counts bits here. */
  private placeOf(term: Term): Source | undefined {
    const whole = term.op === "extract" ? term.args[0] : term;
    const source = whole.op === "var" ? this.leaves.sourceOf(whole) : undefined;
    return source && { pointer: source.pointer, offset: 8 * source.offset + term.low };
  }

  private widening(
    terms: readonly Term[],
    size: LaneWidth,
    load: "loadSigned" | "loadUnsigned",
  ): Code | undefined {
    const places = terms.map((term) => this.placeOf(term));
    const [first] = places;
    if (!first || size === 8 || first.offset % 8 !== 0) return undefined;
    const isRow = places.every(
      (place, lane) =>
        place?.pointer === first.pointer && place.offset === first.offset + (lane * size) / 2,
    );
    return isRow ? access(lanes[size][load], first.pointer, first.offset / 8) : undefined;
  }

  /** Lanes that all lie in memory, each as far into its first byte as the others. */
  private gathered(
    terms: readonly Term[],
    places: readonly Source[],
    size: LaneWidth,
  ): Code | undefined {
    const [[{ width }], [first]] = [terms, places];
    const shift = first.offset % 8;
    if (shift + width > size || places.some(({ offset }) => offset % 8 !== shift)) return undefined;
    const widened = width === size / 2 ? this.widening(terms, size, "loadUnsigned") : undefined;
    if (widened) return widened;
    const finish = (code: Code): Code =>
      this.cut(
        this.shifted("lshr", code, shift, size),
        shift + width === size ? size : width,
        size,
      );
    if (terms.every((term) => term === terms[0]))
      return finish(access(lanes[size].loadSplat, first.pointer, first.offset >> 3));

    // Each window of 16 bytes is loaded, and its bytes are shuffled into their lanes.
    const bytes = places.flatMap(({ pointer, offset }) =>
      range(size / 8).map((byte) => ({
        pointer,
        at: (offset >> 3) + Math.min(byte, (shift + width - 1) >> 3),
      })),
    );
    let code: Code | undefined;
    for (let left = range(16); left.length > 0;) {
      const { pointer } = bytes[left[0]];
      const lowest = Math.min(
        ...left.filter((index) => bytes[index].pointer === pointer).map((index) => bytes[index].at),
      );
      // A register was stored in whole chunks, and a load that straddles two would wait for both.
      const start = pointer === FIXED ? chunkStart(lowest) : lowest;
      const isHere = (index: number): boolean =>
        left.includes(index) && bytes[index].pointer === pointer && bytes[index].at < start + 16;
      const order = range(16).map((index) =>
        isHere(index) ? bytes[index].at - start + (code ? 16 : 0) : index,
      );
      const window = access(v128.load, pointer, start);
      if (code) code = [code, window, v128.shuffle, order];
      else if (order.every((from, index) => from === index)) code = window;
      else code = [Array(2).fill(this.hold(window)), v128.shuffle, order];
      left = left.filter((index) => !isHere(index));
    }
    return finish(code!);
  }

  /** Computes each half in lanes twice as wide, and keeps the low half of each. */
  private narrowed(
    terms: readonly Term[],
    size: LaneWidth,
    make: (half: Term[], size: LaneWidth) => Code,
  ): Code | undefined {
    if (size === 64) return undefined;
    const [middle, bytes] = [terms.length / 2, size / 8];
    const halves = [terms.slice(0, middle), terms.slice(middle)].map((half) =>
      make(half, (2 * size) as LaneWidth),
    );
    return [halves, v128.shuffle, range(16).map((index) => 2 * index - (index % bytes))];
  }

  private compute(terms: readonly Term[], size: LaneWidth): Code | undefined {
    const [first] = terms;
    const { op, width } = first;
    if (terms.every((term) => term.op === "const"))
      return this.constant(
        terms.map(({ value }) => value),
        size,
      );
    const places = terms.map((term) => this.placeOf(term));
    if (places.every((place) => place !== undefined)) {
      return (
        this.gathered(terms, places, size) ??
        (places.every(({ offset }) => offset % 8 === places[0].offset % 8)
          ? this.narrowed(terms, size, (half, wide) => this.of(half, wide))
          : undefined)
      );
    }
    if (terms.every((term) => term.op === "var")) return this.leaves.lanesOf(terms, size);
    if (terms.every((term) => term === first) && !this.leaves.hasCalls) return undefined;
    if (!haveOneShape(terms)) return undefined;
    const arg = (index: number): Code => this.of(column(terms, index), size);
    const isNarrow = first.args.every((each) => each.width <= size);
    const widely = (): Code | undefined =>
      first.args.some((each) => each.width > 64)
        ? undefined
        : this.narrowed(terms, size, (half, wide) => this.of(half, wide));
    if (!isNarrow || (op === "mul" && size === 8)) return widely();
    switch (op) {
      case "add":
      case "sub":
      case "mul":
        return this.cut([arg(0), arg(1), lanes[size][op]], width, size);
      case "and":
      case "or":
      case "xor":
        return [arg(0), arg(1), v128[op]];
      case "not":
        return this.cut([arg(0), v128.not], width, size);
      case "extract": {
        const rest = this.shifted("lshr", arg(0), first.low, size);
        return first.low + width === first.args[0].width ? rest : this.cut(rest, width, size);
      }
      case "sext":
        if (first.args[0].width === 1)
          return this.cut(this.mask(column(terms, 0), size), width, size);
        return this.cut(this.signed(column(terms, 0), size), width, size);
      case "concat": {
        const pieces: Code[] = [];
        first.args.reduce((low, part, index) => {
          const isZero = column(terms, index).every(
            (each) => each.op === "const" && each.value === 0n,
          );
          if (!isZero)
            pieces.push(
              this.shifted("shl", arg(index), low, size),
              pieces.length > 0 ? v128.or : [],
            );
          return low + part.width;
        }, 0);
        return pieces;
      }
      case "ite":
        return [arg(1), arg(2), this.mask(column(terms, 0), size), v128.select];
      default: {
        const mask = width === 1 ? this.computeMask(terms, size) : undefined;
        return mask && [mask, lanes[size].neg];
      }
    }
  }

  private computeMask(terms: readonly Term[], size: LaneWidth): Code | undefined {
    const [{ op, args }] = terms;
    if (terms.every((term) => term === terms[0]) && !this.leaves.hasCalls) return undefined;
    if (
      terms.every((term) => term.op === "extract" && term.args[0] === args[0]) &&
      this.placeOf(terms[0])
    )
      return this.spread(terms, size);
    if (!haveOneShape(terms)) return undefined;
    const mask = (index: number): Code => this.mask(column(terms, index), size);
    if (op === "not") return [mask(0), v128.not];
    if (op === "and" || op === "or" || op === "xor") return [mask(0), mask(1), v128[op]];
    if (op !== "eq" && op !== "ult" && op !== "ule" && op !== "slt" && op !== "sle")
      return undefined;
    const { width } = args[0];
    if (width > size)
      return width > 64
        ? undefined
        : this.narrowed(terms, size, (half, wide) => this.mask(half, wide));
    const side = (index: number): Code => {
      if (op[0] === "s") return this.signed(column(terms, index), size);
      const code = this.of(column(terms, index), size);
      // With their top bits flipped, unsigned numbers compare as signed ones do.
      return op === "eq" || width < size
        ? code
        : [code, this.filled(1n << BigInt(size - 1), size), v128.xor];
    };
    return [side(0), side(1), lanes[size][op === "eq" ? op : op[2] === "t" ? "slt" : "sle"]];
  }

  /** Single bits of one term in memory, such as a predicate: each lane takes its byte and tests it. */
  private spread(terms: readonly Term[], size: LaneWidth): Code {
    const bytes = this.of(
      terms.map(({ args, low }) => extract(args[0], low & ~7, 8)),
      size,
    );
    const bits = this.constant(
      terms.map(({ low }) => 1n << BigInt(low & 7)),
      size,
    );
    return [bytes, bits, v128.and, bits, lanes[size].eq];
  }
}
