// Arm's releases, which take long to read, so the tests of the ASL printer share them here.
import { expect, it } from "vitest";
import { printBlock, printDeclarations, printExpression } from "../../generator/asl/print.js";
import { sameTree } from "../../generator/asl/walk.js";
import { diffSpecs } from "../../generator/diff/diff.js";
import type { Spec } from "../../generator/model/spec.js";
import { block, declarations, expression } from "../asl/support.js";
import { describeWith } from "../support/needs.js";
import { releases } from "../support/settings.js";
import { specAt } from "./support.js";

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

async function diffReleases(...dates: (keyof typeof releases)[]) {
  const [before, after] = [
    await specAt(releases[dates[0]].path),
    await specAt(releases[dates[1]].path),
  ];
  [before, after].forEach(expectRoundTrip);
  return diffSpecs(before, after);
}

describeWith(Object.values(releases), "Arm's releases print back as ASL1, and their diff", () => {
  it("from 2025-03 to 2025-09 has the known answers, and not the change of dialect", async () => {
    const diff = await diffReleases("2025-03", "2025-09");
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
  });

  it("from 2019-12 to 2023-03 finds 64 of the 66 names that go under new ones", async () => {
    const diff = await diffReleases("2019-12", "2023-03");
    expect([diff.renamed.length, diff.removed.length]).toEqual([64, 2]);
    expect(diff.renamed.filter(({ to }) => diff.added.includes(to))).toEqual([]);
  });
});
