import { beforeAll, expect, test } from "vitest";
import { loadPackage } from "../../../generator/host/load-package.js";
import { generatePackage } from "../../../generator/package/generate.js";
import { loadSpec } from "../../../generator/read/load.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { scratchFolder } from "../../support/scratch.js";
import { execute } from "./execute.js";
import { describeEachSource, specsOf, tenPages } from "./sources.js";
import { words } from "./words.js";

const kinds = {
  scalarPrefetch: /^r?prfm/,
  gatherPrefetch: /^prf[hw]/,
  gatherOrScatter: /^(ld|st)1q \{ z/,
  structures: /^(ld|st)2q/,
  tile: /^ld1q \{za/,
};

// Outcomes outside streaming mode and, where there is SME, in it. No set has FEAT_SME_FA64.
const outcomes = {
  "SVE,SVE2p1": {
    scalarPrefetch: ["ok"],
    gatherPrefetch: ["ok"],
    gatherOrScatter: ["ok"],
    structures: ["ok"],
    tile: ["undefined"],
  },
  "SVE,SME": {
    scalarPrefetch: ["ok", "ok"],
    gatherPrefetch: ["ok", "trap"],
    gatherOrScatter: ["undefined", "undefined"],
    structures: ["undefined", "undefined"],
    tile: ["trap", "ok"],
  },
  "SME,SME2p1": {
    scalarPrefetch: ["ok", "ok"],
    gatherPrefetch: ["undefined", "undefined"],
    gatherOrScatter: ["undefined", "undefined"],
    structures: ["trap", "ok"],
    tile: ["trap", "ok"],
  },
};

describeEachSource("feature gates", (source) => {
  const diagnostics = new Diagnostics();
  let spec;
  // Reading a release takes longer than generating ten pages, so the three packages share it.
  beforeAll(
    async () => void (spec = await loadSpec(specsOf(source), { diagnostics, only: tenPages })),
  );

  test.each(Object.keys(outcomes))("with %s alone", async (features) => {
    const out = scratchFolder();
    await generatePackage(spec, {
      out,
      diagnostics,
      only: tenPages,
      features: features.split(","),
    });
    const a64 = await loadPackage(out);

    for (const [text, word] of Object.entries(words)) {
      const expected =
        outcomes[features][Object.keys(kinds).find((kind) => kinds[kind].test(text))];
      expect(a64.disassemble(word)).toBe(expected[0] === "undefined" ? undefined : text);
      for (const [mode, outcome] of expected.entries()) {
        const { result } = await execute(a64, text, { streaming: mode === 1 });
        expect(result.outcome, text).toBe(outcome);
      }
    }

    // Without FEAT_RPRFM it does nothing, but the page of 2023-03 does not yet ask for the feature.
    const { prefetches } = await execute(a64, "rprfm pldkeep, x1, [x0]", {});
    expect(prefetches).toHaveLength(source === "2023-03" ? 1 : 0);
  });
});
