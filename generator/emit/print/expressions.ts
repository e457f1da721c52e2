import type { Expression } from "../../asl/ast.js";
import type { WordCode } from "../common/code/word-code.js";
import type { Diagram } from "../../model/spec.js";
import type { Code } from "../../model/code.js";
import type { Test } from "./code.js";
import type { Pool } from "./pool.js";

type Wanted = Parameters<WordCode["expression"]>[2];
type Compiled = ReturnType<WordCode["expression"]>;

/** A number that is computed from `word`. */
export interface NumberCode {
  readonly code: string;
  readonly constant?: number;
  /** The same as a bigint, where a number might not hold it exactly. */
  readonly long?: () => string;
}

/** All of a diagram that an expression can depend on: the fields it names, and their fixed bits. */
function layoutKey(text: string, { fields, fixed }: Diagram): string {
  const names: readonly string[] = text.match(/\w+/g) ?? [];
  const bitsOf = (bits: number, low: number, width: number): number => (bits >>> low) % 2 ** width;
  return fields
    .filter(({ name }) => names.includes(name))
    .map(({ name, low, width }) =>
      [name, low, width, bitsOf(fixed.mask, low, width), bitsOf(fixed.value, low, width)].join(),
    )
    .join(" ");
}

/** Compiles operands' ASL. The same few expressions recur in thousands of encodings. */
export class Expressions {
  constructor(
    private readonly wordCode: WordCode,
    private readonly pool: Pool,
    private readonly known = new Map<string, Compiled>(),
  ) {}

  /** For another module, without compiling anything again. */
  into(pool: Pool): Expressions {
    return new Expressions(this.wordCode, pool, this.known);
  }

  number(diagram: Diagram, code: Code<Expression>): NumberCode {
    const { text, constant } = this.compile(diagram, code, "number");
    if (constant !== undefined && Number.isSafeInteger(Number(constant))) {
      return { code: text, constant: Number(constant) };
    }
    const isExact = constant === undefined && !text.startsWith("Number(");
    if (isExact) return { code: text };
    return { code: text, long: () => this.compile(diagram, code, "bigint").text };
  }

  test(diagram: Diagram, code: Code<Expression> | undefined): Test {
    if (!code) return true;
    const { text, constant } = this.compile(diagram, code, "boolean");
    return constant === undefined ? text : Boolean(constant);
  }

  private compile(diagram: Diagram, code: Code<Expression>, want: Wanted): Compiled {
    const key = `${want} ${code.source.text}\n${layoutKey(code.source.text, diagram)}`;
    let compiled = this.known.get(key);
    if (!compiled) {
      compiled = this.wordCode.expression(diagram, code, want);
      this.known.set(key, compiled);
    }
    for (const symbol of compiled.imports) this.pool.import(symbol);
    return compiled;
  }
}
