import { Compiler } from "../../../generator/compile/compiler.js";
import type { Tree } from "../../../generator/emit/decode/tree.js";
import { loadSpec } from "../../../generator/read/load.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { scratchFolder } from "../../support/scratch.js";

/** Reads pages in our own format, which must have no fault of their own. */
export async function compilePages(pages: string, features?: (name: string) => boolean) {
  const diagnostics = new Diagnostics();
  const folder = scratchFolder({ "test.spec": `aslgen 1\n${pages}` });
  const spec = await loadSpec([folder], { diagnostics });
  if (diagnostics.hasErrors) throw new Error(diagnostics.all[0].message);
  const compiler = new Compiler(spec, { optimise: true, features }, diagnostics);
  return { spec, compiler, diagnostics };
}

/** Reads a tree as its emitted comments say. */
export function lookUp({ root, branches, checks }: Tree, word: number): number {
  let entry = root;
  while (entry >= 0) {
    const slot = (word >>> (entry & 31)) % 2 ** ((entry >> 5) & 15);
    entry = branches[(entry >> 9) + slot];
  }
  for (let at = ~entry; at < checks.length; at += 3) {
    if ((word & checks[at]) === checks[at + 1]) return checks[at + 2];
  }
  throw new Error("a leaf has no end");
}
