// One side's pseudocode, made ready to compare.

import type { Block, Statement, Type } from "../../../asl/ast.js";
import { rewrite } from "../../../asl/walk.js";
import type { Diagram } from "../../../model/spec.js";
import { withProofs } from "./facts/marks.js";
import { anyWord, Prover } from "./facts/prover.js";
import type { Inputs } from "./facts/run.js";
import { call, normalise } from "./normalise.js";
import { inputName, resolveScopes } from "./scopes.js";
import { bitsType, integer } from "./static-types.js";
import { Variables } from "./variables.js";
import type { Vocabulary } from "./vocabulary.js";

/** Blocks that run in one scope, as they were parsed. */
export interface Source extends Inputs {
  readonly blocks: readonly Block[];
  /** A function's parameters and arguments. */
  readonly args?: readonly { readonly name: string; readonly type?: Type }[];
}

export function inputNames({ fields = [], args = [] }: Source): string[] {
  return [...fields, ...args].map(({ name }) => name);
}

export function resolved(source: Source, vocabulary: Vocabulary): Block[] {
  const blocks = resolveScopes(source.blocks, inputNames(source), vocabulary);
  return blocks.map((block) => normalise(block, vocabulary));
}

/** A type in a signature, with the inputs that it names resolved. */
export function resolvedType(type: Type, source: Source, vocabulary: Vocabulary): Type {
  const holder: Statement = { kind: "return", at: 0, value: { kind: "arbitrary", at: 0, type } };
  const [[{ value }]] = resolveScopes(
    [[holder]],
    inputNames(source),
    vocabulary,
  ) as (typeof holder)[][];
  return value?.kind === "arbitrary" ? value.type : type;
}

export class Program {
  private known?: Variables;

  private constructor(
    readonly blocks: readonly Block[],
    readonly source: Source,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** What is proved holds for the words of `diagram`. */
  static of(source: Source, vocabulary: Vocabulary, diagram: Diagram = anyWord): Program {
    const blocks = resolved(source, vocabulary);
    const prover = new Prover(blocks.flat(), source, diagram, vocabulary);
    return new Program(
      blocks.map((block) => withProofs(block, prover)),
      source,
      vocabulary,
    );
  }

  /** For code that no rule may touch. It serves only to be shown. */
  static asWritten(source: Source, vocabulary: Vocabulary): Program {
    return new Program(source.blocks, source, vocabulary);
  }

  get variables(): Variables {
    const { source, vocabulary } = this;
    const { fields = [], args = [] } = source;
    this.known ??= new Variables(
      this.blocks.flat(),
      new Map([
        ...fields.map(({ name, width }) => [inputName(name), bitsType(integer(width))] as const),
        ...args.map(
          ({ name, type }) =>
            [inputName(name), type && resolvedType(type, source, vocabulary)] as const,
        ),
      ]),
      vocabulary,
    );
    return this.known;
  }

  with(index: number, change: (block: Block) => Block): Program {
    const block = change(this.blocks[index]);
    return new Program(this.blocks.with(index, block), this.source, this.vocabulary);
  }

  /** `field == '11'` becomes `UInt(field) == 3`, which is harder to read, so it is never shown. */
  comparingNumbers(index: number): Program {
    if (!this.vocabulary.isStandard) return this;
    const { typing } = this.variables;
    return this.with(index, (block) =>
      rewrite(block, {
        expression(test) {
          if (test.kind !== "binary" || !["==", "!="].includes(test.operator)) return test;
          const { at, left, right } = test;
          if (right.kind !== "bits" || !/^[01]+$/.test(right.digits)) return test;
          const width = typing.widthOf(left);
          if (width?.kind !== "integer" || width.value !== BigInt(right.digits.length)) return test;
          return {
            ...test,
            left: call(at, "UInt", left),
            right: integer(BigInt(`0b${right.digits}`)),
          };
        },
      }),
    );
  }
}
