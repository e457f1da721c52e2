import fc from "fast-check";
import { expect, test } from "vitest";
import { Bus } from "../../../runtime/cpu/bus.js";
import { Stop } from "../../../runtime/cpu/outcome.js";
import { PagedMemory, type Permissions } from "../../../runtime/cpu/paged-memory.js";
import { bigVector } from "../../../runtime/asl/vector.js";

/** Memory as a plain table of bytes. */
class Model {
  readonly permissions = new Map<bigint, Permissions>();
  readonly bytes = new Map<bigint, bigint>();

  map(page: bigint, permissions: Permissions | undefined) {
    if (permissions !== undefined) return void this.permissions.set(page, permissions);
    this.permissions.delete(page);
    for (const address of this.bytes.keys())
      if (address >> 12n === page) this.bytes.delete(address);
  }

  span(address: bigint, size: number, permission: string) {
    const span = Array.from({ length: size }, (_, at) => BigInt.asUintN(56, address + BigInt(at)));
    return span.every((at) => this.permissions.get(at >> 12n)?.includes(permission))
      ? span
      : undefined;
  }

  load(address: bigint, size: number) {
    const span = this.span(address, size, "r");
    return (
      span?.reduceRight((value, at) => (value << 8n) | (this.bytes.get(at) ?? 0n), 0n) ?? "fault"
    );
  }

  store(address: bigint, size: number, value: bigint) {
    const span = this.span(address, size, "w");
    span?.forEach((at, index) => this.bytes.set(at, (value >> BigInt(8 * index)) & 0xffn));
    return span ? undefined : "fault";
  }
}

function orFault(access: () => unknown) {
  try {
    return access();
  } catch (thrown) {
    if (thrown instanceof Stop) return thrown.result.outcome;
    throw thrown;
  }
}

function load(bus: Bus, address: bigint, size: number) {
  if (size > 8) return bus.loadVector(address, size, 0).big(0, 8 * size);
  return BigInt(bus[`load${(8 * size) as 8 | 16 | 32 | 64}`](address, 0));
}

function store(bus: Bus, address: bigint, size: number, value: bigint) {
  if (size > 8) bus.storeVector(address, size, bigVector(value, 8 * size), 0);
  else if (size === 8) bus.store64(address, value, 0);
  else bus[`store${(8 * size) as 8 | 16 | 32}`](address, Number(value), 0);
}

test("loads and stores through the page cache match a table of bytes", () => {
  // Page edges that share a slot of the cache, or lie at 2^32, above 2^53 or where addresses wrap.
  const edges = [0n, 0x1000n, 0x1001000n, 2n ** 32n, 2n ** 32n + 0x1000n, 2n ** 54n + 0x1000n];
  const address = fc
    .tuple(fc.constantFrom(...edges), fc.bigInt(-20n, 4n), fc.constantFrom(0n, 0n, 0x5an << 56n))
    .map(([edge, offset, tag]) => BigInt.asUintN(64, edge + offset) ^ tag);
  const action = fc.record({
    kind: fc.constantFrom("load", "load", "load", "store", "store", "store", "map"),
    address,
    size: fc.constantFrom(1, 2, 4, 8, 16, 32),
    value: fc.bigInt(0n, 2n ** 256n - 1n),
    permissions: fc.constantFrom<Permissions | undefined>("rw", "rw", "r", "", undefined),
  });
  const property = fc.property(fc.array(action, { minLength: 150 }), (actions) => {
    const memory = new PagedMemory();
    const bus = new Bus(memory);
    const model = new Model();
    const map = (at: bigint, permissions: Permissions | undefined) => {
      if (permissions === undefined) memory.unmap(at, 1);
      else memory.map(at, 1, permissions);
      model.map(BigInt.asUintN(56, at) >> 12n, permissions);
      bus.refresh();
    };
    for (const edge of edges) for (const at of [edge - 1n, edge]) map(at, "rw");
    for (const { kind, address, size, value, permissions } of actions) {
      const data = BigInt.asUintN(8 * size, value);
      if (kind === "map") {
        map(address, permissions);
      } else if (kind === "load") {
        expect(orFault(() => load(bus, address, size))).toBe(model.load(address, size));
      } else {
        expect(orFault(() => store(bus, address, size, data))).toBe(
          model.store(address, size, data),
        );
      }
    }
    expect(memory.mappedBytes).toBe(4096 * model.permissions.size);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("mapping again keeps the bytes, and unmapping loses them", () => {
  const memory = new PagedMemory();
  memory.map(0xffen, Uint8Array.of(1, 2, 3), "r");
  expect(memory.write(0xffen, Uint8Array.of(9))).toBe(false);
  memory.map(0n, 0x3000, "rw");
  expect(memory.read(0xffen, 3)).toEqual(Uint8Array.of(1, 2, 3));
  memory.unmap(0x1000n, 1);
  const coverage = [
    memory.coverage(0n, 0x1000),
    memory.coverage(0n, 0x3000),
    memory.coverage(0x1000n, 9),
  ];
  expect(coverage).toEqual(["all", "some", "none"]);
  memory.map(0x1000n, 1);
  expect(memory.read(0xffen, 3)).toEqual(Uint8Array.of(1, 2, 0));
});

test("a mapping past the limit or the address space is refused and changes nothing", () => {
  const memory = new PagedMemory({ limit: 0x2000 });
  memory.map(0n, 0x2000);
  memory.map(0x1000n, 0x1000, "r");
  expect(() => memory.map(0x1000n, 0x1001)).toThrow("passes the memory limit of 8192");
  expect(() => memory.map(-0x1000n, 0x2000)).toThrow("do not fit in the address space");
  expect(() => memory.map(0n, -1)).toThrow(RangeError);
  expect(memory.read(0n, 2 ** 50)).toBeUndefined();
  expect([memory.mappedBytes, memory.write(0x1000n, Uint8Array.of(1))]).toEqual([0x2000, false]);
});
