import type { Compiler } from "../../compile/compiler.js";
import { CompileError } from "../../compile/error.js";
import type { Alias, Encoding, Spec } from "../../model/spec.js";
import { TemplateError } from "../../model/template.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { Emitted, Module, Omission } from "../common/module.js";
import { numberEncodings } from "../common/numbering.js";
import { Formulas } from "./formulas.js";
import { readSpellings, writingsOf } from "./spellings.js";
import { TableWriter } from "./tables.js";

const runtime = "runtime/isa/assembly";

const assembleModule: Module = {
  path: "assembly/assemble",
  imports: [
    { name: "tables", from: "assembly/tables" },
    { name: "encodingIndex", from: "encoding-index" },
    { name: "createAssemble", from: `${runtime}/assembler` },
    { name: "createAssembleWord", from: `${runtime}/assembler` },
    { name: "InstructionSource", from: `${runtime}/tables`, typeOnly: true },
    { name: "Assemble", from: `${runtime}/types`, typeOnly: true },
    { name: "AssembleWord", from: `${runtime}/types`, typeOnly: true },
    { name: "readableRegisters", from: "text/system-registers" },
    { name: "writableRegisters", from: "text/system-registers" },
  ],
  statements: [
    `const instructions: InstructionSource = {
      tables, encodingIndex, systemRegisters: { readable: readableRegisters, writable: writableRegisters },
    };`,
    `/**
     * The word of one instruction, unsigned. Targets are absolute, and the instruction is at
     * \`address\`, which is 0 by default. Throws an \`AssemblyError\`.
     */
    export const assembleWord: AssembleWord = /* @__PURE__ */ createAssembleWord(instructions);`,
    `/**
     * The bytes and labels of a program that starts at \`address\`, which is 0 by default.
     * Throws an \`AssemblyError\` with every problem that it found.
     */
    export const assemble: Assemble = /* @__PURE__ */ createAssemble(instructions);`,
  ],
};

function isRead({ syntax }: Encoding | Alias): boolean {
  return syntax.operands.every(({ meaning }) => meaning.kind !== "unread");
}

/** The modules behind `assemble`. A form with an unread operand is reported as having no text. */
export function emitAssembler(
  spec: Spec,
  compiler: Compiler,
  diagnostics: Diagnostics,
  hasFeature: (name: string) => boolean = () => true,
): Emitted {
  const rules = readSpellings(diagnostics);
  const formulas = new Formulas(compiler);
  const writer = new TableWriter(formulas, hasFeature);
  const encodings = new Map(numberEncodings(spec).map((entry) => [entry.encoding.name, entry]));
  const omissions: Omission[] = [];

  const forms = [
    ...spec.pages.flatMap((page) => page.encodings.map((form) => ({ page, form, of: form.name }))),
    ...spec.pages.flatMap((page) => page.aliases.map((form) => ({ page, form, of: form.of }))),
  ];
  for (const { page, form, of } of forms) {
    const encoding = encodings.get(of);
    if (!encoding || !isRead(form)) continue;
    for (const writing of writingsOf(page, form, rules)) {
      try {
        writer.add(encoding, form, writing);
      } catch (error) {
        // A spelling may cut into the brackets of a template that it was not written for.
        if (!(error instanceof CompileError || error instanceof TemplateError)) throw error;
        const cause = writing.isSpelling
          ? `as ${writing.template}: ${error.message}`
          : error.message;
        omissions.push({ part: "assemble", name: form.name, cause });
      }
    }
  }

  const tables: Module = {
    path: "assembly/tables",
    imports: [...formulas.imports, { name: "Tables", from: `${runtime}/tables`, typeOnly: true }],
    statements: [
      `const formulas = (): Tables["formulas"] => ${formulas.rows.code};`,
      `const operands = (): Tables["operands"] => ${writer.operands.parsedCode};`,
      `const templates = (): Tables["templates"] => ${writer.templates.parsedCode};`,
      `const forms = (): Tables["forms"] => ${writer.forms.parsedCode};`,
      `export function tables(): Tables {
        return { formulas: formulas(), operands: operands(), templates: templates(), forms: forms() };
      }`,
    ],
  };
  return { modules: [assembleModule, tables, ...formulas.modules()], omissions };
}
