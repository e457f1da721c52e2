import { expect, test } from "vitest";
import { readAslrefTests, type AslrefTest } from "../../support/aslref.js";
import { evaluate, modes, type Mode } from "../../support/eval.js";
import { describeWith } from "../../support/needs.js";
import { aslrefTests } from "../../support/settings.js";
import known from "../known-differences.json" with { type: "json" };

const PLACE = /(?:^|\n)File [^\n]*, line \d+/;

/** ASLRef wraps a long message, and what the program prints follows the full stop that ends it. */
function withoutWarnings(output: string): string {
  const start = output.lastIndexOf("ASL Warning:");
  return start < 0 ? output : output.slice(output.indexOf(".\n", start) + 2);
}

/** What the program itself printed. */
function printed({ verdict, output }: AslrefTest): string {
  const rest = withoutWarnings(output);
  if (verdict === "runs") return rest.trimEnd();
  const place = rest.search(PLACE);
  return rest.slice(0, place < 0 ? rest.indexOf("ASL Dynamic error") : place).trimEnd();
}

function agrees(each: AslrefTest, mode: Mode): boolean {
  const { verdict, output, result, reason } = evaluate(each.text, mode, { check: true });
  const endsWell = verdict === "runs" ? result === 0n : /test\.asl:\d+:\d+$/.test(reason!);
  return verdict === each.verdict && endsWell && output.trimEnd() === printed(each);
}

describeWith([aslrefTests], "ASLRef's programs", () => {
  test.each(modes.flatMap((mode) => [["runs", mode] as const, ["stops", mode] as const]))(
    "%s as under ASLRef, %s",
    async (verdict, mode) => {
      const tests = (await readAslrefTests()).filter((each) => each.verdict === verdict);
      const listed = known.eval.flatMap(({ files }) => files);
      expect(tests.length).toBeGreaterThan(50);
      expect(tests.filter((each) => !agrees(each, mode)).map(({ name }) => name)).toEqual(
        tests.map(({ name }) => name).filter((name) => listed.includes(name)),
      );
    },
  );
});
