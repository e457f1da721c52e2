import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { convertSpec } from "../../generator/convert/convert.js";
import { describeWith } from "../support/needs.js";
import { releases, systemRegisters } from "../support/settings.js";
import { load, loadFiles, meaningOf } from "./support.js";

async function expectToConvert(spec) {
  const converted = await loadFiles(Object.fromEntries(convertSpec(spec)));
  expect(converted.problems).toEqual([]);
  for (const key of ["pages", "libraries", "systemRegisters"]) {
    const again = converted.spec[key];
    expect(again).toHaveLength(spec[key].length);
    const differing = spec[key].filter(
      (item, index) => !isDeepStrictEqual(meaningOf(item), meaningOf(again[index])),
    );
    expect(differing.map((item) => item.name ?? item.tree[0].name)).toEqual([]);
  }
}

// Counted in the XML: instruction pages, their <encoding> elements, and the named ones of aliases.
const counts = [
  ["2025-09", 2120, 4331, 292],
  ["2025-03", 2095, 4296, 288],
  ["2023-03", 1880, 3613, 251],
  ["2019-12", 1138, 2336, 206],
] as const;

for (const [date, pages, encodings, aliases] of counts) {
  describeWith([releases[date]], `the ${date} release`, () => {
    test("reads whole, and converts to an equal model where it has its library", async () => {
      const { spec, problems, notices } = await load([releases[date].path]);
      expect(problems).toEqual([]);
      expect(notices).toEqual([expect.stringContaining(date)]);
      expect(spec.pages.filter((page) => page.operation)).toHaveLength(pages);
      expect(spec.pages.flatMap((page) => page.encodings)).toHaveLength(encodings);
      expect(spec.pages.flatMap((page) => page.aliases)).toHaveLength(aliases);
      if (spec.libraries.length > 0) await expectToConvert(spec);
    });
  });
}

describeWith([systemRegisters], "the SysReg release", () => {
  test("names registers as the assembler does", async () => {
    const { spec, problems } = await load([systemRegisters.path]);
    expect(problems).toEqual([]);
    // Bits 20 to 5 of `mrs x0, tpidr_el0` and `mrs x0, pmevcntr30_el0`, as LLVM assembles them.
    const named = (word) =>
      spec.systemRegisters.find(({ code }) => code === ((word >> 5) & 0xffff));
    expect(named(0xd53bd040)).toMatchObject({ name: "TPIDR_EL0", writable: true });
    expect(named(0xd53bebc0)).toMatchObject({ name: "PMEVCNTR30_EL0" });
    await expectToConvert(spec);
  });
});
