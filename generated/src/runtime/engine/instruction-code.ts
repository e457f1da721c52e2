// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Code for one instruction's plan. All that can fail or that reads comes first, and then the writes.
import { concat } from "../lift/bit-vectors.js";
import type { Semantics } from "../lift/semantics.js";
import { NoBoundedForm, type Term } from "../lift/terms.js";
import { areAlike, FloatHelpers, worksInLanes } from "./float-helpers.js";
import { DUMP, READABLE, SLOTS, vectorPlace, WRITABLE, ZEROS, type VectorFile } from "./layout.js";
import {
  access,
  control,
  FIXED,
  i32,
  I32,
  i64,
  I64,
  int32,
  int64,
  v128,
  type Code,
  type LaneWidth,
} from "./opcodes.js";
import { rootsOf, type Access, type HelperCall, type Mode, type Plan } from "./plan.js";
import { Scalars, type Source } from "./scalars.js";
import { Vectors, type VectorLeaves } from "./vectors.js";
import { get, MISS, set, type FunctionWriter } from "./wasm.js";

/** What an instruction's code needs of the function around it. */
export interface Surroundings {
  readonly writer: FunctionWriter;
  readonly mode: Mode;
  readonly semantics: Semantics;
  /** A local for an address in the arena. */
  readonly pointer: number;
  /** A scalar register, flag or global. */
  read(name: string): Code;
  write(name: string, value: Code): void;
  use(file: VectorFile): void;
  constant(value: bigint): number | undefined;
  giveUpIf(condition: Code): void;
}

const STORES = { 8: i64.store8, 16: i64.store16, 32: i64.store32, 64: i64.store };

export class InstructionCode implements VectorLeaves {
  readonly scalars: Scalars;
  readonly hasCalls: boolean;
  private readonly vectors: Vectors;
  private readonly helpers: FloatHelpers;
  private readonly sources = new Map<Term, Source | undefined>();
  private readonly calls: ReadonlyMap<Term, HelperCall>;
  /** The calls whose checks have been written. */
  private readonly made = new Set<HelperCall>();

  constructor(
    private readonly around: Surroundings,
    private readonly plan: Plan,
  ) {
    const { writer, mode, semantics } = around;
    this.scalars = new Scalars(writer, this);
    this.vectors = new Vectors(writer, this.scalars, this);
    const giveUpIf = (condition: Code): void => around.giveUpIf(condition);
    this.helpers = new FloatHelpers({
      writer,
      scalars: this.scalars,
      vectors: this.vectors,
      mode,
      semantics,
      giveUpIf,
    });
    this.calls = new Map(plan.calls.map((call) => [call.result, call]));
    this.hasCalls = plan.calls.length > 0;
    const seen = new Set<Term>();
    const count = (term: Term): void => {
      term.uses = seen.has(term) ? term.uses + 1 : 1;
      if (term.uses > 1) return;
      seen.add(term);
      for (const arg of term.args) count(arg);
    };
    rootsOf(plan).forEach(count);
  }

  /** Writes all but the writes, and gives what writes those. Of the scalars it leaves out some. */
  prepare(isWanted: (name: string) => boolean): () => void {
    const { plan, around, scalars } = this;
    // An address or a stop may depend on what an earlier access loaded.
    const pointers = plan.accesses.map((each) => this.locate(each));
    for (const stop of plan.stops) around.giveUpIf(scalars.test(stop));
    const stores: Code[] = plan.accesses.map(({ isWrite, parts }, index) =>
      isWrite ? this.storing(concat(parts), pointers[index], 0) : [],
    );
    const values: [name: string, value: Code][] = [];
    for (const { name, value } of plan.writes) {
      const place = vectorPlace(name);
      if (place) around.use(place.file);
      if (place) stores.push(this.storing(value, FIXED, place.at));
      else if (isWanted(name)) values.push([name, around.writer.hold(I64, scalars.of(value))]);
    }
    for (const call of plan.calls) if (!this.made.has(call)) scalars.of(call.result);
    return () => {
      around.writer.emit(stores);
      for (const [name, value] of values) around.write(name, value);
    };
  }

