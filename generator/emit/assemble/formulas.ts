// Compiles operands' ASL to functions of a word, which the runtime inverts.
import {
  bitsOf,
  findSwitches,
  widestTable,
} from "../../../runtime/isa/assembly/instruction/inverse.js";
import { valueOf, type Value } from "../../../runtime/isa/assembly/text/values.js";
import { printExpression } from "../../asl/print-expression.js";
import type { Expression } from "../../asl/ast.js";
import { namesIn } from "../../asl/walk.js";
import type { Compiler } from "../../compile/compiler.js";
import { CompileError } from "../../compile/error.js";
import type { Code } from "../../model/code.js";
import { allFields, maskOf } from "../../model/fields.js";
import { hex } from "../../model/patterns.js";
import type { Diagram } from "../../model/spec.js";
import { WordCode } from "../common/code/word-code.js";
import type { ImportedSymbol, Module } from "../common/module.js";
import { Rows } from "../common/rows.js";

export interface Formula {
  /** Its position in the table, which it gets by being asked for it. */
  readonly place: () => number;
  /** The free bits that it reads. */
  readonly mask: number;
  readonly constant?: bigint | boolean;
}

export class Formulas {
  readonly rows = new Rows();
  readonly imports: ImportedSymbol[] = [];
  private readonly known = new Map<string, Formula>();
  private readonly names = new WeakMap<Expression, Set<string>>();
  private readonly wordCode: WordCode;

  constructor(compiler: Compiler) {
    this.wordCode = new WordCode(compiler, "assembly/functions");
  }

  /** Throws a `CompileError`. */
  get(diagram: Diagram, code: Code<Expression>, want: "number" | "boolean"): Formula {
    const names = this.names.get(code.tree) ?? namesIn(code.tree);
    this.names.set(code.tree, names);
    const named = diagram.fields.filter(({ name }) => names.has(name));
    const fields =
      named.length === names.size
        ? named
        : allFields(diagram).filter(({ name }) => names.has(name));
    const read = fields.reduce((bits, field) => bits | maskOf(field), 0);
    const [mask, fixed] = [read & ~diagram.fixed.mask, read & diagram.fixed.value];
    const layout = fields.map(({ name, low, width }) => `${name} ${low} ${width}`);
    const key = `${want} ${mask} ${fixed} ${layout.join()}\n${code.source.text}`;
    let formula = this.known.get(key);
    if (!formula) this.known.set(key, (formula = this.compile(diagram, code, want, mask, fixed)));
    return formula;
  }

  modules(): Module[] {
    return this.wordCode.modules();
  }

  private compile(
    diagram: Diagram,
    code: Code<Expression>,
    want: "number" | "boolean",
    mask: number,
    fixed: number,
  ): Formula {
    let compiled = this.wordCode.expression(diagram, code, want);
    const { constant } = compiled;
    const isLong =
      typeof constant === "bigint"
        ? typeof valueOf(constant) === "bigint"
        : compiled.text.startsWith("Number(");
    if (want === "number" && isLong) compiled = this.wordCode.expression(diagram, code, "bigint");
    if (constant !== undefined) [mask, fixed] = [0, 0];
    if (want === "number") this.requireInverse(diagram, code, mask);
    const row = `[(${/\bword\b/.test(compiled.text) ? "word" : ""}) => ${compiled.text}, ${hex(mask)}, ${fixed && hex(fixed)}]`;
    let index: number | undefined;
    const place = (): number => {
      if (index === undefined) this.imports.push(...compiled.imports);
      return (index ??= this.rows.add(row, printExpression(code.tree)));
    };
    return { place, mask, constant };
  }

  /** What is too wide to tabulate is measured here as the runtime will measure it. */
  private requireInverse(diagram: Diagram, code: Code<Expression>, mask: number): void {
    if (bitsOf(mask).length <= widestTable) return;
    const values = new Map<number, Value>();
    const evaluate = (bits: number): Value => {
      if (!values.has(bits)) {
        const fixed = { mask: 0xffffffff, value: (diagram.fixed.value | bits) >>> 0 };
        const { constant } = this.wordCode.expression({ ...diagram, fixed }, code, "bigint");
        if (typeof constant !== "bigint") throw refusal;
        values.set(bits, valueOf(constant));
      }
      return values.get(bits)!;
    };
    const refusal = new CompileError(
      `${code.source.text} cannot be worked backwards: it reads over ${widestTable} bits, and is no weighted sum of them`,
      code.source.locate(0),
    );
    if (findSwitches(evaluate, mask) === undefined) throw refusal;
  }
}
