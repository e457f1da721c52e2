import type { Operand } from "../../model/syntax.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFile } from "../../source/source.js";
import { CodeParser } from "../code.js";
import { isCopiedFromPdf, refuseCopiedText } from "../input/foreign.js";
import type { Layer } from "../layers.js";
import { attempt, Mistake } from "../mistake.js";
import { codeOf, entriesOfFile, headOf, notationOf } from "./outline.js";
import { readPages } from "./pages.js";
import { checkEntries, entriesOf, entryOf, readPart } from "./part.js";
import type { Part } from "./part.js";
import { parseRegister } from "./register.js";
import { enter, operandsOf } from "./scope.js";

export const formatVersion = 1;

function openFile(file: SourceFile, diagnostics: Diagnostics): Part {
  if (!/^[ \t]*aslgen\b/m.test(file.text) && isCopiedFromPdf(file.text))
    refuseCopiedText(file.path);
  const [first, ...entries] = entriesOfFile(file, diagnostics);
  const location = first?.location ?? { file, offset: 0 };
  if (first?.keyword !== "aslgen") {
    throw new Mistake(`a .spec file must open with "aslgen ${formatVersion}"`, location);
  }
  const version = headOf(first);
  if (version.text !== String(formatVersion)) {
    const message = `this aslgen reads format ${formatVersion}, not "${version.text}"`;
    throw new Mistake(message, version.locate(0));
  }
  if (notationOf(first).text !== version.text) {
    throw new Mistake("the lines below this one must not be indented", location);
  }
  return { kind: "file", location, name: "", entries: checkEntries("file", entries, diagnostics) };
}

/** A setting of the file. The first choice is the default. */
function choiceOf<Choice extends string>(
  file: Part,
  keyword: string,
  ...choices: Choice[]
): Choice {
  const entry = entryOf(file, keyword);
  const choice = entry ? choices.find((known) => known === notationOf(entry).text) : choices[0];
  if (choice) return choice;
  throw new Mistake(`${keyword} is ${choices.join(" or ")}`, (entry ?? file).location);
}

/** Reads `.spec` files, layer by layer. Shared operands carry over to later layers. */
export class TextReader {
  private shared: readonly Operand[] = [];
  private readonly parsers = new Map<string, CodeParser>();

  constructor(private readonly diagnostics: Diagnostics) {}

  read(
    sources: readonly SourceFile[],
    layer: Layer,
    progress: (done: number, total: number) => void,
  ): void {
    const { diagnostics } = this;
    const files = sources.flatMap(
      (source) => attempt(diagnostics, () => openFile(source, diagnostics)) ?? [],
    );
    for (const entry of files.flatMap((file) => entriesOf(file, "shared"))) {
      const part = attempt(diagnostics, () => readPart(entry, "shared", diagnostics));
      if (part) this.shared = [...this.shared, ...operandsOf(part, diagnostics)];
    }
    files.forEach((file, index) => {
      attempt(diagnostics, () => this.readFile(file, layer));
      progress(index + 1, files.length);
    });
  }

  private readFile(file: Part, layer: Layer): void {
    const { diagnostics } = this;
    const origin = choiceOf(file, "origin", "own", "release");
    const dialect = choiceOf(file, "dialect", "asl1", "asl0");
    const key = `${dialect} ${origin}`;
    const code = this.parsers.get(key) ?? new CodeParser(dialect, origin, diagnostics);
    this.parsers.set(key, code);
    const inherited = { features: [], operands: this.shared, decode: [], postdecode: [] };
    const scope = enter(file, { diagnostics, code, origin, ...inherited });
    for (const page of readPages(file, scope)) layer.pages.push(page);
    for (const entry of entriesOf(file, "library")) code.library(codeOf(entry), layer);
    for (const entry of entriesOf(file, "register")) {
      const register = attempt(diagnostics, () => parseRegister(notationOf(entry)));
      if (register) layer.systemRegisters.push(register);
    }
  }
}
