// What instructions do beside changing registers and memory, in words.
import type { Hooks, MemoryAccess, Prefetch } from "../../../../../runtime/cpu/hooks.js";
import { hex } from "../../../../../runtime/cpu/outcome.js";
import { count } from "../../../../source/wording.js";

const mostEvents = 64;

interface Access {
  readonly kind: MemoryAccess["kind"];
  readonly address: bigint;
  length: number;
}

function describePrefetch(event: Prefetch): string {
  if (event.kind === "prefetch") {
    const { address, hint, level, stream } = event;
    return `prefetch ${hex(address)} for ${hint}, to L${level + 1}, ${stream ? "streaming" : "to keep"}`;
  }
  const { address, length, stride, count: blocks } = event;
  const repeats = blocks > 1 ? `, ${blocks} times with a stride of ${stride}` : "";
  return `prefetch a range of ${count(length, "byte")} at ${hex(address)}${repeats}`;
}

export class Events {
  /** Whether there were more than are kept. */
  isCut = false;
  private readonly events: (Access | string)[] = [];

  /** Hooks slow a run down, so there are none but `print` once they have nothing to add. */
  hooks(): Hooks {
    const print = (text: string): void => this.add(`print ${text.trimEnd()}`);
    if (this.isCut) return { print };
    return {
      print,
      prefetch: (event) => this.add(describePrefetch(event)),
      memory: (access) => this.addAccess(access),
    };
  }

  lines(): string[] {
    return this.events.map((event) =>
      typeof event === "string"
        ? event
        : `${event.kind} ${count(event.length, "byte")} at ${hex(event.address)}`,
    );
  }

  /** The elements of a contiguous access make one line. */
  private addAccess({ kind, address, bytes: { length } }: MemoryAccess): void {
    const last = this.isCut ? undefined : this.events.at(-1);
    const goesOn =
      typeof last === "object" &&
      last.kind === kind &&
      last.address + BigInt(last.length) === address;
    if (goesOn) last.length += length;
    else this.add({ kind, address, length });
  }

  private add(event: Access | string): void {
    if (this.events.length < mostEvents) this.events.push(event);
    else this.isCut = true;
  }
}
