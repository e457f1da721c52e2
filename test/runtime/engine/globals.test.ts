import { expect, it } from "vitest";
import { generate, load } from "../../../generator/api/index.js";
import { loadPackage, type ExecutablePackage } from "../../../generator/host/load-package.js";
import { compiledSteps } from "../../conformance/engine/compare.js";
import { scratchFolder } from "../../support/scratch.js";

const spec = `aslgen 1

library
  var Narrow : bits(64);
  var Wide : bits(96);

page narrow: NARROW
  bits 00000000111000000000000000000000
  encoding NARROW: NARROW
  operation
    Narrow = X{64}(0);

page wide: WIDE
  bits 00000000111000000000000000000001
  encoding WIDE: WIDE
  operation
    Wide = X{32}(1) :: X{64}(0);

page show: SHOW
  bits 00000000111000000000000000000010
  encoding SHOW: SHOW
  operation
    X{64}(2) = Narrow;
    X{64}(3) = Wide[63:0];
    X{32}(4) = Wide[95:64];
`;

it("keeps every bit of a spec's globals in compiled code", async () => {
  const out = scratchFolder();
  await generate(await load(scratchFolder({ "pages.spec": spec })), { out });
  const { createCpu } = (await loadPackage(out)) as ExecutablePackage;
  const cpu = await createCpu({ compile: "eager" });
  cpu.memory.map(0n, new Uint8Array(Uint32Array.of(0xe00000, 0xe00001, 0xe00002).buffer));
  cpu.x.set([0xf000_0000_0000_0001n, 0xabcdn]);
  expect(cpu.run({ until: 12 }).steps).toBe(3);
  expect([...cpu.x.subarray(2, 5)]).toEqual([cpu.x[0], cpu.x[0], 0xabcdn]);
  expect(compiledSteps(cpu)).toBeGreaterThan(0);
});
