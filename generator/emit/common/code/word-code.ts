// TypeScript for pseudocode expressions over an instruction's fields: operands and alias conditions.
import type { FunctionDeclarationStructure } from "ts-morph";
import type { Expression } from "../../../asl/ast.js";
import type { Compiler } from "../../../compile/compiler.js";
import { CompileError } from "../../../compile/error.js";
import { PURE, type Block, type Expr, type Instance } from "../../../compile/ir/ir.js";
import {
  factsOf,
  joinFacts,
  newVariable,
  node,
  word as wordNode,
} from "../../../compile/ir/nodes.js";
import { UINT32 } from "../../../compile/ir/range.js";
import { instancesOf } from "../../../compile/ir/reach.js";
import { forEachStatement, someExprIn } from "../../../compile/ir/walk.js";
import type { ImportedSymbol, Module } from "../module.js";
import type { Diagram } from "../../../model/spec.js";
import type { Code } from "../../../model/code.js";
import { ExpressionCode, type Target } from "./expression-code.js";
import { LocalNames, ModuleScope } from "./scope.js";
import { functionOf } from "./statement-code.js";

export interface WordExpression {
  /** An expression over `word`. */
  readonly text: string;
  readonly constant?: bigint | boolean;
  readonly imports: readonly ImportedSymbol[];
}

const needsProcessor = (expr: Expr): boolean =>
  expr.op === "state" ||
  expr.op === "address" ||
  (expr.op === "extern" && expr.extern.effect !== PURE);

/** Real constants, tables and vectors need more around them than an expression can bring along. */
const needsModule = ({ sort }: Expr): boolean => sort === "real" || sort === "vector";

export class WordCode {
  private readonly target: Target;
  private readonly scope: ModuleScope;
  private readonly instances = new Set<Instance>();
  /** Expressions that take statements to compute, by their code. */
  private readonly helpers = new Map<string, FunctionDeclarationStructure>();

  constructor(
    private readonly compiler: Compiler,
    private readonly modulePath: string,
  ) {
    this.target = { optimise: compiler.optimise, hasProcessor: false };
    this.scope = new ModuleScope(modulePath, () => modulePath);
  }

  /** Throws a `CompileError`. */
  expression(
    diagram: Diagram,
    written: Code<Expression>,
    want: "number" | "bigint" | "boolean",
  ): WordExpression {
    const body = this.compiler.wordFunction(diagram, written);
    const called = instancesOf(body);
    const results: Expr[] = [];
    forEachStatement(
      body,
      (statement) => statement.kind === "return" && results.push(...statement.values),
    );
    const fail = (message: string): CompileError =>
      new CompileError(message, written.source.locate(written.tree.at));
    if (results.length === 0) throw fail("this has no value for any word of the encoding");
    if (results[0].sort !== (want === "boolean" ? want : "integer"))
      throw fail(`expected ${want === "boolean" ? "a condition" : "an integer or bits"}`);
    if (
      [body, ...[...called].map((instance) => instance.body)].some((block) =>
        someExprIn(block, needsProcessor),
      )
    ) {
      throw fail("this depends on the processor's state, but only the word is known here");
    }
    for (const instance of called) this.instances.add(instance);

    const isPlain =
      body.length === 1 && body[0].kind === "return" && !someExprIn(body, needsModule);
    const value = isPlain ? results[0] : this.helper(body, results);
    const scope = new ModuleScope("", () => this.modulePath);
    const text = new ExpressionCode(scope, new LocalNames(body), this.target).as(value, want);
    return {
      text,
      constant: value.op === "constant" ? (value.value as bigint | boolean) : undefined,
      imports: scope.imports,
    };
  }

  private helper(body: Block, results: readonly Expr[]): Expr {
    const facts = results.reduce(joinFacts, results[0]);
    const instance: Instance = {
      name: "",
      functionName: "",
      parameters: [],
      results: [facts],
      body,
      effect: PURE,
    };
    const made = {
      ...functionOf({ ...instance, name: "helper" }, this.scope, this.target),
      parameters: [{ name: "word", type: "number" }],
    };
    const key = `${made.returnType} ${made.statements}`;
    const known = this.helpers.get(key) ?? { ...made, name: `fromWord${this.helpers.size + 1}` };
    this.helpers.set(key, known);
    const word = newVariable("word", factsOf("integer", UINT32), false);
    return node(
      { op: "call", instance: { ...instance, name: known.name!, parameters: [word] } },
      facts,
      [wordNode(0, 0)],
    );
  }

  /** The functions that the expressions call. */
  modules(): Module[] {
    const instances = [...this.instances].sort((a, b) => (a.name < b.name ? -1 : 1));
    const functions = [
      ...this.helpers.values(),
      ...instances.map((instance) => functionOf(instance, this.scope, this.target)),
    ];
    return functions.length > 0 ? [this.scope.module(functions)] : [];
  }
}
