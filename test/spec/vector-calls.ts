// Calls an instruction of the bundled package as a function of vector registers.
import { bundledPackage } from "../support/packages.js";

const a64 = await bundledPackage();

export const cpu = await a64.createCpu({ vl: 128 });

/** The inputs go to z0, z1, …, with p0 all active and FPSR clear. The result is z0. */
export function call(line: string, ...inputs: bigint[]): bigint {
  inputs.forEach((input, number) => cpu.set(`z${number}`, input));
  cpu.set("p0", 0xffffn);
  cpu.set("fpsr", 0n);
  const { outcome } = cpu.execute(a64.assembleWord(line));
  if (outcome !== "ok") throw new Error(`${line} ended as ${outcome}`);
  return cpu.get("z0");
}

/** The first lane is lowest. */
export function vectorOf(size: number, lanes: readonly bigint[]): bigint {
  return lanes.reduceRight((high, lane) => (high << BigInt(size)) | BigInt.asUintN(size, lane), 0n);
}

export function lanesOf(size: number, vector: bigint): bigint[] {
  return Array.from({ length: 128 / size }, (_, lane) =>
    BigInt.asUintN(size, vector >> BigInt(size * lane)),
  );
}
