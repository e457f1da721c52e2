import fc from "fast-check";
import { expect, it } from "vitest";
import { PagedMemory } from "../../../runtime/index.js";

const PAGES = 6;
const page = fc.nat(PAGES - 1);

const action = fc.oneof(
  fc.tuple(fc.constant("map"), page, fc.nat(3), fc.constantFrom("r", "rw")),
  fc.tuple(fc.constant("unmap"), page, fc.nat(2)),
  { weight: 3, arbitrary: fc.tuple(fc.constant("write"), page, fc.nat(255)) },
  fc.tuple(fc.constant("snapshot")),
  fc.tuple(fc.constant("restore"), fc.nat(9)),
);

it("any snapshot brings back what a full copy holds", () => {
  const property = fc.property(fc.array(action, { maxLength: 60, size: "max" }), (actions) => {
    const memory = new PagedMemory();
    let model = new Map<number, { permissions: string; byte: number }>();
    const saved = [];
    for (const [kind, first, amount, permissions] of actions) {
      const address = BigInt(4096 * (first ?? 0));
      const span = Array.from({ length: amount }, (_, index) => first + index);
      if (kind === "map") {
        memory.map(address, 4096 * amount, permissions);
        for (const number of span)
          model.set(number, { permissions, byte: model.get(number)?.byte ?? 0 });
      } else if (kind === "unmap") {
        memory.unmap(address, 4096 * amount);
        for (const number of span) model.delete(number);
      } else if (kind === "write") {
        expect(memory.write(address, Uint8Array.of(amount))).toBe(
          model.get(first)?.permissions === "rw",
        );
        if (model.get(first)?.permissions === "rw")
          model.set(first, { permissions: "rw", byte: amount });
      } else if (kind === "snapshot") saved.push([memory.snapshot(), new Map(model)]);
      else if (saved.length > 0) {
        const [snapshot, copy] = saved[first % saved.length];
        memory.restore(snapshot);
        model = new Map(copy);
      }
      const numbers = Array.from({ length: PAGES + 3 }, (_, number) => number);
      expect(numbers.map((number) => memory.read(BigInt(4096 * number), 1)?.[0])).toEqual(
        numbers.map((number) => model.get(number)?.byte),
      );
      expect(memory.mappedBytes).toBe(4096 * model.size);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 150 });
});