  sourceOf(variable: Term): Source | undefined {
    if (!this.sources.has(variable) && variable.name) {
      const place = vectorPlace(variable.name);
      if (place) this.around.use(place.file);
      this.sources.set(variable, place && { pointer: FIXED, offset: place.at });
    }
    return this.sources.get(variable);
  }

  valueOf(variable: Term): Code {
    if (variable.name) return this.around.read(variable.name);
    const call = this.calls.get(variable);
    if (!call) throw new NoBoundedForm();
    const code = this.helpers.alone(call);
    this.made.add(call);
    return code;
  }

  lanesOf(variables: readonly Term[], size: LaneWidth): Code | undefined {
    const calls = variables.map((variable) => this.calls.get(variable));
    if (!calls.every((call) => call !== undefined) || !worksInLanes(calls[0])) return undefined;
    if (calls[0].args[0].width !== size || !areAlike(calls)) return undefined;
    for (const call of calls) this.made.add(call);
    return this.helpers.inLanes(calls);
  }

  constant(value: bigint): number | undefined {
    return this.around.constant(value);
  }

  /** Computes a value now, and gives the code that stores it. */
  private storing(value: Term, pointer: Code, offset: number): Code {
    const stores: Code[] = [];
    for (let low = 0; low < value.width;) {
      const left = value.width - low;
      const size = left >= 128 ? 128 : ([64, 32, 16, 8] as const).find((bits) => bits <= left)!;
      const at = offset + low / 8;
      if (size === 128 && !this.isPairOfScalars(value)) {
        stores.push(
          access(v128.store, pointer, at, this.vectors.hold(this.vectors.chunk(value, low))),
        );
        low += 128;
      } else {
        const bits = Math.min(size, 64) as LaneWidth;
        stores.push(
          access(
            STORES[bits],
            pointer,
            at,
            this.around.writer.hold(I64, this.scalars.slice(value, low, bits)),
          ),
        );
        low += bits;
      }
    }
    return stores;
  }

  private isPairOfScalars({ op, args }: Term): boolean {
    return (
      op === "concat" &&
      args.every((part) => part.op === "var" && part.name !== "" && !this.sourceOf(part))
    );
  }

  /** Gives where the bytes of an access lie in the arena. */
  private locate({ isWrite, condition, address, size, parts }: Access): Code {
    const { around, scalars } = this;
    const { writer, pointer } = around;
    const guest = writer.hold(I64, scalars.of(address));
    const table = isWrite ? WRITABLE : READABLE;
    const lookUp = (): void => {
      const slot = writer.hold(I32, [
        guest,
        i32.wrap,
        int32(8),
        i32.shrU,
        int32(16 * (SLOTS - 1)),
        i32.and,
      ]);
      // The tag is compared with that of the last byte, so an access that leaves the page misses.
      const tag = [guest, int64(size - 1), i64.add, int64(0xfff), i64.or];
      writer.emit(set(pointer, [guest, i32.wrap, access(i32.load, slot, table + 8), i32.add]));
      writer.when([access(i64.load, slot, table), tag, i64.ne], () => {
        const halves = [guest, i32.wrap, guest, int64(32), i64.lshr, i32.wrap];
        writer.emit(set(pointer, [halves, int32(2 * size + Number(isWrite)), control.call, MISS]));
        around.giveUpIf([get(pointer), i32.eqz]);
      });
    };
    if (condition.op === "const") lookUp();
    else {
      const test = scalars.test(condition);
      writer.emit(set(pointer, int32(isWrite ? DUMP : ZEROS)));
      writer.when(test, lookUp);
    }
    const found = writer.hold(I32, get(pointer));
    let offset = 0;
    for (const part of isWrite ? [] : parts) {
      this.sources.set(part, { pointer: found, offset });
      offset += part.width / 8;
    }
    return found;
  }
}
