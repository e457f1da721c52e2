// Decodes, prints and executes one word. Then it builds a program with `encode`, and traces it.
import { createCpu, decode, disassemble, encode } from "aslgen/a64";
import type { Cpu, RegisterName, VectorRegisterName } from "aslgen/a64";

const hex = (value: bigint | number): string => `0x${value.toString(16)}`;

async function showOneWord(word: number): Promise<void> {
  const instruction = decode(word);
  console.log(`\nThe word ${hex(word)}`);
  console.log(`  decodes as  ${instruction?.encoding} ${JSON.stringify(instruction?.fields)}`);
  console.log(`  prints as   ${disassemble(word)}`);

  const cpu = await createCpu({ lazy: true });
  cpu.memory.map(
    0x1010n,
    Uint8Array.from({ length: 16 }, (_, index) => index),
  );
  cpu.set("z0", 0x1000n);
  cpu.set("x1", 0x10n);
  cpu.set("p0", 1n);
  const { outcome } = await cpu.executeAsync(word);
  console.log(`  executes    ${outcome}, leaving z0=${hex(cpu.get("z0"))}`);
}

// The data is a dictionary. Each name is padded to a quadword, so it fills one lane of a vector.
const names = ["red", "rouge", "green", "vert", "blue", "bleu", "black", "noir"];
const dictionary = new TextEncoder().encode(names.map((name) => name.padEnd(16)).join(""));
const [code, input, output] = [0x1000n, 0x8000n, 0x9000n];

const program = Uint32Array.of(
  // Make every lane active, and say that 128 bytes are about to be read.
  encode("ptrue_p_s_", { Pd: 0, size: 3, pattern: 0b11111 }),
  encode("RPRFM_R_ldst_regoff", { Rt: 0b11000, option: 0b010, S: 0, Rm: 2, Rn: 0 }),
  // Split the pairs, two at a time, into English and French.
  encode("ld2q_z_p_bi_contiguous", { Zt: 0, Pg: 0, Rn: 0, imm4: 0 }),
  encode("ld2q_z_p_br_contiguous", { Zt: 2, Pg: 0, Rn: 0, Rm: 3 }),
  // Warm the output for writing, and join the last two pairs again, 64 bytes into it.
  encode("PRFM_P_ldst_regoff", { Rt: 0b10000, option: 0b011, S: 0, Rn: 1, Rm: 31 }),
  encode("st2q_z_p_br_contiguous", { Zt: 2, Pg: 0, Rn: 1, Rm: 3 }),
  // Make a vector of offsets, and prefetch by it in halfwords and in words.
  encode("index_z_ir_", { Zd: 4, size: 3, imm5: 0, Rm: 4 }),
  encode("prfh_i_p_bz_d_64_scaled", { prfop: 0b0000, Pg: 0, Rn: 0, Zm: 4 }),
  encode("prfw_i_p_bz_d_64_scaled", { prfop: 0b1001, Pg: 0, Rn: 1, Zm: 4 }),
  // Gather the names at the offsets in its even lanes, and scatter them to the output.
  encode("ld1q_z_p_ar_d_64_unscaled", { Zt: 5, Pg: 0, Zn: 4, Rm: 0 }),
  encode("st1q_z_p_ar_d_64_unscaled", { Zt: 5, Pg: 0, Zn: 4, Rm: 1 }),
  // Streaming mode clears vectors and predicates. In it, load a pair as a column of a ZA tile.
  encode("MSR_SI_pstate", { op1: 0b011, CRm: 0b0111, op2: 0b011 }),
  encode("ptrue_p_s_", { Pd: 0, size: 3, pattern: 0b11111 }),
  encode("ld1q_za_p_rrr_", { ZAt: 0, V: 1, Rs: 0, Pg: 0, Rn: 1, Rm: 3 }),
);

/** The names in a vector's lanes, or nothing if it holds anything else. */
function namesIn(bytes: Uint8Array): string | undefined {
  const lanes = String.fromCharCode(...bytes).match(/.{16}/gs) ?? [];
  const found = lanes.map((lane) => lane.replace(/^\0+$/, "-").trim());
  const isNames = found.every((lane) => lane === "-" || names.includes(lane));
  return isNames ? found.join("|") : undefined;
}

function showRegister(cpu: Cpu, name: RegisterName): string {
  if (!name.startsWith("z")) return `${name}=${hex(cpu.get(name))}`;
  const bytes = cpu.bytes(name as VectorRegisterName).slice();
  return `${name}=${namesIn(bytes) ?? new BigUint64Array(bytes.buffer).join("|")}`;
}

/** Prints each instruction with its prefetches, its stores and the registers that it filled. */
function printTrace(cpu: Cpu): void {
  let events: string[] = [];
  cpu.hooks.prefetch = (prefetch) => {
    const range = prefetch.kind === "rangePrefetch" ? `+${prefetch.length}` : "";
    events.push(`~${hex(prefetch.address)}${range}`);
  };
  cpu.hooks.memory = ({ kind, address, bytes }) => {
    if (kind === "write") events.push(`[${hex(address)}]=${namesIn(bytes)}`);
  };
  cpu.hooks.trace = ({ address, word, changed }) => {
    for (const name of Object.keys(changed) as RegisterName[]) {
      if (name !== "pc" && changed[name] !== 0n) events.push(showRegister(cpu, name));
    }
    console.log(`  ${hex(address)}  ${disassemble(word, address)?.padEnd(46)} ${events.join(" ")}`);
    events = [];
  };
}

async function runProgram(): Promise<void> {
  const cpu = await createCpu({ vl: 256, lazy: true });
  cpu.memory.map(code, new Uint8Array(program.buffer), "rx");
  cpu.memory.map(input, dictionary, "r");
  cpu.memory.map(output, dictionary.length, "rw");
  cpu.pc = code;
  // x2 is the dictionary's length, x3 an index in quadwords and x4 a step in bytes.
  cpu.x.set([input, output, BigInt(dictionary.length), 4n, 24n]);
  printTrace(cpu);

  console.log(`\nA program on ${cpu.vl}-bit vectors, with "${names.join(" ")}" at ${hex(input)}`);
  console.log("(| separates lanes, [address] is a store and ~address a prefetch)");
  const { outcome, steps } = await cpu.runAsync({ until: code + BigInt(program.byteLength) });
  console.log(`${outcome} after ${steps} instructions`);
}

await showOneWord(0xc401a000);
await runProgram();
