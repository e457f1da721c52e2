import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { longs, Termination } from "../../../generator/host/linux/abi.js";
import { createKernel } from "../../../generator/host/linux/kernel.js";
import { Cpu, PagedMemory } from "../../../runtime/cpu/cpu.js";
import { recordedStreams } from "./streams.js";

const [read, write, writev, fstatat, brk, munmap, mremap, mmap, mprotect, madvise] = [
  63, 64, 66, 79, 214, 215, 216, 222, 226, 233,
];
const [EBADF, ENOMEM, EFAULT, EEXIST, ENODEV, EINVAL, ENOSYS] = [
  -9n,
  -12n,
  -14n,
  -17n,
  -19n,
  -22n,
  -38n,
];
const [readWrite, anonymous, fixed, noReplace, mayMove] = [3, 0x22, 0x10, 0x100000, 1];
const [buffer, heap, limit] = [0x10000n, 0x20000n, 2 ** 24];

async function boot(input = "") {
  const instructionSet = {
    identify: () => undefined,
    pages: {},
    unsupported: {},
    createGlobals: () => ({}),
  };
  const cpu = await Cpu.create(instructionSet, { memory: new PagedMemory({ limit }) });
  const streams = recordedStreams(input);
  const serve = createKernel(cpu, heap, streams);
  cpu.memory.map(buffer, 4096, "rw");
  const call = (number: number, ...args: (number | bigint)[]) => {
    cpu.x.fill(0n).set(args.map((value) => BigInt(value)));
    cpu.x[8] = BigInt(number);
    serve();
    return BigInt.asIntN(64, cpu.x[0]);
  };
  return { call, memory: cpu.memory, streams };
}

describe("streams", () => {
  it("copies between memory and the standard streams", async () => {
    const { call, memory, streams } = await boot("hello");
    expect([call(read, 0, buffer, 100), call(read, 0, buffer, 100)]).toEqual([5n, 0n]);
    expect(call(write, 1, buffer, 4)).toBe(4n);
    memory.write(buffer + 64n, longs([buffer + 4n, 1, 0, 0, buffer, 2]));
    expect(call(writev, 2, buffer + 64n, 3)).toBe(3n);
    expect(streams.written).toEqual({ 1: "hell", 2: "ohe" });
  });

  it("refuses other descriptors and bad pointers", async () => {
    const { call } = await boot();
    expect([
      call(write, 3, buffer, 1),
      call(write, 0, buffer, 1),
      call(read, 1, buffer, 1),
    ]).toEqual([EBADF, EBADF, EBADF]);
    expect([call(write, 1, 0, 1), call(write, 1, buffer, -1)]).toEqual([EFAULT, EFAULT]);
  });

  it("has no calls that reach files, the network or other processes", async () => {
    const { call, memory } = await boot();
    memory.write(buffer, Buffer.from("package.json\0"));
    const [unlinkat, openat, readlinkat, kill, socket, clone, execve] = [
      35, 56, 78, 129, 198, 220, 221,
    ];
    for (const number of [unlinkat, openat, readlinkat, fstatat, kill, socket, clone, execve]) {
      expect(call(number, -100, buffer, buffer, 0x1000)).toBe(ENOSYS);
    }
    expect(call(mmap, 0, 4096, readWrite, 2, 0)).toBe(ENODEV);
  });
});

describe("memory", () => {
  it("moves the break, within the limit", async () => {
    const { call, memory } = await boot();
    expect([call(brk, 0), call(brk, heap + 5000n)]).toEqual([heap, heap + 5000n]);
    expect(memory.coverage(heap, 8192)).toBe("all");
    expect(call(brk, heap + BigInt(limit))).toBe(heap + 5000n);
    call(brk, heap + 1n);
    expect(memory.coverage(heap + 4096n, 4096)).toBe("none");
  });

  it("maps, protects, clears and unmaps", async () => {
    const { call, memory } = await boot();
    const address = call(mmap, 0, 5000, readWrite, anonymous, -1);
    const fillAndSee = (...clearing: Parameters<typeof call>) => {
      expect(memory.write(address, Uint8Array.of(7))).toBe(true);
      call(...clearing);
      return memory.read(address, 1)?.[0];
    };
    expect(fillAndSee(madvise, address, 4096, 4)).toBe(0);
    expect(fillAndSee(mmap, address, 1, readWrite, anonymous | fixed, -1)).toBe(0);
    expect(fillAndSee(mprotect, address, 4096, 1)).toBe(7);
    expect(memory.write(address, Uint8Array.of(1))).toBe(false);
    expect(call(mmap, address, 1, readWrite, anonymous | noReplace, -1)).toBe(EEXIST);
    expect([call(munmap, address + 1n, 1), call(munmap, address, 5000)]).toEqual([EINVAL, 0n]);
    expect([call(mprotect, address, 1, 1), call(mmap, 0, limit, readWrite, anonymous, -1)]).toEqual(
      [ENOMEM, ENOMEM],
    );
  });

  it("grows a mapping where it is, or moves it with its contents", async () => {
    const { call, memory } = await boot();
    const first = call(mmap, 0, 4096, readWrite, anonymous, -1);
    expect(call(mremap, first, 4096, 8192, 0)).toBe(first);
    expect(call(mmap, 0, 4096, readWrite, anonymous, -1)).toBe(first + 8192n);
    memory.write(first + 8191n, Uint8Array.of(9));
    expect(call(mremap, first, 8192, 16384, 0)).toBe(ENOMEM);
    const moved = call(mremap, first, 8192, 16384, mayMove);
    expect(memory.read(moved + 8191n, 2)).toEqual(Uint8Array.of(9, 0));
    expect(memory.coverage(first, 8192)).toBe("none");
  });
});

it("answers any sequence of calls without a JavaScript error", async () => {
  const edges = [
    0n,
    1n,
    2n,
    3n,
    0x22n,
    0x32n,
    4096n,
    buffer,
    heap,
    0x7000_0000_0000n,
    2n ** 48n,
    -4096n,
    -1n,
  ];
  const argument = fc.oneof(
    { arbitrary: fc.constantFrom(...edges), weight: 6 },
    fc.bigInt(0n, 2n ** 64n - 1n),
  );
  const number = fc.oneof(
    fc.constantFrom(brk, munmap, mremap, mmap, mprotect, madvise),
    fc.noBias(fc.nat(280)),
  );
  const calls = fc.array(fc.tuple(number, fc.array(argument, { minLength: 5, maxLength: 5 })), {
    maxLength: 100,
    size: "max",
  });
  const property = fc.asyncProperty(calls, async (sequence) => {
    const { call, memory } = await boot("input");
    for (const [which, args] of sequence) {
      try {
        call(which, ...args);
      } catch (error) {
        if (!(error instanceof Termination)) throw error;
      }
    }
    return memory.mappedBytes <= limit;
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
