import { expect, test } from "vitest";
import { load } from "../../read/support.js";
import { describeWith } from "../../support/needs.js";
import { releases } from "../../support/settings.js";

// The other two releases are held to all their operands by the comparison of text.
for (const release of ["2023-03", "2025-03"] as const) {
  describeWith([releases[release]], `the operand prose of ${release}`, () => {
    test("is read for at least 99% of the operands", async () => {
      const { spec } = await load([releases[release].path]);
      const forms = spec.pages.flatMap((page) => [...page.encodings, ...page.aliases]);
      const operands = forms.flatMap(({ syntax }) => syntax.operands);
      const read = operands.filter(({ meaning }) => meaning.kind !== "unread");
      console.log(`${release}: ${read.length} of ${operands.length} operands are read`);
      expect(read.length / operands.length).toBeGreaterThanOrEqual(0.99);
    });
  });
}
