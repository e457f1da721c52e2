import { expect, test } from "vitest";
import { bundleInChunks, dependOn } from "../../support/consumer.js";
import { bundledFolder } from "../../support/packages.js";
import { scratchFolder } from "../../support/scratch.js";

test("a bundler makes a few chunks of the pages, and they all execute", async () => {
  const project = dependOn(await bundledFolder(), scratchFolder());
  const { entry, count } = await bundleInChunks(project, ["createCpu"]);
  // Five groups, and what each set of them shares.
  expect(count).toBeLessThan(48);
  const cpu = await (await import(entry)).createCpu({ lazy: true });
  cpu.x[1] = 20n;
  // add x0, x1, #1; dup z0.d, x0; add v0.2d, v0.2d, v0.2d
  for (const word of [0x91000420, 0x05e03800, 0x4ee08400])
    expect(await cpu.executeAsync(word)).toEqual({ outcome: "ok" });
  expect(cpu.get("z0")).toBe((42n << 64n) | 42n);
});
