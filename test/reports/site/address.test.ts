import fc from "fast-check";
import { expect, it } from "vitest";
import {
  hashOf,
  parseAddress,
  vectorLength,
} from "../../../generator/reports/site/browser/address.js";

it.each([
  ["", {}],
  ["#a4a1801f", { text: "a4a1801f" }],
  ["#add%20x0,%20x1,%20#8", { text: "add x0, x1, #8" }],
  ["#ldr+x0,+=5&define=X", { text: "ldr x0, =5", define: "X" }],
  ["#view=workbench&steps=3&other=1", { view: "workbench", steps: "3" }],
  ["#100%", { text: "100%" }],
])("reads %s", (hash, address) => {
  expect(parseAddress(hash)).toEqual(address);
});

it("keeps any text and program through a URL", () => {
  const text = fc.oneof(
    fc.string({ unit: "binary", minLength: 1 }),
    fc.string({ minLength: 1 }),
    fc.constant("view=workbench"),
  );
  const addresses = fc.record({ text, program: fc.string() }, { requiredKeys: [] });
  fc.assert(
    fc.property(addresses, (address) => {
      expect(parseAddress(new URL(hashOf(address), "file:///index.html").hash)).toEqual(address);
    }),
    { seed: 1 },
  );
});

it("takes only a vector length that a processor has", () => {
  const lengths = ["384", "100", "4096", "-128", "x"].map((vl) => vectorLength({ vl }, 256));
  expect(lengths).toEqual([384, 256, 256, 256, 256]);
});
