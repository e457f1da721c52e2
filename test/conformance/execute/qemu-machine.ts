import { spawnSync } from "node:child_process";
import { buildProgram } from "../../support/programs.js";
import { qemu } from "../../support/settings.js";
import {
  codePage,
  dataAddress,
  wordAddress,
  type Case,
  type Machine,
  type Result,
} from "./machine.js";
import { decodeResults, encodeCase } from "./wire.js";

/** SVC and HLT would reach the host, as system calls and semihosting. */
export function canRunUnderQemu(word: number): boolean {
  const masked = (word & 0xffe0001f) >>> 0;
  return masked !== 0xd4000001 && masked !== 0xd4400000;
}

export function qemuMachine(processor = "max"): Machine {
  const guest = buildProgram(
    ["conformance/execute/guest.c", "conformance/execute/enter.S"],
    [
      ...["-O2", "-nostdlib", "-ffreestanding", "-mgeneral-regs-only"],
      // Far from where edge values and relative branches point.
      "-Wl,-Ttext-segment=0x6543210000",
      "-DSPRINGBOARD_ADDRESS=0x21abc000",
      `-DWORD_ADDRESS=${wordAddress}`,
      `-DDATA_ADDRESS=${dataAddress}`,
    ],
  );
  return async (cases) => {
    if (!cases.every(({ word }) => canRunUnderQemu(word)))
      throw new Error("SVC and HLT must not run");
    const results: Result[] = [];
    while (results.length < cases.length)
      results.push(...runUntilCrash(["-cpu", processor, guest], cases.slice(results.length)));
    return results;
  };
}

function runUntilCrash(args: readonly string[], cases: readonly Case[]): Result[] {
  const { stdout, stderr, status, signal } = spawnSync(qemu.path, args, {
    input: Buffer.concat([codePage, ...cases.flatMap(encodeCase)]),
    maxBuffer: Infinity,
    timeout: 300_000,
  });
  const results = [...decodeResults(stdout)];
  if (results.length === cases.length) return results;
  if (signal !== "SIGABRT" && signal !== "SIGSEGV") {
    throw new Error(`QEMU ended with ${signal ?? status} after ${results.length} cases: ${stderr}`);
  }
  return [...results, { outcome: "crash", reason: stderr.toString().trim().split("\n")[0] }];
}
