import type { Expression } from "../asl/ast.js";
import type { Diagram, Encoding, Page, Spec } from "../model/spec.js";
import type { Code } from "../model/code.js";
import type { Diagnostics } from "../source/diagnostics.js";
import type { Block, Instance } from "./ir/ir.js";
import { simplify } from "./passes/simplify.js";
import { Program } from "./program.js";
import { findRejections, type Rejection } from "./rejections.js";
import type { Session } from "./specialise/frame.js";
import { createSession, pageFrame } from "./specialise/session.js";
import { isBits, unsigned } from "./specialise/values.js";
import { translate, type Translation } from "./variants.js";

export interface CompilerOptions {
  /** Whether the processor has a feature. By default it has all of them. */
  readonly features?: (name: string) => boolean;
  /** Off for the plain translation, which is the reference for every optimisation. */
  readonly optimise: boolean;
  /** Whether spec/platform/fast restates functions. By default it does when optimising. */
  readonly fastPaths?: boolean;
  /** Functions whose calls are kept, even where inlining would pay. */
  readonly keepsCall?: (instance: Instance) => boolean;
}

function remember<Key extends object, Result>(
  cache: WeakMap<Key, Result>,
  key: Key,
  compute: () => Result,
): Result {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key)!;
}

/** Type-checks and specialises a spec's pseudocode over the platform, as far as it is asked to. */
export class Compiler {
  readonly optimise: boolean;
  readonly libraries: Spec["libraries"];
  readonly hasFeature: (name: string) => boolean;
  private readonly execution: Session;
  private readonly verdicts: Session;
  private readonly reading: Session;
  /** Only those of the latest page, which keeps a whole release's IR out of memory. */
  private latest: { page?: Page; translations: WeakMap<Encoding, Translation> } = {
    translations: new WeakMap(),
  };
  private readonly rejected = new WeakMap<Encoding, Rejection[]>();

  constructor(
    spec: Spec,
    options: CompilerOptions,
    readonly diagnostics: Diagnostics,
  ) {
    const program = new Program(spec.libraries, options.fastPaths ?? options.optimise);
    const hasFeature = options.features ?? ((): boolean => true);
    this.optimise = options.optimise;
    this.libraries = spec.libraries;
    this.hasFeature = hasFeature;
    this.execution = createSession(program, options.optimise ? "optimised" : "plain", hasFeature);
    this.execution.keepsCall = options.keepsCall;
    this.reading = { ...createSession(program, "optimised", hasFeature), forReading: true };
    this.verdicts = createSession(program, "verdict", hasFeature);
  }

  /** The place of a label in its enumeration, or `undefined` for any other string. */
  ordinalOf(label: string): number | undefined {
    const { labelTypes, enumerations } = this.execution.program;
    const type = labelTypes.get(label);
    return type === undefined ? undefined : enumerations.get(type)!.indexOf(label);
  }

  /** Disjoint sets of the diagram's words that are not this encoding. Throws a `CompileError`. */
  rejections(encoding: Encoding): readonly Rejection[] {
    return remember(this.rejected, encoding, () => findRejections(this.verdicts, encoding));
  }

  translate(page: Page, encoding: Encoding): Translation {
    if (page !== this.latest.page) this.latest = { page, translations: new WeakMap() };
    return remember(this.latest.translations, encoding, () =>
      translate(this.execution, page, encoding),
    );
  }

  /** The same behaviour, with the page's calls kept as calls, and as few variants as its widths allow. */
  translateForReading(page: Page, encoding: Encoding): Translation {
    return this.optimise ? translate(this.reading, page, encoding) : this.translate(page, encoding);
  }

  /** The body of a function of the word that returns an expression over a diagram's fields. Throws a `CompileError`. */
  wordFunction(diagram: Diagram, { source, tree }: Code<Expression>): Block {
    const frame = pageFrame(this.execution, { diagram, words: diagram.fixed, layer: "release" });
    const { flow, task } = frame;
    frame.source = source;
    flow.untilDeadEnd(() => {
      const value = frame.evaluate(tree);
      if (value.items) throw frame.error("expected a single value", tree.at);
      flow.end({ kind: "return", values: [isBits(value) ? unsigned(value) : value.expr] });
    });
    if (task.errors.length > 0) throw task.errors[0];
    return simplify(flow.block, this.optimise);
  }
}
