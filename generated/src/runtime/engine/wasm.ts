// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Writes WebAssembly functions and modules.
import { control, I32, unsignedLeb, type Code, type ValueType } from "./opcodes.js";

/** The part of the host's API that is used. The runtime is typed without the DOM. */
export interface WasmApi {
  Memory: new (size: { initial: number }) => WasmMemory;
  Table: new (size: { element: "anyfunc"; initial: number }) => WasmTable;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (
    module: object,
    imports: object,
  ) => { readonly exports: Record<string, RegionFunction> };
}

export interface WasmMemory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

export interface WasmTable {
  readonly length: number;
  grow(entries: number): number;
  set(index: number, value: RegionFunction): void;
}

export type RegionFunction = (entry: number, budget: number) => void;

/** The parameters of every function. */
export const ENTRY = 0;
export const BUDGET = 1;

/** The one imported function, which takes the halves of an address and what is wanted there. */
export const MISS = 0;

export const get = (local: number): Code => [control.localGet, unsignedLeb(local)];
export const set = (local: number, value: Code): Code => [
  value,
  control.localSet,
  unsignedLeb(local),
];

class Bytes {
  length = 0;
  private buffer = new Uint8Array(1024);

  add(code: Code): this {
    if (typeof code === "number") this.push(code);
    else if (code instanceof Uint8Array) {
      while (this.length + code.length > this.buffer.length) this.grow();
      this.buffer.set(code, this.length);
      this.length += code.length;
    } else {
      for (let index = 0; index < code.length; index++) {
        const part = code[index];
        if (typeof part === "number") this.push(part);
        else this.add(part);
      }
    }
    return this;
  }

  get all(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  private push(byte: number): void {
    if (this.length === this.buffer.length) this.grow();
    this.buffer[this.length++] = byte;
  }

  private grow(): void {
    const larger = new Uint8Array(4 * this.buffer.length);
    larger.set(this.buffer);
    this.buffer = larger;
  }
}

const flat = (code: Code): Uint8Array => new Bytes().add(code).all;

export class FunctionWriter {
  private readonly bytes = new Bytes();
  private readonly types: ValueType[] = [];
  /** What names each open block, outermost first. */
  private readonly labels: unknown[] = [];
  private readonly spare = new Map<ValueType, { readonly locals: number[]; used: number }>();
  private readonly held = new Set<Code>();

  emit(...code: Code[]): void {
    this.bytes.add(code);
  }

  local(type: ValueType): number {
    return BUDGET + this.types.push(type);
  }

  /** Computes a value now, into a local that lasts until `release`. */
  hold(type: ValueType, value: Code): Code {
    if (this.held.has(value)) return value;
    const spare = this.spare.get(type) ?? { locals: [], used: 0 };
    this.spare.set(type, spare);
    const local = (spare.locals[spare.used++] ??= this.local(type));
    this.emit(set(local, value));
    const reference = get(local);
    this.held.add(reference);
    return reference;
  }

  release(): void {
    for (const spare of this.spare.values()) spare.used = 0;
    this.held.clear();
  }

  open(opening: Code, label?: unknown): void {
    this.emit(opening);
    this.labels.push(label);
  }

  close(): void {
    this.emit(control.end);
    this.labels.pop();
  }

  /** Writes `body` under a condition. */
  when(condition: Code, body: () => void): void {
    this.open([condition, control.if]);
    body();
    this.close();
  }

  /** How many blocks out the innermost one lies whose label passes the test. */
  depthOf(test: (label: unknown) => boolean): number {
    return this.labels.length - 1 - this.labels.findLastIndex(test);
  }

  /** Gives what takes back everything that is written after now. */
  mark(): () => void {
    const [length, depth] = [this.bytes.length, this.labels.length];
    return () => {
      this.bytes.length = length;
      this.labels.length = depth;
    };
  }

  body(): Code {
    const declarations = flat(list(this.types.map((type) => [1, type])));
    return [
      unsignedLeb(declarations.length + this.bytes.length + 1),
      declarations,
      this.bytes.all,
      control.end,
    ];
  }
}

const list = (items: readonly Code[]): Code => [unsignedLeb(items.length), items];
const name = (text: string): Code => list(Array.from(text, (letter) => letter.charCodeAt(0)));

function section(id: number, items: readonly Code[]): Code {
  const content = flat(list(items));
  return [id, unsignedLeb(content.length), content];
}

/** A module that exports its functions under their indexes, and imports all else from `host`. */
export function moduleOf(bodies: readonly Code[]): Uint8Array {
  const FUNCTION_TYPE = 0x60;
  const imported = (what: string, ...description: Code[]): Code => [
    name("host"),
    name(what),
    description,
  ];
  const parts = [
    [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    section(1, [
      [FUNCTION_TYPE, list([I32, I32]), list([])],
      [FUNCTION_TYPE, list([I32, I32, I32]), list([I32])],
    ]),
    section(2, [
      imported("miss", 0, 1),
      imported("table", 1, 0x70, 0, 0),
      imported("memory", 2, 0, 0),
    ]),
    section(
      3,
      bodies.map(() => 0),
    ),
    section(
      7,
      bodies.map((_, index) => [name(String(index)), 0, unsignedLeb(index + 1)]),
    ),
    section(10, bodies),
  ];
  return flat(parts);
}
