import { join } from "node:path";
import { expect, it } from "vitest";
import { writeConverted } from "../../../generator/reports/convert/write.js";
import { diffSpecs, isEmpty } from "../../../generator/reports/diff/diff.js";
import { generatePackage } from "../../../generator/package/generate.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { load } from "../../read/support.js";
import { describeWith } from "../../support/needs.js";
import { scratchFolder } from "../../support/scratch.js";
import { releases } from "../../support/settings.js";
import { projectAt, typeErrors } from "../../support/typescript.js";

// Aliases, system registers, memory, floating point, tables of operands and scalable vectors.
const pages = "orr_log_imm ubfm mrs ldp_gen fcvtzs_float_int tbl_advsimd ld1b_z_p_br".split(" ");

for (const date of ["2025-09", "2019-12"] as const) {
  describeWith([releases[date]], `converted pages of ${date}`, () => {
    it("diff as empty against the XML, and generate the same strictly typed code", async () => {
      const { spec } = await load([releases[date].path], pages);
      // Generated files name their input, so the folder takes the release's name.
      const folder = join(scratchFolder(), spec.inputs[0].name);
      writeConverted(spec, folder);
      const { spec: converted, problems } = await load([folder]);
      expect(problems).toEqual([]);
      expect(isEmpty(diffSpecs(spec, converted, { descriptions: true }))).toBe(true);

      const options = { out: scratchFolder(), diagnostics: new Diagnostics() };
      const first = await generatePackage(spec, options);
      expect(first?.record.omissions).toEqual([]);
      expect(typeErrors(projectAt(join(options.out, "tsconfig.json")))).toEqual([]);
      const second = await generatePackage(converted, { ...options, check: true });
      expect(second?.files).toMatchObject({ added: [], changed: ["aslgen.json"], removed: [] });
    });
  });
}
