import { readdirSync, readFileSync } from "node:fs";
import { parseExpression } from "../../asl/parse.js";
import { formsOf } from "../../model/forms.js";
import type { Alias, Encoding, Page } from "../../model/spec.js";
import type { Operand } from "../../model/syntax.js";
import { bundledPath } from "../../source/paths.js";
import { Diagnostics } from "../../source/diagnostics.js";
import { formatLocation } from "../../source/format.js";
import { derivedSnippet, partOf } from "../../source/snippet.js";
import { wholeFile, type Location, type Snippet, type SourceFile } from "../../source/source.js";
import { grammar } from "./grammar.js";
import { buildSyntax, parseOperand } from "./parse.js";
import type { Span } from "./parse.js";

type WrittenChange =
  | { readonly kind: "operand"; readonly source: Span }
  | { readonly kind: "base"; readonly symbol: string; readonly form: "decimal" | "hex" }
  | { readonly kind: "replace"; readonly from: string; readonly to: string }
  | { readonly kind: "prefer"; readonly source: Span };

interface WrittenEntry {
  readonly names: readonly string[];
  readonly at: number;
  readonly changes: readonly WrittenChange[];
}

/** What one entry of an `.operands` file changes, in the forms that it names. */
interface Correction {
  readonly names: RegExp;
  readonly location: Location;
  readonly operands: readonly Operand[];
  readonly bases: ReadonlyMap<string, "decimal" | "hex">;
  readonly replacements: readonly { readonly from: string; readonly to: string }[];
  readonly preferredWhen?: Alias["preferredWhen"];
}

const parseEntries = grammar<readonly WrittenEntry[]>("corrections");

function readCorrections(file: SourceFile, diagnostics: Diagnostics): Correction[] {
  const parsed = parseEntries(file.text);
  if (!parsed.ok) {
    diagnostics.error(parsed.message, { file, offset: parsed.at });
    return [];
  }
  const snippet = ({ text, at }: Span): Snippet => partOf(wholeFile(file), at, at + text.length);
  return parsed.result.map(({ names, at, changes }) => {
    const preference = changes.find((change) => change.kind === "prefer");
    const source = preference && snippet(preference.source);
    const tree = source && parseExpression(source, "asl1", diagnostics);
    return {
      names: new RegExp(`^(${names.join("|").replace(/\*+/g, ".*")})$`, "i"),
      location: { file, offset: at },
      operands: changes
        .filter((change) => change.kind === "operand")
        .flatMap((change) => parseOperand(snippet(change.source), diagnostics) ?? []),
      bases: new Map(
        changes.flatMap((change) => (change.kind === "base" ? [[change.symbol, change.form]] : [])),
      ),
      replacements: changes.filter((change) => change.kind === "replace"),
      preferredWhen: source && tree && { source, tree },
    };
  });
}

function bundledFiles(): SourceFile[] {
  return readdirSync(bundledPath("spec/operands"))
    .filter((name) => name.endsWith(".operands"))
    .sort()
    .map((name) => bundledPath("spec/operands", name))
    .map((path) => ({ path, text: readFileSync(path, "utf8") }));
}

function correct<Form extends Encoding | Alias>(
  form: Form,
  correction: Correction,
  diagnostics: Diagnostics,
): Form {
  const text = correction.replacements.reduce(
    (template, { from, to }) => template.split(from).join(to),
    form.syntax.template,
  );
  const operands = [...form.syntax.operands, ...correction.operands].map((operand): Operand => {
    const base = correction.bases.get(operand.symbol);
    if (!base || operand.meaning.kind !== "value") return operand;
    return { ...operand, meaning: { ...operand.meaning, form: base } };
  });
  const template = derivedSnippet(text, correction.location);
  const syntax = buildSyntax(template, operands, diagnostics) ?? form.syntax;
  const { preferredWhen } = correction;
  return "of" in form && preferredWhen ? { ...form, syntax, preferredWhen } : { ...form, syntax };
}

/** aslgen's own corrections were written for other releases, which may name the operands otherwise. */
function correctIfItFits<Form extends Encoding | Alias>(
  form: Form,
  correction: Correction,
  diagnostics: Diagnostics,
): Form {
  const found = new Diagnostics();
  const corrected = correct(form, correction, found);
  if (!found.hasErrors) return corrected;
  diagnostics.warning(
    `aslgen's correction to the text of ${form.name} does not fit: ${found.all[0].message}`,
    form.location,
    [
      `it is printed as the page has it; the correction is at ${formatLocation(correction.location)}`,
    ],
  );
  return form;
}

function reportUnread(page: Page, diagnostics: Diagnostics): void {
  for (const { syntax, location } of formsOf(page)) {
    for (const { symbol, meaning } of syntax.operands) {
      if (meaning.kind !== "unread") continue;
      diagnostics.warning(
        `page ${page.name}: cannot read operand <${symbol}>: ${meaning.cause}`,
        meaning.location ?? location,
        [`it has no text until a .operands file defines <${symbol}> "for ${page.name}"`],
      );
    }
  }
}

/**
 * Applies aslgen's own corrections to pages read from XML and the user's to all pages, then warns of
 * each operand that is still unread.
 */
export function correctSyntax(
  pages: readonly Page[],
  userFiles: readonly SourceFile[],
  diagnostics: Diagnostics,
): Page[] {
  const read = (files: readonly SourceFile[]): Correction[] =>
    files.flatMap((file) => readCorrections(file, diagnostics));
  const bundled = pages.some(({ isFromXml }) => isFromXml) ? read(bundledFiles()) : [];
  const own = read(userFiles);
  const used = new Set<Correction>();

  const corrected = pages.map((page) => {
    const corrections = page.isFromXml ? [...bundled, ...own] : own;
    const ofPage = new Set(corrections.filter(({ names }) => names.test(page.name)));
    function correctAll<Form extends Encoding | Alias>(form: Form): Form {
      let result = form;
      for (const correction of corrections) {
        if (!ofPage.has(correction) && !correction.names.test(form.name)) continue;
        used.add(correction);
        result = own.includes(correction)
          ? correct(result, correction, diagnostics)
          : correctIfItFits(result, correction, diagnostics);
      }
      return result;
    }
    const { encodings, aliases } = page;
    return { ...page, encodings: encodings.map(correctAll), aliases: aliases.map(correctAll) };
  });

  for (const { location } of own.filter((correction) => !used.has(correction))) {
    diagnostics.warning("no page, encoding or alias has any of these names", location);
  }
  for (const page of corrected) reportUnread(page, diagnostics);
  return corrected;
}
