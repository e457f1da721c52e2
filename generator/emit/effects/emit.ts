import type { Compiler } from "../../compile/compiler.js";
import { CompileError } from "../../compile/error.js";
import type { Variant } from "../../compile/variants.js";
import { Memo, pageHash } from "../common/memo.js";
import type { Emitted, Module, Omission } from "../common/module.js";
import type { PageEmitter } from "../common/pages.js";
import type { BitPattern, Encoding, Page } from "../../model/spec.js";
import { Accesses } from "./accesses.js";
import { CaseAlgebra, type Cases } from "./cases.js";
import { earlyEnd, resourceNames, UnknownBinding, unsupported } from "./platform.js";
import { EffectsTable, forestOf, type Forest } from "./table.js";
import { Tracer } from "./trace.js";
import { Values } from "./values.js";

interface EncodingEffects {
  /** Absent where they could not be derived. */
  readonly forest?: Forest;
  readonly omission?: Omission;
}

/** The module behind `effects`. Tracing also finds the encodings that can never complete. */
export class EffectsEmitter implements PageEmitter {
  private readonly tracer = new Tracer(new Values(new CaseAlgebra()));
  private readonly all: EncodingEffects[] = [];

  constructor(
    private readonly compiler: Compiler,
    private readonly memo = new Memo(),
  ) {}

  add(page: Page): Module[] {
    const derive = (): EncodingEffects[] =>
      page.encodings.map((encoding) => this.derive(page, encoding));
    this.all.push(...this.memo.recall(`effects ${pageHash(page)}`, derive));
    return [];
  }

  finish(): Emitted {
    const table = new EffectsTable();
    const byEncoding = this.all.map(({ forest }) => (forest ? table.add(forest) : -1));
    return {
      modules: [tablesModule(table, byEncoding), effectsModule],
      omissions: this.all.flatMap(({ omission }) => omission ?? []),
    };
  }

  private derive(page: Page, encoding: Encoding): EncodingEffects {
    const { compiler, tracer } = this;
    const { algebra } = tracer.values;
    const { name } = encoding;
    try {
      const { variants, errors } = compiler.translate(page, encoding);
      const { accesses, completing } = traceEncoding(variants, tracer);
      const accepted = acceptedWords(encoding, compiler, algebra);
      const forest = forestOf(accesses.all, accepted, algebra);
      const onlyStops =
        accepted !== algebra.never && algebra.and(accepted, completing) === algebra.never;
      // What could not be compiled is listed already, and a user's own page means what it says.
      if (!onlyStops || errors.length > 0 || page.origin === "own") return { forest };
      const cause = `it can only end in ${[...accesses.stops].join(" or ") || "a fault"}`;
      return { forest, omission: { part: "execute", name, cause } };
    } catch (error) {
      if (!(error instanceof UnknownBinding)) throw error;
      return { omission: { part: "effects", name, cause: error.message } };
    }
  }
}

/** `completing` has the words that some state may take to the outcome `ok`. */
function traceEncoding(
  variants: readonly Variant[],
  tracer: Tracer,
): { accesses: Accesses; completing: Cases } {
  const { algebra } = tracer.values;
  const all = new Accesses(algebra);
  let completing = algebra.never;
  for (const { words, body } of variants) {
    const { accesses, finishes } = tracer.trace(body);
    const inVariant = algebra.matching(words);
    const early = accesses.all.find(({ resource }) => resource === earlyEnd);
    const completes = algebra.or(finishes.cases, early?.reach ?? algebra.never);
    completing = algebra.or(completing, algebra.and(inVariant, completes));
    for (const stop of accesses.stops) all.stops.add(stop);
    for (const access of accesses.all.filter((access) => access !== early)) {
      // A word that executes in some states has the effects of those.
      const isFatal = access.resource === unsupported;
      const reach = isFatal ? algebra.and(access.reach, algebra.not(completes)) : access.reach;
      all.add(access, access.index, algebra.and(inVariant, reach));
    }
  }
  return { accesses: all, completing };
}

/** No other words are ever looked up, so the trees need not tell them apart. */
function acceptedWords(encoding: Encoding, compiler: Compiler, algebra: CaseAlgebra): Cases {
  const { fixed, excluded } = encoding.diagram;
  return [...excluded, ...rejectedBy(encoding, compiler)].reduce(
    (words, hole) => algebra.and(words, algebra.not(algebra.matching(hole))),
    algebra.matching(fixed),
  );
}

function rejectedBy(encoding: Encoding, compiler: Compiler): BitPattern[] {
  try {
    return compiler.rejections(encoding).map(({ pattern }) => pattern);
  } catch (error) {
    // The decoder reports this, and goes by the diagram too.
    if (error instanceof CompileError) return [];
    throw error;
  }
}

function tablesModule({ choices, lists }: EffectsTable, byEncoding: readonly number[]): Module {
  const tables = { names: resourceNames, choices, lists, byEncoding };
  return {
    path: "tables/effects",
    imports: [{ name: "EffectsTables", from: "runtime/isa/effects", typeOnly: true }],
    statements: [
      `/** Each encoding's accesses, as its pseudocode makes them. \`EffectsTables\` says how to read them. */
      export const effectsTables: EffectsTables = ${JSON.stringify(tables)};`,
    ],
  };
}

const effectsModule: Module = {
  path: "effects",
  imports: [
    { name: "encodingIndex", from: "encoding-index" },
    { name: "Effects", from: "runtime/isa/effects", typeOnly: true },
    { name: "lookUpEffects", from: "runtime/isa/effects" },
    { name: "effectsTables", from: "tables/effects" },
  ],
  statements: [
    `/**
     * The registers and memory that a word can read and write, and whether it can branch.
     * \`undefined\` where it is no instruction, or one that this package cannot execute.
     */
    export function effects(word: number): Effects | undefined {
      return lookUpEffects(effectsTables, encodingIndex(word), word);
    }`,
  ],
};
