// Arm type-checks its releases, so whatever the checker finds in their pages is a false alarm.
import { expect, it } from "vitest";
import { parseBlock } from "../../generator/asl/parse.js";
import { Checker } from "../../generator/compile/check/check.js";
import { Program } from "../../generator/compile/program.js";
import { loadSpec } from "../../generator/read/load.js";
import { Diagnostics } from "../../generator/source/diagnostics.js";
import { wholeFile } from "../../generator/source/source.js";
import { describeWith } from "../support/needs.js";
import { releases } from "../support/settings.js";

for (const name of ["2025-09", "2019-12"] as const) {
  describeWith([releases[name]], `the type checker on ${name}`, () => {
    it("finds nothing in any page, and finds a fault that is planted in one", async () => {
      const diagnostics = new Diagnostics();
      const spec = await loadSpec([releases[name].path], { diagnostics });
      const findings: string[] = [];
      const program = new Program(spec.libraries, false);
      const checker = new Checker(program, [], (message, { file }) =>
        findings.push(`${file.path}: ${message}`),
      );
      for (const page of spec.pages)
        for (const encoding of page.encodings) checker.checkEncoding(page, encoding);
      expect(findings).toEqual([]);

      const page = spec.pages.find((page) => page.name === "adc")!;
      const [encoding] = page.encodings;
      const source = wholeFile({ path: "planted", text: "let wrong : boolean = d;" });
      const operation = { source, tree: parseBlock(source, "asl1", diagnostics)! };
      checker.checkEncoding({ ...page, operation }, encoding);
      expect(findings).toEqual([
        expect.stringMatching(/^planted: expected boolean, but this is integer/),
      ]);
    });
  });
}
