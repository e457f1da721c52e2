// Whenever the packages of a spec and its mutant differ on some case, `diff` reports the encoding,
// and does not call it the same. ASLGEN_MUTANTS=N tries N mutants of each corpus.
import { join } from "node:path";
import { expect, it } from "vitest";
import { diffSpecs } from "../../../../generator/reports/diff/diff.js";
import { load } from "../../../read/support.js";
import { describeWith } from "../../../support/needs.js";
import { releases } from "../../../support/settings.js";
import { tryMutants, type TrialOptions } from "./trial.js";

const deep = Number(process.env.ASLGEN_MUTANTS ?? 0);

async function expectNoneMissed(title: string, spec, options: TrialOptions) {
  const count = deep || options.count;
  const { missed, ...counts } = await tryMutants(spec, { ...options, count });
  if (deep) console.log(title, counts);
  expect(missed).toEqual([]);
  expect(counts.mutants).toBeGreaterThanOrEqual(count / 2);
  // The test is worth only as much as there are mutants that it has to run.
  expect(counts.passedOver).toBeGreaterThan(counts.mutants / 20);
}

const hazards = async () => (await load([join(import.meta.dirname, "hazards.spec")])).spec;

it("misses no mutant of pages that are full of hazards", async () => {
  await expectNoneMissed("hazards", await hazards(), { count: 150 });
});

it("misses no mutant of the bundled spec", async () => {
  await expectNoneMissed("bundled", (await load([])).spec, { count: 100 });
});

it("would notice a diff that is blind", async () => {
  const diff = (before) => diffSpecs(before, before);
  expect((await tryMutants(await hazards(), { count: 30, diff })).missed).not.toEqual([]);
});

// Integers, loads and stores, floating point, SIMD and SVE, with signedness, tables and aliases.
const pages = [
  "add_addsub_ext ubfm ccmp_reg rev extr ldr_imm_gen ldp_gen ld2_advsimd_mult fcsel_float abs_advsimd",
  "saddlv_advsimd smaxv_advsimd sqadd_advsimd sshll_advsimd ins_advsimd_gen mla_advsimd_elt tbl_advsimd",
  "asr_z_p_zi dup_z_i sqincd_z_zs sdiv_z_p_zz whilelt_p_p_rr ld1b_z_p_br zip1_z_zz uqsub_z_zi",
].flatMap((names) => names.split(" "));

const sample = async (date: keyof typeof releases) =>
  (await load([releases[date].path], pages)).spec;

describeWith([releases["2025-09"], releases["2025-03"]], "Arm's pages in ASL1", () => {
  it("have no mutant that is missed, against themselves or against their ASL0", async () => {
    const spec = await sample("2025-09");
    await expectNoneMissed("2025-09", spec, { count: 150 });
    const older = { ...(await sample("2025-03")), libraries: spec.libraries };
    await expectNoneMissed("2025-03 to 2025-09", spec, { count: 100, older });
  });
});

describeWith([releases["2019-12"]], "Arm's pages in ASL0", () => {
  it("have no mutant that is missed", async () => {
    await expectNoneMissed("2019-12", await sample("2019-12"), { count: 100 });
  });
});
