import { reviewSpec } from "../compile/check/review.js";
import { Compiler } from "../compile/compiler.js";
import { emitAssembler } from "../emit/assemble/emit.js";
import { checkDecoder } from "../emit/decode/check.js";
import { emitDecoder } from "../emit/decode/emit.js";
import type { Verdicts } from "../emit/decode/claims.js";
import { EffectsEmitter } from "../emit/effects/emit.js";
import { contentHash, Memo } from "../emit/common/memo.js";
import type { Emitted, Module, Omission } from "../emit/common/module.js";
import { emitPages } from "../emit/common/pages.js";
import { checkSpec } from "../emit/execute/check.js";
import { ExecutionEmitter } from "../emit/execute/emit.js";
import type { Spec } from "../model/spec.js";
import { Diagnostics } from "../source/diagnostics.js";
import { LiftEmitter } from "../emit/lift/emit.js";
import { emitText } from "../emit/print/emit.js";
import { entryModules } from "./entry.js";
import { withStandIns } from "./stand-ins.js";

export type Progress = (label: string, done: number, total: number) => void;

export interface StageOptions {
  readonly diagnostics: Diagnostics;
  readonly features?: (name: string) => boolean;
  readonly execute: boolean;
  readonly optimise: boolean;
  /** Whether a release's page that does not type-check is an error, not just an omission. */
  readonly strict: boolean;
  readonly memo: Memo;
  readonly progress?: Progress;
}

interface Context extends StageOptions {
  readonly spec: Spec;
  readonly compiler: Compiler;
  /** Lets a long stage hand over modules early, as it finishes each page. */
  readonly onPage: (modules: readonly Module[], done: number) => void;
}

interface Stage {
  readonly label: string;
  /** `--no-execute` leaves it out. */
  readonly needsExecution?: true;
  readonly emit: (context: Context) => Emitted;
  /** Finds the same faults as `emit`, with less work. Absent where a stage can find none. */
  readonly check?: (context: Context) => readonly Omission[] | void;
}

function verdictsOf({ compiler, memo }: Context): Verdicts {
  return {
    rejections: (encoding) =>
      memo.recall(`verdicts ${contentHash([encoding.diagram, encoding.decode])}`, () =>
        compiler.rejections(encoding),
      ),
  };
}

function assembler({ spec, compiler, diagnostics, features }: Context): Emitted {
  return emitAssembler(spec, compiler, diagnostics, features);
}

/** Those that bring in the runtime or make large tables come first, to be formatted during the rest. */
const stages: readonly Stage[] = [
  {
    label: "Writing the index",
    emit: ({ execute, optimise }) => ({ modules: entryModules(execute, optimise), omissions: [] }),
  },
  {
    label: "Building the decoder",
    emit: (context) => emitDecoder(context.spec, verdictsOf(context), context.diagnostics),
    check: ({ spec, compiler, diagnostics }) => checkDecoder(spec, compiler, diagnostics),
  },
  {
    label: "Compiling templates",
    emit: ({ spec, compiler, diagnostics }) => emitText(spec, compiler, diagnostics),
    check: ({ spec, compiler, diagnostics }) => emitText(spec, compiler, diagnostics).omissions,
  },
  {
    label: "Building the assembler",
    emit: assembler,
    check: (context) => assembler(context).omissions,
  },
  {
    label: "Compiling pseudocode",
    needsExecution: true,
    emit: ({ spec, compiler, features, strict, memo, onPage }) =>
      emitPages(
        spec.pages,
        [
          new ExecutionEmitter(compiler, strict, memo),
          new EffectsEmitter(compiler, memo),
          new LiftEmitter(
            spec,
            compiler,
            (options) =>
              new Compiler(spec, { features, optimise: true, ...options }, new Diagnostics()),
            memo,
          ),
        ],
        onPage,
      ),
    check: ({ spec, compiler }) => checkSpec(spec, compiler),
  },
  {
    // After the compiler: where that finds errors, this has nothing to add.
    label: "Checking types",
    emit: ({ spec, compiler, diagnostics }) => {
      reviewSpec(spec, { compiler, diagnostics, withReleases: false });
      return { modules: [], omissions: [] };
    },
    check: ({ spec, compiler, diagnostics }) =>
      reviewSpec(spec, { compiler, diagnostics, withReleases: true }),
  },
];

function runStages(
  given: Spec,
  options: StageOptions,
  take: (module: Module) => void,
  run: (stage: Stage, context: Context) => readonly Omission[],
): Omission[] {
  const { diagnostics, execute, progress } = options;
  const spec = withStandIns(given, execute, diagnostics);
  if (!spec) return [];

  const compiler = new Compiler(spec, options, diagnostics);
  return stages
    .filter(({ needsExecution }) => execute || !needsExecution)
    .flatMap((stage) => {
      progress?.(stage.label, 0, 1);
      const onPage: Context["onPage"] = (modules, done) => {
        modules.forEach(take);
        progress?.(stage.label, done, spec.pages.length);
      };
      const omissions = run(stage, { ...options, spec, compiler, onPage });
      progress?.(stage.label, 1, 1);
      return omissions;
    });
}

/** Reports every fault that would stop generation, and gives what a package would lack. */
export function checkPackage(
  spec: Spec,
  options: Pick<StageOptions, "diagnostics" | "progress">,
): Omission[] {
  const everything = { ...options, execute: true, optimise: true, strict: true, memo: new Memo() };
  return runStages(
    spec,
    everything,
    () => {},
    (stage, context) => stage.check?.(context) ?? [],
  );
}

/** Gives each module to `take` once. After an error it only checks, to report the others too. */
export function emitPackage(
  spec: Spec,
  options: StageOptions,
  take: (module: Module) => void,
): Omission[] {
  const taken = new WeakSet<Module>();
  const takeOnce = (module: Module): void => {
    if (!taken.has(module) && !options.diagnostics.hasErrors) take(module);
    taken.add(module);
  };
  return runStages(spec, options, takeOnce, (stage, context) => {
    if (options.diagnostics.hasErrors) return stage.check?.(context) ?? [];
    const { modules, omissions } = stage.emit(context);
    modules.forEach(takeOnce);
    return omissions;
  });
}
