import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { longs, Termination } from "../../../generator/host/linux/abi.js";
import { callNames } from "../../../generator/host/linux/call-names.js";
import { chargeOf, sizeOf } from "../../../generator/host/linux/memory/areas.js";
import { boot, buffer, heap, limit } from "./boot.js";

const [EBADF, ENOMEM, EFAULT, EEXIST, ENODEV, EINVAL] = [-9n, -12n, -14n, -17n, -19n, -22n];
const [ENOENT, ESRCH, ENOSYS] = [-2n, -3n, -38n];
const [readWrite, anonymous, fixed, noReplace, mayMove] = [3, 0x22, 0x10, 0x100000, 1];

describe("streams", () => {
  it("copies between memory and the standard streams", async () => {
    const { call, memory, streams } = await boot({ input: "hello" });
    expect([await call("read", 0, buffer, 100), await call("read", 0, buffer, 100)]).toEqual([
      5n,
      0n,
    ]);
    expect(await call("write", 1, buffer, 4)).toBe(4n);
    memory.write(buffer + 64n, longs([buffer + 4n, 1, 0, 0, buffer, 2]));
    expect(await call("writev", 2, buffer + 64n, 3)).toBe(3n);
    expect(streams.written).toEqual({ 1: "hell", 2: "ohe" });
  });

  it("refuses other descriptors and bad pointers", async () => {
    const { call } = await boot();
    expect([
      await call("write", 3, buffer, 1),
      await call("write", 0, buffer, 1),
      await call("read", 1, buffer, 1),
    ]).toEqual([EBADF, EBADF, EBADF]);
    expect([await call("write", 1, 0, 1), await call("write", 1, buffer, -1)]).toEqual([
      EFAULT,
      EFAULT,
    ]);
  });

  it("reaches no files, network or other processes", async () => {
    const { call, kernel } = await boot();
    for (const name of ["unlinkat", "openat", "readlinkat", "newfstatat"])
      expect(await call(name, -100, "package.json", name === "unlinkat" ? 0 : buffer, 0x1000)).toBe(
        ENOENT,
      );
    expect(await call("kill", 1, 9)).toBe(ESRCH);
    for (const name of ["socket", "clone", "execve"])
      expect(await call(name, 17, buffer)).toBe(ENOSYS);
    expect([...kernel.missing]).toEqual(["socket", "clone (a new process)", "execve"]);
    expect(await call("mmap", 0, 4096, readWrite, 2, 0)).toBe(ENODEV);
  });
});

describe("memory", () => {
  it("moves the break, within the limit", async () => {
    const { call, memory } = await boot();
    expect([await call("brk", 0), await call("brk", heap + 5000n)]).toEqual([heap, heap + 5000n]);
    expect(memory.coverage(heap, 8192)).toBe("all");
    expect(await call("brk", heap + BigInt(limit))).toBe(heap + 5000n);
    await call("brk", heap + 1n);
    expect(memory.coverage(heap + 4096n, 4096)).toBe("none");
  });

  it("maps, protects, clears and unmaps", async () => {
    const { call, memory } = await boot();
    const address = await call("mmap", 0, 5000, readWrite, anonymous, -1);
    const fillAndSee = async (...clearing: Parameters<typeof call>) => {
      expect(memory.write(address, Uint8Array.of(7))).toBe(true);
      await call(...clearing);
      return memory.read(address, 1)?.[0];
    };
    expect(await fillAndSee("madvise", address, 4096, 4)).toBe(0);
    expect(await fillAndSee("mmap", address, 1, readWrite, anonymous | fixed, -1)).toBe(0);
    expect(await fillAndSee("mprotect", address, 4096, 1)).toBe(7);
    expect(memory.write(address, Uint8Array.of(1))).toBe(false);
    expect(await call("mmap", address, 1, readWrite, anonymous | noReplace, -1)).toBe(EEXIST);
    expect([await call("munmap", address + 1n, 1), await call("munmap", address, 5000)]).toEqual([
      EINVAL,
      0n,
    ]);
    expect([
      await call("mprotect", address, 1, 1),
      await call("mmap", 0, limit, readWrite, anonymous, -1),
    ]).toEqual([ENOMEM, ENOMEM]);
  });

  it("counts what is reserved only once it can be used", async () => {
    const { call } = await boot();
    const address = await call("mmap", 0, 4 * limit, 0, anonymous, -1);
    expect(await call("mprotect", address, limit / 2, readWrite)).toBe(0n);
    expect(await call("mprotect", address, 2 * limit, readWrite)).toBe(ENOMEM);
  });

  it("grows a mapping where it is, or moves it with its contents", async () => {
    const { call, memory } = await boot();
    const first = await call("mmap", 0, 4096, readWrite, anonymous, -1);
    expect(await call("mremap", first, 4096, 8192, 0)).toBe(first);
    expect(await call("mmap", 0, 4096, readWrite, anonymous, -1)).toBe(first + 8192n);
    memory.write(first + 8191n, Uint8Array.of(9));
    expect(await call("mremap", first, 8192, 16384, 0)).toBe(ENOMEM);
    const moved = await call("mremap", first, 8192, 16384, mayMove);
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
  const name = fc.oneof(
    fc.constantFrom("brk", "munmap", "mremap", "mmap", "mprotect", "madvise"),
    fc.noBias(fc.constantFrom(...callNames.values())),
  );
  const calls = fc.array(fc.tuple(name, fc.array(argument, { minLength: 6, maxLength: 6 })), {
    maxLength: 100,
    size: "max",
  });
  const property = fc.asyncProperty(calls, async (sequence) => {
    const { call, memory, process } = await boot({ input: "input" });
    for (const [which, args] of sequence) {
      try {
        await call(which, ...args);
      } catch (error) {
        if (!(error instanceof Termination)) throw error;
      }
    }
    const areas = process.space.areas.within(0, 2 ** 48);
    expect(memory.mappedBytes).toBe(sizeOf(areas));
    expect(process.space.areas.charge).toBe(chargeOf(areas));
    expect(chargeOf(areas)).toBeLessThanOrEqual(limit);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
