// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Core, Execute, Translate } from "./core.js";
import { fetchWord } from "./memory.js";
import { fault, hex, Stop } from "./outcome.js";

export interface ExecutionPage {
  readonly encodings: readonly string[];
  /** A map where a name, such as `ADD.S` or `then`, cannot be that of an export. */
  load(): Promise<Readonly<Record<string, Translate>> | Map<string, Translate>>;
}

/** What a generated package gives the runtime. */
export interface InstructionSet {
  identify(word: number): string | undefined;
  readonly pages: Readonly<Record<string, ExecutionPage>>;
  /** Between them they give the functions of all pages, and are quicker to load. */
  readonly groups?: readonly (() => Promise<ReadonlyMap<string, Translate>>)[];
  /** The encodings that have no execution code, each with the reason. */
  readonly unsupported: Readonly<Record<string, string>>;
  createGlobals(): object;
}

/** An instruction was met before its code was loaded. The `…Async` methods load it and go on. */
export class NotLoadedError extends Error {
  constructor(
    encoding: string,
    readonly load: () => Promise<void>,
  ) {
    super(`${encoding} is not loaded: a lazy CPU needs stepAsync, runAsync or executeAsync`);
  }
}

const translators = new WeakMap<InstructionSet, Translator>();

/** Turns words into closures. CPUs of one instruction set share one, and so what it has loaded. */
export class Translator {
  private readonly loaded = new Map<string, Translate>();
  private readonly pageOf = new Map<string, ExecutionPage>();
  private everything: Promise<void> | undefined;

  private constructor(private readonly instructionSet: InstructionSet) {
    for (const page of Object.values(instructionSet.pages)) {
      for (const encoding of page.encodings) this.pageOf.set(encoding, page);
    }
  }

  static of(instructionSet: InstructionSet): Translator {
    const translator = translators.get(instructionSet) ?? new Translator(instructionSet);
    translators.set(instructionSet, translator);
    return translator;
  }

  loadAll(): Promise<void> {
    const { groups, pages } = this.instructionSet;
    return (this.everything ??= groups
      ? this.loadGroups(groups)
      : this.loadInBatches(Object.values(pages)));
  }

  /** Throws a `Stop` for a word that cannot execute. */
  translate(core: Core, word: number, address: bigint): Execute {
    const encoding = this.instructionSet.identify(word);
    if (encoding === undefined) {
      throw new Stop({ outcome: "undefined", reason: `${hex(word)} is not an instruction` });
    }
    const translate = this.loaded.get(encoding);
    if (translate) return translate(core, word, address);
    const page = this.pageOf.get(encoding);
    const { unsupported } = this.instructionSet;
    if (!page || Object.hasOwn(unsupported, encoding)) {
      const cause = unsupported[encoding] ?? "the package has no execution code for it";
      throw new Stop({ outcome: "unsupported", reason: `${encoding}: ${cause}` });
    }
    throw new NotLoadedError(encoding, () => this.load(page));
  }

  private async load(page: ExecutionPage): Promise<void> {
    const module = await page.load();
    const functions = module instanceof Map ? module : new Map(Object.entries(module));
    for (const encoding of page.encodings) {
      const translate = functions.get(encoding);
      if (translate) this.loaded.set(encoding, translate);
      else this.pageOf.delete(encoding);
    }
  }

  private async loadGroups(groups: NonNullable<InstructionSet["groups"]>): Promise<void> {
    for (const functions of await Promise.all(groups.map((load) => load())))
      for (const [encoding, translate] of functions) this.loaded.set(encoding, translate);
  }

  /** Thousands of imports at once would run out of file handles. */
  private async loadInBatches(pages: readonly ExecutionPage[]): Promise<void> {
    const batch = 64;
    for (let start = 0; start < pages.length; start += batch) {
      await Promise.all(pages.slice(start, start + batch).map((page) => this.load(page)));
    }
  }
}

/** The word at `address`. Throws the fault if there is none. */
export function fetchInstruction(core: Core, address: bigint): number {
  if ((address & 3n) !== 0n) throw fault("misaligned pc", address);
  const word = fetchWord(core.memory, address);
  if (word === undefined) throw fault("cannot fetch an instruction", address);
  return word;
}
