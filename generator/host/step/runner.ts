import type {
  Cpu,
  CpuOptions,
  Outcome,
  Prefetch,
  RegisterName,
  RegisterValues,
} from "../../../runtime/cpu/cpu.js";
import { hex } from "../../../runtime/cpu/outcome.js";
import { InputError } from "../../source/diagnostics.js";
import { parseCase, type CaseOptions, type StepCase } from "./case.js";
import { RegionMemory } from "./region-memory.js";

type WithHexAddress<Event> = Event extends unknown
  ? Omit<Event, "address"> & { readonly address: string }
  : never;

/** One line of `aslgen step`'s output, as JSON. */
export interface StepReply {
  readonly outcome: Outcome["outcome"];
  readonly reason?: string;
  readonly registers: Readonly<Record<string, string>>;
  readonly memory: Readonly<Record<string, string>>;
  readonly events: readonly WithHexAddress<Prefetch>[];
}

/** A generated package's `createCpu`. */
export type CreateCpu = (options: CpuOptions<RegionMemory>) => Promise<Cpu<RegionMemory>>;

/** Registers beyond the usual set, which a reply holds only if its case named them. */
const onRequest: ReadonlySet<string> = new Set(["zt0", "fpmr", "tpidr_el0", "tpidr2_el0"]);

/** Executes single instructions, each from a state of its own. Give it one case at a time. */
export class CaseRunner {
  private readonly memory = new RegionMemory();
  private readonly cpus = new Map<string, Cpu<RegionMemory>>();
  private events: Prefetch[] = [];
  private changed: RegisterValues = {};

  constructor(private readonly createCpu: CreateCpu) {}

  /** Checks the case, as it may come from anywhere, and throws an `InputError` if it is bad. */
  async run(stepCase: StepCase): Promise<StepReply> {
    const { word, options, registers, regions } = parseCase(stepCase);
    const cpu = await this.cpuFor(options);
    cpu.reset();
    this.memory.replace(regions);
    this.events = [];
    try {
      for (const [name, value = 0n] of Object.entries(registers))
        cpu.set(name as RegisterName, value);
    } catch (error) {
      throw asInputError(error);
    }

    const result = await cpu.executeAsync(word);

    const changed: Record<string, string> = {};
    for (const [name, value = 0n] of Object.entries(this.changed)) {
      if (!onRequest.has(name) || name in registers) changed[name] = hex(value);
    }
    return {
      outcome: result.outcome,
      ...(result.outcome !== "ok" && { reason: result.reason }),
      registers: changed,
      memory: Object.fromEntries(
        this.memory.changed().map(({ key, bytes }) => [key, bytes.toString("hex")]),
      ),
      events: this.events.map((event) => ({ ...event, address: hex(event.address) })),
    };
  }

  private async cpuFor(options: CaseOptions): Promise<Cpu<RegionMemory>> {
    const key = Object.values(options).join();
    let cpu = this.cpus.get(key);
    if (!cpu) {
      try {
        cpu = await this.createCpu({
          ...options,
          svl: options.streaming ? options.vl : undefined,
          lazy: true,
          memory: this.memory,
          hooks: {
            prefetch: (event) => this.events.push(event),
            trace: ({ changed }) => (this.changed = changed),
          },
        });
      } catch (error) {
        throw asInputError(error);
      }
      this.cpus.set(key, cpu);
    }
    return cpu;
  }
}

/** The CPU refuses a bad name, value or length with a `RangeError`. */
function asInputError(error: unknown): unknown {
  return error instanceof RangeError ? new InputError(error.message) : error;
}
