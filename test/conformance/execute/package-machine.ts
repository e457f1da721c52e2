import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import type { Cpu } from "../../../runtime/cpu/cpu.js";
import {
  codeAddress,
  codePage,
  dataAddress,
  pageSize,
  spIndex,
  vectorRegisters,
  wordAddress,
  type Case,
  type Machine,
  type Result,
  type State,
} from "./machine.js";

export function packageMachine({ createCpu }: Pick<ExecutablePackage, "createCpu">): Machine {
  const cpus = new Map<string, Cpu>();

  async function cpuFor({ vl, streaming }: State): Promise<Cpu> {
    const key = `${vl} ${streaming}`;
    const cpu = cpus.get(key) ?? (await createCpu({ vl, streaming, lazy: true }));
    cpus.set(key, cpu);
    return cpu;
  }

  return async (cases) => {
    const results: Result[] = [];
    for (const each of cases) results.push(await runCase(await cpuFor(each.state), each));
    return results;
  };
}

async function runCase(cpu: Cpu, { word, state }: Case): Promise<Result> {
  restore(cpu, word, state);
  try {
    const result = await cpu.executeAsync(word);
    if (result.outcome === "ok") return { outcome: "ok", state: capture(cpu) };
    if (result.outcome === "fault") return result;
    return {
      outcome: result.outcome === "unsupported" ? "unsupported" : "illegal",
      reason: result.reason,
    };
  } catch (error) {
    return { outcome: "crash", reason: String(error) };
  }
}

export function restore(cpu: Cpu, word: number, state: State): void {
  cpu.memory.map(codeAddress, codePage, "rx");
  cpu.memory.map(wordAddress, new Uint8Array(Uint32Array.of(word).buffer), "rx");
  cpu.reset();
  cpu.x.set(state.x.subarray(0, spIndex));
  cpu.sp = state.x[spIndex];
  cpu.pc = state.pc;
  for (const name of ["nzcv", "fpcr", "fpsr"] as const) cpu.set(name, BigInt(state[name]));
  if (state.fpmr) cpu.set("fpmr", state.fpmr);
  for (const [name, bytes] of vectorRegisters(state)) cpu.bytes(name).set(bytes);
  if (state.memory.length > 0) cpu.memory.map(dataAddress, state.memory, "rw");
  else cpu.memory.unmap(dataAddress, pageSize);
}

export function capture(cpu: Cpu): State {
  const size = cpu.vl / 8;
  const x = new BigUint64Array(32);
  x.set(cpu.x);
  x[spIndex] = cpu.sp;
  const state = {
    vl: cpu.vl,
    streaming: cpu.streaming,
    x,
    pc: cpu.pc,
    nzcv: Number(cpu.get("nzcv")),
    fpcr: Number(cpu.get("fpcr")),
    fpsr: Number(cpu.get("fpsr")),
    z: Buffer.allocUnsafe(32 * size),
    p: Buffer.allocUnsafe((17 * size) / 8),
    za: Buffer.allocUnsafe(cpu.zaEnabled ? size * size : 0),
    memory: cpu.memory.read(dataAddress, pageSize) ?? Buffer.alloc(0),
  };
  for (const [name, bytes] of vectorRegisters(state)) bytes.set(cpu.bytes(name));
  return state;
}
