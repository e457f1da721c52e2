// Checks `effects` against execution, from the outside. Each word runs twice, from states that agree
// only in what `effects` says it reads: any other read shows as a difference between the two runs.
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import type { Cpu, Memory, RegisterName, VectorRegisterName } from "../../../runtime/cpu/cpu.js";
import type { Effects } from "../../../runtime/isa/effects.js";
import { seededRandom } from "../../support/words.js";

const numbered = (prefix: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`);

/** The bits that get random values. Small aligned numbers are good addresses and short lengths. */
const scalarBits = {
  ...Object.fromEntries([...numbered("x", 31), "sp"].map((name) => [name, 0x3f0])),
  nzcv: 0xf,
  fpcr: 0x07c82007,
  fpsr: 0x0800009f,
  fpmr: 0x7f7fc049,
  tpidr_el0: 0xffff,
  tpidr2_el0: 0xffff,
};
const scalars = Object.keys(scalarBits) as RegisterName[];
const vectors = [
  ...[...numbered("z", 32), ...numbered("p", 16), "ffr", ...numbered("za", 16), "zt0"],
] as VectorRegisterName[];

/** Every address can be read and written. Writes are noted, not kept. */
class LoggedMemory implements Memory {
  log: string[] = [];

  read(address: bigint, length: number): Uint8Array {
    this.log.push(`read ${address} ${length}`);
    const random = seededRandom(String(address));
    return new Uint8Array(length).map(() => random());
  }

  write(address: bigint, bytes: Uint8Array): boolean {
    this.log.push(`write ${address} ${bytes.join()}`);
    return true;
  }
}

type State = Map<RegisterName, bigint>;

interface Run {
  readonly before: State;
  readonly after: State;
  readonly outcome: string;
  readonly pc: bigint;
  readonly log: readonly string[];
}

function isListed(list: readonly string[], register: RegisterName): boolean {
  const other = register.replace(/^za\d+$/, "za").replace(/^z(?=\d)/, "v");
  return list.includes(register) || list.includes(other);
}

export class Observer {
  /** The encodings that ran to the end at least once. */
  readonly completed = new Set<string>();
  private readonly random = seededRandom("effects");
  private readonly states: readonly State[];

  private constructor(
    private readonly a64: ExecutablePackage,
    private readonly cpus: readonly Cpu<LoggedMemory>[],
  ) {
    this.states = Array.from({ length: 64 }, () => this.randomState(cpus[0]));
  }

  static async of(a64: ExecutablePackage): Promise<Observer> {
    const modes = [{ vl: 256, svl: 128 }, { streaming: true }];
    const cpus = modes.map((mode) => a64.createCpu({ ...mode, memory: new LoggedMemory() }));
    return new Observer(a64, await Promise.all(cpus));
  }

  /** What execution did that `effects` does not list. */
  omissions(word: number, effects: Effects | undefined = this.a64.effects(word)): string[] {
    for (const cpu of this.random() % 2 ? this.cpus : this.cpus.toReversed()) {
      const at = this.random() % this.states.length;
      const [state, other] = [this.states[at], this.states.at(at - 1)!];
      const first = run(cpu, word, (name) => state.get(name)!);
      if (first.outcome !== "ok") continue;
      if (effects === undefined) return ["everything"];
      this.completed.add(this.a64.identify(word)!);
      const second = run(cpu, word, (name) =>
        (isListed(effects.reads, name) ? state : other).get(name)!,
      );
      return [...unlistedActions(first, effects), ...unlistedReads(first, second)];
    }
    return [];
  }

  private randomState(cpu: Cpu<LoggedMemory>): State {
    const state: State = new Map();
    for (const name of scalars) state.set(name, BigInt(this.random() & scalarBits[name]));
    for (const name of vectors) {
      const bytes = cpu.bytes(name);
      bytes.set(bytes.map(() => this.random()));
      state.set(name, cpu.get(name));
    }
    return state;
  }
}

function run(cpu: Cpu<LoggedMemory>, word: number, valueOf: (name: RegisterName) => bigint): Run {
  const snapshot = (): State =>
    new Map([...scalars, ...vectors].map((name) => [name, cpu.get(name)]));
  cpu.reset();
  for (const name of scalars) cpu.set(name, valueOf(name));
  for (const name of vectors)
    cpu.set(name, BigInt.asUintN(8 * cpu.bytes(name).length, valueOf(name)));
  const before = snapshot();
  cpu.memory.log = [];
  const { outcome } = cpu.execute(word);
  return { before, after: snapshot(), outcome, pc: cpu.pc, log: cpu.memory.log };
}

function unlistedActions({ before, after, pc, log }: Run, effects: Effects): string[] {
  const changed = [...after.keys()].filter((name) => after.get(name) !== before.get(name));
  return [
    ...changed
      .filter((name) => !isListed(effects.writes, name))
      .map((name) => `a write of ${name}`),
    ...(["read", "write"] as const)
      .filter((kind) => !effects.memory[kind] && log.some((entry) => entry.startsWith(kind)))
      .map((kind) => `a memory ${kind}`),
    ...(pc !== 4n && !effects.branches ? ["a branch"] : []),
  ];
}

/** Each bit must end the same in both runs, or be left alone by both. */
function unlistedReads(first: Run, second: Run): string[] {
  const changes = ({ before, after }: Run, name: RegisterName) =>
    before.get(name)! ^ after.get(name)!;
  const differing = [...first.after.keys()].filter((name) => {
    const difference = first.after.get(name)! ^ second.after.get(name)!;
    return (difference & (changes(first, name) | changes(second, name))) !== 0n;
  });
  const course = ({ outcome, pc, log }: Run) => [outcome, pc, ...log].join();
  return [...differing, ...(course(first) === course(second) ? [] : ["its course"])].map(
    (name) => `a read that decides ${name}`,
  );
}
