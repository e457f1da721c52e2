import type { Hooks } from "../../../runtime/cpu/cpu.js";
import { hex } from "../../../runtime/cpu/outcome.js";
import type { Observer } from "./scheduler.js";
import type { SignalInfo, Thread } from "./threads/thread.js";

export type Disassemble = (word: number, address?: bigint) => string | undefined;

/** The address, word and text of an instruction, as traces and faults show it. */
export function instructionText(disassemble: Disassemble, address: bigint, word: number): string {
  const text = disassemble(word, address) ?? "(no instruction)";
  return `${hex(address)}: ${word.toString(16).padStart(8, "0")}  ${text.replace("\t", " ")}`;
}

const changesColumn = 56;
const flushLength = 65536;

/** Writes one line an instruction, with the registers and memory that it changed. */
export class Tracer implements Observer {
  private pending = "";
  /** The latest line, to which the kernel may still add a result. */
  private last: string[] = [];
  private stores: { address: bigint; bytes: number[] }[] = [];

  readonly hooks: Pick<Hooks, "memory" | "trace"> = {
    memory: ({ kind, address, bytes }) => {
      if (kind !== "write") return;
      const last = this.stores.at(-1);
      if (last && last.address + BigInt(last.bytes.length) === address) last.bytes.push(...bytes);
      else this.stores.push({ address, bytes: [...bytes] });
    },
    trace: ({ address, word, changed }) => {
      const registers = Object.entries(changed)
        .filter(([name, value]) => name !== "pc" || value !== address + 4n)
        .map(([name, value = 0n]) => `${name}=${hex(value)}`);
      const stores = this.stores.map(
        (store) => `[${hex(store.address)}]=${Buffer.from(store.bytes).toString("hex")}`,
      );
      this.startLine(instructionText(this.disassemble, address, word));
      this.last.push(...registers, ...stores);
      this.stores = [];
      if (this.pending.length > flushLength) this.flush();
    },
  };

  constructor(
    private readonly disassemble: Disassemble,
    private readonly write: (bytes: Uint8Array) => void,
  ) {}

  enterKernel(): void {
    this.flush();
  }

  wrote(register: number, value: bigint): void {
    this.last.push(`x${register}=${hex(value)}`);
  }

  signal(_thread: Thread, { number }: SignalInfo): void {
    this.startLine(`signal ${number}`);
  }

  switched({ id }: Thread): void {
    this.startLine(`thread ${id}`);
  }

  finish(): void {
    this.startLine("");
    this.flush();
  }

  private startLine(text: string): void {
    if (this.last.length > 0) this.pending += `${this.last.join(" ").trimEnd()}\n`;
    this.last = [text.padEnd(changesColumn)];
  }

  private flush(): void {
    const bytes = Buffer.from(this.pending);
    this.pending = "";
    this.write(bytes);
  }
}
