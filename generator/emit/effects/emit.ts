import type { Compiler } from "../../compile/compiler.js";
import { CompileError } from "../../compile/error.js";
import type { Translation } from "../../compile/variants.js";
import { Memo, pageHash } from "../common/memo.js";
import type { Emitted, Module, Omission } from "../common/module.js";
import type { PageEmitter } from "../common/pages.js";
import type { BitPattern, Encoding, Page } from "../../model/spec.js";
import { Architecture } from "./architecture/architecture.js";
import { CaseAlgebra, type Cases } from "./cases.js";
import { detailsOf } from "./details.js";
import { completing, traceEncoding, type EncodingTrace } from "./encoding-trace.js";
import { effectsModules, type Derived } from "./modules.js";
import { resources, UnknownBinding, type Touch } from "./platform.js";
import { ForestBuilder } from "./table.js";
import { Tracer } from "./trace.js";
import { Values } from "./values.js";

interface EncodingEffects {
  readonly derived?: Derived;
  readonly omissions: readonly Omission[];
}

/** The modules behind `effects` and `inspect`. Tracing also finds the encodings that EL0 can never complete. */
export class EffectsEmitter implements PageEmitter {
  private readonly externs = new Map<string, readonly Touch[]>();
  private readonly tracer = new Tracer(new Values(new CaseAlgebra()), this.externs);
  private readonly all: EncodingEffects[] = [];
  /** Not made where every page is in the cache. */
  private architecture?: Architecture;

  constructor(
    private readonly compiler: Compiler,
    private readonly memo = new Memo(),
  ) {}

  add(page: Page): Module[] {
    const derive = (): EncodingEffects[] =>
      page.encodings.map((encoding) => {
        try {
          return this.derive(page, encoding);
        } catch (error) {
          if (!(error instanceof UnknownBinding)) throw error;
          return { omissions: [{ part: "effects", name: encoding.name, cause: error.message }] };
        }
      });
    this.all.push(...this.memo.recall(`effects ${pageHash(page)}`, derive));
    return [];
  }

  finish(): Emitted {
    return {
      modules: effectsModules(this.all.map(({ derived }) => derived)),
      omissions: this.all.flatMap(({ omissions }) => omissions),
    };
  }

  private derive(page: Page, encoding: Encoding): EncodingEffects {
    const { compiler, tracer } = this;
    const { algebra } = tracer.values;
    const { name } = encoding;
    const accepted = acceptedWords(encoding, compiler, algebra);
    const omissions: Omission[] = [];

    const executed = compiler.translate(page, encoding);
    const atEl0 = traceEncoding(executed.variants, tracer);
    const canComplete = algebra.and(accepted, completing(atEl0, tracer.values)) !== algebra.never;
    // What could not be compiled is listed already, and a user's own page means what it says.
    const isListed = executed.errors.length > 0;
    if (accepted !== algebra.never && !canComplete && !isListed && page.origin !== "own") {
      const cause = `it can only end in ${[...atEl0.accesses.stops].join(" or ") || "a fault"}`;
      omissions.push({ part: "execute", name, cause });
    }

    const general = this.translateForAll(page, encoding);
    const trace = general ? traceEncoding(general.variants, tracer) : atEl0;
    const unknown = unknownWords(trace, tracer.values);
    const isNews =
      general !== undefined && !isListed && unsupportedIn(atEl0) !== unsupportedIn(trace);
    const lost = algebra.and(accepted, unknown);
    // A page may itself leave some of its words undescribed, and then it means what it says.
    if (isNews && lost !== algebra.never && (lost === accepted || general.errors.length > 0)) {
      const cause = general.errors[0]?.summary ?? unsupportedIn(trace);
      omissions.push({ part: "effects", name, cause });
    }

    const forest = new ForestBuilder(accepted, algebra);
    const { unsupported } = resources;
    const accesses = forest.accesses([
      ...trace.accesses.all.filter(({ resource }) => resource !== unsupported),
      // Our own CPU is a configuration too. It has no tags, and reads a byte in place of storing one.
      ...(general
        ? atEl0.accesses.all.filter(({ resource }) => resource === resources.memory)
        : []),
      { resource: unsupported, kind: "read", index: undefined, reach: unknown, addressBits: 0 },
    ]);
    const details = detailsOf(trace, unknown, forest, algebra);
    return { derived: { nodes: forest.nodes, accesses, details }, omissions };
  }

  /** Undefined where the translation for execution holds for every processor. */
  private translateForAll(page: Page, encoding: Encoding): Translation | undefined {
    const { libraries, hasFeature, optimise } = this.compiler;
    this.architecture ??= new Architecture(libraries, hasFeature, this.externs);
    // The plain translation keeps reads that nothing uses.
    const isNeeded = this.architecture.differs(page, encoding) || !optimise;
    return isNeeded ? this.architecture.translate(page, encoding) : undefined;
  }
}

function unsupportedIn({ accesses }: EncodingTrace): string {
  return [...accesses.stops].filter((stop) => stop.startsWith("unsupported")).join(" or ");
}

/**
 * The words that can reach code which did not compile, and those that are unsupported in every
 * state. A failing assertion beside a path that completes is only a state that cannot arise.
 */
function unknownWords(trace: EncodingTrace, values: Values): Cases {
  const { algebra } = values;
  const { accesses } = trace;
  const neverCompletes = algebra.not(completing(trace, values));
  const unsupported = algebra.and(accesses.reachOf(resources.unsupported), neverCompletes);
  return algebra.or(accesses.reachOf(resources.unknown), unsupported);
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
