// Whether two encodings print alike because their templates are equal, and their operands compile alike.

import type { Expression } from "../../../asl/ast.js";
import type { Compiler } from "../../../compile/compiler.js";
import { CompileError } from "../../../compile/error.js";
import type { Code } from "../../../model/code.js";
import { aliasesByEncoding, conditionDiagram, type PlacedAlias } from "../../../model/forms.js";
import type { Diagram, Encoding, Spec } from "../../../model/spec.js";
import type { Form } from "../pairing.js";
import { namesRegisters } from "../registers.js";
import { Incomparable } from "./evaluation.js";
import type { Meanings } from "./meaning.js";

export class Texts {
  private readonly aliases: ReadonlyMap<string, readonly PlacedAlias[]>;

  constructor(
    private readonly spec: Spec,
    private readonly compiler: Compiler,
    private readonly meanings: Meanings,
  ) {
    this.aliases = aliasesByEncoding(spec.pages);
  }

  /** All that decides its text. Absent if some of that does not compile. */
  keyOf(encoding: Encoding): string | undefined {
    const aliases = this.aliases.get(encoding.name)?.map(({ alias }) => alias) ?? [];
    try {
      return JSON.stringify([
        this.formKey(encoding),
        aliases.map((alias) => [
          alias.diagram.fixed,
          alias.diagram.excluded,
          this.meaningOf(alias.preferredWhen, conditionDiagram(alias, encoding)),
          this.formKey(alias),
        ]),
        [encoding, ...aliases].some(namesRegisters) && this.spec.systemRegisters,
      ]);
    } catch (error) {
      if (error instanceof CompileError || error instanceof Incomparable) return undefined;
      throw error;
    }
  }

  private formKey({ syntax, diagram, mnemonic }: Form): string {
    const isCode = (value: unknown): value is Code<Expression> =>
      typeof value === "object" && value !== null && "tree" in value;
    return JSON.stringify([mnemonic, syntax], (key, value: unknown) =>
      key === "location" ? undefined : isCode(value) ? this.meaningOf(value, diagram) : value,
    );
  }

  private meaningOf(code: Code<Expression>, diagram: Diagram): number {
    return this.meanings.of(this.compiler.wordFunction(diagram, code)).id;
  }
}
