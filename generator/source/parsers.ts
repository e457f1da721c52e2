// The parsers of our grammars. Peggy takes longer to make one than a small spec takes to check, so a
// build keeps their code, under a hash of the grammar.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInThisContext } from "node:vm";
import type Peggy from "peggy";
import { shortHash } from "./hash.js";
import { bundledPath, isBuilt, runningPath } from "./paths.js";

const aslRules = ["WholeBlock", "WholeExpression", "WholeDeclarations"];

interface Grammar {
  /** From generator/, without extension. */
  readonly files: readonly string[];
  readonly startRules?: string[];
}

const grammars = {
  asl0: { files: ["asl/grammar/common", "asl/grammar/asl0"], startRules: aslRules },
  asl1: { files: ["asl/grammar/common", "asl/grammar/asl1"], startRules: aslRules },
  corrections: { files: ["read/operands/corrections"] },
  operand: { files: ["read/operands/operand"] },
  prose: { files: ["read/operands/prose"] },
} satisfies Record<string, Grammar>;

export type GrammarName = keyof typeof grammars;

function textsOf({ files }: Grammar): Peggy.SourceText[] {
  return files.map((file) => {
    const source = `generator/${file}.peggy`;
    return { source, text: readFileSync(bundledPath(source), "utf8") };
  });
}

/** An expression whose value is the parser. */
function codeOf(grammar: Grammar): string {
  const peggy = createRequire(import.meta.url)("peggy") as typeof Peggy;
  const options = { allowedStartRules: grammar.startRules, output: "source" } as const;
  return peggy.generate(textsOf(grammar), options);
}

function keptFile(name: string, grammar: Grammar): string {
  const hash = shortHash(JSON.stringify([grammar, textsOf(grammar)]));
  return runningPath("parsers", `${name}-${hash}.js`);
}

const parsers = new Map<GrammarName, Peggy.Parser>();

export function parserFor(name: GrammarName): Peggy.Parser {
  if (!parsers.has(name)) {
    const filename = keptFile(name, grammars[name]);
    const isKept = isBuilt && existsSync(filename);
    const code = isKept ? readFileSync(filename, "utf8") : codeOf(grammars[name]);
    parsers.set(name, runInThisContext(code, { filename }) as Peggy.Parser);
  }
  return parsers.get(name)!;
}

/** Adds every parser's code to the running build. */
export function keepParsers(): void {
  rmSync(runningPath("parsers"), { recursive: true, force: true });
  mkdirSync(runningPath("parsers"));
  for (const [name, grammar] of Object.entries(grammars))
    writeFileSync(keptFile(name, grammar), codeOf(grammar));
}
