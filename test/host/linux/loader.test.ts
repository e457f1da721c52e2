import fc from "fast-check";
import { expect, it } from "vitest";
import { bytesSource } from "../../../generator/host/binary/byte-source.js";
import { readElf } from "../../../generator/host/elf/elf.js";
import { loadImage, requireProgram } from "../../../generator/host/linux/loader.js";
import { createStack } from "../../../generator/host/linux/stack.js";
import { InputError } from "../../../generator/source/diagnostics.js";
import { PagedMemory } from "../../../runtime/cpu/cpu.js";
import { buildElf, codeAddress, imageBase } from "../elf/build.js";
import { boot } from "./boot.js";

const nop = 0xd503201f;

function load(...patches: [offset: number, byte: number][]) {
  const file = buildElf([nop]);
  for (const [offset, byte] of patches) file[offset] = byte;
  const elf = readElf(bytesSource("a.out", file));
  const memory = new PagedMemory();
  requireProgram(elf);
  return { memory, image: loadImage(elf, memory) };
}

it("maps segments with their permissions", () => {
  const { memory, image } = load();
  expect(image).toEqual({
    bias: 0n,
    entry: codeAddress,
    segmentsAddress: imageBase + 64n,
    segmentCount: 1,
    segments: [expect.objectContaining({ address: 0x400000n, offset: 0, fileSize: 260 })],
    end: imageBase + 4096n,
    hasExecutableStack: false,
  });
  expect(memory.fetch(codeAddress)).toBe(nop);
  expect(memory.write(codeAddress, Uint8Array.of(0))).toBe(false);
});

it("lays out arguments, the environment and the auxiliary vector", async () => {
  const { image } = load();
  // CRC32B and CRC32CB, which are bit 7 of AT_HWCAP.
  const { process, memory } = await boot({ words: [0x1ac04000, 0x1ac05000] });
  const sp = createStack(process, { image, args: ["a.out", "é"], environment: ["A=b"] });
  const [argc, , second, endOfArguments, variable, endOfEnvironment, ...auxiliary] =
    new BigUint64Array(memory.read(sp, 8 * 48)!.buffer);
  const valueOf = (type: bigint) =>
    auxiliary.find((_, index) => index % 2 === 1 && auxiliary[index - 1] === type);
  expect([sp % 16n, argc, endOfArguments, endOfEnvironment]).toEqual([0n, 2n, 0n, 0n]);
  expect(memory.read(second, 3)).toEqual(Uint8Array.of(0xc3, 0xa9, 0));
  expect([6n, 9n, 16n, 0n].map(valueOf)).toEqual([4096n, codeAddress, 128n, 0n]);
  expect(process.memory.readString(variable, 100)).toBe("A=b");
});

it.each([
  [[16, 1], "is an object file"],
  [[108, 1], "needs more memory than the limit of 4096 MiB"],
  [[87, 0xff], "is outside a program's addresses"],
] as [[number, number], string][])("refuses what it cannot run: %j", (patch, message) => {
  expect(() => load(patch)).toThrow(message);
});

it("loads or refuses any mutation of the headers", () => {
  const patches = fc.array(fc.tuple(fc.noBias(fc.nat(119)), fc.nat(255)), { maxLength: 4 });
  const property = fc.property(patches, (changes) => {
    try {
      return load(...changes).memory.mappedBytes > 0;
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
