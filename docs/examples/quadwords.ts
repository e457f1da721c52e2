// Assembles, decodes, prints and executes one word. Then it assembles a program, and traces it.
import { assemble, assembleWord, createCpu, decode, disassemble } from "aslgen/a64";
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

const source = `
        // Make every lane active, and say that 128 bytes are about to be read.
        ptrue   p0.d
        rprfm   pldkeep, x2, [x0]
        // Split the pairs, two at a time, into English and French.
        ld2q    {z0.q, z1.q}, p0/z, [x0]
        ld2q    {z2.q, z3.q}, p0/z, [x0, x3, lsl #4]
        // Warm the output for writing, and join the last two pairs again, 64 bytes into it.
        prfm    pstl1keep, [x1, xzr]
        st2q    {z2.q, z3.q}, p0, [x1, x3, lsl #4]
        // Make a vector of offsets, and prefetch by it in halfwords and in words.
        index   z4.d, #0, x4
        prfh    pldl1keep, p0, [x0, z4.d, lsl #1]
        prfw    pstl1strm, p0, [x1, z4.d, lsl #2]
        // Gather the names at the offsets in its even lanes, and scatter them to the output.
        ld1q    {z5.q}, p0/z, [z4.d, x0]
        st1q    {z5.q}, p0, [z4.d, x1]
        // Streaming mode clears vectors and predicates. In it, load a pair as a column of a ZA tile.
        smstart
        ptrue   p0.d
        ld1q    {za0v.q[w12, 0]}, p0/z, [x1, x3, lsl #4]
end:`;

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
  const { bytes, labels } = assemble(source, code);
  const cpu = await createCpu({ vl: 256, lazy: true });
  cpu.memory.map(code, bytes, "rx");
  cpu.memory.map(input, dictionary, "r");
  cpu.memory.map(output, dictionary.length, "rw");
  cpu.pc = code;
  // x2 is the dictionary's length, x3 an index in quadwords and x4 a step in bytes.
  cpu.x.set([input, output, BigInt(dictionary.length), 4n, 24n]);
  printTrace(cpu);

  console.log(`\nA program on ${cpu.vl}-bit vectors, with "${names.join(" ")}" at ${hex(input)}`);
  console.log("(| separates lanes, [address] is a store and ~address a prefetch)");
  const { outcome, steps } = await cpu.runAsync({ until: labels.end });
  console.log(`${outcome} after ${steps} instructions`);
}

await showOneWord(assembleWord("ld1q {z0.q}, p0/z, [z0.d, x1]"));
await runProgram();
