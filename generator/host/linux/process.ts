// All that the kernel holds for the one process.
import { fail, int, ints, processId, SystemCallError } from "./abi.js";
import type { Capabilities } from "./cpu/capabilities.js";
import type { Machine } from "./cpu/machine.js";
import { Descriptors } from "./files/descriptors.js";
import type { FileSystem } from "./files/file-system.js";
import type { Place } from "./files/place.js";
import { StandardInput, StandardOutput, type Streams } from "./files/streams.js";
import { memoryLimit } from "./layout.js";
import type { Image } from "./loader.js";
import { AddressSpace } from "./memory/address-space.js";
import { GuestMemory } from "./memory/guest-memory.js";
import { Signals } from "./signals/signals.js";
import { Thread } from "./threads/thread.js";
import { Clock, type ClockKind } from "./time/clock.js";

export const AT_FDCWD = -100;
export const longestPath = 4096;

export interface Timer {
  readonly deadline: number;
  /** Then `deadline` is CPU time, and no waiting brings it nearer. */
  readonly countsCpuTime: boolean;
  /** Goes off if its time has come. */
  check(): void;
}

export interface ProcessOptions {
  readonly name: string;
  readonly streams: Streams;
  readonly workingFolder: string;
  readonly clock?: ClockKind;
  readonly memoryLimit?: number;
}

export class Process {
  readonly space: AddressSpace;
  readonly memory: GuestMemory;
  /** The program, and then its loader. */
  readonly images: { readonly path: string; readonly image: Image }[] = [];
  readonly clock: Clock;
  readonly timers: Set<Timer> = new Set();

  /** The oldest first. */
  readonly threads: Thread[];
  /** The one whose registers are in the machine. */
  current: Thread;
  /** How many more instructions it may run before another has a turn. */
  turnLeft = 0;
  readonly signals: Signals;

  readonly descriptors: Descriptors = new Descriptors();
  readonly input: StandardInput;
  /** Absent where no folder is open to the program. */
  files: FileSystem | undefined;
  workingFolder: string;
  /** The paths that were asked for and lie outside the open folders, the latest last. */
  readonly pathsOutside: Set<string> = new Set();
  private randomCounter = 0;

  constructor(
    readonly machine: Machine,
    readonly capabilities: Capabilities,
    options: ProcessOptions,
  ) {
    this.space = new AddressSpace(machine.cpu.memory, options.memoryLimit ?? memoryLimit);
    this.memory = new GuestMemory(this.space);
    this.clock = new Clock(options.clock);
    this.current = new Thread(processId, options.name);
    this.threads = [this.current];
    this.signals = new Signals(this.threads);
    this.workingFolder = options.workingFolder;
    this.input = new StandardInput(options.streams, () => this.isAlone);
    this.descriptors.add(this.input);
    for (const number of [1, 2] as const)
      this.descriptors.add(new StandardOutput(options.streams, number));
  }

  /** Whether nothing can take the core from the running thread. */
  get isAlone(): boolean {
    return this.threads.length === 1 && this.timers.size === 0;
  }

  /** The same on every run, so that traces repeat: a counter, well mixed. */
  randomBytes(length: number): Uint8Array {
    const words = Array.from({ length: Math.ceil(length / 4) }, () => {
      let word = (this.randomCounter = (this.randomCounter + 0x9e3779b9) | 0);
      for (const factor of [0x85ebca6b, 0xc2b2ae35]) word = Math.imul(word ^ (word >>> 15), factor);
      return word ^ (word >>> 16);
    });
    return ints(words).subarray(0, length);
  }

  threadOf(id: number): Thread | undefined {
    return this.threads.find((thread) => thread.id === id);
  }

  /**
   * Where a path leads from a folder's descriptor. A link that ends it is followed if `follows` or
   * a final slash says so, but `never` where the name itself is to be made or removed.
   */
  placeAt(folder: bigint, name: bigint | string, follows: boolean | "never"): Place {
    let path = typeof name === "string" ? name : this.memory.readString(name, longestPath);
    if (path === "" || path.length === longestPath) fail(path ? "ENAMETOOLONG" : "ENOENT");
    if (!path.startsWith("/")) {
      const file = int(folder) === AT_FDCWD ? undefined : this.descriptors.get(folder);
      path = `${file ? (this.files?.folderOf(file) ?? fail("ENOTDIR")) : this.workingFolder}/${path}`;
    }
    try {
      const followsLink = follows !== "never" && (follows || path.endsWith("/"));
      const place = this.files?.find(path, followsLink) ?? fail("ENOENT");
      if (!place.exists && !place.facts.isWritable) this.noteOutside(place.path);
      return place;
    } catch (error) {
      if (error instanceof SystemCallError && !this.files?.covers(path)) this.noteOutside(path);
      throw error;
    }
  }

  private noteOutside(path: string): void {
    this.pathsOutside.delete(path);
    this.pathsOutside.add(path);
    if (this.pathsOutside.size > 64) this.pathsOutside.delete([...this.pathsOutside][0]);
  }
}
