// Arm's releases take long to read, so the tests of the readers, the printer, convert and diff share them.
import { isDeepStrictEqual } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { printBlock, printDeclarations, printExpression } from "../../generator/asl/print.js";
import { sameTree } from "../../generator/asl/walk.js";
import { convertSpec } from "../../generator/reports/convert/convert.js";
import { diffSpecs } from "../../generator/reports/diff/diff.js";
import type { SpecDiff } from "../../generator/reports/diff/types.js";
import type { Spec } from "../../generator/model/spec.js";
import { block, declarations, expression } from "../asl/support.js";
import { load, loadFiles, meaningOf } from "./support.js";
import { describeWith } from "../support/needs.js";
import { releases, systemRegisters } from "../support/settings.js";

type ReleaseDate = keyof typeof releases;

// Counted in the XML: instruction pages, their <encoding> elements, and the named ones of aliases.
const counts = {
  "2025-09": [2120, 4331, 292],
  "2025-03": [2095, 4296, 288],
  "2023-03": [1880, 3613, 251],
  "2019-12": [1138, 2336, 206],
};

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

function expectRoundTrip({ pages, libraries }: Spec) {
  function check<Tree>(
    codes: ({ tree: Tree } | undefined)[],
    print: (tree: Tree) => string,
    parse: (text: string) => Tree,
  ) {
    const trees = new Set(codes.flatMap((code) => (code ? [code.tree] : [])));
    expect([...trees].filter((tree) => !sameTree(tree, parse(print(tree)))).map(print)).toEqual([]);
    return trees.size;
  }
  const blocks = pages.flatMap((page) => [
    page.operation,
    ...page.encodings.flatMap(({ decode }) => decode),
  ]);
  const conditions = pages.flatMap((page) => page.aliases.map((alias) => alias.preferredWhen));
  expect(check(blocks, printBlock, block)).toBeGreaterThan(1000);
  expect(check(conditions, printExpression, expression)).toBeGreaterThan(10);
  check(libraries, printDeclarations, declarations);
}

function describePair(
  before: ReleaseDate,
  after: ReleaseDate,
  claim: string,
  check: (diff: SpecDiff) => void,
) {
  const dates = [before, after];
  describeWith(
    dates.map((date) => releases[date]),
    `${before} and ${after}`,
    () => {
      const loaded = new Map<ReleaseDate, Awaited<ReturnType<typeof load>>>();
      const specOf = (date: ReleaseDate) => loaded.get(date)!.spec;
      beforeAll(async () => {
        for (const date of dates) loaded.set(date, await load([releases[date].path]));
      });
      afterAll(() => loaded.clear());

      test.each(dates)("%s reads whole", (date) => {
        const { spec, problems, notices } = loaded.get(date)!;
        expect(problems).toEqual([]);
        expect(notices).toEqual([expect.stringContaining(date)]);
        expect([
          spec.pages.filter((page) => page.operation).length,
          spec.pages.flatMap((page) => page.encodings).length,
          spec.pages.flatMap((page) => page.aliases).length,
        ]).toEqual(counts[date]);
      });

      test.each(dates)("%s prints back as ASL1", (date) => expectRoundTrip(specOf(date)));

      test.each(dates.filter((date) => ["2025-09", "2019-12"].includes(date)))(
        "%s converts to an equal model",
        (date) => expectToConvert(specOf(date)),
      );

      test(`their diff ${claim}`, () => check(diffSpecs(specOf(before), specOf(after))));
    },
  );
}

describePair(
  "2025-03",
  "2025-09",
  "has the known answers, and not the change of dialect",
  (diff) => {
    expect(diff.added).toHaveLength(39);
    const mnemonics = diff.removed.map((name) => name.split("_")[0]);
    expect(mnemonics.sort()).toEqual(["TCANCEL", "TCOMMIT", "TSTART", "TTEST"]);
    expect(diff.changed.filter(({ aspects }) => aspects.includes("fixed-bits"))).toEqual([]);

    const changedPages = new Set(
      diff.changed.map(({ encoding }) => diff.new.outlines[encoding].page),
    );
    const onlyRespelt =
      "adc abs_advsimd fadd_float asr_z_p_zi whilege_p_p_rr sqincd_z_zs saddlv_advsimd dup_z_i cpyfp mla_advsimd_elt";
    expect(onlyRespelt.split(" ").filter((page) => changedPages.has(page))).toEqual([]);
    const reallyEdited = "cas hint ldp_gen ldff1b_z_p_ai dsb";
    expect(reallyEdited.split(" ").filter((page) => !changedPages.has(page))).toEqual([]);
  },
);

describePair("2019-12", "2023-03", "finds 64 of the 66 names that go under new ones", (diff) => {
  expect([diff.renamed.length, diff.removed.length]).toEqual([64, 2]);
  expect(diff.renamed.filter(({ to }) => diff.added.includes(to))).toEqual([]);
});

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
