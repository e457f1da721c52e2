import fc from "fast-check";
import { expect, it } from "vitest";
import { SystemCallError } from "../../../generator/host/linux/abi.js";
import { Capabilities } from "../../../generator/host/linux/cpu/capabilities.js";
import type { Context } from "../../../generator/host/linux/cpu/context.js";
import { buildFrame, readFrame } from "../../../generator/host/linux/signals/frame.js";
import { boot } from "./boot.js";

const everything = new Capabilities({
  identify: () => "any",
  encodingNames: ["BF1CVTL_asimdmisc_V"],
  features: ["all"],
});
const top = 0x80000n;
const interruption = {
  info: { number: 11, code: 1 },
  blocked: 5n,
  stack: { start: 0x1000n, flags: 0, size: 0x2000n },
  fault: { address: 8n, syndrome: 0x92000007 },
};

/** In streaming mode with ZA on, and with contents that depend on `seed`. */
function contextOf(svl: number, seed: number): Context {
  const bytes = (length: number) => Buffer.from(Array.from({ length }, (_, at) => at * seed + 1));
  const [value, length] = [BigInt(seed), svl / 8];
  return {
    x: BigUint64Array.from({ length: 31 }, (_, n) => BigInt(n) * value),
    ...{ sp: value, pc: value + 1n, pstate: value << 28n, fpcr: value + 2n, fpsr: value + 3n },
    ...{ fpmr: value + 4n, tpidr: 0n, tpidr2: value + 5n, lengths: { vl: 256, svl } },
    ...{ streaming: true, z: bytes(32 * length), p: bytes((17 * length) / 8) },
    ...{ za: bytes(length * length), zt0: bytes(64) },
  };
}

async function stack() {
  const { process } = await boot();
  process.space.add(0x40000, Number(top), { permissions: "rw" });
  return (frame: Buffer, svl: number) => {
    const context = { ...contextOf(svl, 9), sp: top - BigInt(frame.length) };
    process.memory.write(context.sp, frame);
    return { context, saved: readFrame(process.memory, context) };
  };
}

it("lays the records out in Linux's order, with its sizes", () => {
  const frame = buildFrame(contextOf(128, 3), interruption, everything, top);
  const records = [];
  for (let at = 592; frame.readUInt32LE(at) !== 0; at += frame.readUInt32LE(at + 4))
    records.push(`${frame.readUInt32LE(at).toString(16)} ${frame.readUInt32LE(at + 4)}`);
  // FPSIMD, ESR, SVE, TPIDR2, ZA, ZT and FPMR.
  expect(records.join()).toBe(
    "46508001 528,45535201 16,53564501 576,54504902 16,54366345 272,5a544e01 80,46504d52 16",
  );
});

it.each([128, 512, 2048])("reads back all that it wrote, at %i bits", async (svl) => {
  const frame = buildFrame(contextOf(svl, 3), interruption, everything, top);
  const { context, saved } = (await stack())(frame, svl);
  expect(context).toEqual(contextOf(svl, 3));
  expect(interruption).toMatchObject(saved);
});

it("reads or refuses any mutation of the records' heads", async () => {
  const read = await stack();
  const whole = buildFrame(contextOf(512, 3), interruption, everything, top);
  // Heads are on multiples of 16, and their magic numbers are letters.
  const heads = Array.from({ length: whole.length / 16 }, (_, index) => 16 * index).filter((at) =>
    /^(PF|SE|VS|PT|6T|TZ|XE)$/.test(whole.toString("latin1", at + 2, at + 4)),
  );
  const change = fc.tuple(fc.constantFrom(...heads), fc.nat(19), fc.constantFrom(0, 1, 16, 255));
  let refused = 0;
  const property = fc.property(fc.array(change, { maxLength: 3 }), (changes) => {
    const frame = Buffer.from(whole);
    for (const [head, offset, byte] of changes) frame[head + offset] = byte;
    try {
      read(frame, 512);
    } catch (error) {
      expect(error).toBeInstanceOf(SystemCallError);
      refused++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(refused).toBeGreaterThan(50);
});
