// Tells the author of a spec what is wrong with it, or probably not what was meant.
import type { Code } from "../../model/code.js";
import type { BitPattern, Encoding, Spec } from "../../model/spec.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { Compiler } from "../compiler.js";
import { CompileError } from "../error.js";
import { Program } from "../program.js";
import { rulesOf } from "../rules.js";
import { blocksOf, Checker } from "./check.js";
import type { Report } from "./code/scope.js";
import { checkNesting } from "./mistakes/diagrams.js";
import { FeatureChecker } from "./mistakes/features.js";
import { checkLoops } from "./mistakes/loops.js";
import { RegisterChecker } from "./mistakes/registers.js";

export interface ReviewOptions {
  readonly diagnostics: Diagnostics;
  readonly compiler: Pick<Compiler, "rejections">;
  /** Whether to type-check a release's pages too. Its shared pseudocode is taken as it is. */
  readonly withReleases: boolean;
}

/** All that it finds are warnings, so a spec that can be generated still is. */
export function reviewSpec(
  spec: Spec,
  { diagnostics, compiler, withReleases }: ReviewOptions,
): void {
  // It would repeat many of the compiler's errors, and bury the rest.
  if (diagnostics.hasErrors) return;
  // The bundled files are held to the platform's signatures, which a release may spell otherwise.
  const hasRelease = spec.libraries.some(({ origin }) => origin === "release");
  const isSpared = ({ source }: Code<unknown>, origin: string): boolean =>
    hasRelease && origin === "own" && rulesOf(source, origin) === "trusted";
  const libraries = spec.libraries.filter(
    (each) => each.origin === "own" && !isSpared(each, "own"),
  );
  const pages = spec.pages.filter(({ origin }) => origin === "own");
  if (libraries.length + pages.length === 0 && !withReleases) return;
  const report: Report = (...finding) => diagnostics.warning(...finding);
  const program = new Program(spec.libraries, false);
  const checker = new Checker(program, libraries, report);
  checker.checkLibraries();
  checker.checkSpelling();
  for (const page of withReleases ? spec.pages : pages) {
    if (page.operation && isSpared(page.operation, page.origin)) continue;
    for (const encoding of page.encodings) checker.checkEncoding(page, encoding);
  }

  const refused = (encoding: Encoding): readonly BitPattern[] => {
    try {
      return [
        ...encoding.diagram.excluded,
        ...compiler.rejections(encoding).map(({ pattern }) => pattern),
      ];
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      return [encoding.diagram.fixed];
    }
  };
  const features = new FeatureChecker(program, spec.pages, report);
  const registers = new RegisterChecker(checker, refused, report);
  for (const page of pages) {
    const { name, encodings, aliases, operation, location } = page;
    if (encodings.length > 0 && !operation)
      report(`the page ${name} has no operation`, location, [
        "If it is meant to do nothing, give it the operation `pass;`.",
      ]);
    for (const form of [...encodings, ...aliases]) registers.checkSymbols(form);
    for (const encoding of encodings) {
      features.check(page, encoding);
      registers.checkEncoding(page, encoding);
    }
  }
  const blocks = pages.flatMap((page) =>
    page.encodings.flatMap((encoding) => blocksOf(page, encoding)),
  );
  for (const code of new Set([...libraries, ...blocks]))
    checkLoops(checker.environment, code, report);
  checkNesting(spec.pages, refused, report);
}
