import { basename } from "node:path";
import { detectDialect } from "../asl/parse.js";
import type { Origin } from "../model/spec.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { wholeFile } from "../source/source.js";
import type { SourceFile } from "../source/source.js";
import { CodeParser } from "./code.js";
import { isCopiedFromPdf, refuseCopiedText } from "./input/foreign.js";
import type { Layer } from "./layers.js";

/** A few overrides may have been pasted with Arm's notice. A release's library is far longer. */
const shortestExtract = 100_000;

/** A library that was extracted from a release goes below the platform, as the release's own would. */
function originOf({ path, text }: SourceFile): Origin {
  const opening = text.slice(0, 8000);
  const hasNotice = /Proprietary Notice/i.test(opening) && /\bArm Limited\b/i.test(opening);
  const isExtract = hasNotice && text.length >= shortestExtract;
  return isExtract || /^shared[-_ ]pseudocode/i.test(basename(path)) ? "release" : "own";
}

/** Adds an `.asl` file, in either dialect, to a layer. */
export function readLibraryFile(
  file: SourceFile,
  layer: Layer,
  diagnostics: Diagnostics,
  notify: (message: string) => void,
): void {
  const origin = originOf(file);
  if (origin === "release") notify(`Reading ${file.path} as a release's shared pseudocode`);
  const code = new CodeParser(detectDialect(file.text) ?? "asl1", origin, diagnostics);
  if (!code.library(wholeFile(file), layer) && isCopiedFromPdf(file.text))
    refuseCopiedText(file.path);
}
