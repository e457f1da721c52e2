import type { Compiler } from "../compile/compiler.js";
import { CompileError } from "../compile/error.js";
import { numberEncodings, type NumberedEncoding } from "../decoder/numbering.js";
import type { Emitted, Module, Omission } from "../emit/module.js";
import type { BitPattern, Encoding, Spec } from "../model/spec.js";
import { Accesses } from "./accesses.js";
import { CaseAlgebra, type Cases } from "./cases.js";
import { earlyEnd, resourceNames, UnknownBinding, unsupported } from "./platform.js";
import { EffectsTable } from "./table.js";
import { Tracer } from "./trace.js";
import { Values } from "./values.js";

/** The module behind `effects`. Tracing also finds the encodings that can never complete. */
export function emitEffects(spec: Spec, compiler: Compiler): Emitted {
  const algebra = new CaseAlgebra();
  const tracer = new Tracer(new Values(algebra));
  const table = new EffectsTable(algebra);
  const omissions: Omission[] = [];

  const byEncoding = numberEncodings(spec).map((numbered) => {
    const { page, encoding } = numbered;
    try {
      const { accesses, completing } = traceEncoding(numbered, compiler, tracer);
      const accepted = acceptedWords(encoding, compiler, algebra);
      const onlyStops =
        accepted !== algebra.never && algebra.and(accepted, completing) === algebra.never;
      // What could not be compiled is listed already.
      if (onlyStops && compiler.translate(page, encoding).errors.length === 0) {
        const cause = `it can only end in ${[...accesses.stops].join(" or ") || "a fault"}`;
        omissions.push({ part: "execute", name: encoding.name, cause });
      }
      return table.add(accesses.all, accepted);
    } catch (error) {
      if (!(error instanceof UnknownBinding)) throw error;
      omissions.push({ part: "effects", name: encoding.name, cause: error.message });
      return -1;
    }
  });
  return { modules: [tablesModule(table, byEncoding), effectsModule], omissions };
}

/** `completing` has the words that some state may take to the outcome `ok`. */
function traceEncoding(
  { page, encoding }: NumberedEncoding,
  compiler: Compiler,
  tracer: Tracer,
): { accesses: Accesses; completing: Cases } {
  const { algebra } = tracer.values;
  const all = new Accesses(algebra);
  let completing = algebra.never;
  for (const { words, body } of compiler.translate(page, encoding).variants) {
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
    imports: [{ name: "EffectsTables", from: "runtime/effects", typeOnly: true }],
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
    { name: "Effects", from: "runtime/effects", typeOnly: true },
    { name: "lookUpEffects", from: "runtime/effects" },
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
