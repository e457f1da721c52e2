import type { Compiler } from "../../compile/compiler.js";
import { CompileError } from "../../compile/error.js";
import { aliasesByEncoding } from "../../model/forms.js";
import { numberEncodings, type NumberedEncoding } from "../common/numbering.js";
import type { Emitted, Module, Omission } from "../common/module.js";
import { lineComment } from "../common/source-text.js";
import { WordCode } from "../common/code/word-code.js";
import type { Alias, Encoding, Page, Spec } from "../../model/spec.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { Expressions } from "./expressions.js";
import { piecesModule } from "./pieces.js";
import { Pool } from "./pool.js";
import { declareChoice, declarePreference, declarePrinter } from "./printers.js";
import { mnemonicsModule, spellingsModule, type Spelling } from "./spellings.js";
import { operandsModule } from "./structure/operands-module.js";
import { emitSystemRegisters } from "./system-registers.js";

const disassembleModule: Module = {
  path: "text/disassemble",
  imports: [
    { name: "encodingIndex", from: "encoding-index" },
    { name: "createDisassemble", from: "runtime/isa/text" },
    { name: "Disassemble", from: "runtime/isa/text", typeOnly: true },
    { name: "forms", from: "text/printers" },
  ],
  statements: [
    `export type { DisassembleOptions } from "../runtime/isa/text.js";`,
    `
/**
 * The text of a word as llvm-objdump prints it, without comments and symbols, or \`undefined\` for
 * no instruction. Branch targets count from \`address\`, which is 0 by default.
 */
export const disassemble: Disassemble = /* @__PURE__ */ createDisassemble(encodingIndex, forms);`,
  ],
};

const bufferModule: Module = {
  path: "text/disassemble-buffer",
  imports: [
    { name: "encodingIndex", from: "encoding-index" },
    { name: "createDisassembleBuffer", from: "runtime/isa/text-buffer" },
    { name: "DisassembleBuffer", from: "runtime/isa/text-buffer", typeOnly: true },
    { name: "pieceTables", from: "text/pieces" },
    { name: "spellings", from: "text/spellings" },
  ],
  statements: [
    `/**
     * The text of many words as UTF-8, a line for each, without making a string for each. The code is
     * words, or their little-endian bytes, and the first is at \`address\`, which is 0 by default.
     * @throws RangeError where the bytes are no whole number of words.
     */
    export const disassembleBuffer: DisassembleBuffer = /* @__PURE__ */ createDisassembleBuffer(encodingIndex, spellings, pieceTables);`,
  ],
};

/** A fault in a page of the user's own is an error; one in a release's page leaves out that text. */
export function emitText(spec: Spec, compiler: Compiler, diagnostics: Diagnostics): Emitted {
  const pool = new Pool();
  const wordCode = new WordCode(compiler, "text/functions");
  const context = { pool, expressions: new Expressions(wordCode, pool) };
  const aliases = aliasesByEncoding(spec.pages);
  const omissions: Omission[] = [];

  function attempt<Result>(
    page: Page,
    form: Encoding | Alias,
    work: () => Result,
  ): Result | undefined {
    const omit = (cause: string): undefined =>
      void omissions.push({ part: "text", name: form.name, cause });
    for (const { symbol, meaning } of form.syntax.operands) {
      if (meaning.kind === "unread") return omit(`cannot read <${symbol}>: ${meaning.cause}`);
    }
    try {
      return work();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      if (page.origin === "own") diagnostics.error(error.message, error.location, error.notes);
      return omit(error.message);
    }
  }

  const encodings = numberEncodings(spec);
  const spellings = new Array<Spelling | undefined>(encodings.length).fill(undefined);

  function formEntry({ page, encoding, index }: NumberedEncoding): string {
    const plain = attempt(page, encoding, () => declarePrinter(encoding, context));
    if (!plain) return "undefined";
    spellings[index] = { form: encoding, encoding, index, start: plain.mnemonic };
    const preferences = (aliases.get(encoding.name) ?? []).flatMap(({ page, alias }) => {
      const preference = attempt(page, alias, () => declarePreference(alias, encoding, context));
      if (!preference) return [];
      spellings.push({ form: alias, encoding, index, start: preference.printer.mnemonic });
      return [preference];
    });
    const choice =
      preferences.length > 0 ? [declareChoice(encoding, plain, preferences, pool)] : [];
    return `[${[JSON.stringify(plain.mnemonic), plain.name, ...choice].join(", ")}]`;
  }

  const entries = encodings.map(
    (numbered) => `${formEntry(numbered)}, ${lineComment(numbered.encoding.name)}`,
  );
  for (const type of ["Address", "Form"]) pool.runtimeType("text", type);
  const printers = pool.module("text/printers", [
    `\nexport const forms: readonly (Form | undefined)[] = [\n${entries.join("\n")}\n];`,
  ]);
  // These have modules of their own, so that a bundle with only `disassemble` has none of them.
  const tables = [spellingsModule, mnemonicsModule, operandsModule, piecesModule].map((emit) => {
    const pool = new Pool();
    return emit(spellings, { pool, expressions: context.expressions.into(pool) });
  });
  const systemRegisters = emitSystemRegisters(spec.systemRegisters);
  const modules = [disassembleModule, bufferModule, printers, ...tables, systemRegisters];
  return { modules: [...modules, ...wordCode.modules()], omissions };
}
