import { parseDeclarations } from "../../../generator/asl/parse.js";
import { reviewSpec } from "../../../generator/compile/check/review.js";
import { Compiler } from "../../../generator/compile/compiler.js";
import { withFloatingPoint } from "../../../generator/compile/fit/floating-point.js";
import type { Spec } from "../../../generator/model/spec.js";
import { loadSpec } from "../../../generator/read/load.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { positionOf } from "../../../generator/source/format.js";
import { wholeFile } from "../../../generator/source/source.js";

/** Shared, since the platform is parsed once for each. */
const diagnostics = new Diagnostics();
let files = 0;

function findings() {
  return diagnostics.all.splice(0).map(({ message, location }) => ({
    message,
    path: location?.file.path,
    line: location && positionOf(location).line,
  }));
}

function review(spec: Spec) {
  const compiler = {
    rejections: (...args: Parameters<Compiler["rejections"]>) =>
      (made ??= new Compiler(spec, { optimise: true }, diagnostics)).rejections(...args),
  };
  let made: Compiler | undefined;
  reviewSpec(spec, { diagnostics, compiler, withReleases: true });
}

/** What is found in a library. The file's ending decides how strictly it is read. */
export function findingsIn(text: string, ending = ".asl", dialect: "asl0" | "asl1" = "asl1") {
  const source = wholeFile({ path: `${files++}${ending}`, text });
  const tree = parseDeclarations(source, dialect, diagnostics);
  if (tree)
    review({
      pages: [],
      libraries: [{ source, tree, origin: "own" }],
      systemRegisters: [],
      inputs: [],
    });
  return findings().map(({ message }) => message);
}

export async function findingsInSpec(...paths: string[]) {
  review(withFloatingPoint(await loadSpec(paths, { diagnostics })));
  return findings();
}

/** Statements in a function, after any declarations that stand before `|`. */
export function program(text: string): string {
  const [declarations, statements] = text.includes(" | ") ? text.split(" | ") : ["", text];
  return `${declarations}\nfunc Test{N}(v : bits(N), i : integer, b : boolean) begin ${statements} end;`;
}
