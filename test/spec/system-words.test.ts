// Samples would miss most rows of the tables that name system operations, so every code is tried.
import { expect, test } from "vitest";
import { describeWith } from "../support/needs.js";
import { bundledPackage, releasePackage } from "../support/packages.js";
import { releases } from "../support/settings.js";
import { aspects, differencesIn } from "./agreement.js";

/** Hints, barriers and PSTATE; SYS; SYSL; SYSP. Each is followed by op1, CRn, CRm, op2 and Rt. */
const groups = [0xd5000000, 0xd5080000, 0xd5280000, 0xd5480000];

describeWith([releases["2025-09"]], "the bundled spec's system operations beside 2025-09", () => {
  test("agree on every code, with a register and without", async () => {
    const [bundled, release] = [await bundledPackage(), await releasePackage("2025-09")];
    const words = groups.flatMap((group) =>
      Array.from({ length: 1 << 15 }, (_, n) => group + ((n >> 1) << 5) + (n & 1 ? 31 : 2)),
    );
    expect(differencesIn(aspects.verdict, release, bundled, words)).toEqual([]);
    expect(differencesIn(aspects.text, release, bundled, words)).toEqual([]);

    const named = words.filter((word) => !/^sys/.test(release.disassemble(word) ?? "sys"));
    expect(named.length).toBeGreaterThan(700);
    const assembled = (a64, word) => a64.assembleWord(release.disassemble(word));
    const inspected = (a64, word) => a64.inspect(word);
    for (const aspect of [aspects.decode, aspects.effects, assembled, inspected])
      expect(differencesIn(aspect, release, bundled, named)).toEqual([]);
  });
});
