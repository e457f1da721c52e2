// Looks for a state in which a register that `effects` lists as read makes a difference.
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import type { Cpu, Memory, VectorRegisterName } from "../../../runtime/cpu/cpu.js";
import type { Effects } from "../../../runtime/isa/effects.js";
import { seededRandom } from "../../support/words.js";

/** Bytes that make zeros, denormals, infinities and NaNs in every format. */
const edgeBytes = [0x00, 0x00, 0x00, 0x01, 0x80, 0x7f, 0xff, 0xf0, 0x7c];
const controlBits = { nzcv: 0xf, fpcr: 0x07c82007, fpsr: 0x0800009f, fpmr: 0x7f7fc049 };

const mostAccesses = 300;

export class ReadProbe {
  private readonly random = seededRandom("reads");
  private readonly cpus: Cpu<Memory>[] = [];
  private log: string[] = [];
  /** Every byte of memory. Zero lets a compare-and-swap succeed. */
  private filling = 0;

  private constructor(private readonly textOf: (word: number) => string) {}

  static async of(a64: ExecutablePackage): Promise<ReadProbe> {
    const probe = new ReadProbe((word) => a64.disassemble(word)!);
    const note = (...parts: unknown[]) => probe.log.push(parts.join());
    const memory: Memory = {
      // A copy of a random length must end, so memory gives out.
      read: (address, length) =>
        note(address) < mostAccesses ? new Uint8Array(length).fill(probe.filling) : undefined,
      write: (address, bytes) => note(address, bytes) < mostAccesses,
    };
    const hooks = { prefetch: (event) => note(Object.values(event)) };
    for (const mode of [{ vl: 256 }, { vl: 256, streaming: true }])
      probe.cpus.push(await a64.createCpu({ ...mode, memory, hooks }));
    return probe;
  }

  /** Those of `wanted` that made a difference in one pair of states; undefined if the word did not complete. */
  mattering(word: number, { reads, writes }: Effects, wanted: string[]): string[] | undefined {
    for (const cpu of this.cpus) {
      const names = [...new Set([...reads, ...writes])];
      const style = this.random() % 5;
      this.filling = style === 4 ? 0 : 0x35;
      const state = names.map((name) => (style === 4 ? 0n : this.valueOf(cpu, name, style)));
      const run = (changed?: string) => {
        cpu.reset();
        names.forEach((name, at) =>
          cpu.set(name, name === changed ? this.valueOf(cpu, name, this.random() % 4) : state[at]),
        );
        // An exclusive store does nothing unless an `ldxrb` from its base register came first.
        if (/^st\w*x[rp]/.test(this.textOf(word))) cpu.execute(0x085f7c1f | (word & 0x3e0));
        this.log = [];
        const { outcome } = cpu.execute(word);
        return [outcome, cpu.pc, this.log.join(), ...writes.map((name) => cpu.get(name))];
      };
      const first = run();
      if (first[0] !== "ok") continue;
      return wanted.filter((name) => run(name).some((part, at) => part !== first[at]));
    }
    return undefined;
  }

  private valueOf(cpu: Cpu<Memory>, name: string, style: number): bigint {
    const { random } = this;
    if (name in controlBits) return BigInt(random() & controlBits[name] & (style ? -1 : random()));
    const byte = [
      () => random() & 0xff,
      () => edgeBytes[random() % edgeBytes.length],
      () => (random() % 8 === 0 ? random() & 0xf : 0),
      () => (random() % 8 === 0 ? random() & 0xff : 0xff),
    ][style];
    const isVector = /^([vzp]\d|ffr|z[at])/.test(name);
    if (!isVector && style > 1) return BigInt(random() & (style === 2 ? 0x30 : 0x7));
    const length =
      name === "za" ? 1024 : isVector ? cpu.bytes(name as VectorRegisterName).length : 8;
    return BigInt(`0x${Buffer.from(Array.from({ length }, byte)).toString("hex")}`);
  }
}
