// What QEMU 11 did on encodings that QEMU 7.2 lacks, for the TypeScript and for WebAssembly.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import type { Cpu } from "../../../runtime/index.js";
import { describeWith } from "../../support/needs.js";
import { bundledPackage, releasePackage } from "../../support/packages.js";
import { qemuSteps, releases } from "../../support/settings.js";
import known from "../known-differences.json" with { type: "json" };
import { compiledSteps } from "./compare.js";

const codeAddress = 0x4000_0000n;

/** Whether the CPU changes what the record says, and nothing else that the case names. */
async function agrees(cpu: Cpu, { case: given, changed }): Promise<boolean> {
  cpu.reset();
  for (const { address, length } of cpu.memory.regions()) cpu.memory.unmap(address, length);
  for (const [name, value] of Object.entries<string>(given.registers)) cpu.set(name, BigInt(value));
  for (const [address, hex] of Object.entries<string>(given.memory))
    cpu.memory.map(BigInt(address), Buffer.from(hex, "hex"), "rw");
  cpu.memory.map(
    codeAddress,
    new Uint8Array(Uint32Array.of(parseInt(given.word, 16)).buffer),
    "rx",
  );
  cpu.pc = codeAddress;
  const { outcome } = await cpu.runAsync({ maxSteps: 1 });
  return (
    outcome === "ok" &&
    Object.entries<string>({ ...given.registers, ...changed.registers }).every(
      ([name, value]) => cpu.get(name) === BigInt(value),
    ) &&
    Object.entries<string>({ ...given.memory, ...changed.memory }).every(
      ([address, hex]) =>
        Buffer.from(cpu.memory.read(BigInt(address), hex.length / 2)!).toString("hex") === hex,
    )
  );
}

async function expectToAgree(name: string, a64: ExecutablePackage, compile: false | "eager") {
  const names = new Set(a64.encodingNames);
  const lines = gunzipSync(readFileSync(qemuSteps.path)).toString().trim().split("\n");
  const records = lines.map((line) => JSON.parse(line)).filter((each) => names.has(each.encoding));
  const cpus = new Map<string, Cpu>();
  const differing: string[] = [];
  for (const record of records) {
    const { vl, streaming } = record.case;
    const key = `${vl} ${streaming}`;
    if (!cpus.has(key)) cpus.set(key, await a64.createCpu({ vl, streaming, compile, lazy: true }));
    if (!(await agrees(cpus.get(key)!, record)))
      differing.push(`${record.encoding} ${record.case.word}`);
  }
  const compiled = [...cpus.values()].reduce((sum, cpu) => sum + compiledSteps(cpu), 0);
  console.log(
    `${name}, compile: ${compile}: ${differing.length} of ${records.length} cases differ; ${compiled} ran as WebAssembly`,
  );
  const listed = known.qemu11.flatMap(({ cases }) => cases);
  expect(differing.sort()).toEqual(listed.filter((each) => names.has(each.split(" ")[0])).sort());
  expect(compiled > records.length / 3).toBe(compile === "eager");
  return records.length / lines.length;
}

describeWith([releases["2025-09"], qemuSteps], "QEMU 11's steps", () => {
  it.each([false, "eager"] as const)(
    "agree with compile: %s, but for the known differences",
    async (compile) => {
      expect(await expectToAgree("2025-09", await releasePackage("2025-09"), compile)).toBe(1);
      expect(await expectToAgree("bundled", await bundledPackage(), compile)).toBeGreaterThan(0.1);
    },
  );
});
