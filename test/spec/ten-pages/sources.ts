// The ten pages, from each of the three specs that have them.
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import { bundledPath } from "../../../generator/source/paths.js";
import { describeWith } from "../../support/needs.js";
import { bundledPackage, generatedPackage } from "../../support/packages.js";
import { releases } from "../../support/settings.js";

export const tenPages = [
  ...["prfm_reg", "rprfm_reg", "prfw_i_p_bz", "prfh_i_p_bz", "ld1q_z_p_ar", "st1q_z_p_ar"],
  ...["ld1q_za_p_rrr", "ld2q_z_p_br", "ld2q_z_p_bi", "st2q_z_p_br"],
];

const sources = {
  bundled: { needs: [], specs: () => [] },
  "2025-09": { needs: [releases["2025-09"]], specs: () => [releases["2025-09"].path] },
  "2023-03": {
    needs: [releases["2023-03"]],
    specs: () => [releases["2023-03"].path, bundledPath("spec", "library")],
  },
};

export type Source = keyof typeof sources;

export function specsOf(source: Source): string[] {
  return sources[source].specs();
}

export function packageOf(source: Source): Promise<ExecutablePackage> {
  if (source === "bundled") return bundledPackage();
  return generatedPackage(`ten-${source}`, [...specsOf(source), "--only", tenPages.join()]);
}

export function describeEachSource(name: string, suite: (source: Source) => void): void {
  for (const source of Object.keys(sources) as Source[]) {
    describeWith(sources[source].needs, `${name}, from the ${source} spec`, () => suite(source));
  }
}
