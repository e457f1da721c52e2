import { detectDialect } from "../asl/parse.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { wholeFile } from "../source/source.js";
import type { SourceFile } from "../source/source.js";
import { CodeParser } from "./code.js";
import { isCopiedFromPdf, refuseCopiedText } from "./input/foreign.js";
import type { Layer } from "./layers.js";

/** Adds an `.asl` file, in either dialect, to a layer. */
export function readLibraryFile(file: SourceFile, layer: Layer, diagnostics: Diagnostics): void {
  const code = new CodeParser(detectDialect(file.text) ?? "asl1", diagnostics);
  const library = code.declarations(wholeFile(file));
  if (library) layer.libraries.push({ ...library, origin: "own" });
  else if (isCopiedFromPdf(file.text)) refuseCopiedText(file.path);
}
