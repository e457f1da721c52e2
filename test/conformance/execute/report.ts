import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { GeneratedPackage } from "../../../generator/host/load-package.js";
import { cacheFolder } from "../../support/cache.js";
import { describeDifference, stepLine, type Difference } from "./differences.js";

/** One description for each encoding that differs. The cases are saved for `aslgen step`. */
export function report(
  name: string,
  { disassemble }: Pick<GeneratedPackage, "disassemble">,
  differences: readonly Difference[],
): string[] {
  const shown = [...new Map(differences.map((each) => [each.case.encoding, each])).values()];
  if (shown.length === 0) return [];
  const path = join(cacheFolder, `differences-${name}.jsonl`);
  writeFileSync(path, shown.map((each) => `${stepLine(each.case)}\n`).join(""));
  return [
    ...shown.map((each) => describeDifference(each, disassemble(each.case.word))),
    `to replay them: aslgen step --package DIR < ${path}`,
  ];
}
