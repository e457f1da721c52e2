import { join } from "node:path";
import { Compiler } from "../../../generator/compile/compiler.js";
import { warnOfMisfits } from "../../../generator/compile/fit/warnings.js";
import { checkEncoding } from "../../../generator/emit/execute/check.js";
import { loadPackage, type ExecutablePackage } from "../../../generator/host/load-package.js";
import { generatePackage } from "../../../generator/package/generate.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { loadFiles } from "../../read/support.js";
import { scratchFolder } from "../../support/scratch.js";

const indented = (text: string, by: number) => text.trim().replace(/^/gm, " ".repeat(by));

/** A made-up release. The word of each operation is its place in the list, counting from 1. */
export function madeUpRelease(library: string, operations: readonly string[], dialect = "asl1") {
  const pages = operations.map(
    (operation, index) => `page p${index + 1}
  bits ${(index + 1).toString(2).padStart(32, "0")}
  encoding P${index + 1}: P${index + 1}
  operation
${indented(operation, 4)}
`,
  );
  const head = `aslgen 1\ndialect ${dialect}\norigin release\n`;
  return { "release.spec": `${head}library\n${indented(library, 2)}\n${pages.join("")}` };
}

/** The warnings and the causes of omissions, without making a package. */
export async function findingsOf(...layers) {
  const { spec, diagnostics } = await loadFiles(...layers);
  warnOfMisfits(spec, diagnostics);
  const compiler = new Compiler(spec, { optimise: true }, diagnostics);
  const causes = spec.pages.flatMap((page) =>
    page.encodings.flatMap(
      (each) => checkEncoding(compiler, page, each, false)?.omission.cause ?? [],
    ),
  );
  return { causes, warnings: diagnostics.all.map(({ message }) => message) };
}

export async function packageOf(files, options = {}) {
  const { spec } = await loadFiles(files);
  const [out, diagnostics] = [join(scratchFolder(), "out"), new Diagnostics()];
  const generation = await generatePackage(spec, { out, diagnostics, ...options });
  const warnings = diagnostics.all.map(({ message }) => message);
  if (!generation) throw new Error(warnings.join("\n"));
  const a64 = (await loadPackage(out)) as ExecutablePackage;
  return { a64, warnings, omissions: generation.record.omissions };
}
