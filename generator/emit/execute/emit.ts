// The execution modules of a package: one for each page, and one for each shared function.
import type { Compiler } from "../../compile/compiler.js";
import type { Instance } from "../../compile/ir/ir.js";
import { instancesOf } from "../../compile/ir/reach.js";
import { Memo, pageHash } from "../common/memo.js";
import type { Emitted, Module } from "../common/module.js";
import { fileName } from "../common/names.js";
import type { PageEmitter } from "../common/pages.js";
import type { Page } from "../../model/spec.js";
import { checkEncoding, shortfallOf, type Shortfall } from "./check.js";
import type { Target } from "../common/code/expression-code.js";
import { globalCode, globalsModule, globalsOf, type GlobalCode } from "./globals-module.js";
import { encodingFunction } from "./page-module.js";
import { joinParts, ModuleScope, type ModulePart } from "../common/code/scope.js";
import { functionOf } from "../common/code/statement-code.js";
import { groupOf, tableModules, type PageEntry } from "./table-module.js";

/** All that one page adds to a package. */
interface PageCode {
  /** Absent where none of its encodings executes. */
  readonly own?: { readonly module: Module; readonly entry: PageEntry };
  readonly shortfalls: readonly Shortfall[];
  /** The names of the instances that it reaches. */
  readonly calls: readonly string[];
  readonly globals: readonly GlobalCode[];
  readonly hasErrors: boolean;
}

// Lower case, because some file systems take names that differ only in case for one file.
const sharedPath = ({ functionName }: Instance): string =>
  `execute/shared/${fileName(functionName.toLowerCase())}`;

const byName = <Item>(items: ReadonlyMap<string, Item>): Item[] =>
  [...items.keys()].sort().map((name) => items.get(name)!);

export class ExecutionEmitter implements PageEmitter {
  private readonly target: Target;
  private readonly entries: PageEntry[] = [];
  private readonly shortfalls: Shortfall[] = [];
  private readonly instances = new Map<string, Instance>();
  private readonly functions = new Map<string, ModulePart>();
  private readonly globals = new Map<string, GlobalCode>();

  /** `strict` makes an error of a release's page that does not type-check. */
  constructor(
    private readonly compiler: Compiler,
    private readonly strict = false,
    private readonly memo = new Memo(),
  ) {
    this.target = { optimise: compiler.optimise, hasProcessor: true };
  }

  add(page: Page): Module[] {
    const { own, shortfalls, calls, globals } = this.memo.recall(
      `execution ${pageHash(page)}`,
      () => this.codeOf(page),
      // Errors have to be reported again, with their places.
      ({ hasErrors }) => !hasErrors,
    );
    this.shortfalls.push(...shortfalls);
    for (const global of globals) this.globals.set(global.name, global);
    // Whatever run kept the page also kept its functions.
    for (const name of calls)
      this.functions.set(
        name,
        this.memo.recall(`function ${name}`, () => this.functionCode(name)),
      );
    if (own) this.entries.push(own.entry);
    return own ? [own.module] : [];
  }

  finish(): Emitted {
    const byPath = new Map<string, ModulePart[]>();
    for (const part of byName(this.functions))
      byPath.set(part.path, [...(byPath.get(part.path) ?? []), part]);
    const omissions = this.shortfalls.map(({ omission }) => omission);
    const unsupported = omissions.filter((_, index) => this.shortfalls[index].whole);
    return {
      modules: [
        ...[...byPath.values()].map(joinParts),
        globalsModule(byName(this.globals)),
        ...tableModules(this.entries, unsupported),
      ],
      omissions,
    };
  }

  private functionCode(name: string): ModulePart {
    const instance = this.instances.get(name)!;
    const scope = new ModuleScope(sharedPath(instance), sharedPath);
    return scope.part([functionOf(instance, scope, this.target)]);
  }

  private codeOf(page: Page): PageCode {
    const { compiler, target } = this;
    const file = `pages/${fileName(page.name)}`;
    const scope = new ModuleScope(`execute/${file}`, sharedPath);
    const shortfalls: Shortfall[] = [];

    const encodings = page.encodings.filter((encoding) => {
      const shortfall = checkEncoding(compiler, page, encoding, this.strict);
      if (shortfall) shortfalls.push(shortfall);
      return !shortfall?.whole;
    });
    const variants = encodings.map((each) => {
      const written = compiler.translateForReading(page, each);
      // It is this code that runs, so a fault that only it has must be told too.
      if (written.errors.length > 0 && compiler.translate(page, each).errors.length === 0)
        shortfalls.push(shortfallOf(each, written)!);
      return written.variants;
    });
    const functions = encodings.map((each, index) =>
      encodingFunction(page, each, variants[index], scope, target),
    );
    const statements = variants.flat().flatMap(({ body }) => body);
    const instances = instancesOf(statements);
    for (const instance of instances) this.instances.set(instance.name, instance);
    const names = encodings.map(({ name }) => name);
    const entry = { name: page.name, file, encodings: names, group: groupOf(page, statements) };
    return {
      own: functions.length > 0 ? { module: scope.module(functions), entry } : undefined,
      shortfalls,
      calls: [...instances].map(({ name }) => name),
      globals: [...globalsOf(statements)].map((state) => globalCode(state, target)),
      hasErrors: page.encodings.some((each) => compiler.translate(page, each).errors.length > 0),
    };
  }
}
