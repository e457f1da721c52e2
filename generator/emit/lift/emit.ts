// The semantics that a package lifts words from.
import type { SharedFunction, Variant } from "../../../runtime/lift/semantics.js";
import type { Compiler, CompilerOptions } from "../../compile/compiler.js";
import type { Instance } from "../../compile/ir/ir.js";
import { instancesOf } from "../../compile/ir/reach.js";
import { someExprIn, someStatement } from "../../compile/ir/walk.js";
import type { Page, Spec } from "../../model/spec.js";
import { pageHash, type Memo } from "../common/memo.js";
import type { Emitted, Module } from "../common/module.js";
import type { PageEmitter } from "../common/pages.js";
import { reachesOut } from "./formulas.js";
import { helperOf, isHelper, reachesFloatingPoint } from "./helpers.js";
import { liftModules, type Entry } from "./modules.js";
import { stepsOf } from "./steps.js";

interface PageSemantics {
  readonly encodings: readonly Entry[];
  /** The keys of the functions that they reach. */
  readonly calls: readonly string[];
}

interface FunctionSemantics {
  readonly json: string;
  readonly helper?: string;
}

/** A compiler, and what tells its functions from another's of the same name. */
interface Source {
  readonly compiler: Compiler;
  readonly prefix: string;
}

const ROUNDINGS = ["TIEEVEN", "POSINF", "NEGINF", "ZERO", "TIEAWAY"];

const isSearch = ({ body }: Instance): boolean =>
  someStatement(body, ({ kind }) => kind === "loop") && !someExprIn(body, reachesOut);

export class LiftEmitter implements PageEmitter {
  private readonly encodings: Entry[] = [];
  private readonly functions = new Map<string, FunctionSemantics>();
  private readonly instances = new Map<string, { instance: Instance; source: Source }>();
  private exact: Source | undefined;

  /** Floating point is compiled again, since the fast paths and inlining take its operations apart. */
  constructor(
    private readonly spec: Spec,
    private readonly compiler: Compiler,
    private readonly compilerWith: (options: Partial<CompilerOptions>) => Compiler,
    private readonly memo: Memo,
  ) {}

  add(page: Page): Module[] {
    const { encodings, calls } = this.memo.recall(`semantics ${pageHash(page)}`, () =>
      this.semanticsOf(page),
    );
    this.encodings.push(...encodings);
    // Whatever run kept the page also kept its functions.
    for (const key of calls)
      this.functions.set(
        key,
        this.memo.recall(`semantics of ${key}`, () => this.functionOf(key)),
      );
    return [];
  }

  finish(): Emitted {
    const functions = [...this.functions].sort(([a], [b]) => (a < b ? -1 : 1));
    const helpers = new Map<string, string[]>();
    for (const [key, { helper }] of functions)
      if (helper) helpers.set(helper, [...(helpers.get(helper) ?? []), key]);
    const entries = functions.map(([key, { json }]): Entry => [key, json]);
    const ownHelpers = this.spec.libraries
      .filter(({ origin }) => origin === "own")
      .flatMap(({ tree }) =>
        tree.flatMap((declaration) =>
          "name" in declaration && helpers.has(declaration.name) ? declaration.name : [],
        ),
      );
    const roundings = Object.fromEntries(
      ROUNDINGS.flatMap((name) => {
        const ordinal = this.compiler.ordinalOf(`FPRounding_${name}`);
        return ordinal === undefined ? [] : [[ordinal, name]];
      }),
    );
    return {
      modules: liftModules(this.encodings, entries, {
        helpers: [...helpers],
        ownHelpers,
        roundings,
      }),
      omissions: [],
    };
  }

  private namesFor({ compiler, prefix }: Source): Parameters<typeof stepsOf>[1] {
    return { keyOf: ({ name }) => prefix + name, ordinalOf: (label) => compiler.ordinalOf(label) };
  }

  private semanticsOf(page: Page): PageSemantics {
    const calls = new Set<string>();
    const encodings = page.encodings.map((encoding): Entry => {
      let source: Source = { compiler: this.compiler, prefix: "" };
      let { variants } = source.compiler.translate(page, encoding);
      if (variants.some(({ body }) => reachesFloatingPoint(body))) {
        source = this.exact ??= {
          compiler: this.compilerWith({ optimise: true, fastPaths: false, keepsCall: isHelper }),
          prefix: "exact ",
        };
        ({ variants } = source.compiler.translate(page, encoding));
      }
      const names = this.namesFor(source);
      for (const instance of instancesOf(variants.flatMap(({ body }) => body))) {
        calls.add(names.keyOf(instance));
        this.instances.set(names.keyOf(instance), { instance, source });
      }
      const open = ~encoding.diagram.fixed.mask;
      const written = variants.map(({ words, body }): Variant => [
        (words.mask & open) >>> 0,
        (words.value & open) >>> 0,
        stepsOf(body, names),
      ]);
      return [encoding.name, JSON.stringify(written)];
    });
    return { encodings, calls: [...calls] };
  }

  private functionOf(key: string): FunctionSemantics {
    const { instance, source } = this.instances.get(key)!;
    const { body, parameters } = instance;
    const names = this.namesFor(source);
    const helper = helperOf(instance, names);
    const shared: SharedFunction = {
      parameters: parameters.length,
      body: stepsOf(body, names, parameters),
      helper,
      isSearch: isSearch(instance) || undefined,
    };
    return { json: JSON.stringify(shared), helper: helper?.name };
  }
}
